import type { SourceSpan, StructuralNode, StructuralParseOptions } from "@yume-dsl/rich-text";
import type { StructuralPredicate, StructuralVisitor } from "../query/types";

/** The severity of a diagnostic. The values are listed from most to least severe. */
export type DiagnosticSeverity = "error" | "warning" | "info" | "hint";

/**
 * An edit that replaces `span` with `newText`. An empty span inserts text, and an empty `newText`
 * deletes text.
 */
export interface TextEdit {
  span: SourceSpan;
  newText: string;
}

/**
 * A fix for a diagnostic. Its edits must not overlap, and are applied either all together or not at
 * all.
 */
export interface Fix {
  /** What the fix does. An editor shows this text as the title of the fix. */
  description: string;
  edits: TextEdit[];
}

/** One problem that a lint rule reported. */
export interface Diagnostic {
  ruleId: string;
  severity: DiagnosticSeverity;
  message: string;
  /** The range of the source to underline. */
  span: SourceSpan;
  /** The node that caused the diagnostic, if there is one. */
  node?: StructuralNode;
  /** A fix that can be applied automatically, if there is one. */
  fix?: Fix;
  /**
   * Possible fixes that guess what the author meant. An editor offers them, but they are never
   * applied automatically.
   */
  suggestions?: Fix[];
}

/**
 * The argument of `report`. A `severity` that is set here takes precedence over the rule's severity
 * and over `overrides`.
 */
export type ReportInfo = Omit<Diagnostic, "ruleId" | "severity"> & {
  severity?: DiagnosticSeverity;
};

/**
 * Markup that looks like a tag, but that another parser, such as the Markdown parser, has left as
 * plain text.
 */
export interface HostProblem extends Pick<Diagnostic, "message" | "span" | "fix"> {
  /**
   * The code of the problem in the Markdown tree. The code decides which rule reports the problem.
   */
  code: string;
}

/** A parsed document, ready to be linted. */
export interface LintReading {
  source: string;
  /** The nodes of `source`, with positions. All rules share these nodes, so do not change them. */
  tree: StructuralNode[];
  /**
   * The problems that another parser found, if that parser built the tree. The recommended rules
   * then report these problems and do not look for others. They also leave it to that parser to
   * check the effect of their fixes.
   */
  hostProblems?: HostProblem[];
}

/** The argument that a rule's `check` function receives. */
export interface LintContext extends LintReading {
  /** The ids of all the rules that run on this document, whether before or after this rule. */
  activeRules?: ReadonlySet<string>;
  /** The `parseOptions` that were passed to `lintStructural`, or `{}` if there were none. */
  parseOptions?: StructuralParseOptions;
  /** Reports a diagnostic. */
  report: (info: ReportInfo) => void;
  /** The same function as the exported `findFirst`. */
  findFirst: (
    nodes: StructuralNode[],
    predicate: StructuralPredicate,
  ) => StructuralNode | undefined;
  /** The same function as the exported `findAll`. */
  findAll: (nodes: StructuralNode[], predicate: StructuralPredicate) => StructuralNode[];
  /** The same function as the exported `walkStructural`. */
  walk: (nodes: StructuralNode[], visitor: StructuralVisitor) => void;
}

/** A lint rule, which runs once for each document. */
export interface LintRule {
  /** The name of the rule, as used in diagnostics and in `overrides`. */
  id: string;
  /** The severity of the rule's diagnostics. Default: `"warning"`. */
  severity?: DiagnosticSeverity;
  /**
   * One line that says what the rule reports, for output formats that list their rules.
   * Default: none.
   */
  description?: string;
  /** Advice on how an author can fix what the rule reports. Default: none. */
  help?: string;
  /** Checks one document, and calls `ctx.report` for each diagnostic. */
  check: (ctx: LintContext) => void;
}

/** The options of `lintStructural`. */
export interface LintOptions {
  /** The rules to run. */
  rules: LintRule[];
  /**
   * Severities by rule id, which replace the rules' own. A rule that is set to `"off"` does not
   * run. Default: none.
   */
  overrides?: Record<string, DiagnosticSeverity | "off">;
  /**
   * The options of your parser, so that the linter parses the document as your application does.
   * Default: `{}`.
   */
  parseOptions?: Omit<StructuralParseOptions, "trackPositions">;
  /**
   * Is called when a rule throws. Without this function, the error is ignored. In both cases, the
   * other rules still run. Default: none.
   */
  onRuleError?: (context: { ruleId: string; error: unknown }) => void;
  /** Stops and throws as soon as a rule throws, without calling `onRuleError`. Default: `false`. */
  failFast?: boolean;
}
