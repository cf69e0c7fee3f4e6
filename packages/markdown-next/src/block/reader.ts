import { MAX_NESTING, type Context, type Settings } from "../context";
import type { Block, Inline } from "../tree";
import { Container, enterContainers } from "./containers";
import type { Excerpt, Source } from "./excerpt";
import { Line } from "./line";

/** Inline Markdown, which has to wait until every definition is known. */
export interface PendingInlines {
  source: Source;
  depth: number;
  receive(inlines: Inline[]): void;
}

/** Includes its start and not its end. */
export interface Range {
  start: number;
  end: number;
}

/** Where code and the markers of containers stand in the document. */
export interface Layout {
  code: Range[];
  markers: Range[];
}

/** What the readers of a document and of its block tags' bodies share. */
export interface Document {
  context: Context;
  pending: PendingInlines[];
  /** Filled in if present. */
  layout: Layout | undefined;
  readBlocks(source: Source, depth: number): Block[];
}

/** A paragraph or table: it takes each line that starts no other block. */
export interface OpenLeaf {
  addLine(): void;
  close(): void;
}

/** Tries to start a block at the reader's line. After a container, the rest may start another. */
export type BlockStart = (reader: Reader) => "container" | "leaf" | undefined;

/** The state of reading the blocks of one text, and the steps that all constructs share. */
export class Reader {
  readonly settings: Settings;
  /** Its last line ends in a line feed too. */
  readonly source: Source;
  readonly text: string;
  readonly line: Line;
  readonly stack = [new Container([])];
  /** How many containers of the stack the line is in. The others close unless the line is lazy. */
  entered = 1;
  leaf: OpenLeaf | undefined = undefined;
  nextLineStart = 0;
  /** If the line before was blank, the level of the quotation that it was in. Or else -1. */
  blankLevel = -1;

  constructor(
    readonly document: Document,
    source: Source,
    private readonly baseDepth: number,
  ) {
    const { text } = source;
    this.settings = document.context.settings;
    this.text = text === "" || text.endsWith("\n") ? text : `${text}\n`;
    this.source = { text: this.text, originOf: (offset) => source.originOf(offset) };
    this.line = new Line(this.text);
  }

  /** The innermost container that the line is in. */
  get container(): Container {
    return this.stack[this.entered - 1];
  }

  get depth(): number {
    return this.baseDepth + this.entered - 1;
  }

  get canNest(): boolean {
    return this.depth < MAX_NESTING;
  }

  get isInAllContainers(): boolean {
    return this.entered === this.stack.length;
  }

  /** A blank line in a deeper quotation separates nothing outside that quotation. */
  get followsBlankLine(): boolean {
    return this.blankLevel === this.container.quotationLevel;
  }

  /** Closes the open leaf, and the containers that the line is not in. */
  closeBlocks(): void {
    this.leaf?.close();
    this.leaf = undefined;
    while (this.stack.length > this.entered) this.stack.pop();
  }

  /** Makes way for a new block in the container. */
  beginBlock(): void {
    this.closeBlocks();
    const { container } = this;
    if (container.item && container.hasContent && this.followsBlankLine) {
      container.item.list.tight = false;
    }
    container.hasContent = true;
    container.lastList = undefined;
  }

  addBlock(block: Block): void {
    this.beginBlock();
    this.container.children.push(block);
  }

  openContainer(container: Container): void {
    container.quotationLevel = container.item ? this.container.quotationLevel : this.entered;
    this.entered = this.stack.push(container);
  }

  readInlinesLater(source: Source, depth: number, receive: PendingInlines["receive"]): void {
    this.document.pending.push({ source, depth, receive });
  }

  /**
   * Shows `visit` each later line of the container without its markers, until it returns false.
   * The lines stay unread: see `skipThrough`.
   */
  lookAhead(visit: (line: Line) => boolean): void {
    const { text, stack, entered } = this;
    const line = new Line(text);
    for (let start = this.line.end + 1; start < text.length; start = line.end + 1) {
      line.moveTo(start);
      if (enterContainers(line, stack, 1, entered) < entered || !visit(line)) return;
    }
  }

  /** Adds the later lines up to the line feed at `end` to an excerpt, less this indentation. */
  copyThrough(end: number, indent: number, excerpt: Excerpt): void {
    this.lookAhead((line) => {
      line.skipIndent(indent);
      if (line.end <= end) excerpt.addLine(line);
      return line.end < end;
    });
  }

  /** Marks as read the lines up to the line feed at `end`. They are indented by `indent`. */
  skipThrough(end: number, indent = 0): void {
    this.nextLineStart = end + 1;
    if (!this.document.layout) return;
    this.lookAhead((line) => {
      line.skipIndent(indent);
      if (line.end <= end) this.note("markers", line.start, line.offset);
      return line.end < end;
    });
  }

  /** Records a range of this text, if the layout is wanted. */
  note(kind: keyof Layout, start: number, end: number): void {
    if (start < end) this.document.layout?.[kind].push(originalRange(this.source, start, end));
  }
}

/** Where a range that is not empty stands in the document. */
export const originalRange = (source: Source, start: number, end: number): Range => ({
  start: source.originOf(start),
  end: source.originOf(end - 1) + 1,
});
