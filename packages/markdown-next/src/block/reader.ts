import { MAX_NESTING, type Context, type Settings } from "../context";
import type { SourceMap } from "../source/source-map";
import type { Checkpoint } from "./checkpoint";
import { Container, type TextOpener } from "./containers";
import { Doubts, Opener } from "./doubts";
import { Line } from "./line";
import type { Lines } from "./lines";
import { type Detail, Kind, OWN_RANGE, Spacing, BlockTape } from "./tape";

/** A paragraph or table: it takes each line that starts no other block. */
export interface OpenLeaf {
  /** Whether it also takes a line that lacks the markers of its containers. */
  readonly isLazy: boolean;
  /** Its record, if that is on the tape before it closes. */
  readonly record?: number;
  addLine(reader: BlockReader): void;
  close(reader: BlockReader): void;
  /** For a checkpoint. */
  copy(): OpenLeaf;
}

/** Code, a formula or the like: it is offered each line of its container before any block can start. */
export interface Verbatim {
  /** Tells whether it has taken the line. It may end itself, or give up, either way. */
  take(reader: BlockReader): boolean;
  /** Is called if something else ends it. */
  cutOff(reader: BlockReader): void;
  /** Tells whether it takes this closer of a tag around it for its own text. */
  hidesCloser?(): boolean;
  /** The indentation that counts among the markers of its lines. */
  readonly markerIndent?: number;
  /** Whether blank lines at its end are no part of it. */
  readonly dropsLastBlanks?: boolean;
}

/** One that a stream shows while it grows. The others are nothing until they end, or else text. */
export interface GrowingVerbatim extends Verbatim {
  /** How much of its first line is read again for each node that is made of it. */
  readonly openerLength?: number;
  /** Ends it with what it has, as if its end had come. */
  closeEarly(reader: BlockReader): void;
  /** Takes constant time. Only one of the two may go on afterwards. */
  copy(): GrowingVerbatim;
}

export const isGrowing = (verbatim: Verbatim): verbatim is GrowingVerbatim => "copy" in verbatim;

/** Tries to start a block at the reader's line. After a container, the rest may start another. */
export type BlockStart = (reader: BlockReader) => "container" | "leaf" | undefined;

/** The state of reading a document's blocks, and the steps that all constructs share. */
export class BlockReader {
  readonly settings: Settings;
  readonly tape: BlockTape;
  doubts = new Doubts();
  line = new Line();
  lineStart = 0;
  nextLineStart = 0;
  /** The end of the furthest line that has been read. */
  furthest = 0;
  stack = [new Container("document", -1, 0)];
  /** How many containers of the stack the line is in. The others close unless the line is lazy. */
  entered = 1;
  leaf: OpenLeaf | undefined = undefined;
  verbatim: Verbatim | undefined = undefined;
  /** If the line before was blank, the level of the quotation that it was in. Or else -1. */
  blankLevel = -1;
  /** From before `verbatim`, while that is on trial. What it interrupts stays open until then. */
  trial: { opener: Opener; checkpoint: Checkpoint } | undefined = undefined;
  /** During a preview, where the line starts that has not arrived whole. Or else -1. */
  openLineStart = -1;
  /** Is called when the reader has gone back, unless that is in a preview. */
  onGoingBack: (() => void) | undefined = undefined;
  /** Where the last block ended. */
  private lastEnd = 0;

  /** @param markers Gets the start and end of the markers of each line. */
  constructor(
    readonly source: SourceMap,
    readonly context: Context,
    readonly markers?: number[],
  ) {
    this.settings = context.settings;
    this.tape = new BlockTape(source.length);
  }

  /** The innermost container that the line is in. */
  get container(): Container {
    return this.stack[this.entered - 1];
  }

  /** How many containers a line must be in to go on with the open block. */
  get levels(): number {
    return this.trial === undefined ? this.stack.length : this.trial.checkpoint.entered;
  }

