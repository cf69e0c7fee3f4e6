// Custom rules are plain JavaScript, so what they do is checked before anyone relies on it.

import type { Diagnostic, Fix, LintRule } from "@yume-dsl/token-walker";
import { SEVERITIES } from "./severities";

/** Nothing waits for an async rule: its diagnostics would be lost, and its errors end the process. */
export function refusingAsync(rule: LintRule): LintRule {
  if (Object.prototype.toString.call(rule.check) !== "[object AsyncFunction]") return rule;
  const check = (): never => {
    throw new Error("its check function must not be async");
  };
  return { ...rule, check };
}

const hasSpans = (fix: Fix | undefined): boolean =>
  Array.isArray(fix?.edits) && fix.edits.every((edit) => edit?.span?.start && edit.span.end);

export function findDiagnosticError(
  { message, severity, span, fix, suggestions = [] }: Diagnostic,
  text: string,
): string | undefined {
  if (typeof message !== "string") return "it reported no message";
  if (!SEVERITIES.includes(severity))
    return `it reported the invalid severity '${String(severity)}'`;
  const [start, end] = [span?.start?.offset, span?.end?.offset];
  const isInText = [start, end].every(Number.isInteger) && start >= 0 && end <= text.length;
  if (!isInText || start > end) return "it reported a span that is not in the text";
  if (fix && !hasSpans(fix)) return "it reported a fix without a list of edits, each with a span";
  return Array.isArray(suggestions) && suggestions.every(hasSpans)
    ? undefined
    : "it reported suggestions that are not a list of fixes";
}
