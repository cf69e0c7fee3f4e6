// A tag, a comment and some other openers are text unless their end comes. The parser
// never looks ahead for it, since it may not have arrived. It takes the opener at its word, and keeps
// a checkpoint. If the end fails to come, it notes all the openers that have failed, goes back to the
// first of them and reads on. What a failed search has seen is kept, so that a thousand openers with
// no end cost one more pass and not a thousand.

import type { Checkpoint, Container } from "./containers";

/** A line that is no tag may still open something else, so each kind fails apart. */
export const enum Opener {
  Tag = 1,
  Other = 2,
  AfterText = 4,
}

const NONE_FAILED = new Uint8Array(0);

/** The lines that could close a fence in the rest of a container, up to `end`. */
export interface FenceClosers {
  end: number;
  /** By fence character and then length: where the last line starts that would close it. */
  last: Record<string, number[]>;
}

/** What earlier passes have learnt. */
export class Backtracking {
  /** Where the parser must go back to when it has finished its line. */
  retry: Checkpoint | undefined = undefined;
  /** Where second passes used up the budget, after which no opener is taken at its word. */
  spentAt = -1;
  /** What a fence that was never closed has seen, so that such fences do not cost a pass each. */
  fenceClosers: WeakMap<Container, FenceClosers> | undefined = undefined;
  private failed = NONE_FAILED;
  private searches: WeakMap<Container, Map<string, number>> | undefined = undefined;

  /** @param base No opener before this offset can fail, since the parser may not go back so far. */
  constructor(readonly base = 0) {}

  mayTry(opener: Opener, start: number): boolean {
    const { failed } = this;
    const at = start - this.base;
    return this.spentAt < 0 && (at >= failed.length || (failed[at] & opener) === 0);
  }

  /** Openers that fail later in the same line do not count: the first may have hidden their ends. */
  fail(opener: Opener, starts: number[], checkpoint: Checkpoint): void {
    if (this.retry || checkpoint.start < this.base) return;
    this.retry = checkpoint;
    for (const start of starts) {
      const at = start - this.base;
      if (at >= this.failed.length) {
        const larger = new Uint8Array(2 * at + 1);
        larger.set(this.failed);
        this.failed = larger;
      }
      this.failed[at] |= opener;
    }
  }

  /** Notes that an opener of some sort has no end if it stands in this container before `end`. */
  noteEndless(container: Container, sort: string, end: number): void {
    this.searches ??= new WeakMap();
    const known = this.searches.get(container) ?? new Map<string, number>();
    this.searches.set(container, known.set(sort, end));
  }

  isEndless(container: Container, sort: string, start: number): boolean {
    return start < (this.searches?.get(container)?.get(sort) ?? -1);
  }
}
