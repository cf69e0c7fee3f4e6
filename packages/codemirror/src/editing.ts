import type { Extension } from "@codemirror/state";
import { completion } from "./complete";
import { versions } from "./document";
import { folding } from "./fold";
import { highlighting } from "./highlight";
import { linting } from "./lint";
import { type EditorOptions, editorOptions } from "./options";

export const editing = (options: EditorOptions): Extension => [
  editorOptions.of(options),
  versions,
  highlighting,
  linting,
  completion,
  folding,
];
