import { Facet } from "@codemirror/state";
import { type DocumentKind, resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";

/** The options that set the language of an editor. */
export interface EditorOptions {
  /** The tags, the syntax and the lint rules, as returned by `resolveConfig`. */
  config: ResolvedConfig;
  /**
   * The kind of document. In Markdown, tags are not recognised in code, and the markers of
   * blockquotes and lists are skipped.
   */
  kind: DocumentKind;
}

export const editorOptions = Facet.define<EditorOptions, EditorOptions>({
  combine: (values) => values[0] ?? { config: resolveConfig(), kind: "yume" },
});
