import { codeFolding, foldKeymap, foldService } from "@codemirror/language";
import type { EditorState, Extension, Text } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Range } from "@yume-dsl/language-service";
import { documentIn, versions } from "./document";
import { backlog, pausing } from "./pause";

/** The gutter asks about each line, at each key. So the last answer of each editor is kept. */
const known = new WeakMap<object, { text: Text; byStart: Map<number, Range> }>();

function foldsIn(state: EditorState, text: Text): Map<number, Range> {
  const editor = state.field(versions);
  if (known.get(editor)?.text !== text) {
    // Of two that begin on one line, the first is the outer.
    const folds = documentIn(state, text).folds().toReversed();
    known.set(editor, { text, byStart: new Map(folds.map((fold) => [fold.start, fold])) });
  }
  return known.get(editor)!.byStart;
}

function foldAt(
  state: EditorState,
  _lineStart: number,
  lineEnd: number,
): { from: number; to: number } | null {
  const { text = state.doc, changes } = state.field(backlog) ?? {};
  const fold = foldsIn(state, text).get(changes?.invertedDesc.mapPos(lineEnd, 1) ?? lineEnd);
  const to = fold && (changes?.mapPos(fold.end, 1) ?? fold.end);
  return to !== undefined && to > lineEnd ? { from: lineEnd, to } : null;
}

/** Folds sections, and the bodies of tags. */
export const folding: Extension = [
  pausing,
  foldService.of(foldAt),
  codeFolding(),
  keymap.of(foldKeymap),
];
