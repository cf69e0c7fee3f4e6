import type { IncrementalEdit } from "../types/incremental";

/** The engine compares two strings much faster than a loop compares their characters. */
const STRIDES = [4096, 64, 1];

/** How long a run is, of at most `limit` units, for which `agree` holds piece by piece. */
function measure(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of STRIDES) {
    while (length + stride <= limit && agree(length, length + stride)) length += stride;
  }
  return length;
}

const splitsPair = (text: string, at: number): boolean =>
  at > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1));

/**
 * Returns the shortest edit that turns `before` into `after`. The edit never splits a CRLF or a
 * surrogate pair.
 */
export function editBetween(before: string, after: string): IncrementalEdit {
  const shorter = Math.min(before.length, after.length);
  let head = measure(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (splitsPair(before, head) || splitsPair(after, head)) head--;
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = measure(
    shorter - head,
    (...run) => fromEnd(before, ...run) === fromEnd(after, ...run),
  );
  if (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)) tail--;
  return {
    startOffset: head,
    oldEndOffset: before.length - tail,
    newText: after.slice(head, after.length - tail),
  };
}
