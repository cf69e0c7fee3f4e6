import type { StructuralNode } from "@yume-dsl/rich-text";
import type { StructuralPredicate, StructuralVisitor } from "./types";

/** A list of siblings that the walk has yet to finish. */
interface Level {
  nodes: StructuralNode[];
  next: number;
  parent: StructuralNode | null;
  depth: number;
}

/** The first node that `predicate` accepts, in the order of `walkStructural`. */
export function findFirst(
  nodes: StructuralNode[],
  predicate: StructuralPredicate,
): StructuralNode | undefined {
  // A stack of our own, because the document decides how deep the tree is.
  const waiting: Level[] = [];
  let level: Level | undefined = { nodes, next: 0, parent: null, depth: 0 };
  while (level) {
    if (level.next >= level.nodes.length) {
      level = waiting.pop();
      continue;
    }
    const index: number = level.next++;
    const node: StructuralNode = level.nodes[index];
    if (predicate(node, { parent: level.parent, depth: level.depth, index })) return node;
    if (node.type !== "inline" && node.type !== "raw" && node.type !== "block") continue;

    const depth: number = level.depth + 1;
    waiting.push(level);
    if (node.type === "block") waiting.push({ nodes: node.children, next: 0, parent: node, depth });
    const inBrackets: StructuralNode[] = node.type === "inline" ? node.children : node.args;
    level = { nodes: inBrackets, next: 0, parent: node, depth };
  }
  return undefined;
}

/** Visits every node in document order: a tag, then its arguments, then its body. */
export function walkStructural(nodes: StructuralNode[], visitor: StructuralVisitor): void {
  findFirst(nodes, (node, ctx) => {
    visitor(node, ctx);
    return false;
  });
}

/** Every node that `predicate` accepts, in the order of `walkStructural`. */
export function findAll(nodes: StructuralNode[], predicate: StructuralPredicate): StructuralNode[] {
  const found: StructuralNode[] = [];
  findFirst(nodes, (node, ctx) => {
    if (predicate(node, ctx)) found.push(node);
    return false;
  });
  return found;
}
