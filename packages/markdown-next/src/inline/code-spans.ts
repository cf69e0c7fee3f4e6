import { endOfRun } from "./characters";
import type { Rule } from "./reader";

/** Where a code span is: `start` and `end` include its backticks, `fence` of them on each side. */
export interface CodeSpan {
  start: number;
  end: number;
  fence: number;
}

/** Finds the code spans of one text. Asked from left to right, it takes linear time in all. */
export class CodeSpanSearch {
  /** Where the last run of each length starts. Known once a search has reached the end. */
  private lastRuns: Map<number, number> | undefined = undefined;

  constructor(private readonly source: string) {}

  /** The span that the backticks at `start` open, if they are ever closed. */
  spanAt(start: number): CodeSpan | undefined {
    const { source } = this;
    let end = endOfRun(source, start);
    const fence = end - start;
    if (this.lastRuns && (this.lastRuns.get(fence) ?? -1) < end) return undefined;

    let passed: Map<number, number> | undefined;
    for (let run = source.indexOf("`", end); run >= 0; run = source.indexOf("`", end)) {
      end = endOfRun(source, run);
      if (end - run === fence) return { start, end, fence };
      (passed ??= new Map()).set(end - run, run);
    }
    this.lastRuns = passed ?? new Map();
    return undefined;
  }
}

/** All the code spans of an inline source. It minds backslash escapes, and no other markup. */
export function findCodeSpans(source: string): CodeSpan[] {
  const search = new CodeSpanSearch(source);
  const spans: CodeSpan[] = [];
  const next = /\\[\\`]|`+/g;
  for (let match; (match = next.exec(source));) {
    const span = match[0][0] === "`" && search.spanAt(match.index);
    if (!span) continue;
    spans.push(span);
    next.lastIndex = span.end;
  }
  return spans;
}

/** Line endings become spaces, and a space at both ends is padding unless there is nothing else. */
function textOf(source: string, { start, end, fence }: CodeSpan): string {
  const written = source.slice(start + fence, end - fence);
  const text = written.includes("\n") ? written.replaceAll("\n", " ") : written;
  return text[0] === " " && text.endsWith(" ") && /[^ ]/.test(text) ? text.slice(1, -1) : text;
}

export const codeSpan: Rule = (reader, at) => {
  const { source } = reader;
  const span = (reader.codeSpans ??= new CodeSpanSearch(source)).spanAt(at);
  if (!span) return endOfRun(source, at);
  return reader.add({ type: "code", text: textOf(source, span) }, at, span.end);
};
