import { parseStructural } from "@yume-dsl/rich-text";
import { describe } from "../interpret/checks";
import { findAll, findFirst, walkStructural } from "../query/walk";
import type { Diagnostic, LintOptions, ReportInfo } from "./types";

function ruleFailure(ruleId: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : describe(cause);
  return new Error(`Lint rule "${ruleId}" failed: ${reason}`, { cause });
}

/**
 * Parses `source` once and runs each rule on it. Diagnostics are sorted by where they start; those
 * that start together stay in the order they were reported.
 */
export function lintStructural(source: string, options: LintOptions): Diagnostic[] {
  const { rules, onRuleError, failFast } = options;
  const overrides = options.overrides ?? {};
  const parseOptions = options.parseOptions ?? {};
  const tree = parseStructural(source, { ...parseOptions, trackPositions: true });
  const diagnostics: Diagnostic[] = [];

  for (const rule of rules) {
    const ruleId = rule.id;
    const override = Object.hasOwn(overrides, ruleId) ? overrides[ruleId] : undefined;
    if (override === "off") continue;
    const severity = override ?? rule.severity ?? "warning";

    const report = (info: ReportInfo): void => {
      // Thrown here it is this rule's failure. Left to the sort, it would cost every rule's work.
      if (typeof info.span?.start?.offset !== "number") {
        throw new TypeError("A diagnostic needs a span, such as the position of a node");
      }
      diagnostics.push({ ...info, ruleId, severity: info.severity ?? severity });
    };
    try {
      rule.check({ source, tree, parseOptions, report, findFirst, findAll, walk: walkStructural });
    } catch (error) {
      if (failFast) throw ruleFailure(ruleId, error);
      onRuleError?.({ ruleId, error });
    }
  }
  return diagnostics.sort((a, b) => a.span.start.offset - b.span.start.offset);
}
