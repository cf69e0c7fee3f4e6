import { type Diagnostic, type Fix, selectLintEdits } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import type { Range } from "../ranges";
import { disablingChange } from "./disable";
import type { Reading } from "./reading";
import type { CodeAction } from "./types";

export const touches = ({ span }: Diagnostic, { start, end }: Range): boolean =>
  span.start.offset <= end && span.end.offset >= start;

function repairsOf(diagnostic: Diagnostic, text: string): CodeAction[] {
  const actionOf = (kind: CodeAction["kind"], fix: Fix): CodeAction => {
    const changes = selectLintEdits(text, [{ ...diagnostic, fix }]);
    return { title: fix.description, kind, diagnostic, changes };
  };
  const { fix, suggestions = [] } = diagnostic;
  return [
    ...(fix ? [actionOf("fix", fix)] : []),
    ...suggestions.map((suggestion) => actionOf("suggestion", suggestion)),
  ].filter(({ changes }) => changes.length > 0);
}

export function actionsIn(
  range: Range,
  diagnostics: Diagnostic[],
  { text, markdown }: Reading,
  config: ResolvedConfig,
): CodeAction[] {
  const touched = diagnostics.filter((diagnostic) => touches(diagnostic, range));
  const actions = touched.flatMap((diagnostic) => repairsOf(diagnostic, text));
  if (!markdown) return actions;

  // Each comment takes readings of the whole text, so a selection gets those of its first line.
  const rules = new Set<string>();
  for (const diagnostic of touched) {
    const { ruleId, span } = diagnostic;
    if (rules.has(ruleId) || span.start.line !== touched[0].span.start.line) continue;
    rules.add(ruleId);
    const change = disablingChange(diagnostic, diagnostics.length, markdown, config);
    const title = `Disable ${ruleId} for this line`;
    if (change) actions.push({ title, kind: "disable", diagnostic, changes: [change] });
  }
  return actions;
}
