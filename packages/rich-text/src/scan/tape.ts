import type { ProblemCode } from "../types/problem";
import type { Tag } from "./tags";

/**
 * The kinds of record on a tape. Text has none: it is whatever lies between two records.
 *
 *     inline, shorthand    head, arguments…, Close
 *     raw, block           head, arguments…, Body, content…, Close
 */
export const enum Mark {
  Escape,
  Separator,
  /** An empty record before a head that became text, which begins a new text node. */
  TextBreak,
  Body,
  Close,
  InlineHead,
  ShorthandHead,
  RawHead,
  BlockHead,
}

/** An error, as offsets. Only a caller who listens pays for its line, column and message. */
export interface ScanProblem {
  code: ProblemCode;
  start: number;
  end: number;
  broken?: BrokenTag;
}

/** A tag that became text from `start` to `end`. `form` is 0 if its arguments never ended. */
export interface BrokenTag {
  tag: Tag;
  form: number;
  start: number;
  end: number;
}

/** A problem at the head of a tag whose arguments have no end. */
export const problemAtHead = (
  code: ProblemCode,
  tag: Tag,
  start: number,
  end: number,
): ScanProblem => ({
  code,
  start,
  end,
  broken: { tag, form: 0, start, end },
});

const FIELDS = 3;

/** The result of a scan: flat records of kind, start and end, in source order. */
export class Tape {
  length = 0;
  /** Is added to each offset, for a scanner that sees only a window of the text. */
  base = 0;
  problems: ScanProblem[] = [];
  /** Where the heads start that became text only because the source ended, in no order. */
  endless: number[] = [];
  #cells: Int32Array;
  readonly #tags: (Tag | undefined)[] = [];

  constructor(capacity = 32) {
    this.#cells = new Int32Array(FIELDS * capacity);
  }

  push(kind: Mark, start: number, end: number, tag?: Tag): void {
    const at = this.length * FIELDS;
    if (at === this.#cells.length) {
      const full = this.#cells;
      this.#cells = new Int32Array(2 * at);
      this.#cells.set(full);
    }
    const cells = this.#cells;
    cells[at] = kind;
    cells[at + 1] = this.base + start;
    cells[at + 2] = this.base + end;
    this.#tags[this.length++] = tag;
  }

  kind(record: number): Mark {
    return this.#cells[record * FIELDS];
  }

  start(record: number): number {
    return this.#cells[record * FIELDS + 1];
  }

  end(record: number): number {
    return this.#cells[record * FIELDS + 2];
  }

  /** The tag of a head record. */
  tag(record: number): Tag {
    return this.#tags[record]!;
  }

  setKind(record: number, kind: Mark): void {
    this.#cells[record * FIELDS] = kind;
  }

  /** The record that ends the arguments of a head. It takes time in proportion to them. */
  endOfArguments(head: number): number {
    for (let record = head + 1, depth = 0; ; record++) {
      const kind = this.kind(record);
      if (kind >= Mark.InlineHead) depth++;
      else if (depth === 0 && kind >= Mark.Body) return record;
      else if (kind === Mark.Close) depth--;
    }
  }
}
