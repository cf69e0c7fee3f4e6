import { type Context, MAX_NESTING } from "../context";
import type { Excerpt } from "../excerpt";
import type { RuleTable } from "../rule-table";
import type { Chunk, SourceMap } from "../source-map";
import { Backtracking, Opener } from "./backtracking";
import { type Checkpoint, Container } from "./containers";
import { Line } from "./line";
import { Lines } from "./lines";
import {
  BlockTape,
  type Detail,
  Kind,
  OWN_RANGE,
  Spacing,
  type StoreSettings,
  type Unfinished,
} from "./tape";

/** A paragraph or the like: it takes each line that starts no other block. */
export interface OpenLeaf {
  /** Whether it also takes a line that lacks the markers of its containers. */
  readonly isLazy: boolean;
  /** An extension may come from another copy of this package, so `instanceof` cannot tell. */
  readonly isParagraph?: true;
  /** Its record, if that is on the tape before it closes. */
  readonly record?: number;
  addLine(parser: BlockParser): void;
  close(parser: BlockParser): void;
  /** For a checkpoint. */
  copy(): OpenLeaf;
}

/** Code or the like: it is offered each line of its container before any block can start. */
export interface Verbatim {
  /** Tells whether it has taken the line. It may end itself, or give up, either way. */
  take(parser: BlockParser): boolean;
  /**
   * Takes the next lines at once, up to one that it would have to look at, and gives where that starts.
   * It is asked only outside all containers.
   */
  takePlainLines?(chunk: Chunk, start: number, parser: BlockParser): number;
  /** Is called if something else ends it. */
  cutOff(parser: BlockParser): void;
  /** Tells whether it takes this closer of a tag around it for its own text. */
  hidesCloser?(): boolean;
  /** The indentation that counts among the markers of its lines. */
  readonly markerIndent?: number;
  /** Whether blank lines at its end are no part of it. */
  readonly dropsLastBlanks?: boolean;
}

/** One that a stream shows while it grows. The others are nothing until they end, or else text. */
export abstract class GrowingVerbatim implements Verbatim {
  /** How much of its first line is parsed again for each node that is made of it. */
  openerLength = 0;

  /** @param end Where its text ends so far. */
  constructor(
    protected readonly start: number,
    protected lines = new Lines(start),
    protected end = start,
  ) {}

  abstract take(parser: BlockParser): boolean;

  /** Ends it with what it has, as if its end had come. */
  abstract closeEarly(parser: BlockParser): void;

  cutOff(parser: BlockParser): void {
    this.closeEarly(parser);
  }

  /** Ends it for good, where the document was cut short. */
  closeAtEnd(parser: BlockParser): void {
    this.closeEarly(parser);
  }

  /** Takes constant time. Only one of the two may go on afterwards. */
  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      lines: this.lines.copy(),
    });
  }

  protected addLine(line: Line): void {
    this.lines.addLine(line);
    this.end = line.base + line.end;
  }
}

export const isGrowing = (verbatim: Verbatim): verbatim is GrowingVerbatim => "copy" in verbatim;

/** Tries to start a block at the parser's line. After a container, the rest may start another. */
export type BlockRule = (parser: BlockParser) => "container" | "leaf" | undefined;

/** The opener of the rules for a line that is indented as code is. No content begins with it. */
export const INDENTED = "\t";

export interface BlockSettings extends StoreSettings {
  blockRulesAt: RuleTable<BlockRule>;
  /** They see a line before an open verbatim block does, and tell whether it has closed a container. */
  closerRulesAt: RuleTable<(parser: BlockParser) => boolean>;
  /** Adds the definitions that a paragraph starts with to the tape, and gives the offset after them. */
  takeDefinitions(text: Excerpt, parser: BlockParser): number;
  /** May change the container that the line has failed to enter, and tells whether it has. */
  admitLine?(parser: BlockParser): boolean;
  /** Looks for a closer anywhere in a line of a fenced container. Tells whether it has read the line. */
  readCloserInLine?(parser: BlockParser): boolean;
  /** Is tried on a line of text that starts no block. It may start one at the end of that line. */
  startAfterText?: BlockRule;
  /** Takes the place of `finishBlocks`. Gives what is known of the blocks that have not ended. */
  finishBlocks?(parser: BlockParser): Unfinished;
}

/** The state of parsing a document's blocks, and the steps that all constructs share. */
export class BlockParser {
  readonly settings: BlockSettings;
  readonly tape: BlockTape;
  backtracking = new Backtracking();
  line: Line;
  lineStart = 0;
  /** Where that line ends. A rule may set `nextLineStart` before it, to have the rest read apart. */
  lineEnd = -1;
  nextLineStart = 0;
  /** The end of the furthest line that has been read. */
  furthest = 0;
  stack = [new Container("document", -1, 0)];
  /** How many containers of the stack the line is in. The others close unless the line is lazy. */
  entered = 1;
  leaf: OpenLeaf | undefined = undefined;
  verbatim: Verbatim | undefined = undefined;
  /** If the line before was blank, the level of the blockquote that it was in. Or else -1. */
  blankLevel = -1;
  /** From before `verbatim`, while that is being attempted. What it interrupts stays open until then. */
  attempt: { opener: Opener; checkpoint: Checkpoint } | undefined = undefined;
  /** During a preview, where the line starts that has not arrived whole. Or else -1. */
  openLineStart = -1;
  /** Whether a fenced container that ends without its closer is one all the same. */
  keepsUnclosed = false;
  /** Is called when the parser has gone back, unless that is in a preview. */
  onGoingBack: (() => void) | undefined = undefined;
  /** Where the last block ended. */
  private lastEnd = 0;

