// Ids and indexes shift when text is typed above, and a hash changes when text is typed inside, so
// none of them can be a key. Instead each list of siblings is compared with the list last shown.
import type { Draft } from "./draft";

/** Only siblings of one sort can take each other's place. */
export const sortOf = ({ kind, name, identity }: Draft): string =>
  identity !== undefined ? `${name}#${identity}` : kind === "component" ? `@${name}` : name;

const looksOf = (draft: Draft): string => `${sortOf(draft)} ${draft.fingerprint}`;

const readAlike = (a: Draft, b: Draft): boolean =>
  a.fingerprint === b.fingerprint &&
  a.name === b.name &&
  a.kind === b.kind &&
  a.identity === b.identity;

/** For each draft, finds the one that it continues, if any. No old one is given twice. */
export function pairSiblings<Old extends { draft: Draft }>(
  olds: readonly Old[],
  drafts: readonly Draft[],
): (Old | undefined)[] {
  const pairs = new Array<Old | undefined>(drafts.length);
  let start = 0;
  let end = drafts.length;
  let oldEnd = olds.length;
  for (; start < end && start < oldEnd && readAlike(olds[start].draft, drafts[start]); start++) {
    pairs[start] = olds[start];
  }
  while (start < end && start < oldEnd && readAlike(olds[oldEnd - 1].draft, drafts[end - 1])) {
    pairs[--end] = olds[--oldEnd];
  }
  if (start === end || start === oldEnd) return pairs;

  // Between the first change and the last, unchanged siblings are paired first, then edited ones.
  const free = new Set(olds.slice(start, oldEnd).reverse());
  for (const labelOf of [looksOf, sortOf]) {
    const waiting = new Map<string, Old[]>();
    for (const old of free) {
      const label = labelOf(old.draft);
      if (!waiting.get(label)?.push(old)) waiting.set(label, [old]);
    }
    for (let index = start; index < end; index++) {
      const old = (pairs[index] ??= waiting.get(labelOf(drafts[index]))?.pop());
      if (old) free.delete(old);
    }
  }
  return pairs;
}
