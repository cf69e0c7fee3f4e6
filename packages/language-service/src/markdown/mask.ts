// Rules are written for the tag language, and know nothing of Markdown. So they get the source with
// its code and markers blanked out, character for character, which keeps every position.

import type { Range } from "../ranges";
import type { Survey } from "./survey";

/** It is no delimiter, name character or white space in any likely syntax. */
const FILLER = "\uFFFC";

const INDENTATION = /[ \t>]*/y;
const ITEM_MARKER = /(?:[-+*]|\d+[.)])[ \t>]*/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at + 1;
}

/** What stands for quotations, lists and footnotes at the start of each of their lines. */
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

const blank = (code: string): string =>
  code.includes("\n")
    ? code.replace(/[^\r\n]+/g, (line) => FILLER.repeat(line.length))
    : FILLER.repeat(code.length);

/** @param hidden Sorted, and clear of each other. */
export function mask(text: string, hidden: Range[]): string {
  let masked = "";
  let copied = 0;
  for (const { start, end } of hidden) {
    masked += text.slice(copied, start) + blank(text.slice(start, end));
    copied = end;
  }
  return masked + text.slice(copied);
}