  /** @param markers Gets the start and end of the markers of each line. */
  constructor(
    readonly source: SourceMap,
    readonly context: Context<BlockSettings>,
    readonly markers?: number[],
  ) {
    this.settings = context.settings;
    this.line = new Line(this.settings.codeIndent);
    this.tape = new BlockTape(source.length);
  }

  /** The innermost container that the line is in. */
  get container(): Container {
    return this.stack[this.entered - 1];
  }

  /** How many containers a line must be in to go on with the open block. */
  get levels(): number {
    return this.attempt === undefined ? this.stack.length : this.attempt.checkpoint.entered;
  }

  /** The innermost container with markers of its own. A search that fails holds for all of it. */
  get scope(): Container {
    let level = (this.verbatim ? this.levels : this.entered) - 1;
    while (this.stack[level].type === "fenced") level--;
    return this.stack[level];
  }

  get depth(): number {
    return this.entered - 1;
  }

  get isInAllContainers(): boolean {
    return this.entered === this.levels;
  }

  get isPreviewing(): boolean {
    return this.openLineStart >= 0;
  }

  get isOnOpenLine(): boolean {
    return this.lineStart === this.openLineStart;
  }

  /** The records on the tape that later lines may change. */
  get openRecords(): number[] {
    const records: number[] = [];
    for (const { record, list, lastList } of this.stack) {
      if (list) records.push(list.record);
      if (record >= 0) records.push(record);
      if (lastList) records.push(lastList.record);
    }
    if (this.leaf?.record !== undefined) records.push(this.leaf.record);
    return records;
  }

  /** A blank line in a deeper blockquote separates nothing outside that blockquote. */
  get followsBlankLine(): boolean {
    return this.blankLevel === this.container.blockquoteLevel;
  }

  /** Tells whether one more container fits. That one does not is a problem. */
  mayNest(): boolean {
    if (this.depth < MAX_NESTING) return true;
    const { origin } = this.line;
    const { diagnostics } = this.context;
    if (diagnostics.at(-1)?.start !== origin) {
      diagnostics.push({ code: "DEPTH_LIMIT", start: origin, end: origin + 1 });
    }
    return false;
  }

  /** Closes the open leaf, and the containers that the line is not in. */
  closeBlocks(): void {
    const { leaf, stack } = this;
    this.leaf = undefined;
    leaf?.close(this);
    if (stack.length === this.entered) return;
    if (this.settings.tags && !this.isPreviewing) this.failUnclosedOpeners();
    while (stack.length > this.entered) this.closeContainer(stack.pop()!);
  }

  /** Makes way for a new block in the container. */
  beginBlock(): void {
    this.closeBlocks();
    const { container } = this;
    if (container.type === "item" && container.hasContent && this.followsBlankLine) {
      container.flags |= Spacing.Spread;
    }
    container.hasContent = true;
    container.lastList = undefined;
  }

  /** Starts a record in the innermost open container. */
  openRecord(kind: Kind, start: number, extra = 0): number {
    return this.tape.push(kind, this.stack.length - 1, start, extra);
  }

  closeRecord(record: number, end: number, flags = 0): void {
    this.tape.close(record, (this.lastEnd = Math.max(end, this.lastEnd)), flags);
  }

  addRecord(kind: Kind, start: number, end: number, extra = 0, flags = 0): void {
    this.closeRecord(this.openRecord(kind, start, extra), end, flags);
  }

  openDetailed(detail: Detail, start: number): number {
    return this.openRecord(Kind.Detailed, start, this.tape.addDetail(detail));
  }

  addDetailed(detail: Detail, start: number, end: number): void {
    this.closeRecord(this.openDetailed(detail, start), end);
  }

  /** Adds a record whose text is what some lines have in its range. */
  addLines(kind: Kind, lines: Lines, start: number, end: number, flags = 0): void {
    const isOwnRange = lines.areUnbroken && !this.isPreviewing;
    const text = isOwnRange ? OWN_RANGE : this.tape.addText(lines, start, end);
    this.addRecord(kind, start, end, text, flags);
  }

  openContainer(container: Container): void {
    const { blockquoteLevel, fencedLevel } = this.container;
    container.blockquoteLevel = container.type === "blockquote" ? this.entered : blockquoteLevel;
    container.fencedLevel = container.type === "fenced" ? this.entered : fencedLevel;
    this.entered = this.stack.push(container);
  }

  /** Opens a block that is one whatever follows. */
  openVerbatim(verbatim: Verbatim): "leaf" {
    this.beginBlock();
    this.verbatim = verbatim;
    return "leaf";
  }

