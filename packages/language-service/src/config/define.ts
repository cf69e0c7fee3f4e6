import type { TagOverrides } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
import type { createEasySyntax, ParseOptions } from "@yume-dsl/rich-text";
import type { DiagnosticSeverity, LintRule } from "@yume-dsl/token-walker";

/**
 * The default export of `yume.config.js`. The parser options have the same meaning as in
 * `createParser`.
 */
export interface YumeConfig extends Pick<
  ParseOptions,
  "blockTags" | "tagName" | "implicitInlineShorthand" | "depthLimit" | "allowForms"
> {
  /** Whether spaces may follow an opener or a closer in a `.yume` file. Default: `true`. */
  allowTrailingSpaces?: boolean;
  /**
   * Changes to the standard tags. A definition adds or replaces a tag, and `false` disables a tag.
   * Default: no changes.
   */
  tags?: TagOverrides;
  /**
   * Low-level tag handlers, as in `createParser`. If you set `handlers` without `tags`, the
   * standard tags are disabled. Default: none.
   */
  handlers?: ParseOptions["handlers"];
  /**
   * The delimiters to use in place of the default ones. Compound delimiters are derived from the
   * simple ones, as in `createEasySyntax`. Default: `DEFAULT_SYNTAX`.
   */
  syntax?: Parameters<typeof createEasySyntax>[0];
  /**
   * The options for parsing and rendering Markdown files. With a dialect other than `"yume"`, the
   * defaults are `html: false`, `ruby: true` and `frontMatter: true`.
   * Default: `{ dialect: "yume" }`.
   */
  markdown?: Omit<MarkdownOptions, "tags" | "syntax"> & Pick<DocumentOptions, "variables">;
  /**
   * Additional lint rules. A rule that has the id of a built-in rule replaces that rule.
   * Default: none.
   */
  rules?: readonly LintRule[];
  /** The severity of each lint rule, by rule id. Default: each rule's own severity. */
  severities?: Readonly<Record<string, DiagnosticSeverity | "off">>;
  /**
   * Globs for the files that a search skips, relative to the folder of the config. A glob that
   * begins with `!` includes files again. Default: none.
   */
  ignores?: readonly string[];
}
