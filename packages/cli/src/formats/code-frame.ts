import type { SourceSpan } from "@yume-dsl/rich-text";
import { eastAsianWidth } from "get-east-asian-width";
import { endOfPrinted, printableLine } from "../printable";

/** A longer line is cut around the diagnostic, so a frame costs the same on any line. */
const MAX_LENGTH = 80;
const LENGTH_BEFORE = 30;
const CUT_MARK = "...";
const TAB = "    ";

const ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/gu;
const SECOND_HALF = /[\udc00-\udfff]/;

/** The columns that printable text takes on a terminal. */
function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  let width = 0;
  // Composing makes one wide syllable of the Hangul letters that a terminal draws as one.
  for (const character of text.normalize().replace(ZERO_WIDTH, "")) {
    width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

/** The nearest offset, at or before this one, that does not split a surrogate pair. */
const atBoundary = (text: string, offset: number): number =>
  SECOND_HALF.test(text.charAt(offset)) ? offset - 1 : offset;

/** Where the line at `from` ends, looking no further than just past what can be shown. */
function visibleLineEnd(text: string, from: number): number {
  const ahead = text.slice(from, from + MAX_LENGTH + 1);
  const lineBreak = ahead.indexOf("\n");
  return from + (lineBreak < 0 ? ahead.length : lineBreak);
}

/** The first line of a span, safe to print, and the row of marks to put under it. */
export function codeFrame(text: string, { start, end }: SourceSpan): [code: string, marks: string] {
  const lineStart = start.offset - (start.column - 1);
  const lineEnd = visibleLineEnd(text, start.offset);
  const earliest = Math.min(start.offset - LENGTH_BEFORE, lineEnd - MAX_LENGTH);
  const from = atBoundary(text, Math.max(lineStart, earliest));
  const to = atBoundary(text, Math.min(lineEnd, from + MAX_LENGTH));

  const upTo = (offset: number): string =>
    (from > lineStart ? CUT_MARK : "") + text.slice(from, offset).replaceAll("\t", TAB);
  const code = printableLine(upTo(to));
  const widthUpTo = (offset: number): number =>
    widthOf(code.slice(0, endOfPrinted(code, 0, upTo(offset))));
  const before = widthUpTo(start.offset);
  const marked = widthUpTo(Math.min(end.offset, to)) - before;
  return [
    code + (to < lineEnd ? CUT_MARK : ""),
    " ".repeat(before) + "^".repeat(Math.max(1, marked)),
  ];
}
