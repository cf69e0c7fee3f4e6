import type { TreeOptions } from "@yume-dsl/markdown-next";
import type { MarkdownNextPlugin, RenderOptions, TagSet } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
import type { ParseOptions } from "@yume-dsl/rich-text";
import type { LintOptions } from "@yume-dsl/token-walker";

/** A config as the libraries take it. */
export interface ResolvedConfig {
  renderOptions: RenderOptions;
  parseOptions: ParseOptions;
  lintOptions: LintOptions;
  /** For `renderMarkdown`, `parseTree` and `Parser`, which all then read alike. */
  markdownOptions: MarkdownOptions;
  treeOptions: TreeOptions & { tags: TagSet };
  markdownParserOptions: TreeOptions & { plugins: Record<string, MarkdownNextPlugin> };
  /** For `renderDocument`, beside `markdownOptions`. */
  variables?: DocumentOptions["variables"];
  /** For whoever searches for files. Lint checks any text that it is given. */
  ignores: readonly string[];
}
