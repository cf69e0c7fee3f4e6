import type { DiagnosticSeverity } from "@yume-dsl/token-walker";

/** The severities of a diagnostic, from most to least severe. */
export const SEVERITIES: readonly DiagnosticSeverity[] = ["error", "warning", "info", "hint"];
