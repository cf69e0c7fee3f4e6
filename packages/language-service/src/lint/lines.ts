import { LineIndex } from "@yume-dsl/rich-text";

/** Makes LF of each CR that ends a line by itself. Every offset stays. */
export const withoutLoneCr = (text: string): string =>
  text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;

/** The lines of a text as an editor counts them: a byte-order mark takes no column. */
export const linesOf = (text: string): LineIndex =>
  new LineIndex(withoutLoneCr(text), {
    offset: 0,
    line: 1,
    column: text.startsWith("\uFEFF") ? 0 : 1,
  });