  /** Opens a block that must `confirm` itself or `giveUp`. */
  tryVerbatim(verbatim: Verbatim, opener = Opener.Other): "leaf" {
    this.attempt = { opener, checkpoint: this.checkpoint() };
    this.verbatim = verbatim;
    return "leaf";
  }

  /** Makes way for the block that was being attempted, and gives the checkpoint from before it. */
  confirm(): Checkpoint | undefined {
    const { attempt, entered, blankLevel } = this;
    if (!attempt) return undefined;
    this.attempt = undefined;
    this.entered = attempt.checkpoint.entered;
    this.blankLevel = attempt.checkpoint.blankLevel;
    this.beginBlock();
    this.entered = entered;
    this.blankLevel = blankLevel;
    return attempt.checkpoint;
  }

  /** Ends the verbatim block, which then adds its record. */
  endVerbatim(): void {
    this.confirm();
    this.verbatim = undefined;
  }

  /** Ends a verbatim block whose end has not come, if it is one that can be shown. */
  closeEarly(): boolean {
    const { verbatim } = this;
    if (!verbatim || !isGrowing(verbatim)) return false;
    verbatim.closeEarly(this);
    this.tape.markPending(this.tape.length - 1);
    return true;
  }

  /**
   * Makes text of the opener that is being attempted, and tells whether the line is thereby dealt with. A
   * preview cannot go back far, so there the block ends before the line.
   * @param sort The openers that would fail too, anywhere before this line.
   */
  giveUp(sort?: string): boolean {
    const { opener, checkpoint } = this.attempt!;
    if (checkpoint.start < this.backtracking.base) return !this.closeEarly();
    if (sort && !this.backtracking.retry)
      this.backtracking.noteEndless(this.scope, sort, this.lineStart);
    this.backtracking.fail(opener, [checkpoint.start], checkpoint);
    return true;
  }

  checkpoint(): Checkpoint {
    const { lineStart, lineEnd, nextLineStart, entered, blankLevel, lastEnd } = this;
    const line = this.line.copy();
    const leaf = this.leaf?.copy();
    const stack = this.stack.slice();
    const restorers = stack.map((container) => container.save());
    const tape = this.tape.mark();
    const diagnosticCount = this.context.diagnostics.length;
    const markerCount = this.markers?.length ?? 0;
    const restore = (): void => {
      this.attempt = this.verbatim = undefined;
      this.line = line.copy();
      this.lineStart = lineStart;
      this.lineEnd = lineEnd;
      this.nextLineStart = nextLineStart;
      this.stack = stack.slice();
      for (const restoreContainer of restorers) restoreContainer();
      this.entered = entered;
      this.leaf = leaf?.copy();
      this.blankLevel = blankLevel;
      this.lastEnd = lastEnd;
      this.tape.cutBackTo(tape);
      this.context.diagnostics.length = diagnosticCount;
      if (this.markers) this.markers.length = markerCount;
    };
    return { start: line.origin, entered, blankLevel, restore };
  }

  goBackTo(checkpoint: Checkpoint): void {
    const { backtracking, context } = this;
    const isAffordable = context.spend(this.nextLineStart - checkpoint.start);
    if (!isAffordable && backtracking.spentAt < 0) backtracking.spentAt = checkpoint.start;
    backtracking.retry = undefined;
    checkpoint.restore();
    if (!this.isPreviewing) this.onGoingBack?.();
  }

  private closeContainer({ type, record, end, flags, list, body, checkpoint }: Container): void {
    if (type === "document") return;
    if (checkpoint && (this.isPreviewing || this.keepsUnclosed)) {
      body!.end = Math.max(body!.start, this.lineStart - 1, this.lastEnd);
      this.closeRecord(record, body!.end, flags);
      return this.isPreviewing ? this.tape.markPending(record) : undefined;
    }
    this.closeRecord(record, end, flags);
    if (!list) return;
    const spacing = list.spacing | (flags & Spacing.Spread ? Spacing.Loose : 0);
    this.closeRecord(list.record, end, spacing);
    this.stack[this.stack.length - 1].lastList =
      spacing === list.spacing ? list : { record: list.record, kind: list.kind, spacing };
  }

  /** Fails the openers that still wait in the containers that are about to close. */
  private failUnclosedOpeners(): void {
    const starts: number[] = [];
    let first: Checkpoint | undefined;
    const fail = (start: number, checkpoint: Checkpoint): void => {
      starts.push(start);
      if (!first || checkpoint.start < first.start) first = checkpoint;
    };
    for (let level = this.entered; level < this.stack.length; level++) {
      const { checkpoint, textOpeners } = this.stack[level];
      if (checkpoint && !this.keepsUnclosed) fail(checkpoint.start, checkpoint);
      if (!textOpeners) continue;
      for (let opener of Object.values(textOpeners)) {
        for (; opener; opener = opener.outer) fail(opener.start, opener.checkpoint);
      }
    }
    if (first) this.backtracking.fail(Opener.Tag, starts, first);
  }
}
