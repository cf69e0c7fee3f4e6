import { type Diagnostic, forceLinting, linter, lintKeymap } from "@codemirror/lint";
import type { ChangeSpec, EditorState, Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Prose } from "@yume-dsl/markdown-next";
import { type Fix, lintStructural, recommendedRules } from "@yume-dsl/token-walker";
import { editorOptions } from "./options";
import { readingOf } from "./reading";

const PAUSE_MILLISECONDS = 400;

interface Finding extends Diagnostic {
  fix?: { name: string; changes: ChangeSpec };
}

function moveFix({ description, edits }: Fix, prose: Prose): Finding["fix"] {
  // An edit that covers code or markers was made without seeing them.
  if (!edits.every(({ span }) => prose.isVerbatim(span.start.offset, span.end.offset))) return;
  const changes = edits.map(({ span, newText }) => ({
    from: prose.toSource(span.start.offset),
    to: prose.toSource(span.end.offset),
    insert: newText,
  }));
  return { name: description, changes };
}

function check(state: EditorState): Finding[] {
  const { rules = recommendedRules, parseOptions } = state.facet(editorOptions);
  const { prose } = readingOf(state);
  // Many diagnostics may share one fix.
  const fixes = new Map<Fix, Finding["fix"]>();
  return lintStructural(prose.text, { rules, parseOptions }).map(
    ({ ruleId, severity, message, span, fix }) => {
      if (fix && !fixes.has(fix)) fixes.set(fix, moveFix(fix, prose));
      const [from, to] = [prose.toSource(span.start.offset), prose.toSource(span.end.offset)];
      return { from, to, severity, message, source: ruleId, fix: fix && fixes.get(fix) };
    },
  );
}

/**
 * Typing anywhere may make a fix wrong, as when a raw body now opens above it. So the rules run
 * again, and the fix is applied as they give it now, or not at all.
 */
function applyFix(view: EditorView, offered: Finding, from: number, to: number): void {
  const fix = check(view.state).find(
    (now) =>
      now.source === offered.source &&
      now.fix?.name === offered.fix?.name &&
      now.from === from &&
      now.to === to,
  )?.fix;
  if (fix) view.dispatch({ changes: fix.changes, userEvent: "input.fix", scrollIntoView: true });
  forceLinting(view);
}

const withAction = (finding: Finding): Diagnostic => ({
  ...finding,
  actions: finding.fix && [
    { name: finding.fix.name, apply: (view, from, to) => applyFix(view, finding, from, to) },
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
