// The reader sees a clean text: LF after every line, no byte-order mark and no NUL. All its offsets
// are into that text, and only here do they become places in what the user gave.

import { LineIndex } from "@yume-dsl/rich-text";
import { lastUpTo } from "../common/sorted";
import type { Point } from "../tree/mdast";
import type { Source } from "./excerpt";

const BYTE_ORDER_MARK = "\uFEFF";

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
  /** The last line so far. A CR at its end may yet be half of a CRLF. */
  private held = "";
  private markLength: number | undefined = undefined;
  /** The line feeds that were CRLF. */
  private readonly shortened: number[] = [];
  private givenLength = 0;
  private hasAddedBreak = false;
  private readonly lines = new LineIndex();
  private indexedChunks = 0;

  append(chunk: string): void {
    const afterBreak = Math.max(chunk.lastIndexOf("\n"), lastWholeCr(chunk)) + 1;
    if (afterBreak > 0) this.addLines(this.held + chunk.slice(0, afterBreak));
    this.held = afterBreak > 0 ? chunk.slice(afterBreak) : this.held + chunk;
    this.givenLength += chunk.length;
  }

  /** Ends the text, with a last chunk. */
  end(chunk = ""): void {
    const rest = this.held + chunk;
    this.hasAddedBreak = /[^\n\r]/.test(rest.slice(-1));
    if (rest !== "") this.addLines(this.hasAddedBreak ? `${rest}\n` : rest);
    this.held = "";
    this.givenLength += chunk.length;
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
    const { chunks, lines, shortened } = this;
    while (this.indexedChunks < chunks.length) lines.append(chunks[this.indexedChunks++].text);
    const point = lines.resolve(offset);
    point.offset += this.markLength ?? 0;
    if (shortened.length > 0) point.offset += lastUpTo(shortened, offset - 1) + 1;
    // The line feed that was added to the last line is no place in it.
    return point.offset > this.givenLength ? this.pointAt(offset - 1) : point;
  }

  private addLines(given: string): void {
    let text = given;
    if (this.markLength === undefined) {
      this.markLength = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
      text = text.slice(this.markLength);
    }
    if (text.includes("\r")) {
      let removed = 0;
      for (let at = text.indexOf("\r\n"); at >= 0; at = text.indexOf("\r\n", at + 1)) {
        this.shortened.push(this.length + at - removed++);
      }
      text = text.replace(/\r\n?/g, "\n");
    }
    // In a text of two bytes a character, `includes` would stop at every zero byte.
    text = text.replace(/\0/g, "\uFFFD");
    this.chunks.push({ text, base: this.length });
    this.bases.push(this.length);
    this.length += text.length;
  }
}

const lastWholeCr = (chunk: string): number => chunk.slice(0, -1).lastIndexOf("\r");
