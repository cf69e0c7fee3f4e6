import type { SourceSpan, StructuralNode, StructuralParseOptions } from "@yume-dsl/rich-text";
import type { StructuralPredicate, StructuralVisitor } from "../query/types";

/** How much a diagnostic matters, from most to least. */
export type DiagnosticSeverity = "error" | "warning" | "info" | "hint";

/** Puts `newText` in place of `span`. An empty span inserts, and an empty text deletes. */
export interface TextEdit {
  span: SourceSpan;
  newText: string;
}

/** A repair. Its edits are applied together or not at all, and must not overlap. */
export interface Fix {
  /** What the repair does, as an editor would offer it. */
  description: string;
  edits: TextEdit[];
}

/** One problem that a rule found. */
export interface Diagnostic {
  ruleId: string;
  severity: DiagnosticSeverity;
  message: string;
  /** The source to underline. */
  span: SourceSpan;
  /** The node at fault, if there is one. */
  node?: StructuralNode;
  fix?: Fix;
  /** Guesses at what was meant. An editor offers them, and nothing applies them unasked. */
  suggestions?: Fix[];
}

/** What a rule reports. A `severity` given here wins over the rule's own and over `overrides`. */
export type ReportInfo = Omit<Diagnostic, "ruleId" | "severity"> & {
  severity?: DiagnosticSeverity;
};

/** Something shaped like a tag that another reader, such as one for Markdown, has left as text. */
export interface HostProblem extends Pick<Diagnostic, "message" | "span" | "fix"> {
  /** A code of the Markdown tree's problems. It decides which rule reports it. */
  code: string;
}

/** A document that has been read. */
export interface LintReading {
  source: string;
  /** The nodes of `source`, with positions. All rules share them, so do not change them. */
  tree: StructuralNode[];
  /**
   * Set if another reader made the tree. The recommended rules then report these and look for no
   * others, and leave it to that reader to judge what their fixes would do.
   */
  hostProblems?: HostProblem[];
}

/** What a rule is given to check a document. */
export interface LintContext extends LintReading {
  /** The ids of the rules that run, before this one or after it. */
  activeRules?: ReadonlySet<string>;
  /** The `parseOptions` given to `lintStructural`, or `{}` if there were none. */
  parseOptions?: StructuralParseOptions;
  /** Adds a diagnostic. */
  report: (info: ReportInfo) => void;
  /** The same as `findFirst`. */
  findFirst: (
    nodes: StructuralNode[],
    predicate: StructuralPredicate,
  ) => StructuralNode | undefined;
  /** The same as `findAll`. */
  findAll: (nodes: StructuralNode[], predicate: StructuralPredicate) => StructuralNode[];
  /** The same as `walkStructural`. */
  walk: (nodes: StructuralNode[], visitor: StructuralVisitor) => void;
}

/** A check that runs once for each document. */
export interface LintRule {
  /** The name in diagnostics and in `overrides`. */
  id: string;
  /** Default: `"warning"`. */
  severity?: DiagnosticSeverity;
  /** What it finds, in one line, for reports that list their rules. */
  description?: string;
  /** What an author can do about it. */
  help?: string;
  check: (ctx: LintContext) => void;
}

/** The options of `lintStructural`. */
export interface LintOptions {
  rules: LintRule[];
  /** Severities by rule id. A rule that is `"off"` does not run. */
  overrides?: Record<string, DiagnosticSeverity | "off">;
  /** The options of your parser, so that lint reads the document as your application does. */
  parseOptions?: Omit<StructuralParseOptions, "trackPositions">;
  /** Gets what a rule throws, which is otherwise ignored. The other rules still run. */
  onRuleError?: (context: { ruleId: string; error: unknown }) => void;
  /** Throws at the first rule that throws, without calling `onRuleError`. */
  failFast?: boolean;
}
