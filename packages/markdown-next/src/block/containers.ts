import type { Checkpoint } from "./checkpoint";
import type { Line } from "./line";
import { enter, type Marking } from "./marking";
import type { TagDetail } from "./tape";

/** A list that a further item may join. */
export interface OpenList {
  readonly record: number;
  /** The bullet, or the character after the number. */
  readonly kind: string;
  readonly spacing: number;
}

/** The opener of a body that stays text. It still takes the closer that was meant for it. */
export interface TextOpener {
  readonly start: number;
  readonly indent: number;
  readonly outer: TextOpener | undefined;
  /** From before the outermost of them. */
  readonly checkpoint: Checkpoint;
}

/** An open quotation, list item, footnote or block tag, or the whole document. */
export class Container implements Marking {
  /** The place on the stack of the innermost quotation that is or holds this one, or else 0. */
  quotationLevel = 0;
  /** The same for a tag. */
  tagLevel = 0;
  hasContent = false;
  /** Its last block, if that is a list. */
  lastList: OpenList | undefined = undefined;
  rawOpeners: TextOpener | undefined = undefined;
  blockOpeners: TextOpener | undefined = undefined;
  flags = 0;

  // Of an item
  list: OpenList | undefined = undefined;
  markerIndent = 0;

  // Of a tag
  tag: TagDetail | undefined = undefined;
  /** Set until its closer is found. */
  checkpoint: Checkpoint | undefined = undefined;
  closesOnItsLine = false;

  /** @param end Where its last marker ends. */
  constructor(
    readonly type: Marking["type"],
    readonly record: number,
    public end: number,
    public indent = 0,
  ) {}
}

/**
 * Takes the markings of `stack[from]` up to `stack[to - 1]` off a line. Gives the place of the first
 * container that the line is not in, or `to`.
 */
export function enterContainers(line: Line, stack: Container[], from: number, to: number): number {
  for (let level = from; level < to; level++) {
    // An empty line is in all but quotations, and must not cost a step for each.
    if (line.offset === line.end && line.padding === 0 && stack[to - 1].quotationLevel < level)
      break;
    const container = stack[level];
    const { origin } = line;
    if (!enter(line, container)) return level;
    if (container.type === "quotation") container.end = origin + 1;
  }
  return to;
}
