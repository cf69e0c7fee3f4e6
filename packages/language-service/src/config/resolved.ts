import type { TreeOptions } from "@yume-dsl/markdown-next";
import type { MarkdownNextPlugin, RenderOptions, TagSet } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
import type { ParseOptions } from "@yume-dsl/rich-text";
import type { LintOptions } from "@yume-dsl/token-walker";

/** A config, converted to the options that each library takes. */
export interface ResolvedConfig {
  /** The options for rendering a `.yume` document. */
  renderOptions: RenderOptions;
  /** The options for the tag parser. */
  parseOptions: ParseOptions;
  /** The options for the linter. */
  lintOptions: LintOptions;
  /**
   * The options for `renderMarkdown`. It parses Markdown in the same way as `parseTree` does with
   * `treeOptions`, and as `Parser` does with `markdownParserOptions`.
   */
  markdownOptions: MarkdownOptions;
  /** The options for `parseTree`. */
  treeOptions: TreeOptions & { tags: TagSet };
  /** The options for the Markdown `Parser` class. */
  markdownParserOptions: TreeOptions & { plugins: Record<string, MarkdownNextPlugin> };
  /** The variables to pass to `renderDocument`, together with `markdownOptions`. Default: none. */
  variables?: DocumentOptions["variables"];
  /**
   * The globs that a tool should skip when it searches for files. The linter itself checks any text
   * that it receives.
   */
  ignores: readonly string[];
}
