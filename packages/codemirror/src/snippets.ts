import { type Completion, pickedCompletion, snippet } from "@codemirror/autocomplete";
import type { ChangeSpec, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Completion as Offer } from "@yume-dsl/language-service";

const BRACES = /[{}]/g;

/** A placeholder has no way to hold a brace. */
const templateOf = (parts: Offer["snippet"]): string =>
  parts
    .map((part, index) =>
      typeof part === "string"
        ? part.replace(BRACES, "\\$&")
        : `\${${index}:${part.placeholder.replace(BRACES, "")}}`,
    )
    .join("");

/** CodeMirror indents a snippet's lines like its first, but an indented closer closes nothing. */
function withoutIndent({ startState, newDoc }: Transaction, from: number): ChangeSpec {
  const { text, number } = startState.doc.lineAt(from);
  const indent = text.length - text.trimStart().length;
  return Array.from({ length: newDoc.lines - startState.doc.lines }, (_, index) => {
    const line = newDoc.line(number + 1 + index);
    return { from: line.from, to: line.from + indent };
  });
}

/** Writes a completion, with its first field selected. Tab goes to the next, and then past the end. */
export function insertSnippet(
  parts: Offer["snippet"],
  view: EditorView,
  completion: Completion,
  from: number,
  to: number,
): void {
  function dispatch(written: Transaction): void {
    const { changes, selection, effects } = written;
    const annotations = pickedCompletion.of(completion);
    view.dispatch(
      { changes, selection, effects, annotations },
      { changes: withoutIndent(written, from), sequential: true },
      { userEvent: "input.complete", scrollIntoView: true },
    );
  }
  const hasField = parts.some((part) => typeof part !== "string");
  const template = templateOf(hasField ? parts : [...parts, { placeholder: "" }]);
  snippet(template)({ state: view.state, dispatch }, completion, from, to);
}
