const TAB_STOP = 4;

/** A line indented this far is code, and starts no other block. */
export const CODE_INDENT = 4;

export const isSpace = (character: string): boolean => character === " " || character === "\t";

/** The offset after the last character before `end` that is no space, tab or line feed. */
export function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && (isSpace(text[end - 1]) || text[end - 1] === "\n")) end--;
  return end;
}

const toTabStop = (column: number): number => TAB_STOP - (column % TAB_STOP);

/** A cursor that takes markers and indentation off one line. Every line ends in a line feed. */
export class Line {
  start = 0;
  /** The offset of the line feed. */
  end = 0;
  /** Where the rest of the line starts. */
  offset = 0;
  /** The columns that are left of a tab just before `offset`. They count as spaces. */
  padding = 0;
  /** The first offset in the rest that holds no space or tab. */
  content = 0;
  private column = 0;
  private contentColumn = 0;

  constructor(readonly text: string) {}

  get indent(): number {
    return this.contentColumn - this.column;
  }

  get isBlank(): boolean {
    return this.content === this.end;
  }

  moveTo(start: number): void {
    this.start = this.content = start;
    this.end = this.text.indexOf("\n", start);
    this.contentColumn = 0;
    this.skipMarker(0);
  }

  /** Takes off the indentation and `length` characters after it. */
  skipMarker(length: number): void {
    const { text } = this;
    let at = (this.offset = this.content + length);
    let column = (this.column = this.contentColumn + length);
    for (; isSpace(text[at]); at++) column += text[at] === "\t" ? toTabStop(column) : 1;
    this.content = at;
    this.contentColumn = column;
    this.padding = 0;
  }

  /** Takes off at most this many columns of indentation. */
  skipIndent(columns: number): void {
    const target = Math.min(this.column + columns, this.contentColumn);
    let reached = this.column + this.padding;
    while (reached < target) reached += this.text[this.offset++] === "\t" ? toTabStop(reached) : 1;
    this.column = target;
    this.padding = reached - target;
  }
}
