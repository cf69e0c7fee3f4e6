import type { Range } from "../nodes";
import type { Line } from "./line";

/** A moment of the block parser, in the middle of a line. */
export interface Checkpoint {
  /** Where the opener stands. */
  readonly start: number;
  /** The parser's fields of these names at that moment. */
  readonly entered: number;
  readonly blankLevel: number;
  /** Puts the parser back as it was. This may be done more than once. */
  restore(): void;
}

/** What a container asks of each line. */
export interface LinePrefix {
  /** A fenced one ends at a closing line. It takes its opener's indentation, but does not need it. */
  readonly type: "document" | "blockquote" | "item" | "indented" | "fenced";
  indent: number;
}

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

/** An open block that holds blocks, or the whole document. */
export class Container implements LinePrefix {
  /** The place on the stack of the innermost blockquote that is or holds this one, or else 0. */
  blockquoteLevel = 0;
  /** The same for a fenced container. */
  fencedLevel = 0;
  hasContent = false;
  /** Its last block, if that is a list. */
  lastList: OpenList | undefined = undefined;
  /** By the kind of closer that they wait for. It is replaced and not changed, for checkpoints. */
  textOpeners: Readonly<Record<string, TextOpener | undefined>> | undefined = undefined;
  /** How much of its first line is parsed again for each node that is made of it. */
  openerLength = 0;
  flags = 0;

  // Of an item
  list: OpenList | undefined = undefined;
  markerIndent = 0;

  // Of a fenced container
  /** Between its opener and its closer. The end is set when it closes. */
  body: Range | undefined = undefined;
  /** Set until its closer is found. */
  checkpoint: Checkpoint | undefined = undefined;
  closesOnItsLine = false;
  /** The kind of closer that it waits for. */
  closer = "";

  /** @param end Where its last marker ends. */
  constructor(
    readonly type: LinePrefix["type"],
    readonly record: number,
    public end: number,
    public indent = 0,
  ) {}

  /** Gives a function that puts back all that can change once it has been opened. */
  save(): () => void {
    const { end, indent, flags, hasContent, lastList, textOpeners, checkpoint } = this;
    return () => {
      this.end = end;
      this.indent = indent;
      this.flags = flags;
      this.hasContent = hasContent;
      this.lastList = lastList;
      this.textOpeners = textOpeners;
      this.checkpoint = checkpoint;
    };
  }
}

/** Takes off `>` and one space after it. */
export function skipBlockquoteMarker(line: Line): void {
  line.skipMarker(1);
  line.skipIndent(1);
}

/** Takes one container's prefix off a line, and tells whether the line had it. */
export function skipPrefix(line: Line, { type, indent }: LinePrefix): boolean {
  if (type === "blockquote") {
    if (line.isCode || line.text[line.content] !== ">") return false;
    skipBlockquoteMarker(line);
  } else {
    if (line.indent < indent && !line.isBlank && type !== "fenced") return false;
    line.skipIndent(indent);
  }
  return true;
}

/**
 * Takes the prefixes of `stack[from]` up to `stack[to - 1]` off a line. Gives the place of the first
 * container that the line is not in, or `to`.
 */
export function enterContainers(line: Line, stack: Container[], from: number, to: number): number {
  for (let level = from; level < to; level++) {
    // An empty line is in all but blockquotes, and must not cost a step for each.
    if (line.offset === line.end && line.padding === 0 && stack[to - 1].blockquoteLevel < level)
      break;
    const container = stack[level];
    const { origin } = line;
    if (!skipPrefix(line, container)) return level;
    if (container.type === "blockquote") container.end = origin + 1;
  }
  return to;
}
