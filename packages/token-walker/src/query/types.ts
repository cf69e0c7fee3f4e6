import type { StructuralNode } from "@yume-dsl/rich-text";

/** Where a node stands in the tree being walked. */
export interface StructuralVisitContext {
  /** The tag that holds the node, or `null` at the top. */
  parent: StructuralNode | null;
  /** The number of tags around the node. */
  depth: number;
  /** The node's place in its list. A block's `args` and `children` each count from 0. */
  index: number;
}

/** Says whether a node is one that you are looking for. */
export type StructuralPredicate = (node: StructuralNode, ctx: StructuralVisitContext) => boolean;

/** Gets each node of a walk. What it returns is ignored. */
export type StructuralVisitor = (node: StructuralNode, ctx: StructuralVisitContext) => void;

/** A node that is a tag, in any of the three forms. */
export type StructuralTagNode = Extract<StructuralNode, { type: "inline" | "raw" | "block" }>;
