import type { ChangeSet, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { IncrementalEdit } from "@yume-dsl/rich-text";

/** Whether some changes are one edit for `applyEdit` of a session, several, or none. */
export type IncrementalEditResult =
  { kind: "single"; edit: IncrementalEdit } | { kind: "multi" } | { kind: "none" };

/** What to call when the text has changed. `source` is the new text. */
export interface ChangeBridgeOptions {
  onSingleEdit?(edit: IncrementalEdit, source: string, view: EditorView): void;
  onMultiEdit?(source: string, view: EditorView): void;
  /** Is called for either, after the other two. */
  onChange?(result: IncrementalEditResult, source: string, view: EditorView): void;
}

/** Changes that touch each other count as one edit. */
export function changeSetToIncrementalEdit(changes: ChangeSet): IncrementalEditResult {
  const edits: IncrementalEdit[] = [];
  changes.iterChanges((startOffset, oldEndOffset, _from, _to, inserted) => {
    edits.push({ startOffset, oldEndOffset, newText: inserted.toString() });
  });
  if (edits.length === 1) return { kind: "single", edit: edits[0] };
  return { kind: edits.length === 0 ? "none" : "multi" };
}

/** Reports each change of the text, for a session of your own. */
export const yumeChangeBridge = (options: ChangeBridgeOptions = {}): Extension =>
  EditorView.updateListener.of(({ docChanged, changes, state, view }) => {
    if (!docChanged) return;
    const result = changeSetToIncrementalEdit(changes);
    const source = state.doc.toString();
    if (result.kind === "single") options.onSingleEdit?.(result.edit, source, view);
    else if (result.kind === "multi") options.onMultiEdit?.(source, view);
    options.onChange?.(result, source, view);
  });
