// A broken opener is text, and what follows it must be read as if it had been text all along. To
// read on from each one in turn would take quadratic time. So a pass notes all the openers that it
// finds broken, and the next pass knows them when it meets them. Unclosed blocks go first, because
// their bodies may hide the ends of the tags around them. Most broken documents take two passes.

import { IN_ARGUMENTS, type OpenTags } from "./open-tags";
import { Form, type Tag } from "./tags";
import { type BrokenTag, Mark, type ScanProblem, problemAtHead, type Tape } from "./tape";

const enum Fate {
  EndlessArguments = 1,
  EndlessBlock = 2,
  /** A shorthand that was still open when the tag around it ended. */
  CutShort = 4,
  /** It was left open once, and a tag in its arguments was blamed for that. */
  Spared = 8,
}

/** What earlier passes learnt about the heads of one document. */
export class Recovery {
  /** Whether this pass has learnt something, so that its tape is not the last word. */
  needsAnotherPass = false;
  #fates: Uint8Array | undefined;
  /** Unclosed shorthands, by the head that holds them. No later pass reads them as heads. */
  #shorthands: Map<number, ScanProblem[]> | undefined;
  #sourceLength = 0;

  constructor(
    private readonly tape: Tape,
    private readonly open: OpenTags,
  ) {}

  reset(sourceLength: number): void {
    this.#fates = this.#shorthands = undefined;
    this.#sourceLength = sourceLength;
  }

  hasEndlessArguments(head: number): boolean {
    return this.#has(head, Fate.EndlessArguments);
  }

  hasEndlessBlock(head: number): boolean {
    return this.#has(head, Fate.EndlessBlock);
  }

  /** Reads a head whose arguments are known to have no end as text. */
  passOver(tag: Tag, start: number, end: number): void {
    const isInline = tag.accepted & Form.Inline;
    if (isInline) this.tape.push(Mark.TextBreak, start, start);
    const code = isInline ? "INLINE_NOT_CLOSED" : "ARGUMENTS_NOT_CLOSED";
    this.open.defer(problemAtHead(code, tag, start, end));
    for (const problem of this.#shorthands?.get(start) ?? []) this.open.defer(problem);
  }

  /** The same for a shorthand head. */
  passOverShorthand(tag: Tag, start: number, end: number): void {
    if (this.#has(start, Fate.CutShort)) {
      this.open.defer(problemAtHead("SHORTHAND_CUT_SHORT", tag, start, end));
    }
  }

  /** Gives up the innermost shorthands, which may not take the bracket of an end tag. */
  abandonShorthands(): void {
    const { open, tape } = this;
    while (tape.kind(open.top!.head) === Mark.ShorthandHead) {
      this.#learn(tape.start(open.top!.head), Fate.EndlessArguments | Fate.CutShort);
      open.revert(open.depth - 1);
    }
  }

  /** Gives up the tags that are open in the innermost block, or at the top level. */
  abandonArguments(): void {
    const { open, tape } = this;
    const depth = open.blockDepth();
    if (depth === open.depth) return;
    let holder = 0;
    for (const { head } of open.stack.slice(depth, open.depth)) {
      const start = tape.start(head);
      if (tape.kind(head) === Mark.ShorthandHead) {
        this.#shorthands ??= new Map();
        if (!this.#shorthands.has(holder)) this.#shorthands.set(holder, []);
        const problem = problemAtHead(
          "SHORTHAND_NOT_CLOSED",
          tape.tag(head),
          start,
          tape.end(head),
        );
        this.#shorthands.get(holder)!.push(problem);
      } else {
        holder = start;
      }
    }
    let taker: BrokenTag | undefined;
    for (let level = open.depth - 1; level >= depth; level--) {
      const { head } = open.stack[level];
      const start = tape.start(head);
      taker = open.stack[level].taker ?? taker;
      if (taker && tape.tag(head).accepted & taker.form && !this.#has(start, Fate.Spared)) {
        this.#learn(start, Fate.Spared);
        this.#learn(taker.start, Fate.EndlessArguments);
        taker = undefined;
      } else this.#learn(start, Fate.EndlessArguments);
    }
    this.#revertWithProblem(depth);
  }

  /**
   * Gives up the tags that are open at the end of the text.
   * @param findCloser Gives the next place of a block closer's token, or the length of the text.
   * @param mustHurry Whether there are too few passes left to try the outer tags one by one.
   */
  abandonAll(findCloser: (from: number) => number, mustHurry: boolean): void {
    const { open, tape } = this;
    for (let i = 0; i < open.depth; i++) tape.endless.push(tape.start(open.stack[i].head));
    this.abandonArguments();
    if (open.depth === 0) return;
    const depth = mustHurry ? 0 : this.#outermostWithoutCloser(findCloser);
    if (depth > 0) this.#forgetArgumentsFrom(open.stack[depth].bodyStart);
    for (const { head } of open.stack.slice(depth, open.depth))
      this.#learn(tape.start(head), Fate.EndlessBlock);
    this.#revertWithProblem(0);
  }

  /**
   * The level from which on no open tag can find a closer for a body. A block would read the
   * unclosed body in it just as that did, but arguments are read by other rules, and a closer that
   * an empty body could not take is free too.
   */
  #outermostWithoutCloser(findCloser: (from: number) => number): number {
    const { stack } = this.open;
    let level = this.open.depth - 1;
    const innermostBody = stack[level].bodyStart;
    if (findCloser(this.tape.start(stack[0].head)) === this.#sourceLength) return 0;
    if (findCloser(innermostBody) === innermostBody) return level;
    while (level > 0 && stack[level - 1].bodyStart !== IN_ARGUMENTS) level--;
    return level;
  }

  /** Whether arguments end depends on the bodies around them, and those may now be others. */
  #forgetArgumentsFrom(offset: number): void {
    const fates = this.#fates ?? [];
    for (let head = offset; head < fates.length; head++) {
      if (fates[head] === 0) continue;
      fates[head] &= Fate.EndlessBlock;
      this.#shorthands?.delete(head);
    }
  }

  #has(head: number, fate: Fate): boolean {
    return this.#fates !== undefined && (this.#fates[head] & fate) !== 0;
  }

  #learn(head: number, fate: Fate): void {
    (this.#fates ??= new Uint8Array(this.#sourceLength))[head] |= fate;
    this.needsAnotherPass = true;
  }

  /** Leaves a sound tape and an error behind, in case this pass is the last that is allowed. */
  #revertWithProblem(depth: number): void {
    const { open, tape } = this;
    const { head, bodyStart } = open.stack[depth];
    const code = bodyStart === IN_ARGUMENTS ? "INLINE_NOT_CLOSED" : "BLOCK_NOT_CLOSED";
    open.revert(depth);
    tape.problems.push(problemAtHead(code, tape.tag(head), tape.start(head), tape.end(head)));
  }
}
