import type { DiagnosticSeverity } from "@yume-dsl/token-walker";
import { nameOf } from "../lint/result";
import { printableLine } from "../printable";
import type { Colors } from "../terminal";
import { codeFrame } from "./code-frame";
import type { Format } from "./format";
import { summaryOf } from "./summary";

const SEVERITY_COLORS = {
  error: "red",
  warning: "yellow",
  info: "cyan",
  hint: "cyan",
} as const satisfies Record<DiagnosticSeverity, keyof Colors>;

/** For people: each diagnostic with its place, its rule and its line. Silent when all is well. */
export function stylish(colors: Colors): Format {
  return {
    isOneDocument: false,
    head: "",
    *file({ path, text, diagnostics }) {
      for (const { ruleId, severity, message, span } of diagnostics) {
        const paint = colors[SEVERITY_COLORS[severity]];
        const { line, column } = span.start;
        const place = colors.bold(printableLine(`${nameOf(path)}:${line}:${column}`));
        const rule = colors.dim(printableLine(`(${ruleId})`));
        const [code, marks] = codeFrame(text, span);
        yield (
          `${place} ${paint(severity)} ${printableLine(message)} ${rule}\n` +
          `  ${colors.dim(`${line} |`)} ${code}\n` +
          `  ${" ".repeat(String(line).length)} ${colors.dim("|")} ${paint(marks)}\n\n`
        );
      }
    },
    tail(totals) {
      const summary = summaryOf(totals);
      return summary && `${colors.bold(summary)}\n`;
    },
  };
}
