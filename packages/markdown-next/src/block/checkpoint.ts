/** A moment of the block reader, in the middle of a line. */
export interface Checkpoint {
  /** Where the opener stands. */
  readonly start: number;
  /** The reader's fields of these names at that moment. */
  readonly entered: number;
  readonly blankLevel: number;
  /** Puts the reader back as it was. This may be done more than once. */
  restore(): void;
}
