// For the finder's `markdown` option, which serves hosts such as markdown-it that cannot say where
// their code is before they have read it. Our own Markdown parser knows, and does not use this.
//
// The parts of a Markdown body that the scanner passes over. Each is found as if it began where it
// stands, so ranges may overlap: the scanner takes the first that it meets and goes on after it.

import { escapeRegex, type SyntaxConfig } from "@yume-dsl/syntax";
import { lowerBound } from "../sorted";

const CONTAINER_MARKS = /(?:[ \t>]|[-+*](?=[ \t])|\d{1,9}[.)](?=[ \t])){0,1000}/y;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const BACKTICKS = /`+/g;

interface Closer {
  length: number;
  end: number;
}

/** Reads from the last line to the first, so that every opener already knows its nearest closer. */
export class MarkdownRanges {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** The end of the nearest run of backticks of each length in this paragraph. */
  private readonly runs = new Map<number, number>();
  /** By fence character. The nearest is last, and each is shorter than those before it. */
  private readonly fenceClosers: Record<string, Closer[]> = { "`": [], "~": [] };
  /** The end of the nearest closer if that is inside a list or blockquote, or else -1. */
  private containedCloser = -1;
  private readonly endsInOpener: RegExp;

  constructor(
    source: string,
    private readonly syntax: SyntaxConfig,
  ) {
    this.endsInOpener = new RegExp(
      `(?:${escapeRegex(syntax.rawOpen)}|${escapeRegex(syntax.blockOpen)})$`,
    );
    for (let end = source.length; end > 0;) {
      const start = source.lastIndexOf("\n", end - 1) + 1;
      const line = source.slice(start, end).trimEnd();
      CONTAINER_MARKS.lastIndex = 0;
      CONTAINER_MARKS.test(line);
      const indent = CONTAINER_MARKS.lastIndex;
      this.readLine(line.slice(indent), start + indent, indent > 0);
      end = start - 1;
    }
    this.starts.reverse();
    this.ends.reverse();
  }

  /** The first range that starts at or after `from`. */
  next(from: number): { start: number; end: number } | undefined {
    const index = lowerBound(this.starts, from);
    const start = this.starts.at(index);
    return start === undefined ? undefined : { start, end: this.ends[index] };
  }

  private readLine(text: string, at: number, isContained: boolean): void {
    const { tagPrefix, rawClose, blockClose } = this.syntax;
    const fence = FENCE.exec(text)?.[0];
    const opensBody = text.startsWith(tagPrefix) && this.endsInOpener.test(text);
    if (fence) this.readFence(fence, text, at);
    else if (text === rawClose || text === blockClose) {
      this.containedCloser = isContained ? at + text.length : -1;
    } else if (text.includes("`")) this.readSpans(text, at);
    if (opensBody && isContained && this.containedCloser >= 0) this.add(at, this.containedCloser);
    if ((fence || opensBody || text === "") && this.runs.size > 0) this.runs.clear();
  }

  private readFence(fence: string, text: string, at: number): void {
    const closers = this.fenceClosers[fence[0]];
    const closer = closers.findLast(({ length }) => length >= fence.length);
    if (closer) this.add(at, closer.end);
    if (text !== fence) return;
    while (closers.length > 0 && closers.at(-1)!.length <= fence.length) closers.pop();
    closers.push({ length: fence.length, end: at + fence.length });
  }

  private readSpans(text: string, at: number): void {
    for (const { 0: run, index } of [...text.matchAll(BACKTICKS)].reverse()) {
      let backslashes = 0;
      while (text[index - backslashes - 1] === "\\") backslashes++;
      const escaped = backslashes % 2;
      const end = this.runs.get(run.length - escaped);
      if (end !== undefined) this.add(at + index + escaped, end);
      this.runs.set(run.length, at + index + run.length);
    }
  }

  private add(start: number, end: number): void {
    this.starts.push(start);
    this.ends.push(end);
  }
}
