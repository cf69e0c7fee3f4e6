// The blocks of a document as flat integer records, each before its children. A tree of objects
// would take many times the memory of its source, and could not be cut back as cheaply.

import type { Context, Declaration, Variations } from "../context";
import { Excerpt, type Source } from "../excerpt";
import type { StreamTail } from "../inline/leaf-text";
import type { InlineSettings } from "../inline/parser";
import type { Block, Range } from "../nodes";
import type { SourceMap } from "../source-map";
import type { Lines } from "./lines";

/** What `extra` holds is given after each kind. */
export const enum Kind {
  /** Its text. `flags` is 1 after a checkbox. */
  Paragraph,
  /** Its text. `flags` is its level. */
  Heading,
  ThematicBreak,
  /** Its text. */
  IndentedCode,
  /** Its text. */
  Html,
  Blockquote,
  /** Its first number, or -1. `flags` are `Spacing`. */
  List,
  /** `flags` are `Spacing` and `Checkbox`. */
  Item,
  /** The index of a `Detail`. */
  Detailed,
}

export const enum Spacing {
  /** A blank line stands between two of its children. */
  Spread = 1,
  /** A list that is spread, or has an item that is. */
  Loose = 2,
}

export const enum Checkbox {
  Unchecked = 4,
  Checked = 8,
}

/** A record of a kind that the core does not know. */
export interface Detail extends Declaration {
  type: string;
  toNode(store: Store, record: number, start: number, end: number): Block;
  /** Whether it is one line of inlines, which more text may join in a stream. */
  isOneLine?: boolean;
}

export interface StoreSettings extends InlineSettings {
  /** The checkbox that the first paragraph of an item may begin with, and the space after it. */
  checkbox?: {
    stateOf(head: string): Checkbox | undefined;
    lengthIn(text: string, dialect: Variations): number;
  };
  /** Finds an id at the end of a heading. `isOpen` if more of its line may come. */
  findHeadingId?(text: string, isOpen: boolean): { start: number; id?: string } | undefined;
}

/** What the block parser leaves behind, for making nodes. */
export interface Store {
  readonly source: SourceMap;
  readonly context: Context<StoreSettings>;
  readonly tape: BlockTape;
  /** Is there while a stream makes a frame, and for a text that was cut short. */
  readonly unfinished?: Unfinished;
}

/** What a stream knows of the blocks that have not ended. */
export interface Unfinished {
  /** Is there for the record whose inlines more text may join. */
  tailOf(record: number): StreamTail | undefined;
  /** Gives the text of a range that grows from frame to frame, and has only its new part read. */
  textOf(record: number, range: Range, read: (from: number, to: number) => string): string;
}

/** In place of a text that is just the range of its record. */
export const OWN_RANGE = -1;

const enum Field {
  /** The kind, the depth and the flags. */
  Header,
  Start,
  End,
  /** The record after its descendants. */
  Next,
  Extra,
  Count,
}

const DEPTH_SHIFT = 4;
const FLAGS_SHIFT = 12;
const WAS_READ = 1 << 24;
const IS_PENDING = 1 << 25;
const BYTE = 0xff;

const CHARACTERS_PER_CELL = 16;
const FEWEST_CELLS = 64;

/** A buffer of its own costs more than a short document does, so those get parts of a larger one. */
const SHARED_CELLS = 16_384;
let shared = new ArrayBuffer(0);
let sharedLength = 0;

function newCells(length: number): Int32Array {
  if (length > SHARED_CELLS / 8) return new Int32Array(length);
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (sharedLength + bytes > shared.byteLength) {
    shared = new ArrayBuffer(SHARED_CELLS * Int32Array.BYTES_PER_ELEMENT);
    sharedLength = 0;
  }
  sharedLength += bytes;
  return new Int32Array(shared, sharedLength - bytes, length);
}

/** Has room for at least `length` cells. */
function grown(cells: Int32Array, length: number): Int32Array {
  const larger = newCells(Math.max(FEWEST_CELLS, Math.ceil(length * 1.5)));
  if (cells.length > 0) larger.set(cells);
  return larger;
}

const NO_CELLS = new Int32Array(0);

/** What some lines have in a range, not copied to the tape. */
interface BorrowedText extends Range {
  lines: Lines;
}

type TapeMark = [records: number, texts: number, details: number];

export class BlockTape {
  length = 0;
  readonly details: Detail[] = [];
  /** Set while records are added that will be cut off before their lines go on. */
  borrowed: BorrowedText[] | undefined = undefined;
  private cells: Int32Array;
  /** For each text, its number of runs, and then the start, end and padding of each. */
  private texts: Int32Array = NO_CELLS;
  private textsLength = 0;

  constructor(sourceLength: number) {
    this.cells = grown(NO_CELLS, sourceLength / CHARACTERS_PER_CELL);
  }

