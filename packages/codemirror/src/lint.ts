import { type Diagnostic, forceLinting, linter, lintKeymap } from "@codemirror/lint";
import type { ChangeSpec, EditorState, Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Fix } from "@yume-dsl/token-walker";
import { documentIn } from "./document";
import { editorOptions } from "./options";

interface FixableDiagnostic extends Diagnostic {
  /** Its fix and its suggestions. */
  repairs: Fix[];
}

const changesOf = ({ edits }: Fix): ChangeSpec =>
  edits.map(({ span, newText }) => ({
    from: span.start.offset,
    to: span.end.offset,
    insert: newText,
  }));

/** What is used of the DOM, whose types the libraries are checked without. */
interface PageElement {
  ownerDocument: { createElement(name: string): PageElement };
  append(content: PageElement | string): void;
}

/** Messages quote source between backticks. */
function renderMessage(message: string, view: EditorView): EditorView["dom"] {
  const { ownerDocument } = view.dom as unknown as PageElement;
  const element = ownerDocument.createElement("span");
  for (const [index, text] of message.split(/`([^`]+)`/).entries()) {
    const part = ownerDocument.createElement(index % 2 === 0 ? "span" : "code");
    part.append(text);
    element.append(part);
  }
  return element as unknown as EditorView["dom"];
}

function check(state: EditorState): FixableDiagnostic[] {
  const { diagnostics } = documentIn(state).lint();
  return diagnostics.map(({ ruleId, severity, message, span, fix, suggestions = [] }) => ({
    from: span.start.offset,
    to: span.end.offset,
    severity,
    message,
    renderMessage: (view) => renderMessage(message, view),
    source: ruleId,
    repairs: fix ? [fix, ...suggestions] : suggestions,
  }));
}

/**
 * Typing anywhere may make a fix wrong, as when a raw body now opens above it. So the rules run
 * again, and the fix is applied as they give it now, or not at all.
 */
function applyFix(view: EditorView, { source, from, to }: FixableDiagnostic, name: string): void {
  if (view.state.readOnly) return;
  const fix = check(view.state)
    .filter((now) => now.source === source && now.from === from && now.to === to)
    .flatMap(({ repairs }) => repairs)
    .find(({ description }) => description === name);
  if (fix) view.dispatch({ changes: changesOf(fix), userEvent: "input.fix", scrollIntoView: true });
  forceLinting(view);
}

const withActions = (diagnostic: FixableDiagnostic): Diagnostic => ({
  ...diagnostic,
  actions: diagnostic.repairs.map(({ description: name }) => ({
    name,
    apply: (view, from, to) => applyFix(view, { ...diagnostic, from, to }, name),
  })),
});

/**
 * Marks errors when typing pauses, and offers their fixes. It sets no `delay`, since `@codemirror/lint`
 * before 6.9 throws if two linters differ in that.
 */
export const linting: Extension = [
  linter(({ state }) => (state.readOnly ? check(state) : check(state).map(withActions)), {
    needsRefresh: ({ state, startState }) =>
      state.readOnly !== startState.readOnly ||
      state.facet(editorOptions) !== startState.facet(editorOptions),
  }),
  keymap.of(lintKeymap),
];
