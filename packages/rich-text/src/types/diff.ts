import type { StructuralNode } from "./node";

/**
 * A range of the source, in UTF-16 code units. It includes `startOffset` and excludes `endOffset`.
 */
export interface SourceOffsetRange {
  startOffset: number;
  endOffset: number;
}

/** A range of indexes in a list of nodes. It includes `start` and excludes `end`. */
export interface TokenIndexRange {
  start: number;
  end: number;
}

/** A sequence of top-level nodes that is the same in both trees, except for positions. */
export interface TokenDiffUnchangedRange {
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
}

/** A sequence of top-level nodes that contains a change, at any depth. */
export interface TokenDiffPatch {
  kind: "insert" | "remove" | "replace";
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
}

/** Names a list of nodes: either the top level, or a property of a tag node. */
export type StructuralDiffContainerField = "root" | "children" | "args";

/** One step of a path. `field` selects a list, and `index` selects a node in that list. */
export interface StructuralDiffPathSegment {
  field: StructuralDiffContainerField;
  index: number;
}

/** The steps that lead from the top level of the old tree to one of its nodes. */
export type StructuralDiffPath = StructuralDiffPathSegment[];

/** An operation that sets one property of the node at `path` to a new value. */
export interface StructuralDiffValueOp<Kind extends string, Value> {
  kind: Kind;
  path: StructuralDiffPath;
  oldValue: Value;
  newValue: Value;
}

/** An operation that replaces `oldRange` of a list with `newNodes`. */
export interface StructuralDiffSpliceOp {
  kind: "splice";
  /** The path to the tag that contains the list. It is empty for the top level. */
  path: StructuralDiffPath;
  field: StructuralDiffContainerField;
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
  oldNodes: StructuralNode[];
  newNodes: StructuralNode[];
}

/** One of the operations that turn the old tree into the new tree. */
export type StructuralDiffOp =
  | StructuralDiffSpliceOp
  | StructuralDiffValueOp<"set-text", string>
  | StructuralDiffValueOp<"set-escape", string>
  | StructuralDiffValueOp<"set-raw-content", string>
  | StructuralDiffValueOp<"set-implicit-inline-shorthand", boolean | undefined>;

/**
 * The changes that an edit made to the tree. A node whose position alone changed counts as
 * unchanged.
 */
export interface TokenDiffResult {
  /** Is `true` if there are no `ops` and no `patches`. */
  isNoop: boolean;
  /**
   * The changed ranges, in source order. Together with `unchangedRanges`, they cover the top level
   * of both trees.
   */
  patches: TokenDiffPatch[];
  /** The ranges of top-level nodes that did not change. */
  unchangedRanges: TokenDiffUnchangedRange[];
  /**
   * The operations that turn the old tree into the new tree, when they are applied in this order.
   * Operations on later nodes come first.
   */
  ops: StructuralDiffOp[];
  /** The range of the old source from the first patch to the last. */
  dirtySpanOld: SourceOffsetRange;
  /** The range of the new source from the first patch to the last. */
  dirtySpanNew: SourceOffsetRange;
}

/**
 * Limits on the work of a diff. When a limit is reached, the diff becomes less detailed, but it is
 * still correct.
 */
export interface IncrementalDiffRefinementOptions {
  /** How many levels of nested tags to search for the change. Default: no limit. */
  refinementDepthCap?: number;
  /** The maximum number of node pairs to compare. Default: no limit. */
  maxComparedNodes?: number;
  /** Has no effect, because the diff does not search for nodes that moved. Default: none. */
  maxAnchorCandidates?: number;
  /**
   * The maximum number of operations. A diff that needs more becomes one splice of the top level.
   * Default: `512`.
   */
  maxOps?: number;
  /**
   * A changed tag that has more nodes than this, counting the tag itself, is replaced as a whole.
   * Default: no limit.
   */
  maxSubtreeNodes?: number;
  /** The approximate time limit for comparing nodes, in milliseconds. Default: no limit. */
  maxMilliseconds?: number;
}

/** Returns the changed range of the new source, or `null` if nothing changed. */
export type DirtyRangeGetter = () => SourceOffsetRange | null;

/** Returns whether a range of the new source overlaps the changed range. */
export type DirtyRangeTester = (range: SourceOffsetRange) => boolean;
