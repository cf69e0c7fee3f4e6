// The parser notes what it leaves as text. One slip often leaves two traces, an opener with no end
// and further on the end that was meant for it, so they are paired here and get one problem.

import type { Context, Diagnostic } from "./context";
import type { Problem, ProblemCode } from "./mdast-types";
import type { SourceMap } from "./source-map";

const LIMITS: Partial<Record<ProblemCode, string>> = {
  DEPTH_LIMIT: "Nesting too deep: markup this far inside other markup stays text.",
  BRACKET_LIMIT: "Too many nested parentheses in a URL: the link stays text.",
  BUDGET_LIMIT: "The document expands to too much text: some markup is not parsed.",
};

/** Gives the problems in the order of the document. */
export function* problemsOf(
  { diagnostics, settings }: Context,
  source: SourceMap,
): Generator<Problem> {
  const openByEnd: Record<string, Diagnostic[]> = {};
  const paired = new Set<Diagnostic>();
  for (const diagnostic of diagnostics.sort((a, b) => a.start - b.start)) {
    if (!diagnostic.awaited) continue;
    const open = (openByEnd[diagnostic.written?.end ?? diagnostic.awaited] ??= []);
    const opener = diagnostic.code === "UNEXPECTED_CLOSE" ? open.pop() : void open.push(diagnostic);
    if (!opener) continue;
    opener.closer = diagnostic;
    paired.add(diagnostic);
  }
  for (const diagnostic of diagnostics) {
    if (paired.has(diagnostic)) continue;
    const { code, closer } = diagnostic;
    const message = LIMITS[code] ?? settings.describe!(diagnostic, settings.tags!);
    const problem = {
      code,
      message,
      position: source.positionOf(diagnostic.start, diagnostic.end),
    };
    yield closer ? { ...problem, closer: source.positionOf(closer.start, closer.end) } : problem;
  }
}
