import type { TagOverrides } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
import type { createEasySyntax, ParseOptions } from "@yume-dsl/rich-text";
import type { DiagnosticSeverity, LintRule } from "@yume-dsl/token-walker";

/** The default export of `yume.config.js`. Parser options mean what they do in `createParser`. */
export interface YumeConfig extends Pick<
  ParseOptions,
  "blockTags" | "tagName" | "implicitInlineShorthand" | "depthLimit" | "allowForms"
> {
  /** Whether spaces may follow an opener or a closer in a `.yume` file. Default: `true`. */
  allowTrailingSpaces?: boolean;
  /** Changes to the standard tags: a definition adds or replaces one, and `false` turns one off. */
  tags?: TagOverrides;
  /** Plain handlers of the parser. Without `tags`, they are the only tags there are. */
  handlers?: ParseOptions["handlers"];
  /** Delimiters in place of the default ones. Compound delimiters follow, as in `createEasySyntax`. */
  syntax?: Parameters<typeof createEasySyntax>[0];
  /**
   * How Markdown files are read and rendered. Default: the dialect `"yume"`. With another, the
   * defaults are `html: false`, `ruby: true` and `frontMatter: true`.
   */
  markdown?: Omit<MarkdownOptions, "tags" | "syntax"> & Pick<DocumentOptions, "variables">;
  /** Lint rules to add. One with the id of a recommended rule replaces it. */
  rules?: readonly LintRule[];
  /** The severity of rules, by id. */
  severities?: Readonly<Record<string, DiagnosticSeverity | "off">>;
  /** Globs, from the config's folder, of what searches skip. One that begins with `!` takes back. */
  ignores?: readonly string[];
}
