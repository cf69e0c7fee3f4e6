// What a formula within a line and one on lines of its own have in common.

import type { Tags } from "../../core/context";

const DOLLAR = 0x24;
const BACKSLASH = 0x5c;
const BACKTICK = 0x60;

/** What a search for the end of a formula must mind. */
export interface Obstacles {
  tags: Tags | undefined;
  /** Whether a registered head stands at an offset. It is asked only with `tags`. */
  isHeadAt(at: number): boolean;
  /** Where the code or escaped token ends that starts at an offset, if any does. */
  skip?(at: number): number | undefined;
}

/** Where a run of dollar signs ends. Those of a registered head are no part of it. */
export function endOfDollars(text: string, start: number, { tags, isHeadAt }: Obstacles): number {
  let end = start + 1;
  while (text[end] === "$" && !(tags && isHeadAt(end))) end++;
  return end;
}

function endsInCloser(text: string, end: number, { finder }: Tags): boolean {
  return text.endsWith(finder.syntax.rawClose, end) || text.endsWith(finder.syntax.blockClose, end);
}

/** Searches up to `to`, and stops at the closer or at a part of a tag, which no formula holds. */
export function findFormulaEnd(
  text: string,
  from: number,
  to: number,
  closer: string,
  obstacles: Obstacles,
): { at: number; isCloser: boolean } {
  const { tags, skip } = obstacles;
  const prefixStart = tags?.finder.syntax.tagPrefix.charCodeAt(0) ?? -1;
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code !== DOLLAR && code !== BACKSLASH && code !== BACKTICK && code !== prefixStart) {
      at++;
      continue;
    }
    const skipped = skip?.(at);
    if (skipped !== undefined) at = skipped;
    else if (code === prefixStart && obstacles.isHeadAt(at)) return { at, isCloser: false };
    else if (code === BACKSLASH) {
      if (closer[0] === "\\" && text.startsWith(closer, at)) return { at, isCloser: true };
      at += 2;
    } else if (code === DOLLAR) {
      const end = endOfDollars(text, at, obstacles);
      if (closer[0] === "$" && end - at === closer.length) {
        return { at, isCloser: !(tags && endsInCloser(text, end, tags)) };
      }
      at = end;
    } else at++;
  }
  return { at: to, isCloser: false };
}
