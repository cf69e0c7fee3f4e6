/** A place in the source. */
export interface SourcePosition {
  /** UTF-16 units from the start, counted from 0. */
  offset: number;
  /** Counted from 1. Lines end with LF or CRLF. */
  line: number;
  /** UTF-16 units from the start of the line, counted from 1. */
  column: number;
}

/** The source from `start` up to, but without, `end`. */
export interface SourceSpan {
  start: SourcePosition;
  end: SourcePosition;
}

/** Finds the line and column of an offset in one document. See `buildPositionTracker`. */
export interface PositionTracker {
  resolve(offset: number): SourcePosition;
}
