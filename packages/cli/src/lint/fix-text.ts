import { applyLintFixes, selectLintEdits } from "@yume-dsl/token-walker";
import type { TextChange } from "../files/pieces";
import type { Findings } from "./check-text";

/** One fix can uncover another, but custom rules may also undo each other for ever. */
const MAX_ROUNDS = 10;

/** The edits of each round, in the text that the round before left, and what remains after them. */
export interface Fixes {
  rounds: TextChange[][];
  remaining: Findings;
}

/** Fixes and checks again until nothing changes. */
export function fixText(findings: Findings, check: (text: string) => Findings): Fixes {
  const rounds: Fixes["rounds"] = [];
  let remaining = findings;
  while (rounds.length < MAX_ROUNDS) {
    const { text, diagnostics, brokenRules } = remaining;
    const fixed = applyLintFixes(text, diagnostics);
    if (fixed === text) break;
    rounds.push(selectLintEdits(text, diagnostics));
    remaining = check(fixed);
    for (const [ruleId, reason] of brokenRules) remaining.brokenRules.set(ruleId, reason);
  }
  return { rounds, remaining };
}
