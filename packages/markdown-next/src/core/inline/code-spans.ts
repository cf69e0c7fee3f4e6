import { lastUpTo } from "@yume-dsl/rich-text/internal";
import { endOfRun } from "../characters";

/** Where a code span is: `start` and `end` include its backticks, `fence` of them on each side. */
export interface CodeSpan {
  start: number;
  end: number;
  fence: number;
}

/** Finds the code spans of one text. No search that fails reads the text a second time. */
export class CodeSpanSearch {
  /** Where the runs of each length start. Known once a search has failed. */
  private runs: Map<number, number[]> | undefined = undefined;

  constructor(private readonly source: string) {}

  /** The span that the backticks at `start` open, if they are closed before `limit`. */
  spanAt(start: number, limit = this.source.length): CodeSpan | undefined {
    const { source } = this;
    let end = endOfRun(source, start);
    const fence = end - start;
    if (this.runs) {
      const runs = this.runs.get(fence) ?? [];
      const closer = runs[lastUpTo(runs, end) + 1] ?? limit;
      return closer < limit ? { start, end: closer + fence, fence } : undefined;
    }
    for (let run; (run = source.indexOf("`", end)) >= 0 && run < limit;) {
      end = endOfRun(source, run);
      if (end - run === fence) return { start, end, fence };
    }
    this.runs = new Map();
    for (const { 0: run, index } of source.matchAll(/`+/g)) {
      if (!this.runs.get(run.length)?.push(index)) this.runs.set(run.length, [index]);
    }
    return undefined;
  }
}

const isPadding = (character: string): boolean => character === " " || character === "\n";

/** A space or line ending at both ends is padding, unless there is nothing else. */
export function withoutPadding(text: string): string {
  const isPadded = isPadding(text[0]) && isPadding(text[text.length - 1]) && /[^ \n]/.test(text);
  return isPadded ? text.slice(1, -1) : text;
}
