import type { Chunk } from "../source-map";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const TAB_STOP = 4;

/** A line indented this far is code, and starts no other block. */
export const CODE_INDENT = 4;

export const isSpace = (character: string): boolean => character === " " || character === "\t";

/** The first offset from `at` on that holds no space or tab. */
export function skipSpaces(text: string, at: number): number {
  for (let code; (code = text.charCodeAt(at)) === SPACE || code === TAB;) at++;
  return at;
}

/** The offset after the last character before `end` that is no space, tab or line feed. */
export function trimmedEnd(text: string, start: number, end: number): number {
  for (; end > start; end--) {
    const code = text.charCodeAt(end - 1);
    if (code !== SPACE && code !== TAB && code !== LINE_FEED) break;
  }
  return end;
}

const toTabStop = (column: number): number => TAB_STOP - (column % TAB_STOP);

/**
 * A cursor that takes markers and indentation off one line. Every line ends in a line feed.
 * Its offsets are into `text`: add `base` for those of the document.
 */
export class Line {
  text = "";
  base = 0;
  start = 0;
  /** The offset of the line feed. */
  end = 0;
  /** Where the rest of the line starts. */
  offset = 0;
  /** The columns that are left of a tab just before `offset`. They count as spaces. */
  padding = 0;
  /** The first offset in the rest that holds no space or tab. */
  content = 0;
  /** Where the opener stands in the document that the line was narrowed to the body of, or -1. */
  private opener = -1;
  private column = 0;
  private contentColumn = 0;

  /** @param codeIndent Is infinite where there is no indented code. */
  constructor(readonly codeIndent = CODE_INDENT) {}

  get isCode(): boolean {
    return this.indent >= this.codeIndent;
  }

  get indent(): number {
    return this.contentColumn - this.column;
  }

  get isBlank(): boolean {
    return this.content === this.end;
  }

  /** Where the rest of the line has its first character in the document. */
  get origin(): number {
    return this.base + this.content;
  }

  /** Where the line ends in the document, without the spaces there. */
  get trimmedEnd(): number {
    return this.base + trimmedEnd(this.text, this.content, this.end);
  }

  get isNarrowed(): boolean {
    return this.opener >= 0;
  }

  /** Where the markers and indentation that the line began with end in the document. */
  get markersEnd(): number {
    return this.isNarrowed ? this.opener : this.base + this.offset;
  }

  /** @param end Where the line ends in the document, if that is known. */
  moveTo({ text, base }: Chunk, origin: number, end?: number): void {
    this.opener = -1;
    this.text = text;
    this.base = base;
    this.start = this.content = origin - base;
    this.end = end === undefined ? text.indexOf("\n", this.start) : end - base;
    this.contentColumn = 0;
    this.skipMarker(0);
  }

  /** Goes on as if a line began at `start` and ended at `end`. */
  narrow(start: number, end: number): void {
    const base = this.base + start;
    const opener = this.isNarrowed ? this.opener : this.origin;
    this.moveTo({ text: `${this.text.slice(start, end)}\n`, base }, base);
    this.opener = opener;
  }

  /** Ends the line early. What is left of it keeps its indentation. */
  cutAt(end: number): void {
    const { start } = this;
    this.text = `${this.text.slice(start, end)}\n`;
    this.base += start;
    this.start = 0;
    this.offset -= start;
    this.content -= start;
    this.end = end - start;
  }

  copy(): Line {
    const copy = new Line(this.codeIndent);
    copy.text = this.text;
    copy.base = this.base;
    copy.start = this.start;
    copy.end = this.end;
    copy.offset = this.offset;
    copy.padding = this.padding;
    copy.content = this.content;
    copy.opener = this.opener;
    copy.column = this.column;
    copy.contentColumn = this.contentColumn;
    return copy;
  }

  /** Takes off the indentation and `length` characters after it. */
  skipMarker(length: number): void {
    const { text } = this;
    let at = (this.offset = this.content + length);
    let column = (this.column = this.contentColumn + length);
    for (let code; (code = text.charCodeAt(at)) === SPACE || code === TAB; at++) {
      column += code === TAB ? toTabStop(column) : 1;
    }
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
