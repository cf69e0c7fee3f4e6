import { applyLintFixes, selectLintEdits } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import { type DocumentKind, lintDocument, type LintResult } from "./lint-document";

/** One fix can uncover another, but custom rules may also undo each other for ever. */
const MAX_ROUNDS = 10;

/** A change that replaces the text from `start` up to `end` with `text`. */
export interface TextChange {
  start: number;
  end: number;
  text: string;
}

/** The text after fixing, and the diagnostics that remain in it. */
export interface FixResult extends LintResult {
  text: string;
  /**
   * The changes of each round of fixing. They apply to the text that the previous round produced,
   * are in source order, and do not overlap.
   */
  rounds: TextChange[][];
}

/** Applies the fixes and lints the result again, until nothing changes or ten rounds have run. */
export function fixDocument(source: string, kind: DocumentKind, config: ResolvedConfig): FixResult {
  const rounds: TextChange[][] = [];
  let text = source;
  const first = lintDocument(text, kind, config);
  const { brokenRules } = first;
  let { diagnostics } = first;
  while (rounds.length < MAX_ROUNDS) {
    const fixed = applyLintFixes(text, diagnostics);
    if (fixed === text) break;
    rounds.push(selectLintEdits(text, diagnostics));
    text = fixed;
    const next = lintDocument(text, kind, config);
    diagnostics = next.diagnostics;
    for (const [id, thrown] of next.brokenRules)
      if (!brokenRules.has(id)) brokenRules.set(id, thrown);
  }
  return { text, rounds, diagnostics, brokenRules };
}
