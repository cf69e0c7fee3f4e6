import { Facet } from "@codemirror/state";
import { type DocumentKind, resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";

/** The language of an editor. */
export interface EditorOptions {
  /** The tags, syntax and lint rules, from `resolveConfig`. */
  config: ResolvedConfig;
  /** In Markdown, code has no tags, and markers are skipped. */
  kind: DocumentKind;
}

export const editorOptions = Facet.define<EditorOptions, EditorOptions>({
  combine: (values) => values[0] ?? { config: resolveConfig(), kind: "yume" },
});
