import {
  buildPositionTracker,
  createSyntax,
  findProblems,
  type PositionTracker,
  type SourcePosition,
  type SourceProblem,
  type SourceSpan,
  type StructuralParseOptions,
  type SyntaxConfig,
} from "@yume-dsl/rich-text";
import type { LintContext } from "../types";

/** A text, with the options that it is read with and what the parser has kept as text. */
export class Scanned {
  readonly source: string;
  readonly options: StructuralParseOptions;
  readonly syntax: SyntaxConfig;
  readonly problems: SourceProblem[];
  private tracker: PositionTracker | undefined = undefined;

  constructor({ source, hostProblems, parseOptions = {} }: LintContext) {
    this.source = source;
    this.options = parseOptions;
    this.syntax = createSyntax(parseOptions.syntax);
    this.problems = hostProblems ? [] : findProblems(source, parseOptions);
  }

  /** Whether a name has a handler. Without handlers nothing is known, so every name passes. */
  knows(name: string): boolean {
    const { handlers } = this.options;
    return !handlers || (Object.hasOwn(handlers, name) && handlers[name] !== undefined);
  }

  /** Where a position is in `source`, which may be a part of a larger document. */
  indexOf(position: SourcePosition): number {
    return position.offset - (this.options.baseOffset ?? 0);
  }

  endsLineAt(index: number): boolean {
    const { source } = this;
    return index === source.length || source[index] === "\n" || source[index] === "\r";
  }

  /** The span of a range of `source`. */
  spanOf(start: number, end: number): SourceSpan {
    return { start: this.positionOf(start), end: this.positionOf(end) };
  }

  private positionOf(index: number): SourcePosition {
    const { baseOffset = 0, tracker } = this.options;
    const offset = index + baseOffset;
    if (tracker) return tracker.resolve(offset);
    return { ...(this.tracker ??= buildPositionTracker(this.source)).resolve(index), offset };
  }
}
