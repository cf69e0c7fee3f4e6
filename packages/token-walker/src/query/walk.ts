import type { StructuralNode } from "@yume-dsl/rich-text";
import type { StructuralPredicate, StructuralVisitor } from "./types";

/** A list of siblings that the walk has yet to finish. */
interface Level {
  nodes: readonly StructuralNode[];
  next: number;
  parent: StructuralNode | null;
  depth: number;
}

/** Returns the first node that `predicate` accepts, in the order of `walkStructural`. */
export function findFirst(
  nodes: readonly StructuralNode[],
  predicate: StructuralPredicate,
): StructuralNode | undefined {
  // A stack of our own, because the document decides how deep the tree is.
  const waiting: Level[] = [{ nodes, next: 0, parent: null, depth: 0 }];
  for (let level = waiting.pop(); level; level = waiting.pop()) {
    let { nodes: siblings, next, parent, depth } = level;
    while (next < siblings.length) {
      const node = siblings[next];
      if (predicate(node, { parent, depth, index: next++ })) return node;
      const { type } = node;
      if (type !== "inline" && type !== "raw" && type !== "block") continue;

      if (next < siblings.length) waiting.push({ nodes: siblings, next, parent, depth });
      siblings = type === "inline" ? node.children : node.args;
      next = 0;
      parent = node;
      depth++;
      if (type === "block") waiting.push({ nodes: node.children, next, parent, depth });
    }
  }
  return undefined;
}

/** Visits every node in document order: first a tag, then its arguments, then its body. */
export function walkStructural(nodes: readonly StructuralNode[], visitor: StructuralVisitor): void {
  findFirst(nodes, (node, ctx) => {
    visitor(node, ctx);
    return false;
  });
}

/** Returns every node that `predicate` accepts, in the order of `walkStructural`. */
export function findAll(
  nodes: readonly StructuralNode[],
  predicate: StructuralPredicate,
): StructuralNode[] {
  const found: StructuralNode[] = [];
  findFirst(nodes, (node, ctx) => {
    if (predicate(node, ctx)) found.push(node);
    return false;
  });
  return found;
}
