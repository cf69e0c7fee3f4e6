import type { DiagnosticSeverity } from "@yume-dsl/token-walker";
import { STANDARD_INPUT } from "../files/read";
import { nameOf } from "../lint/result";
import { printableLine } from "../printable";
import type { Format } from "./format";
import { pathInProject } from "./paths";
import { summaryOf } from "./summary";

const COMMANDS: Record<DiagnosticSeverity, string> = {
  error: "error",
  warning: "warning",
  info: "notice",
  hint: "notice",
};

const escapeMessage = (text: string): string => printableLine(text).replaceAll("%", "%25");
const escapeProperty = (text: string): string =>
  escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(): Format {
  return {
    isOneDocument: false,
    head: "",
    *file({ path, diagnostics, failures }) {
      const name = (path !== STANDARD_INPUT && pathInProject(path)) || nameOf(path);
      const file = escapeProperty(name);
      for (const failure of failures) yield `::error file=${file}::${escapeMessage(failure)}\n`;
      for (const { ruleId, severity, message, span } of diagnostics) {
        const { start, end } = span;
        // GitHub accepts columns only within one line.
        const columns =
          start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : "";
        const place = `file=${file},line=${start.line},endLine=${end.line}${columns}`;
        const title = escapeProperty(ruleId);
        // GitHub keeps ten annotations of a step. Its log has the others, with only their messages.
        const text = escapeMessage(`${name}:${start.line}:${start.column}: ${message}`);
        yield `::${COMMANDS[severity]} ${place},title=${title}::${text}\n`;
      }
    },
    tail(totals) {
      const summary = summaryOf(totals);
      return summary && `${summary}\n`;
    },
  };
}
