import type { PositionTracker, StructuralNode, TextToken } from "@yume-dsl/rich-text";

/** The options that this package may pass to one call of a parser. */
export interface ParseOverrides {
  /** Adds a `position` to each token. Default: `false`. */
  trackPositions?: boolean;
  /** The offset at which the input starts in the document that it was taken from. Default: `0`. */
  baseOffset?: number;
  /**
   * A position tracker for that whole document, which supplies lines and columns. Default: none.
   */
  tracker?: PositionTracker;
}

/** The methods that this package needs from a parser. The result of `createParser` has them. */
export interface ParserLike {
  parse: (input: string, overrides?: ParseOverrides) => TextToken[];
  structural?: (input: string, overrides?: { trackPositions?: boolean }) => StructuralNode[];
}
