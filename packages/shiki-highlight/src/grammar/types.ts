import type { SyntaxInput, TagNameConfig } from "@yume-dsl/rich-text";

/** A language for highlighting raw bodies. Shiki's own language registrations have this shape. */
export interface EmbeddedLanguage {
  /** The name of the language in Shiki, such as `typescript`. */
  name: string;
  /** The root scope name of the language's grammar, such as `source.ts`. */
  scopeName: string;
  /** Other names that a document may use for the language. Default: none. */
  aliases?: readonly string[];
}

/** The options of `createRichTextGrammar`. Every field is optional. */
export interface GrammarTagConfig {
  /** The tag names to highlight in the inline form. Default: any name. */
  allTags?: readonly string[];
  /** The tag names to highlight in the raw form. Default: the same as `allTags`. */
  rawTags?: readonly string[];
  /** The tag names to highlight in the block form. Default: the same as `allTags`. */
  blockTags?: readonly string[];
  /**
   * The rules for which characters a tag name may contain, as in the parser.
   * Default: `DEFAULT_TAG_NAME`.
   */
  tagName?: Partial<TagNameConfig>;
  /** The delimiters, as in the parser. Default: `DEFAULT_SYNTAX`. */
  syntax?: Partial<SyntaxInput>;
  /**
   * An Oniguruma pattern that matches any tag name. It is ignored if `allTags` is set. Default: a
   * pattern that is derived from `tagName`.
   */
  anyTagPattern?: string;
  /**
   * The names of the tags that may be written without a prefix inside arguments. `true` means the
   * names in `allTags`, which must then be set. Default: `false`.
   */
  implicitInlineShorthand?: boolean | readonly string[];
  /** Whether spaces may follow an opener or a closer, as in the parser. Default: `false`. */
  allowTrailingSpaces?: boolean;
  /**
   * The languages for raw bodies. If the first argument of a raw tag names one of them, the body is
   * highlighted in that language. Default: none.
   */
  embeddedLanguages?: readonly (string | EmbeddedLanguage)[];
}

export type BodyForm = "raw" | "block";

/** The scope of each numbered capture group of a pattern. */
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

/** A TextMate grammar as plain data. You can pass it to Shiki's `langs` or to `JSON.stringify`. */
export interface RichTextGrammar {
  name: "yume-rich-text-dsl";
  displayName: "Yume Rich Text DSL";
  scopeName: "source.yume-rich-text-dsl";
  /**
   * Other names of the language. At run time the list also ends with `"yume"`. The type omits that
   * name to stay compatible with the type in the published package.
   */
  aliases: ["rich-text-dsl", "rich-dsl", "dsl-rich", "yume-rich-dsl"];
  /**
   * The embedded languages. Shiki links each one whenever it is loaded, whether before or after
   * this grammar.
   */
  embeddedLangsLazy?: string[];
  patterns: RuleWith<"include">[];
  repository: Record<string, Rule> &
    Record<`${"args" | "raw" | "block"}-escape-sequence` | "pipe-divider", MatchRule> &
    Record<`${"inline" | "raw" | "block"}-tag` | "paren-group", RegionRule>;
}

/** The options of `createMarkdownGrammar`. */
export interface MarkdownGrammarConfig extends Pick<
  GrammarTagConfig,
  "syntax" | "embeddedLanguages"
> {
  /**
   * The registered tag names. Any other name is highlighted only where the Markdown parser would
   * recognise an unknown tag. Default: none.
   */
  tags?: readonly string[];
}

/** A TextMate grammar that is injected into the Markdown grammar. */
export interface MarkdownGrammar {
  name: string;
  scopeName: string;
  injectTo: string[];
  injectionSelector: string;
  embeddedLangsLazy: string[];
  patterns: Rule[];
  repository: Record<string, Rule>;
}
