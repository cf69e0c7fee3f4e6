import type { StructuralNode } from "@yume-dsl/rich-text";
import type { StructuralTagNode } from "./types";

/** Bisects siblings, which stand in source order and do not overlap. */
function siblingAt(nodes: readonly StructuralNode[], offset: number): StructuralNode | undefined {
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    // A node added by hand has no position, so the next that has one stands in for it.
    let probe = middle;
    let span = nodes[probe].position;
    while (!span && ++probe < high) span = nodes[probe].position;

    if (!span || offset < span.start.offset) high = middle;
    else if (offset < span.end.offset) return nodes[probe];
    else low = probe + 1;
  }
  return undefined;
}

function childAt(node: StructuralNode, offset: number): StructuralNode | undefined {
  switch (node.type) {
    case "inline":
      return siblingAt(node.children, offset);
    case "raw":
      return siblingAt(node.args, offset);
    case "block":
      return siblingAt(node.args, offset) ?? siblingAt(node.children, offset);
    default:
      return undefined;
  }
}

/**
 * Returns the nodes that contain `offset`, from the outermost to the innermost. A node contains its
 * start offset but not its end offset. The tree must be parsed with `trackPositions`, and siblings
 * must be in source order.
 */
export function nodePathAtOffset(
  nodes: readonly StructuralNode[],
  offset: number,
): StructuralNode[] {
  const path: StructuralNode[] = [];
  for (let node = siblingAt(nodes, offset); node; node = childAt(node, offset)) path.push(node);
  return path;
}

/**
 * Returns the innermost node that contains `offset`, which is the last node of `nodePathAtOffset`.
 */
export function nodeAtOffset(
  nodes: readonly StructuralNode[],
  offset: number,
): StructuralNode | undefined {
  return nodePathAtOffset(nodes, offset).pop();
}

/** Whether the node is a tag that means the same when it is cut out. A shorthand tag does not. */
export const isFullTag = (node: StructuralNode): node is StructuralTagNode =>
  node.type === "inline"
    ? !node.implicitInlineShorthand
    : node.type === "raw" || node.type === "block";

/**
 * Returns the innermost tag that contains `offset`. Shorthand tags are skipped, so you can always
 * pass the position of the result to `parseSlice`.
 */
export function enclosingNode(
  nodes: readonly StructuralNode[],
  offset: number,
): StructuralTagNode | undefined {
  return nodePathAtOffset(nodes, offset).findLast(isFullTag);
}
