import type { StructuralNode } from "../types/node";

/** A run of neighbouring top-level nodes in one version of a document. */
export interface Excerpt {
  nodes: readonly StructuralNode[];
  /** The length of that version's source, and the number of its top-level nodes. */
  sourceLength: number;
  nodeCount: number;
}

/** The nodes that an edit may have changed. All others are the same but for their positions. */
export interface Change {
  /** The top-level index at which both excerpts begin. */
  firstIndex: number;
  before: Excerpt;
  after: Excerpt;
}
