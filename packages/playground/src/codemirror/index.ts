import type { Extension } from "@codemirror/state";
import { fromParserOptions, type ParserEditorOptions } from "./compat/parser-options";
import { completion } from "./complete";
import { highlighting } from "./highlight";
import { linting } from "./lint";
import { type EditorOptions, editorOptions } from "./options";
import { parsedField } from "./session";

export { documentOf } from "./session";

/** The options of `yumeEditor`. */
export type YumeEditorOptions = EditorOptions | ParserEditorOptions;

/**
 * Makes CodeMirror an editor of the tag language: an incremental session, colours, lint marks with
 * fixes, and completion. To change the options, put it in a `Compartment`.
 */
export const yumeEditor = (options: YumeEditorOptions): Extension => [
  editorOptions.of("config" in options ? { ...options } : fromParserOptions(options)),
  parsedField,
  highlighting,
  linting,
  completion,
];
