import type { ChangeSet, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { IncrementalEdit } from "@yume-dsl/rich-text";

/**
 * Describes a set of changes as one edit, several edits or no edit. A single edit can be passed to
 * a session's `applyEdit`.
 */
export type IncrementalEditResult =
  { kind: "single"; edit: IncrementalEdit } | { kind: "multi" } | { kind: "none" };

/** The functions to call when the text changes. Their `source` argument is the new text. */
export interface ChangeBridgeOptions {
  /** Is called when the change is a single edit. Default: none. */
  onSingleEdit?(edit: IncrementalEdit, source: string, view: EditorView): void;
  /** Is called when the change consists of several edits. Default: none. */
  onMultiEdit?(source: string, view: EditorView): void;
  /** Is called for every change, after `onSingleEdit` or `onMultiEdit`. Default: none. */
  onChange?(result: IncrementalEditResult, source: string, view: EditorView): void;
}

/**
 * Converts a CodeMirror `ChangeSet` to an edit for a session. Adjacent changes count as one edit.
 */
export function changeSetToIncrementalEdit(changes: ChangeSet): IncrementalEditResult {
  const edits: IncrementalEdit[] = [];
  changes.iterChanges((startOffset, oldEndOffset, _from, _to, inserted) => {
    edits.push({ startOffset, oldEndOffset, newText: inserted.toString() });
  });
  if (edits.length === 1) return { kind: "single", edit: edits[0] };
  return { kind: edits.length === 0 ? "none" : "multi" };
}

/**
 * Returns an extension that reports each change of the text, so that you can update your own
 * session.
 */
export const yumeChangeBridge = (options: ChangeBridgeOptions = {}): Extension =>
  EditorView.updateListener.of(({ docChanged, changes, state, view }) => {
    if (!docChanged) return;
    const result = changeSetToIncrementalEdit(changes);
    const source = state.doc.toString();
    if (result.kind === "single") options.onSingleEdit?.(result.edit, source, view);
    else if (result.kind === "multi") options.onMultiEdit?.(source, view);
    options.onChange?.(result, source, view);
  });
