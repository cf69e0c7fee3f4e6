import type { BlockReader } from "./reader";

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
