import type { StructuralNode } from "../types/node";

/** A run of neighbouring top-level nodes in one version of a document. */
export interface NodeRun {
  nodes: readonly StructuralNode[];
  /** The number of top-level nodes in that whole version. */
  nodeCount: number;
}

/** The nodes that an edit may have changed. All others are the same but for their positions. */
export interface Change {
  /** The top-level index at which both runs begin. */
  firstIndex: number;
  before: NodeRun;
  after: NodeRun;
}