  push(kind: Kind, depth: number, start: number, extra: number): number {
    const at = this.length * Field.Count;
    if (at + Field.Count > this.cells.length) this.cells = grown(this.cells, at + Field.Count);
    const { cells } = this;
    cells[at + Field.Header] = kind | (depth << DEPTH_SHIFT);
    cells[at + Field.Start] = start;
    cells[at + Field.Extra] = extra;
    return this.length++;
  }

  /** Ends a record after its last descendant. A list is ended again after each item. */
  close(record: number, end: number, flags = 0): void {
    const { cells } = this;
    const at = record * Field.Count;
    cells[at] = (cells[at] & ((1 << FLAGS_SHIFT) - 1)) | (flags << FLAGS_SHIFT);
    cells[at + Field.End] = end;
    cells[at + Field.Next] = this.length;
  }

  addDetail(detail: Detail): number {
    return this.details.push(detail) - 1;
  }

  /** Stores what some lines have from `start` to `end`. */
  addText(lines: Lines, start: number, end: number): number {
    if (this.borrowed) return OWN_RANGE - this.borrowed.push({ lines, start, end });
    const runs = lines.runsWithin(start, end);
    const index = this.textsLength;
    this.textsLength += 1 + runs.length;
    if (this.textsLength > this.texts.length) this.texts = grown(this.texts, this.textsLength);
    this.texts[index] = runs.length;
    for (let at = 0; at < runs.length; at++) this.texts[index + 1 + at] = runs[at];
    return index;
  }

  mark(): TapeMark {
    return [this.length, this.textsLength, this.details.length];
  }

  cutBackTo(mark: TapeMark): void {
    [this.length, this.textsLength, this.details.length] = mark;
  }

  /** Gives a function that undoes any closing of these records. */
  save(records: number[]): () => void {
    const saved: number[] = [];
    for (const record of records) {
      const at = record * Field.Count;
      saved.push(this.cells[at], this.end(record), this.next(record));
    }
    return () =>
      records.forEach((record, index) => {
        const at = record * Field.Count;
        this.cells[at] = saved[3 * index];
        this.cells[at + Field.End] = saved[3 * index + 1];
        this.cells[at + Field.Next] = saved[3 * index + 2];
      });
  }

  kind(record: number): Kind {
    return this.cells[record * Field.Count] & ((1 << DEPTH_SHIFT) - 1);
  }

  depth(record: number): number {
    return (this.cells[record * Field.Count] >> DEPTH_SHIFT) & BYTE;
  }

  flags(record: number): number {
    return (this.cells[record * Field.Count] >> FLAGS_SHIFT) & BYTE;
  }

  start(record: number): number {
    return this.cells[record * Field.Count + Field.Start];
  }

  end(record: number): number {
    return this.cells[record * Field.Count + Field.End];
  }

  next(record: number): number {
    return this.cells[record * Field.Count + Field.Next];
  }

  extra(record: number): number {
    return this.cells[record * Field.Count + Field.Extra];
  }

  detail(record: number): Detail | undefined {
    return this.kind(record) === Kind.Detailed ? this.details[this.extra(record)] : undefined;
  }

  /** Whether a node has been made of the record, and so its problems have been found. */
  wasRead(record: number): boolean {
    return (this.cells[record * Field.Count] & WAS_READ) !== 0;
  }

  markRead(record: number): void {
    this.cells[record * Field.Count] |= WAS_READ;
  }

  /** Whether the record was closed although its end has not come. */
  isPending(record: number): boolean {
    return (this.cells[record * Field.Count] & IS_PENDING) !== 0;
  }

  markPending(record: number): void {
    this.cells[record * Field.Count] |= IS_PENDING;
  }

  borrowedText(text: number): BorrowedText | undefined {
    return text < OWN_RANGE ? this.borrowed![OWN_RANGE - text - 1] : undefined;
  }

  textOf(record: number, source: Source, text = this.extra(record)): Excerpt {
    if (text === OWN_RANGE) return new Excerpt(source, this.start(record), this.end(record));
    const borrowed = this.borrowedText(text);
    if (borrowed) {
      return excerptOfRuns(source, borrowed.lines.runsWithin(borrowed.start, borrowed.end));
    }
    return excerptOfRuns(source, this.texts, text + 1, text + 1 + this.texts[text]);
  }
}

/** Joins the runs that a list has from index `from` to `to`. There is at least one. */
export function excerptOfRuns(
  source: Source,
  runs: ArrayLike<number>,
  from = 0,
  to = runs.length,
): Excerpt {
  const excerpt = new Excerpt(source, runs[from]);
  for (let at = from; at < to; at += 3) excerpt.add(runs[at], runs[at + 1], runs[at + 2]);
  return excerpt;
}
