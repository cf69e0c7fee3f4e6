import type { SourcePosition } from "../types/position";

/** The document or an open tag. There is one for each depth, which every tag there uses in turn. */
export class Level<Arguments = never> {
  head = 0;
  /** The `Body` record of a raw or block tag. */
  body = 0;
  /** Where its children begin on the stack. */
  base = 0;
  /** Resolved on opening, so that the tracker is always asked in order. */
  start: SourcePosition | undefined = undefined;
  args: Arguments | undefined = undefined;
  /** In inline arguments escapes stay as written, for the handler to undo. */
  inArguments = false;
  #inner: Level<Arguments> | undefined;

  constructor(readonly outer?: Level<Arguments>) {}

  enter(head: number, base: number, start: SourcePosition | undefined): Level<Arguments> {
    const level = (this.#inner ??= new Level(this));
    level.head = head;
    level.base = base;
    level.start = start;
    return level;
  }
}
