import type { Diagnostic, LintRule } from "@yume-dsl/token-walker";
import { STANDARD_INPUT } from "../files/read";

/** What became of one file. */
export interface FileResult {
  /** As it was given or found; `-` is standard input. */
  path: string;
  /** The text that the diagnostics point into, with LF line ends. */
  text: string;
  /** In the order of the text. */
  diagnostics: Diagnostic[];
  /** Those of its config. */
  rules: readonly LintRule[];
  /** Why the file was not checked, or not fully. */
  failures: string[];
  wasFixed: boolean;
}

/** The counts of a whole run, which is all that is kept of a file once it is reported. */
export class Totals {
  files = 0;
  errors = 0;
  warnings = 0;
  /** Diagnostics of the severities `info` and `hint`. */
  notes = 0;
  fixable = 0;
  fixedFiles = 0;
  failures = 0;

  add({ diagnostics, failures, wasFixed }: FileResult): void {
    this.files++;
    this.failures += failures.length;
    if (wasFixed) this.fixedFiles++;
    for (const { severity, fix } of diagnostics) {
      if (severity === "error") this.errors++;
      else if (severity === "warning") this.warnings++;
      else this.notes++;
      if (fix) this.fixable++;
    }
  }
}

/** What reports call a file. */
export const nameOf = (path: string): string => (path === STANDARD_INPUT ? "<stdin>" : path);
