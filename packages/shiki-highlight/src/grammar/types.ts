import type { SyntaxInput, TagNameConfig } from "@yume-dsl/rich-text";

/** A language for raw bodies. Shiki's own language registrations have this shape. */
export interface EmbeddedLanguage {
  /** The name that Shiki knows it by, such as `typescript`. */
  name: string;
  /** The root scope of its grammar, such as `source.ts`. */
  scopeName: string;
  /** Other names that a document may use. */
  aliases?: readonly string[];
}

/** What `createRichTextGrammar` marks. Every field is optional. */
export interface GrammarTagConfig {
  /** The names to mark in the inline form. Default: any name. */
  allTags?: readonly string[];
  /** The names to mark in the raw form. Default: the same as `allTags`. */
  rawTags?: readonly string[];
  /** The names to mark in the block form. Default: the same as `allTags`. */
  blockTags?: readonly string[];
  /** Which characters make a name, as for the parser. */
  tagName?: Partial<TagNameConfig>;
  /** The delimiters, as for the parser. */
  syntax?: Partial<SyntaxInput>;
  /** An Oniguruma pattern for "any name", in place of the one that follows from `tagName`. */
  anyTagPattern?: string;
  /** The names that may be written without a prefix inside arguments. `true` means `allTags`. */
  implicitInlineShorthand?: boolean | readonly string[];
  /** Whether spaces may follow an opener or a closer, as for the parser. */
  allowTrailingSpaces?: boolean;
  /** Colours a raw body as one of these languages if the tag's first argument names it. */
  embeddedLanguages?: readonly (string | EmbeddedLanguage)[];
}

export type BodyForm = "raw" | "block";

/** The scope of each numbered group of a pattern. */
export type Captures = Record<number, { name: string; patterns?: Rule[] }>;

/** A TextMate rule. */
export interface Rule {
  include?: string;
  name?: string;
  contentName?: string;
  match?: string;
  captures?: Captures;
  begin?: string;
  beginCaptures?: Captures;
  end?: string;
  endCaptures?: Captures;
  while?: string;
  applyEndPatternLast?: boolean;
  patterns?: Rule[];
}

type RuleWith<Field extends keyof Rule> = Rule & Required<Pick<Rule, Field>>;
type MatchRule = RuleWith<"match" | "name">;
type RegionRule = RuleWith<"begin" | "beginCaptures" | "end" | "endCaptures" | "patterns">;

/** A TextMate grammar as plain data, ready for Shiki's `langs` or for `JSON.stringify`. */
export interface RichTextGrammar {
  name: "yume-rich-text-dsl";
  displayName: "Yume Rich Text DSL";
  scopeName: "source.yume-rich-text-dsl";
  /** `"yume"` follows these. The type leaves it out, so that it fits that of the published package. */
  aliases: ["rich-text-dsl", "rich-dsl", "dsl-rich", "yume-rich-dsl"];
  /** Makes Shiki link an embedded language whenever it is loaded, before or after this one. */
  embeddedLangsLazy?: string[];
  patterns: RuleWith<"include">[];
  repository: Record<string, Rule> &
    Record<`${"args" | "raw" | "block"}-escape-sequence` | "pipe-divider", MatchRule> &
    Record<`${"inline" | "raw" | "block"}-tag` | "paren-group", RegionRule>;
}

/** What `createMarkdownGrammar` marks. */
export interface MarkdownGrammarConfig extends Pick<
  GrammarTagConfig,
  "syntax" | "embeddedLanguages"
> {
  /** The registered names. Any other is marked only where Markdown would read an unknown tag. */
  tags?: readonly string[];
}

/** A TextMate grammar that is injected into Markdown's. */
export interface MarkdownGrammar {
  name: string;
  scopeName: string;
  injectTo: string[];
  injectionSelector: string;
  embeddedLangsLazy: string[];
  patterns: Rule[];
  repository: Record<string, Rule>;
}
