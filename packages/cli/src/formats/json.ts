import { nameOf } from "../lint/result";
import type { Format } from "./format";
import { createItemWriter, toJson } from "./json-list";

/** One object: every diagnostic, every failure, and the totals. */
export function json(): Format {
  const item = createItemWriter();
  const allFailures: { file: string; message: string }[] = [];
  return {
    isOneDocument: true,
    head: '{"diagnostics":[\n',
    *file({ path, diagnostics, failures }) {
      const file = nameOf(path);
      for (const message of failures) allFailures.push({ file, message });
      for (const { ruleId, severity, message, span, fix } of diagnostics) {
        // No offsets: they count in the decoded text, not in the file as it is saved.
        const { line, column } = span.start;
        const { line: endLine, column: endColumn } = span.end;
        const fixable = Boolean(fix);
        yield item({ file, line, column, endLine, endColumn, ruleId, severity, message, fixable });
      }
    },
    tail: (totals) => `],\n"failures":${toJson(allFailures)},\n"totals":${toJson(totals)}}\n`,
  };
}
