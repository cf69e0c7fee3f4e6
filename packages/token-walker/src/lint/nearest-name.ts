import { distance } from "fastest-levenshtein";

/** Whether two names of one length differ only in the order of two neighbours. */
function isSwap(a: string, b: string): boolean {
  const at = a.split("").findIndex((character, index) => character !== b[index]);
  return a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b;
}

/** Of a short name, more edits would leave too little to tell what was meant. */
const editsAllowed = (length: number): number => (length < 2 ? 0 : length < 5 ? 1 : 2);

/**
 * Returns the known name of which `name` is probably a misspelling, or `undefined` if there is
 * none. The names may differ by at most two edits, or by one edit if both are short. Letter case is
 * ignored, and swapping two adjacent characters counts as one edit.
 */
export function nearestName(
  name: string,
  known: readonly string[],
  maxEdits = Infinity,
): string | undefined {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let fewest = maxEdits + 1;
  for (const candidate of known) {
    const meant = candidate.toLowerCase();
    const allowed = editsAllowed(Math.max(typed.length, meant.length));
    if (Math.abs(typed.length - meant.length) > allowed) continue;
    const plain = distance(typed, meant);
    const edits = plain === 2 && isSwap(typed, meant) ? 1 : plain;
    if (edits <= allowed && edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}
