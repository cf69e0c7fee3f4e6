import { parseStructural } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import { describe } from "../interpret/checks";
import { findAll, findFirst, walkStructural } from "../query/walk";
import type { Diagnostic, LintOptions, LintReading, ReportInfo, TextEdit } from "./types";

function ruleFailure(ruleId: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : describe(cause);
  return new Error(`Lint rule "${ruleId}" failed: ${reason}`, { cause });
}

/**
 * Works like `lintStructural`, for a document that you have already parsed. Rules receive all the
 * fields of `reading`.
 */
export function lintReading(reading: LintReading, options: LintOptions): Diagnostic[] {
  const { onRuleError, failFast } = options;
  const overrides = options.overrides ?? {};
  const overrideOf = (id: string): (typeof overrides)[string] | undefined =>
    Object.hasOwn(overrides, id) ? overrides[id] : undefined;
  const rules = options.rules.filter(({ id }) => overrideOf(id) !== "off");
  // A spread that adds a field gives each copy a shape of its own, which slows every rule down.
  const shared = Object.assign({}, reading, {
    parseOptions: options.parseOptions ?? {},
    activeRules: new Set(rules.map(({ id }) => id)),
    findFirst,
    findAll,
    walk: walkStructural,
  });
  const diagnostics: Diagnostic[] = [];

  for (const rule of rules) {
    const ruleId = rule.id;
    const severity = (overrideOf(ruleId) ?? rule.severity ?? "warning") as Diagnostic["severity"];

    const report = (info: ReportInfo): void => {
      // Thrown here it is this rule's failure. Left to the sort, it would cost every rule's work.
      if (typeof info.span?.start?.offset !== "number") {
        throw new TypeError("A diagnostic needs a span, such as the position of a node");
      }
      diagnostics.push({ ...info, ruleId, severity: info.severity ?? severity });
    };
    try {
      rule.check(Object.assign({}, shared, { report }));
    } catch (error) {
      if (failFast) throw ruleFailure(ruleId, error);
      onRuleError?.({ ruleId, error });
    }
  }
  return diagnostics.sort((a, b) => a.span.start.offset - b.span.start.offset);
}

/**
 * Parses `source` once and runs each rule on it. The diagnostics are sorted by start offset, and
 * those with the same start stay in the order in which they were reported. Where a lone CR ends a
 * line, the rules see an LF.
 */
export function lintStructural(source: string, options: LintOptions): Diagnostic[] {
  const text = typeof source === "string" ? withoutLoneCr(source) : source;
  const tree = parseStructural(text, { ...options.parseOptions, trackPositions: true });
  const diagnostics = lintReading({ source: text, tree }, options);
  if (text === source) return diagnostics;

  // No rule could see that a removal would make one line end of a CR and an LF.
  const base = options.parseOptions?.baseOffset ?? 0;
  const joinsLineEnds = ({ span, newText }: TextEdit): boolean =>
    source[span.start.offset - base - 1] + newText + source[span.end.offset - base] === "\r\n";
  for (const diagnostic of diagnostics) {
    if (diagnostic.fix?.edits.some(joinsLineEnds)) delete diagnostic.fix;
  }
  return diagnostics;
}
