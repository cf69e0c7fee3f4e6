import { Facet } from "@codemirror/state";
import type { ParseOptions as MarkdownParseOptions } from "@yume-dsl/markdown-next";
import type { StructuralParseOptions } from "@yume-dsl/rich-text";
import type { LintRule } from "@yume-dsl/token-walker";

/** The options of `yumeEditor`. */
export interface YumeEditorOptions {
  /** The options of your parser. Completion offers the names of its `handlers`. */
  parseOptions: StructuralParseOptions;
  /** Default: `recommendedRules`. */
  rules?: LintRule[];
  /** Reads the text as Markdown with these options: code has no tags, and markers are skipped. */
  markdown?: MarkdownParseOptions;
}

export const editorOptions = Facet.define<YumeEditorOptions, YumeEditorOptions>({
  combine: (values) => values[0] ?? { parseOptions: {} },
});
