import type { DiagnosticSeverity } from "@yume-dsl/token-walker";

export const SEVERITIES: DiagnosticSeverity[] = ["error", "warning", "info", "hint"];