  /** The innermost container with markers of its own. A search that fails holds for all of it. */
  get scope(): Container {
    let level = (this.verbatim ? this.levels : this.entered) - 1;
    while (this.stack[level].type === "tag") level--;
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

  /** A blank line in a deeper quotation separates nothing outside that quotation. */
  get followsBlankLine(): boolean {
    return this.blankLevel === this.container.quotationLevel;
  }

  /** Tells whether one more container fits. That one does not is a problem. */
  mayNest(): boolean {
    if (this.depth < MAX_NESTING) return true;
    const { origin } = this.line;
    const { findings } = this.context;
    if (findings.at(-1)?.start !== origin) {
      findings.push({ code: "DEPTH_LIMIT", start: origin, end: origin + 1 });
    }
    return false;
  }

  /** Closes the open leaf, and the containers that the line is not in. */
  closeBlocks(): void {
    const { leaf, stack } = this;
    this.leaf = undefined;
    leaf?.close(this);
    if (stack.length === this.entered) return;
    if (this.settings.tags && !this.isPreviewing) this.failUnclosedTags();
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

  addDetailed(detail: Detail, start: number, end: number): void {
    this.addRecord(Kind.Detailed, start, end, this.tape.addDetail(detail));
  }

  /** Adds a record whose text is what some lines have in its range. */
  addLines(kind: Kind, lines: Lines, start: number, end: number, flags = 0): void {
    const isOwnRange = lines.areUnbroken && !this.isPreviewing;
    const text = isOwnRange ? OWN_RANGE : this.tape.addText(lines, start, end);
    this.addRecord(kind, start, end, text, flags);
  }

  openContainer(container: Container): void {
    const { quotationLevel, tagLevel } = this.container;
    container.quotationLevel = container.type === "quotation" ? this.entered : quotationLevel;
    container.tagLevel = container.type === "tag" ? this.entered : tagLevel;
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
    this.trial = { opener, checkpoint: this.checkpoint() };
    this.verbatim = verbatim;
    return "leaf";
  }

  /** Makes way for the block that was on trial, and gives the checkpoint from before it. */
  confirm(): Checkpoint | undefined {
    const { trial, entered, blankLevel } = this;
    if (!trial) return undefined;
    this.trial = undefined;
    this.entered = trial.checkpoint.entered;
    this.blankLevel = trial.checkpoint.blankLevel;
    this.beginBlock();
    this.entered = entered;
    this.blankLevel = blankLevel;
    return trial.checkpoint;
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
   * Makes text of the opener that is on trial, and tells whether the line is thereby dealt with. A
   * preview cannot go back far, so there the block ends before the line.
   * @param sort The openers that would fail too, anywhere before this line.
   */
  giveUp(sort?: string): boolean {
    const { opener, checkpoint } = this.trial!;
    if (checkpoint.start < this.doubts.base) return !this.closeEarly();
    if (sort && !this.doubts.retry) this.doubts.noteEndless(this.scope, sort, this.lineStart);
    this.doubts.fail(opener, [checkpoint.start], checkpoint);
    return true;
  }

  checkpoint(): Checkpoint {
    const { lineStart, nextLineStart, entered, blankLevel, lastEnd } = this;
    const line = this.line.copy();
    const leaf = this.leaf?.copy();
    const stack = this.stack.slice();
    const states = stack.map((container) => ({ ...container }));
    const tape = this.tape.mark();
    const findingCount = this.context.findings.length;
    const markerCount = this.markers?.length ?? 0;
    const restore = (): void => {
      this.trial = this.verbatim = undefined;
      this.line = line.copy();
      this.lineStart = lineStart;
      this.nextLineStart = nextLineStart;
      this.stack = stack.slice();
      stack.forEach((container, level) => Object.assign(container, states[level]));
      this.entered = entered;
      this.leaf = leaf?.copy();
      this.blankLevel = blankLevel;
      this.lastEnd = lastEnd;
      this.tape.cutBackTo(tape);
      this.context.findings.length = findingCount;
      if (this.markers) this.markers.length = markerCount;
    };
    return { start: line.origin, entered, blankLevel, restore };
  }

  goBackTo(checkpoint: Checkpoint): void {
    const { doubts, context } = this;
    const isAffordable = context.spend(this.nextLineStart - checkpoint.start);
    if (!isAffordable && doubts.spentAt < 0) doubts.spentAt = checkpoint.start;
    doubts.retry = undefined;
    checkpoint.restore();
    if (!this.isPreviewing) this.onGoingBack?.();
  }

  private closeContainer({ type, record, end, flags, list, tag, checkpoint }: Container): void {
    if (type === "document") return;
    if (checkpoint && this.isPreviewing) {
      tag!.bodyEnd = Math.max(tag!.bodyStart, this.lineStart - 1, this.lastEnd);
      this.closeRecord(record, tag!.bodyEnd, flags);
      return this.tape.markPending(record);
    }
    this.closeRecord(record, end, flags);
    if (!list) return;
    const spacing = list.spacing | (flags & Spacing.Spread ? Spacing.Loose : 0);
    this.closeRecord(list.record, end, spacing);
    this.stack[this.stack.length - 1].lastList =
      spacing === list.spacing ? list : { record: list.record, kind: list.kind, spacing };
  }

  /** Fails the openers that still wait in the containers that are about to close. */
  private failUnclosedTags(): void {
    let starts: number[] | undefined;
    let first: Checkpoint | undefined;
    for (let level = this.entered; level < this.stack.length; level++) {
      const { checkpoint, rawOpeners, blockOpeners } = this.stack[level];
      if (!checkpoint && !rawOpeners && !blockOpeners) continue;
      const own = checkpoint && {
        start: checkpoint.start,
        checkpoint,
        indent: 0,
        outer: undefined,
      };
      for (const innermost of [own, rawOpeners, blockOpeners]) {
        for (let opener: TextOpener | undefined = innermost; opener; opener = opener.outer) {
          (starts ??= []).push(opener.start);
          if (!first || opener.checkpoint.start < first.start) first = opener.checkpoint;
        }
      }
    }
    if (starts) this.doubts.fail(Opener.Tag, starts, first!);
  }
}
