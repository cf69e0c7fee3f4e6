/** A position in the source. */
export interface SourcePosition {
  /** The number of UTF-16 code units from the start of the source, counted from 0. */
  offset: number;
  /** The line number, counted from 1. A line ends with LF or CRLF. */
  line: number;
  /** The column number in UTF-16 code units, counted from 1. */
  column: number;
}

/** A range of the source. It includes `start` and excludes `end`. */
export interface SourceSpan {
  start: SourcePosition;
  end: SourcePosition;
}

/** Converts an offset in one document to a line and a column. See `buildPositionTracker`. */
export interface PositionTracker {
  resolve(offset: number): SourcePosition;
}
