import { fixDocument, lintDocument, resolveConfig } from "@yume-dsl/language-service";

export const standard = resolveConfig();

/** A rule that breaks is a failure of the test. */
export function lint(text, { kind = "markdown", config = standard } = {}) {
  const { diagnostics, brokenRules } = lintDocument(text, kind, config);
  for (const thrown of brokenRules.values()) throw thrown;
  return diagnostics;
}

export const fix = (text, { kind = "markdown", config = standard } = {}) =>
  fixDocument(text, kind, config).text;

const marked = (text, { span }) => text.slice(span.start.offset, span.end.offset);

/** Each diagnostic as its severity, its rule and what it marks. */
export const report = (text, options) =>
  lint(text, options).map((each) => `${each.severity} ${each.ruleId} ${marked(text, each)}`);
