import type { ParseOptions as MarkdownOptions } from "@yume-dsl/markdown-next";
import type { TagOverrides } from "@yume-dsl/render";
import type { createEasySyntax, ParseOptions } from "@yume-dsl/rich-text";
import type { DiagnosticSeverity, LintRule } from "@yume-dsl/token-walker";

/** The default export of `yume.config.js`. Parser options mean what they do in `createParser`. */
export interface YumeConfig extends Pick<
  ParseOptions,
  "blockTags" | "tagName" | "implicitInlineShorthand" | "depthLimit" | "allowForms"
> {
  /** Changes to the standard tags: a definition adds or replaces one, and `false` turns one off. */
  tags?: TagOverrides;
  /** Plain handlers of the parser. Without `tags`, they are the only tags there are. */
  handlers?: ParseOptions["handlers"];
  /** Tokens in place of the default ones. Compound tokens follow, as in `createEasySyntax`. */
  syntax?: Parameters<typeof createEasySyntax>[0];
  /** How Markdown files are read. Default: the `gfm` dialect, with ruby, and raw HTML as text. */
  markdown?: Pick<MarkdownOptions, "dialect" | "html" | "ruby">;
  /** Lint rules to add. One with the id of a recommended rule replaces it. */
  rules?: readonly LintRule[];
  /** The severity of rules, by id. */
  severities?: Readonly<Record<string, DiagnosticSeverity | "off">>;
}

/** Gives a config its type, for an editor's sake. It is checked when the command loads it. */
export const defineConfig = (config: YumeConfig): YumeConfig => config;
