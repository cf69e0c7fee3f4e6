// Rules are written for the tag language, and know nothing of Markdown. So they get the source with
// its code and markers blanked out, character for character, which keeps every position.

import { FILLER } from "@yume-dsl/rich-text/internal";
import type { Range } from "../ranges";
import type { Survey } from "./survey";

const INDENTATION = /[ \t>]*/y;
const ITEM_MARKER = /(?:[-+*]|\d+[.)])[ \t>]*/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at + 1;
}

/** What stands for blockquotes, lists and footnotes at the start of each of their lines. */
export function markersOf(text: string, { containers, itemStarts }: Survey): Range[] {
  const markers: Range[] = [];
  for (const container of containers) {
    for (let start = container.start; start < container.end;) {
      let end = endOfMatch(INDENTATION, text, start);
      while (itemStarts.has(end)) end = endOfMatch(ITEM_MARKER, text, end);
      if (end > start) markers.push({ start, end });
      start = text.indexOf("\n", end) + 1 || text.length;
    }
  }
  return markers;
}

/** What keeps a later line in the blockquotes and items that some markers begin or continue. */
export const continuationOf = (markers: string): string => markers.replace(/[^>\t]/g, " ");

/** A slice of this costs less than a string that is repeated, and is in one piece. */
const FILLERS = FILLER.repeat(256);

const fillers = (length: number): string =>
  length <= FILLERS.length ? FILLERS.slice(0, length) : FILLER.repeat(length);

/**
 * @param text With an LF at the end of each line, and perhaps a CR before that.
 * @param hidden Sorted, and clear of each other.
 */
export function mask(text: string, hidden: Range[], blank = fillers): string {
  let masked = "";
  let copied = 0;
  let lineFeed = -1;
  for (const { start, end } of hidden) {
    for (let at = start; at < end; at = lineFeed + 1) {
      if (lineFeed < at) lineFeed = (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
      const stop = Math.min(end, text[lineFeed - 1] === "\r" ? lineFeed - 1 : lineFeed);
      if (stop <= at) continue;
      masked += text.slice(copied, at) + blank(stop - at);
      copied = stop;
    }
  }
  return masked + text.slice(copied);
}
