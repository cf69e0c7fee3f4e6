import { lowerBound } from "../sorted";
import { backOverLineBreak, hasAt, isLineEnd, isLineStart } from "../strings";

/**
 * Every place where one closer stands in a document, found in a single sweep. A body then looks its
 * end up, so a thousand unclosed bodies do not search the text a thousand times.
 */
export class Closers {
  readonly #wholeLines: number[] = [];
  /** Closers that come first on their line, but with spaces before or anything after. */
  readonly #malformed: number[] = [];
  readonly #malformedEnds: number[] = [];
  /** Closers that end a line after other text, and where those lines start. */
  readonly #lineEnders: number[] = [];
  readonly #lineEnderStarts: number[] = [];

  constructor(
    private readonly source: string,
    closer: string,
    escapeChar: string,
    allowsSpaces: boolean,
  ) {
    for (let at = source.indexOf(closer); at >= 0; at = source.indexOf(closer, at + 1)) {
      const endsLine = isLineEnd(source, at + closer.length, allowsSpaces);
      if (hasAt(source, at - escapeChar.length, escapeChar)) {
        at += closer.length - 1;
      } else if (endsLine && isLineStart(source, at)) {
        this.#wholeLines.push(at);
      } else {
        if (this.#isFirstOnLine(at)) this.#addMalformed(at);
        if (!endsLine) continue;
        this.#lineEnders.push(at);
        this.#lineEnderStarts.push(source.lastIndexOf("\n", at) + 1);
      }
    }
  }

  /** The first closer at or after `from` that can end a body begun at `bodyStart`, or -1. */
  next(bodyStart: number, from: number): number {
    const index = lowerBound(this.#lineEnders, Math.max(from, bodyStart + 1));
    return index < this.#lineEnders.length && this.#lineEnderStarts[index] <= bodyStart
      ? this.#lineEnders[index]
      : (this.#wholeLines[lowerBound(this.#wholeLines, from)] ?? -1);
  }

  /** The first malformed closer on a line after `bodyStart`, through the end of that line. */
  nextMalformed(bodyStart: number): { start: number; end: number } | undefined {
    const index = lowerBound(this.#malformed, bodyStart);
    const start = this.#malformed[index];
    return start === undefined ? undefined : { start, end: this.#malformedEnds[index] };
  }

  #addMalformed(at: number): void {
    const lineFeed = this.source.indexOf("\n", at);
    this.#malformed.push(at);
    this.#malformedEnds.push(
      lineFeed < 0 ? this.source.length : backOverLineBreak(this.source, lineFeed + 1),
    );
  }

  #isFirstOnLine(at: number): boolean {
    while (at > 0 && /[^\S\n]/.test(this.source[at - 1])) at--;
    return isLineStart(this.source, at);
  }
}
