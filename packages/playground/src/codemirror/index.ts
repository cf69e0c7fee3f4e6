import type { EditorState, Extension } from "@codemirror/state";
import { type IncrementalDocument, parseIncremental } from "@yume-dsl/rich-text";
import { editorOptions, type YumeEditorOptions } from "./options";

export type { YumeEditorOptions };

/** Makes CodeMirror an editor of the tag language. */
export const yumeEditor = (options: YumeEditorOptions): Extension => editorOptions.of(options);

/** The parsed text of a state. */
export const documentOf = (state: EditorState): IncrementalDocument =>
  parseIncremental(state.doc.toString(), state.facet(editorOptions).parseOptions);
