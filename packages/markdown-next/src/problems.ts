// The reader notes what it leaves as text. One slip often leaves two traces, an opener with no end
// and further on the end that was meant for it, so they are paired here and get one problem.

import { closerOf, openerOf, type TagForm } from "@yume-dsl/rich-text";
import type { Tags } from "./context";
import type { Finding } from "./finding";
import type { SourceMap } from "./source/source-map";
import type { Position, Problem, ProblemCode } from "./tree/mdast";
import type { Range } from "./tree/nodes";

const LIMITS: Partial<Record<ProblemCode, string>> = {
  DEPTH_LIMIT: "Nesting too deep: markup this far inside other markup stays text.",
  BRACKET_LIMIT: "Too many brackets inside one another in an address: the link stays text.",
  BUDGET_LIMIT: "The document multiplies its text too often: some markup is left unread.",
};

function describe(finding: Finding, { finder, shapes }: Tags): string {
  const { syntax } = finder;
  const { code, name = "", awaited = "inline" } = finding;
  const hasLateEnd = finding.closer !== undefined;
  const head = `\`${syntax.tagPrefix}${name}${syntax.tagOpen}\``;
  const end = `\`${closerOf(awaited, syntax)}\``;
  switch (code) {
    case "UNKNOWN_TAG":
      return `Unknown tag: ${head} is not registered.`;
    case "FULL_WIDTH_BRACKET":
      return `Full-width bracket: write ${head} and \`${openerOf(awaited, syntax)}\` with ASCII ones.`;
    case "TAG_IN_PLAIN_TEXT":
      return `Tag in plain text: move ${head} out of the title or reading.`;
    case "FORM_NOT_ACCEPTED": {
      const summary = `Form not accepted: ${head} can only be ${shapes.get(name)!.forms.join(" or ")}.`;
      const opener = openerOf(finding.form!, syntax);
      return finding.form === "inline"
        ? summary
        : `${summary} If \`${opener}\` is meant as text, write \`${syntax.escapeChar}${opener}\`.`;
    }
    case "UNEXPECTED_CLOSE":
      return `Unexpected close tag: ${end} closes nothing.`;
    case "BLOCK_MISPLACED":
      return `Block tag in a line: move ${head} to the start of a line of its own.`;
    case "INLINE_NOT_CLOSED":
      return hasLateEnd
        ? `Inline tag not closed: move ${end} into the paragraph, heading or cell of ${head}.`
        : `Inline tag not closed: add ${end} after the arguments of ${head}.`;
    default: {
      const summary = code === "RAW_NOT_CLOSED" ? "Raw block not closed" : "Block tag not closed";
      return hasLateEnd
        ? `${summary}: move ${head} and ${end} to lines of their own with the same indentation, and keep all between them in one list item or quotation, if they are in one.`
        : `${summary}: add ${end} on a line of its own after the body of ${head}.`;
    }
  }
}

/** Gives the problems in the order of the document. */
export function* problemsOf(
  findings: Finding[],
  tags: Tags | undefined,
  source: SourceMap,
): Generator<Problem> {
  const open: Record<TagForm, Finding[]> = { inline: [], raw: [], block: [] };
  const paired = new Set<Finding>();
  for (const finding of findings.sort((a, b) => a.start - b.start)) {
    if (!finding.awaited) continue;
    const isEnd = finding.code === "UNEXPECTED_CLOSE";
    const opener = isEnd ? open[finding.awaited].pop() : void open[finding.awaited].push(finding);
    if (!opener) continue;
    opener.closer = finding;
    paired.add(finding);
  }
  const positionOf = ({ start, end }: Range): Position => ({
    start: source.pointAt(start),
    end: source.pointAt(end),
  });
  for (const finding of findings) {
    if (paired.has(finding)) continue;
    const { code, closer } = finding;
    const message = LIMITS[code] ?? describe(finding, tags!);
    const problem = { code, message, position: positionOf(finding) };
    yield closer ? { ...problem, closer: positionOf(closer) } : problem;
  }
}
