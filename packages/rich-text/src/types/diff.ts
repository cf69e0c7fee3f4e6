import type { StructuralNode } from "./node";

/** The source from `startOffset` up to, but without, `endOffset`, in UTF-16 units. */
export interface SourceOffsetRange {
  startOffset: number;
  endOffset: number;
}

/** The nodes of one list from `start` up to, but without, `end`. */
export interface TokenIndexRange {
  start: number;
  end: number;
}

/** A run of top-level nodes that is the same in both trees, but for positions. */
export interface TokenDiffUnchangedRange {
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
}

/** A run of top-level nodes that changed, at whatever depth. */
export interface TokenDiffPatch {
  kind: "insert" | "remove" | "replace";
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
}

/** A list of nodes: the top level, or a property of a tag. */
export type StructuralDiffContainerField = "root" | "children" | "args";

/** One step of a path: take this list, then this node of it. */
export interface StructuralDiffPathSegment {
  field: StructuralDiffContainerField;
  index: number;
}

/** The steps from the top level of the old tree to one of its nodes. */
export type StructuralDiffPath = StructuralDiffPathSegment[];

/** Gives one property of the node at `path` a new value. */
export interface StructuralDiffValueOp<Kind extends string, Value> {
  kind: Kind;
  path: StructuralDiffPath;
  oldValue: Value;
  newValue: Value;
}

/** Replaces `oldRange` of a list with `newNodes`. */
export interface StructuralDiffSpliceOp {
  kind: "splice";
  /** The tag that owns the list. Empty for the top level. */
  path: StructuralDiffPath;
  field: StructuralDiffContainerField;
  oldRange: TokenIndexRange;
  newRange: TokenIndexRange;
  oldNodes: StructuralNode[];
  newNodes: StructuralNode[];
}

/** One step from the old tree towards the new one. */
export type StructuralDiffOp =
  | StructuralDiffSpliceOp
  | StructuralDiffValueOp<"set-text", string>
  | StructuralDiffValueOp<"set-escape", string>
  | StructuralDiffValueOp<"set-raw-content", string>
  | StructuralDiffValueOp<"set-implicit-inline-shorthand", boolean | undefined>;

/** What an edit did to the tree. A node that only moved counts as unchanged. */
export interface TokenDiffResult {
  /** True if there are no `ops` and no `patches`. */
  isNoop: boolean;
  /** In source order. With `unchangedRanges` they cover the top level of both trees. */
  patches: TokenDiffPatch[];
  unchangedRanges: TokenDiffUnchangedRange[];
  /** Applied in this order, they turn the old tree into the new one. Later nodes come first. */
  ops: StructuralDiffOp[];
  /** From the first patch to the last, in the old source. */
  dirtySpanOld: SourceOffsetRange;
  /** From the first patch to the last, in the new source. */
  dirtySpanNew: SourceOffsetRange;
}

/** Limits on a diff. One that is reached makes the diff coarser, never wrong. */
export interface IncrementalDiffRefinementOptions {
  /** How many tags deep to look for the change. No limit by default. */
  refinementDepthCap?: number;
  /** How many pairs of nodes to compare. No limit by default. */
  maxComparedNodes?: number;
  /** Has no effect: the diff does not search for nodes that moved. */
  maxAnchorCandidates?: number;
  /** A diff that needs more ops becomes one splice of the top level. 512 by default. */
  maxOps?: number;
  /** A changed tag of more nodes, itself included, is replaced whole. No limit by default. */
  maxSubtreeNodes?: number;
  /** About how long to compare nodes. No limit by default. */
  maxMilliseconds?: number;
}

/** Gives the changed range of the new source, or `null` if nothing changed. */
export type DirtyRangeGetter = () => SourceOffsetRange | null;

/** Tells whether a range of the new source overlaps the changed range. */
export type DirtyRangeTester = (range: SourceOffsetRange) => boolean;
