export type { YumeConfig } from "./config/define";
export { resolveConfig, type ResolvedConfig } from "./config/resolve";
export { type FixResult, fixDocument, type TextChange } from "./lint/fix-document";
export { type DocumentKind, lintDocument, type LintResult } from "./lint/lint-document";
export { SEVERITIES } from "./lint/severities";
export type { DocumentContext } from "./rules/context";
