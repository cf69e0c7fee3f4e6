import { type Diagnostic, forceLinting, linter, lintKeymap } from "@codemirror/lint";
import type { ChangeSpec, EditorState, Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { lintDocument } from "@yume-dsl/language-service";
import type { Fix } from "@yume-dsl/token-walker";
import { editorOptions } from "./options";
import { documentOf } from "./session";

const PAUSE_MILLISECONDS = 400;

interface Finding extends Diagnostic {
  fix?: Fix;
}

const changesOf = ({ edits }: Fix): ChangeSpec =>
  edits.map(({ span, newText }) => ({
    from: span.start.offset,
    to: span.end.offset,
    insert: newText,
  }));

function check(state: EditorState): Finding[] {
  const { config, kind } = state.facet(editorOptions);
  const { diagnostics } = lintDocument(documentOf(state).source, kind, config);
  return diagnostics.map(({ ruleId, severity, message, span, fix }) => ({
    from: span.start.offset,
    to: span.end.offset,
    severity,
    message,
    source: ruleId,
    fix,
  }));
}

/**
 * Typing anywhere may make a fix wrong, as when a raw body now opens above it. So the rules run
 * again, and the fix is applied as they give it now, or not at all.
 */
function applyFix(view: EditorView, offered: Finding, from: number, to: number): void {
  const fix = check(view.state).find(
    (now) =>
      now.source === offered.source &&
      now.fix?.description === offered.fix?.description &&
      now.from === from &&
      now.to === to,
  )?.fix;
  if (fix) view.dispatch({ changes: changesOf(fix), userEvent: "input.fix", scrollIntoView: true });
  forceLinting(view);
}

const withAction = (finding: Finding): Diagnostic => ({
  ...finding,
  actions: finding.fix && [
    { name: finding.fix.description, apply: (view, from, to) => applyFix(view, finding, from, to) },
  ],
});

/** Marks mistakes when typing pauses, and offers their fixes. */
export const linting: Extension = [
  linter(({ state }) => check(state).map(withAction), {
    delay: PAUSE_MILLISECONDS,
    needsRefresh: ({ state, startState }) =>
      state.facet(editorOptions) !== startState.facet(editorOptions),
  }),
  keymap.of(lintKeymap),
];
