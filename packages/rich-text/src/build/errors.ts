import type { ScanProblem } from "../scan/tape";
import type { ErrorCode, ParseError } from "../types/options";
import type { PositionTracker } from "../types/position";

const SUMMARIES: Record<ErrorCode, string> = {
  DEPTH_LIMIT: "Nesting too deep",
  UNEXPECTED_CLOSE: "Unexpected close tag",
  INLINE_NOT_CLOSED: "Inline tag not closed",
  SHORTHAND_NOT_CLOSED: "Inline shorthand not closed",
  BLOCK_NOT_CLOSED: "Block tag not closed",
  BLOCK_CLOSE_MALFORMED: "Malformed block close",
  RAW_NOT_CLOSED: "Raw block not closed",
  RAW_CLOSE_MALFORMED: "Malformed raw close",
};

/** How much of the source a snippet shows on each side of the error. */
export const SNIPPET_MARGIN = 15;

function snippetOf(source: string, { start, end }: ScanProblem): string {
  const before =
    (start > SNIPPET_MARGIN ? "..." : "") +
    source.slice(Math.max(0, start - SNIPPET_MARGIN), start);
  const after =
    source.slice(end, end + SNIPPET_MARGIN) + (end + SNIPPET_MARGIN < source.length ? "..." : "");
  return `${before} >>>${source.slice(start, end)}<<< ${after}`.replaceAll("\n", " ");
}

/** The parser keeps the other problems as text without a word. */
const isError = (code: string): code is ErrorCode => code in SUMMARIES;

export function reportProblems(
  source: string,
  problems: ScanProblem[],
  tracker: PositionTracker,
  onError: (error: ParseError) => void,
): void {
  // Several unclosed bodies may share one malformed closer.
  const closers = new Set<number>();
  for (const problem of problems) {
    const { code, start } = problem;
    const isCloser = code.endsWith("MALFORMED");
    if (!isError(code) || (isCloser && closers.has(start))) continue;
    if (isCloser) closers.add(start);
    const { line, column } = tracker.resolve(start);
    const snippet = snippetOf(source, problem);
    const message = `(L${line}:C${column}) ${SUMMARIES[code]}: ${snippet}`;
    try {
      onError({ code, message, line, column, snippet });
    } catch {
      // A broken listener must not cost the reader the document.
    }
  }
}
