import type { ProblemCode } from "../types/problem";
import { Form } from "./tags";
import { type BrokenTag, Mark, type ScanProblem, type Tape } from "./tape";

/** A tag whose end has not been read yet. */
export interface OpenTag {
  /** The index of its head record. */
  head: number;
  /** Plain opening brackets in its arguments that no closing one has matched. */
  brackets: number;
  /** Whether a closing bracket has come with none of those open. */
  hasLoneBracket: boolean;
  /** The first tag in its arguments that may have taken the opener which was meant for it. */
  taker: BrokenTag | undefined;
  /** The offset of its body, or `IN_ARGUMENTS`. */
  bodyStart: number;
  /** The offset of the innermost block body that holds it, or `NO_BLOCK`. */
  outerBodyStart: number;
  /** How long the lists of problems were when it opened. */
  problemCount: number;
  deferredCount: number;
}

export const IN_ARGUMENTS = -1;
export const NO_BLOCK = -1;

/** The stack of open tags. It decides whether a tag stays on the tape or becomes text. */
export class OpenTags {
  depth = 0;
  top: OpenTag | undefined = undefined;
  /** The offset of the innermost open block body, or `NO_BLOCK`. */
  bodyStart = NO_BLOCK;
  /** Entries above `depth` are kept for reuse. */
  readonly stack: OpenTag[] = [];
  /** Problems of unclosed arguments, which come after the problems inside those arguments. */
  #deferred: ScanProblem[] = [];

  constructor(
    private readonly tape: Tape,
    private readonly depthLimit: number,
  ) {}

  /** Opens the tag whose head is the next record. */
  push(): void {
    const open = (this.stack[this.depth++] ??= {} as OpenTag);
    open.head = this.tape.length;
    open.brackets = 0;
    open.hasLoneBracket = false;
    open.taker = undefined;
    open.bodyStart = IN_ARGUMENTS;
    open.outerBodyStart = this.bodyStart;
    open.problemCount = this.tape.problems.length;
    open.deferredCount = this.#deferred.length;
    this.top = open;
  }

  startBody(at: number): void {
    this.top!.bodyStart = this.bodyStart = at;
  }

  /** Ends the innermost tag at a closer. If it is too deep or lacks the form, all of it is text. */
  close(form: Form, start: number, end: number): void {
    const { tape } = this;
    const open = this.top!;
    const tooDeep = this.depth > this.depthLimit;
    const { accepted } = tape.tag(open.head);
    if (form !== Form.Inline && this.depth > 1) this.#noteTaker(form, accepted);
    if (!tooDeep && accepted & form) {
      this.reportDeferred(open.deferredCount);
      tape.push(Mark.Close, start, end);
      this.popTo(this.depth - 1);
    } else {
      const broken = this.reject(form, end);
      const code = tooDeep ? "DEPTH_LIMIT" : "FORM_NOT_ACCEPTED";
      this.report(code, broken.start, tape.end(open.head), broken);
    }
  }

  /** In `$$info(a $$bold(b))*` the end tag of `bold` is missing, so it takes the opener of `info`. */
  #noteTaker(form: Form, accepted: number): void {
    const { tape } = this;
    const { head, hasLoneBracket } = this.top!;
    const outer = this.stack[this.depth - 2];
    // If both may have the form, the inner has the better right, unless no error would say so.
    const isAmbiguous =
      !(accepted & form) || (hasLoneBracket && !(tape.tag(outer.head).accepted & Form.Inline));
    if (!(accepted & Form.Inline) || !isAmbiguous) return;
    outer.taker ??= { tag: tape.tag(head), form, start: tape.start(head), end: tape.end(head) };
  }

  /** Makes text of the innermost tag, which was read in `form` as far as `end`. */
  reject(form: Form, end: number): BrokenTag {
    const { head } = this.top!;
    this.revert(this.depth - 1);
    return { tag: this.tape.tag(head), form, start: this.tape.start(head), end };
  }

  /** Makes text of the tag at `depth` and all that was read since, and forgets its problems. */
  revert(depth: number): void {
    const { head, problemCount, deferredCount } = this.stack[depth];
    this.tape.length = head;
    // Setting a length is slow, even to what it is.
    if (this.tape.problems.length > problemCount) this.tape.problems.length = problemCount;
    if (this.#deferred.length > deferredCount) this.#deferred.length = deferredCount;
    this.popTo(depth);
  }

  report(code: ProblemCode, start: number, end: number, broken?: BrokenTag): void {
    this.tape.problems.push({ code, start, end, broken });
  }

  defer(problem: ScanProblem): void {
    this.#deferred.push(problem);
  }

  reportDeferred(keep: number): void {
    while (this.#deferred.length > keep) this.tape.problems.push(this.#deferred.pop()!);
  }

  /** The number of tags from the bottom through the innermost open block. */
  blockDepth(): number {
    let { depth } = this;
    while (depth > 0 && this.stack[depth - 1].bodyStart === IN_ARGUMENTS) depth--;
    return depth;
  }

  popTo(depth: number): void {
    this.bodyStart = this.stack[depth].outerBodyStart;
    this.depth = depth;
    this.top = depth > 0 ? this.stack[depth - 1] : undefined;
  }
}
