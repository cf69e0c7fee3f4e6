import type { Extension } from "@codemirror/state";
import { completion } from "./complete";
import { highlighting } from "./highlight";
import { linting } from "./lint";
import { editorOptions, type YumeEditorOptions } from "./options";
import { parsedField } from "./session";

export { documentOf } from "./session";
export type { YumeEditorOptions };

/**
 * Makes CodeMirror an editor of the tag language: an incremental session, colours, lint marks with
 * fixes, and completion. To change the options, put it in a `Compartment`.
 */
export const yumeEditor = (options: YumeEditorOptions): Extension => [
  editorOptions.of({ ...options }),
  parsedField,
  highlighting,
  linting,
  completion,
];
