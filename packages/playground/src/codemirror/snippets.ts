import { type Completion, pickedCompletion, snippet } from "@codemirror/autocomplete";
import type { ChangeSpec, EditorState, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { closerOf, openerOf, type SyntaxInput, type TagForm } from "@yume-dsl/rich-text";
import { proseTreeOf } from "./prose-tree";

/** What follows a tag's name: the text before, between and after the places to fill in. */
export function partsOf(form: TagForm, syntax: SyntaxInput): string[] {
  if (form === "inline") return [syntax.tagOpen, syntax.endTag];
  return [syntax.tagOpen, `${openerOf(form, syntax)}\n`, `\n${closerOf(form, syntax)}`];
}

/** What a new line needs in order to stay in the quotations and list items around an offset. */
function markersAt(state: EditorState, offset: number): string {
  const { prose } = proseTreeOf(state);
  const { from } = state.doc.lineAt(offset);
  return state.sliceDoc(from, prose.toSource(prose.fromSource(from))).replace(/[^>\t]/g, " ");
}

/** CodeMirror indents a snippet's lines like its first, but an indented closer closes nothing. */
function withoutIndent({ startState, newDoc }: Transaction, from: number): ChangeSpec {
  const { text, number } = startState.doc.lineAt(from);
  const indent = text.length - text.trimStart().length;
  return Array.from({ length: newDoc.lines - startState.doc.lines }, (_, index) => {
    const line = newDoc.line(number + 1 + index);
    return { from: line.from, to: line.from + indent };
  });
}

/** Writes the rest of a tag, with the caret in its arguments. Tab goes to the body, then past it. */
export const insertTag =
  (form: TagForm, syntax: SyntaxInput) =>
  (view: EditorView, completion: Completion, from: number, to: number): void => {
    const { state } = view;
    const [afterName, ...rest] = partsOf(form, syntax);
    const fields = [completion.label + afterName, ...rest].map(
      (part, index) => `${part.replace(/[{}]/g, "\\$&")}\${${index + 1}}`,
    );
    // A closer must have its line to itself.
    if (form !== "inline" && to < state.doc.lineAt(to).to) fields.push("\n");
    const template = fields.join("").replaceAll("\n", `\n${markersAt(state, from)}`);

    function dispatch(written: Transaction): void {
      const { changes, selection, effects } = written;
      const annotations = pickedCompletion.of(completion);
      view.dispatch(
        { changes, selection, effects, annotations },
        { changes: withoutIndent(written, from), sequential: true },
        { userEvent: "input.complete", scrollIntoView: true },
      );
    }
    snippet(template)({ state, dispatch }, completion, from, to);
  };
