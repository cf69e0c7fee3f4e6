import type { LineIndex } from "@yume-dsl/rich-text";
import {
  type Diagnostic,
  type LintOptions,
  lintReading,
  lintStructural,
} from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import { withoutDisabled } from "../markdown/disabling";
import { DOCUMENT, type MarkdownDocument, readMarkdown } from "../markdown/document";
import { withHarmlessFixes } from "../markdown/fixes/vet";
import { findDiagnosticError, refusingAsync } from "./guard";
import { linesOf } from "./lines";

/**
 * The kind of a document. `"yume"` is the tag language alone, and `"markdown"` is Markdown with
 * tags.
 */
export type DocumentKind = "yume" | "markdown";

/** The result of linting a text. */
export interface LintResult {
  /**
   * The diagnostics, in source order. Their spans and fixes refer to the text exactly as you passed
   * it.
   */
  diagnostics: Diagnostic[];
  /**
   * The error of each rule that failed, by rule id. The diagnostics of these rules are missing or
   * incomplete.
   */
  brokenRules: Map<string, unknown>;
}

/** The order of the rules must not show, nor decide which of two fixes wins. */
const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  a.span.start.offset - b.span.start.offset ||
  Number(a.ruleId > b.ruleId) - Number(a.ruleId < b.ruleId);

export function runRules(
  text: string,
  { lintOptions }: ResolvedConfig,
  lint: (options: LintOptions) => Diagnostic[],
  knownLines?: LineIndex,
): LintResult {
  const brokenRules = new Map<string, unknown>();
  const reported = lint({
    ...lintOptions,
    rules: lintOptions.rules.map(refusingAsync),
    failFast: false,
    onRuleError: ({ ruleId, error }) => brokenRules.set(ruleId, error),
  });
  if (reported.length === 0) return { diagnostics: [], brokenRules };

  // Lines and columns follow from the offsets, which are all that a fix goes by.
  const lines = knownLines ?? linesOf(text);
  const diagnostics: Diagnostic[] = [];
  for (const diagnostic of reported) {
    const reason = findDiagnosticError(diagnostic, text);
    if (reason) {
      brokenRules.set(diagnostic.ruleId, new Error(reason));
      continue;
    }
    const { start, end } = diagnostic.span;
    const span = { start: lines.resolve(start.offset), end: lines.resolve(end.offset) };
    diagnostics.push({ ...diagnostic, span });
  }
  return { diagnostics: diagnostics.sort(byPlace), brokenRules };
}

export function checkArguments(text: string, kind: DocumentKind, config: ResolvedConfig): void {
  if (typeof text !== "string") throw new TypeError(`Expected a text to lint, got ${typeof text}`);
  if (!config?.lintOptions) throw new TypeError("Expected a config returned by resolveConfig");
  if (kind !== "yume" && kind !== "markdown") {
    throw new TypeError(`The kind must be "yume" or "markdown", not ${String(kind)}`);
  }
}

/** The fixes that it gives are not yet tried. */
export function runRulesOnMarkdown(document: MarkdownDocument, config: ResolvedConfig): LintResult {
  const { text, lines } = document;
  const reading = Object.assign({ [DOCUMENT]: document }, document.reading);
  const result = runRules(text, config, (options) => lintReading(reading, options), lines);
  if (result.diagnostics.length === 0) return result;
  return { ...result, diagnostics: withoutDisabled(result.diagnostics, document) };
}

/**
 * Runs the lint rules of a config on a text. The text may have any line endings and a byte-order
 * mark.
 */
export function lintDocument(text: string, kind: DocumentKind, config: ResolvedConfig): LintResult {
  checkArguments(text, kind, config);
  if (kind === "yume") return runRules(text, config, (options) => lintStructural(text, options));
  const document = readMarkdown(text, config);
  const { diagnostics, brokenRules } = runRulesOnMarkdown(document, config);
  return { diagnostics: withHarmlessFixes(diagnostics, document), brokenRules };
}
