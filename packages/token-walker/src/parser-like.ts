import type { PositionTracker, StructuralNode, TextToken } from "@yume-dsl/rich-text";

/** The options that this package may set for one call of a parser. */
export interface ParseOverrides {
  /** Gives each token a `position`. */
  trackPositions?: boolean;
  /** Where the input starts in the document it was cut from. */
  baseOffset?: number;
  /** The lines and columns of that document. */
  tracker?: PositionTracker;
}

/** What this package needs of a parser. The result of `createParser` fits. */
export interface ParserLike {
  parse: (input: string, overrides?: ParseOverrides) => TextToken[];
  structural?: (input: string, overrides?: { trackPositions?: boolean }) => StructuralNode[];
}
