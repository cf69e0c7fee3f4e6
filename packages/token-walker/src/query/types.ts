import type { StructuralNode } from "@yume-dsl/rich-text";

/** The location of a visited node in the tree. */
export interface StructuralVisitContext {
  /** The tag that contains the node, or `null` at the top level. */
  parent: StructuralNode | null;
  /** The number of tags that enclose the node. */
  depth: number;
  /**
   * The index of the node in its list. A block tag's `args` and `children` are each counted from 0.
   */
  index: number;
}

/** Returns whether a node is one that you are looking for. */
export type StructuralPredicate = (node: StructuralNode, ctx: StructuralVisitContext) => boolean;

/** Is called for each node of a walk. Its return value is ignored. */
export type StructuralVisitor = (node: StructuralNode, ctx: StructuralVisitContext) => void;

/** A node that is a tag, in any of the three forms. */
export type StructuralTagNode = Extract<StructuralNode, { type: "inline" | "raw" | "block" }>;
