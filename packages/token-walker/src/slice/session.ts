import {
  createIncrementalSession,
  type IncrementalDocument,
  type IncrementalEdit,
  type IncrementalParseOptions,
  type IncrementalSessionOptions,
  type SourceSpan,
} from "@yume-dsl/rich-text";

/** The document after an edit, and whether the whole document had to be parsed again. */
export interface SliceSessionApplyResult {
  doc: IncrementalDocument;
  mode: "incremental" | "full-fallback";
  fallbackReason?: string;
}

/**
 * Keeps a document parsed while it is edited. A session from `createIncrementalSession` has this
 * type.
 */
export interface SliceSession {
  getDocument: () => IncrementalDocument;
  applyEdit: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
  ) => SliceSessionApplyResult;
  rebuild: (newSource: string, options?: IncrementalParseOptions) => IncrementalDocument;
}

/** Returns the edit that replaces `span` with `newText`. Only the offsets of the span are used. */
export function toSliceEdit(span: SourceSpan, newText: string): IncrementalEdit {
  return { startOffset: span.start.offset, oldEndOffset: span.end.offset, newText };
}

/**
 * Returns `source` with `span` replaced by `newText`. The span may extend past the end of the
 * source. Throws a `RangeError` if the span is reversed or has a negative or fractional offset,
 * because such a span would corrupt the text.
 */
export function replaceSliceText(source: string, span: SourceSpan, newText: string): string {
  const start = span.start.offset;
  const end = span.end.offset;
  if (!(Number.isInteger(start) && start >= 0 && start <= end && Math.floor(end) === end)) {
    throw new RangeError(
      `Cannot replace the span from ${start} to ${end}: offsets must be whole numbers, with 0 <= start <= end.`,
    );
  }
  if (typeof newText !== "string") {
    throw new TypeError(`The new text must be a string, but it is ${typeof newText}.`);
  }
  return source.slice(0, start) + newText + source.slice(end);
}

/** Creates a session that you can edit with `applyIncrementalEditBySpan`. */
export function createSliceSession(
  source: string,
  options?: IncrementalParseOptions,
  sessionOptions?: IncrementalSessionOptions,
): SliceSession {
  return createIncrementalSession(source, options, sessionOptions);
}

/** Replaces `span` of the session's current document with `newText`. */
export function applyIncrementalEditBySpan(
  session: SliceSession,
  span: SourceSpan,
  newText: string,
  options?: IncrementalParseOptions,
): SliceSessionApplyResult {
  const newSource = replaceSliceText(session.getDocument().source, span, newText);
  return session.applyEdit(toSliceEdit(span, newText), newSource, options);
}
