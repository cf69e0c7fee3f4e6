import { LineIndex } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import type { Range } from "../ranges";

/** The lines of a text as an editor counts them: a byte-order mark takes no column. */
export const linesOf = (text: string): LineIndex =>
  new LineIndex(withoutLoneCr(text), {
    offset: 0,
    line: 1,
    column: text.startsWith("\uFEFF") ? 0 : 1,
  });

/** The line that an offset is on, without its line end or a byte-order mark. */
export function lineAround(text: string, offset: number): Range {
  const isInLine = (at: number): boolean => text[at] !== "\n" && text[at] !== "\r";
  let [start, end] = [offset, offset];
  while (start > 0 && isInLine(start - 1)) start--;
  while (end < text.length && isInLine(end)) end++;
  return { start: start === 0 && offset > 0 && text[0] === "\uFEFF" ? 1 : start, end };
}
