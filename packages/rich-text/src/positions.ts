import { newPosition, newSpan } from "./build/allocate";
import { lowerBound } from "./sorted";
import type { StructuralParseOptions } from "./types/options";
import type { PositionTracker, SourcePosition, SourceSpan } from "./types/position";

export const START: SourcePosition = { offset: 0, line: 1, column: 1 };

/**
 * An index of the lines of a text, to which more text can be appended. Every line and column number
 * that the libraries report comes from this class.
 */
export class LineIndex implements PositionTracker {
  /** The last is a sentinel, so that every line has a next one. */
  protected readonly starts = [0, 1];
  /** The line of the last answer. Builders ask in order, so the next is nearly always on it too. */
  protected line = 0;

  /** @param origin The position at which the text begins in a larger document. */
  constructor(
    text = "",
    protected origin: SourcePosition = START,
  ) {
    this.append(text);
  }

  append(text: string): void {
    const { starts } = this;
    const length = starts.pop()! - 1;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      starts.push(length + at + 1);
    }
    starts.push(length + text.length + 1);
  }

  resolve(offset: number): SourcePosition {
    const { starts, origin } = this;
    let { line } = this;
    if (offset < starts[line] || offset >= starts[line + 1]) {
      const isOnNextLine = offset >= starts[line + 1] && offset < starts[line + 2];
      const next = isOnNextLine ? line + 2 : lowerBound(starts, offset + 1);
      this.line = line = Math.max(0, Math.min(starts.length - 1, next) - 1);
    }
    const column = offset - starts[line] + (line === 0 ? origin.column : 1);
    return newPosition(offset + origin.offset, line + origin.line, column);
  }
}

/**
 * Indexes the lines of a document. Pass the result as `tracker` when you parse a part of that
 * document.
 */
export function buildPositionTracker(text: string): PositionTracker {
  const lines = new LineIndex(text);
  return { resolve: (offset) => lines.resolve(offset) };
}

/** A tracker that takes offsets into `text` and answers as the options ask. */
export function trackerFor(text: string, options: StructuralParseOptions): PositionTracker {
  const { tracker, baseOffset = 0, trackPositions } = options;
  return tracker && trackPositions
    ? { resolve: (offset) => tracker.resolve(offset + baseOffset) }
    : new LineIndex(text, { ...START, offset: baseOffset });
}

/**
 * A tracker for a part of a document that begins at `origin`. Neighbours get the same object for
 * the place where they meet, so it suits only nodes that nobody may change.
 */
export function trackerFrom(text: string, origin: SourcePosition): PositionTracker {
  const lines = new LineIndex(text, origin);
  let last = origin;
  return {
    resolve: (at) => (last.offset === origin.offset + at ? last : (last = lines.resolve(at))),
  };
}

export const spanOf = (tracker: PositionTracker, start: number, end: number): SourceSpan =>
  newSpan(tracker.resolve(start), tracker.resolve(end));
