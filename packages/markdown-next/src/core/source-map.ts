// The parser sees a clean text: LF after every line, no byte-order mark and no NUL. All its offsets
// are into that text, and only here do they become places in what the user gave.

import { LineIndex } from "@yume-dsl/rich-text";
import { lastUpTo } from "@yume-dsl/rich-text/internal";
import type { Source } from "./excerpt";
import type { Point, Position } from "./mdast-types";

const BYTE_ORDER_MARK = "\uFEFF";
const NUL = /\0/;
const LINE_ENDING = /[\n\r]/;

/** Some whole lines of the clean text, which begin at the offset `base`. */
export interface Chunk {
  text: string;
  base: number;
}

/** Owns a document's text, which may arrive in chunks, and every position in it. */
export class SourceMap implements Source {
  /** Of the lines that have arrived whole. */
  length = 0;
  private readonly chunks: Chunk[] = [];
  private readonly bases: number[] = [];
  /** The last line so far. */
  private held = "";
  /** Whether a CR has come after it, which may yet be half of a CRLF. */
  private endsInCr = false;
  private markLength = 0;
  /** The line feeds that were CRLF. */
  private readonly shortened: number[] = [];
  private givenLength = 0;
  private hasAddedBreak = false;
  private readonly lines = new LineIndex();
  private indexedChunks = 0;

  /** What has arrived of the line after the whole ones, as it was given. */
  get openLine(): string {
    return this.held;
  }

  append(given: string): void {
    let chunk = this.take(given);
    if (!LINE_ENDING.test(chunk)) return void (this.held += chunk);
    this.endsInCr = chunk.endsWith("\r");
    if (this.endsInCr) chunk = chunk.slice(0, -1);
    const afterBreak = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
    if (afterBreak > 0) this.addLines(this.held + chunk.slice(0, afterBreak));
    this.held = afterBreak > 0 ? chunk.slice(afterBreak) : this.held + chunk;
  }

  /** Ends the text, with a last chunk. */
  end(chunk = ""): void {
    const rest = this.held + this.take(chunk);
    this.hasAddedBreak = /[^\n\r]/.test(rest.slice(-1));
    if (rest !== "") this.addLines(this.hasAddedBreak ? `${rest}\n` : rest);
    this.held = "";
  }

  /** Runs `read` on the text as it would be if it ended after so much of its open line. */
  asIfEnded<Result>(lineLength: number, read: () => Result): Result {
    if (lineLength === 0) return read();
    const { length, givenLength } = this;
    this.indexLines();
    this.givenLength = this.pointAt(length).offset + lineLength;
    this.addLines(`${this.held.slice(0, lineLength)}\n`);
    // The index cannot take a line back, and it counts on past its end.
    this.indexedChunks++;
    this.hasAddedBreak = true;
    try {
      return read();
    } finally {
      this.chunks.pop();
      this.bases.pop();
      this.indexedChunks--;
      this.hasAddedBreak = false;
      this.length = length;
      this.givenLength = givenLength;
    }
  }

  /** Whether the line feed before an offset was given, and not added to end the last line. */
  hasBreakBefore(offset: number): boolean {
    return offset < this.length || !this.hasAddedBreak;
  }

  chunkAt(offset: number): Chunk {
    return this.chunks[this.chunks.length === 1 ? 0 : lastUpTo(this.bases, offset)];
  }

  slice(start: number, end: number): string {
    if (this.chunks.length === 1) return this.chunks[0].text.slice(start, end);
    let text = "";
    for (let at = start; at < Math.min(end, this.length); at = start + text.length) {
      const chunk = this.chunkAt(at);
      text += chunk.text.slice(at - chunk.base, end - chunk.base);
    }
    return text;
  }

  originOf(offset: number): number {
    return offset;
  }

  spacesBefore(offset: number): string {
    const { text, base } = this.chunkAt(offset);
    let start = offset - base;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    return text.slice(start, offset - base);
  }

  /** The place of an offset in the text as it was given. */
  pointAt(offset: number): Point {
    const { shortened } = this;
    this.indexLines();
    const point = this.lines.resolve(offset);
    point.offset += this.markLength;
    if (shortened.length > 0) point.offset += lastUpTo(shortened, offset - 1) + 1;
    // The line feed that was added to the last line is no place in it.
    return point.offset > this.givenLength ? this.pointAt(offset - 1) : point;
  }

  positionOf(start: number, end: number): Position {
    return { start: this.pointAt(start), end: this.pointAt(end) };
  }

  private indexLines(): void {
    const { chunks, lines } = this;
    while (this.indexedChunks < chunks.length) lines.append(chunks[this.indexedChunks++].text);
  }

  /** Counts a chunk, and gives it without a byte-order mark and with the CR that has waited. */
  private take(chunk: string): string {
    const isFirst = this.givenLength === 0;
    this.givenLength += chunk.length;
    if (!isFirst) return this.endsInCr ? `\r${chunk}` : chunk;
    this.markLength = chunk.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    return chunk.slice(this.markLength);
  }

  private addLines(given: string): void {
    let text = given;
    if (text.includes("\r")) {
      let removed = 0;
      for (let at = text.indexOf("\r\n"); at >= 0; at = text.indexOf("\r\n", at + 1)) {
        this.shortened.push(this.length + at - removed++);
      }
      text = text.replace(/\r\n?/g, "\n");
    }
    // In a text of two bytes a character, `includes` would stop at every zero byte.
    if (NUL.test(text)) text = text.replaceAll("\0", "\uFFFD");
    this.chunks.push({ text, base: this.length });
    this.bases.push(this.length);
    this.length += text.length;
  }
}
