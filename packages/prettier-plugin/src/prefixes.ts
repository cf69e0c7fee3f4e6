// The markers and indentation that blockquotes and list items put before a line. Prettier writes its own.

const TAB_STOP = 4;
const PREFIX = /[ \t>]*/y;
const QUOTE_MARKER = /[ \t]*>/y;

/** The offset after the prefix of a line that begins at `start`, and opens no list item. */
export function endOfPrefix(source: string, start: number): number {
  PREFIX.lastIndex = start;
  PREFIX.test(source);
  return PREFIX.lastIndex;
}

const columnAfter = (character: string, column: number): number =>
  character === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;

const columnAt = (line: string, offset: number): number =>
  [...line.slice(0, offset)].reduce((column, character) => columnAfter(character, column), 0);

/** The column where the content of a blockquote begins, given the offset after its `>`. */
const contentColumn = (line: string, offset: number): number =>
  columnAt(line, offset) + (offset > 0 && /[ \t]/.test(line.charAt(offset)) ? 1 : 0);

/** Takes from a line the prefix that continues the containers of an earlier line's `prefix`. */
export function withoutPrefix(line: string, prefix: string): string {
  let at = 0;
  for (let quotes = prefix.split(">").length - 1; quotes > 0; quotes--) {
    QUOTE_MARKER.lastIndex = at;
    if (!QUOTE_MARKER.test(line)) return line.slice(at);
    at = QUOTE_MARKER.lastIndex;
  }
  const indent =
    columnAt(prefix, prefix.length) - contentColumn(prefix, prefix.lastIndexOf(">") + 1);
  const target = contentColumn(line, at) + indent;
  let column = columnAt(line, at);
  while (column < target && /[ \t]/.test(line.charAt(at))) column = columnAfter(line[at++], column);
  return " ".repeat(Math.max(0, column - target)) + line.slice(at);
}
