// What a formula within a line and one on lines of its own have in common.

import { hasAt } from "@yume-dsl/rich-text/internal";
import type { Tags } from "../../core/context";

const DOLLAR = 0x24;
const BACKSLASH = 0x5c;
const BACKTICK = 0x60;

/** What a search for the end of a formula must mind. */
export interface Obstacles {
  tags: Tags | undefined;
  /** Whether a registered head stands at an offset. It is asked only with `tags`. */
  isHeadAt(at: number): boolean;
  /** The offsets of the characters that are text whatever they look like. */
  literals?: ReadonlySet<number> | undefined;
  /** Where the code ends that a backtick starts. Without it, a backtick is part of the formula. */
  endOfCode?: ((at: number) => number) | undefined;
}

/** Where a run of dollar signs ends. Those of a registered head are no part of it. */
export function endOfDollars(text: string, start: number, { tags, isHeadAt }: Obstacles): number {
  let end = start + 1;
  while (text[end] === "$" && !(tags && isHeadAt(end))) end++;
  return end;
}

function endsInCloser(text: string, end: number, { finder }: Tags): boolean {
  const { rawClose, blockClose } = finder.syntax;
  return (
    hasAt(text, end - rawClose.length, rawClose) || hasAt(text, end - blockClose.length, blockClose)
  );
}

/** Searches up to `to`, and stops at the closer or at a part of a tag, which no formula holds. */
export function findFormulaEnd(
  text: string,
  from: number,
  to: number,
  closer: string,
  obstacles: Obstacles,
): { at: number; isCloser: boolean } {
  const { tags, literals, endOfCode } = obstacles;
  const prefixStart = tags?.finder.syntax.tagPrefix.charCodeAt(0) ?? -1;
  const isDollars = closer[0] === "$";
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code !== DOLLAR && code !== BACKSLASH && code !== BACKTICK && code !== prefixStart) at++;
    else if (literals?.has(at)) at++;
    else if (code === BACKTICK && endOfCode) at = endOfCode(at);
    else if (code === prefixStart && obstacles.isHeadAt(at)) return { at, isCloser: false };
    else if (code === BACKSLASH) {
      if (!isDollars && text.startsWith(closer, at)) return { at, isCloser: true };
      at += 2;
    } else if (code === DOLLAR) {
      const end = endOfDollars(text, at, obstacles);
      if (isDollars && end - at === closer.length) {
        return { at, isCloser: !(tags && endsInCloser(text, end, tags)) };
      }
      at = end;
    } else at++;
  }
  return { at: to, isCloser: false };
}
