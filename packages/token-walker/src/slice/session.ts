import {
  createIncrementalSession,
  type IncrementalDocument,
  type IncrementalEdit,
  type IncrementalParseOptions,
  type IncrementalSessionOptions,
  type SourceSpan,
} from "@yume-dsl/rich-text";

/** The document after an edit, and whether all of it had to be parsed again. */
export interface SliceSessionApplyResult {
  doc: IncrementalDocument;
  mode: "incremental" | "full-fallback";
  fallbackReason?: string;
}

/** A document that is kept parsed. A session from `createIncrementalSession` fits. */
export interface SliceSession {
  getDocument: () => IncrementalDocument;
  applyEdit: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
  ) => SliceSessionApplyResult;
  rebuild: (newSource: string, options?: IncrementalParseOptions) => IncrementalDocument;
}

/** The edit that replaces `span` with `newText`. Only the span's offsets are read. */
export function toSliceEdit(span: SourceSpan, newText: string): IncrementalEdit {
  return { startOffset: span.start.offset, oldEndOffset: span.end.offset, newText };
}

/**
 * `source` with `span` replaced by `newText`. A span may reach past the end. One that is reversed,
 * negative or fractional is a `RangeError`, since following it would garble the text.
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

/** Starts a session to edit with `applyIncrementalEditBySpan`. */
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
