import type { Root } from "@yume-dsl/markdown-next";
import { firstPassing } from "@yume-dsl/rich-text/internal";
import { applyLintFixes, type Diagnostic, selectLintEdits } from "@yume-dsl/token-walker";
import { firstOverlapping, mergeRanges, type Range, startOf } from "../../ranges";
import type { MarkdownDocument } from "../document";
import { Cut, differences, outlineOf } from "./outline";

/** A fix, and the tag that it may change. Its edits lie within that. */
export interface Candidate {
  diagnostic: Diagnostic;
  target: Range;
}

/** Where the targets stand once the edits are made. */
function moveTargets(targets: Range[], edits: ReturnType<typeof selectLintEdits>): Range[] {
  let shift = 0;
  let next = 0;
  return targets.map(({ start, end }) => {
    const movedStart = start + shift;
    for (; next < edits.length && edits[next].end <= end; next++) {
      shift += edits[next].text.length - (edits[next].end - edits[next].start);
    }
    return { start: movedStart, end: end + shift };
  });
}

/** The problems that are new outside the targets, and those that a target still has. */
function badProblems(before: Root, oldCut: Cut, after: Root, cut: Cut): Range[] {
  const known = new Set(
    before.data!.problems!.map((problem) => `${problem.code} ${oldCut.offsetOf(startOf(problem))}`),
  );
  return after.data!.problems!.flatMap((problem) => {
    const offset = startOf(problem);
    const at = cut.offsetOf(offset);
    const target = firstOverlapping(cut.ranges, offset, offset + 1);
    const isBad = target ? target.start === offset : !known.has(`${problem.code} ${at}`);
    return isBad ? { start: at, end: at } : [];
  });
}

/**
 * Applies some fixes, which are in the order of the text, and reads the result. For each stretch of
 * it that has changed outside the targets, gives the fixes that lie there.
 */
export function suspectsAmong(candidates: Candidate[], document: MarkdownDocument): Candidate[][] {
  const { text, root, language } = document;
  const diagnostics = candidates.map(({ diagnostic }) => diagnostic);
  const fixed = applyLintFixes(text, diagnostics);
  const tree = language.parseTree(fixed);
  const oldCut = new Cut(mergeRanges(candidates.map(({ target }) => target)));
  const cut = new Cut(moveTargets(oldCut.ranges, selectLintEdits(text, diagnostics)));
  const changed = [
    ...differences(outlineOf(root, text, oldCut), outlineOf(tree, fixed, cut)),
    ...badProblems(root, oldCut, tree, cut),
  ];
  if (changed.length === 0) return [];

  // A fix at either end of a stretch lies in it.
  const stretches = mergeRanges(changed.map(({ start, end }) => ({ start, end: end + 1 })));
  const suspects = stretches.map((): Candidate[] => []);
  for (const candidate of candidates) {
    const at = oldCut.offsetOf(candidate.target.start);
    const index = firstPassing(stretches, ({ end }) => end > at);
    if (stretches[index]?.start <= at) suspects[index].push(candidate);
  }
  const found = suspects.filter((group) => group.length > 0);
  return found.length > 0 ? found : [candidates];
}
