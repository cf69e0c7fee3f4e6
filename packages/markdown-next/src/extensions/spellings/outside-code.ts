import { endOfRun } from "../../core/characters";
import { CodeSpanSearch } from "../../core/inline/code-spans";

/** Makes a pattern for `findOutsideCode`, which also needs to see escapes and backticks. */
export const marksOf = (source: string): RegExp => new RegExp(`\\\\[^]|\`|${source}`, "g");

/**
 * Visits the marks of a text that are neither escaped nor in a code span, in order.
 * @param visit May give the offset to go on from. It is also told of a backtick that opens nothing.
 * @returns How far the search has gone.
 */
export function findOutsideCode(
  text: string,
  from: number,
  marks: RegExp,
  visit: (mark: string, at: number) => number | "stop" | void,
): number {
  const spans = new CodeSpanSearch(text);
  for (let next = from; ;) {
    marks.lastIndex = next;
    const match = marks.exec(text);
    if (!match) return text.length;
    const { 0: mark, index: at } = match;
    const span = mark === "`" ? spans.spanAt(at) : undefined;
    next = span?.end ?? (mark === "`" ? endOfRun(text, at) : at + mark.length);
    if (span || mark[0] === "\\") continue;
    const answer = visit(mark, at);
    if (answer === "stop") return at;
    next = answer ?? next;
  }
}
