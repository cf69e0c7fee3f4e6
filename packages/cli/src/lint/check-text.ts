import { inspect, types } from "node:util";
import { buildPositionTracker } from "@yume-dsl/rich-text";
import {
  type Diagnostic,
  type LintOptions,
  type LintRule,
  lintStructural,
} from "@yume-dsl/token-walker";
import { describeThrown } from "../errors";
import { SEVERITIES } from "./severities";

/** What the rules make of a text. */
export interface Findings {
  text: string;
  diagnostics: Diagnostic[];
  /** Why a rule's findings are missing or incomplete, by the rule's id. */
  brokenRules: Map<string, string>;
}

/** Nothing waits for an async rule: its findings would be lost, and its errors end the process. */
function refusingAsync(rule: LintRule): LintRule {
  if (!types.isAsyncFunction(rule.check)) return rule;
  const check = (): never => {
    throw new Error("its check function must not be async");
  };
  return { ...rule, check };
}

/** Custom rules are plain JavaScript, so what they report is checked before a format relies on it. */
function faultOf({ message, severity, span }: Diagnostic, text: string): string | undefined {
  if (typeof message !== "string") return "it reported no message";
  if (!SEVERITIES.includes(severity)) return `it reported the severity ${inspect(severity)}`;
  const [start, end] = [span?.start?.offset, span?.end?.offset];
  const isInText = [start, end].every(Number.isInteger) && start >= 0 && end <= text.length;
  return isInText && start <= end ? undefined : "it reported a span that is not in the text";
}

/** Runs the rules on a text. Every diagnostic of the command comes from here. */
export function checkText(text: string, options: LintOptions): Findings {
  const brokenRules = new Map<string, string>();
  const reported = lintStructural(text, {
    ...options,
    rules: options.rules.map(refusingAsync),
    failFast: false,
    onRuleError: ({ ruleId, error }) => brokenRules.set(ruleId, describeThrown(error)),
  });
  if (reported.length === 0) return { text, diagnostics: [], brokenRules };

  // Lines and columns follow from the offsets, which are all that a fix goes by.
  const positions = buildPositionTracker(text);
  const diagnostics: Diagnostic[] = [];
  for (const diagnostic of reported) {
    const fault = faultOf(diagnostic, text);
    if (fault) {
      brokenRules.set(diagnostic.ruleId, fault);
      continue;
    }
    const { start, end } = diagnostic.span;
    const span = { start: positions.resolve(start.offset), end: positions.resolve(end.offset) };
    diagnostics.push({ ...diagnostic, span });
  }
  return { text, diagnostics, brokenRules };
}
