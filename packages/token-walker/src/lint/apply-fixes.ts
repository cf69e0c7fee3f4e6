import type { Diagnostic, TextEdit } from "./types";

interface Edit {
  start: number;
  end: number;
  newText: string;
  /** The index of the diagnostic that the edit came from. */
  owner: number;
}

const bySourceOrder = (a: Edit, b: Edit): number => a.start - b.start || b.end - a.end;

function toEdit({ span, newText }: TextEdit, owner: number): Edit {
  return { start: span.start.offset, end: span.end.offset, newText, owner };
}

/** Whether the sorted edits of one fix each name a range and a text, and keep clear of each other. */
function isWellFormed(edits: Edit[]): boolean {
  let reached = 0;
  for (const { start, end, newText } of edits) {
    if (!Number.isInteger(start) || !Number.isInteger(end)) return false;
    if (start < reached || end < start || typeof newText !== "string") return false;
    reached = end;
  }
  return true;
}

function sortedEdits(diagnostics: Diagnostic[]): Edit[] {
  const all: Edit[] = [];
  diagnostics.forEach(({ fix }, owner) => {
    if (!fix) return;
    const edits = fix.edits.map((edit) => toEdit(edit, owner));
    if (edits.length > 1) edits.sort(bySourceOrder);
    if (isWellFormed(edits)) for (const edit of edits) all.push(edit);
  });
  return all.sort(bySourceOrder);
}

/**
 * Returns the edits that `applyLintFixes` would make, for an editor or a file that must be changed
 * in place. The edits are in source order and do not overlap. An offset past the end of `source` is
 * moved to the end.
 */
export function selectLintEdits(
  source: string,
  diagnostics: Diagnostic[],
): { start: number; end: number; text: string }[] {
  const edits = sortedEdits(diagnostics);

  // A fix may lose at its last edit, so nothing is written until all are decided.
  const skipped = new Uint8Array(diagnostics.length);
  let reached = 0;
  for (const { start, end, owner } of edits) {
    if (start < reached) skipped[owner] = 1;
    else if (!skipped[owner]) reached = end;
  }

  return edits
    .filter(({ owner }) => !skipped[owner])
    .map(({ start, end, newText }) => ({
      start: Math.min(start, source.length),
      end: Math.min(end, source.length),
      text: newText,
    }));
}

/**
 * Returns `source` with the fixes of `diagnostics` applied.
 *
 * If two edits overlap, the edit that starts first is applied, or the longer edit if both start at
 * the same offset. The whole fix that contains the other edit is skipped. A fix is also skipped if
 * its own edits overlap or if it has an invalid span. Lint the result again to find the remaining
 * diagnostics.
 */
export function applyLintFixes(source: string, diagnostics: Diagnostic[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, text } of selectLintEdits(source, diagnostics)) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}
