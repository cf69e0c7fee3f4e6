// Unlike `build/allocate.ts`, this file wants object literals: a session's nodes live until the next
// edit, and V8 learns to make those in the old generation and not to copy them there.

import type { StructuralNode } from "../types/node";
import type { SourcePosition, SourceSpan } from "../types/position";

/** Copies nodes that began at `from` to `to`. The copies share their strings with the originals. */
export function moveNodes(
  nodes: StructuralNode[],
  from: SourcePosition,
  to: SourcePosition,
): StructuralNode[] {
  const move = ({ offset, line, column }: SourcePosition): SourcePosition => ({
    offset: offset + to.offset - from.offset,
    line: line + to.line - from.line,
    column: line === from.line ? column + to.column - from.column : column,
  });

  /** Copied lists that still hold the original nodes. */
  const waiting: StructuralNode[][] = [];
  function later(list: StructuralNode[]): StructuralNode[] {
    const copy = list.length === 1 ? [list[0]] : list.slice();
    if (copy.length > 0) waiting.push(copy);
    return copy;
  }

  function copyNode(node: StructuralNode, position: SourceSpan): StructuralNode {
    if (node.type === "text") return { type: "text", value: node.value, position };
    if (node.type === "inline" && !node.implicitInlineShorthand) {
      return { type: "inline", tag: node.tag, children: later(node.children), position };
    }
    const copy = { ...node, position };
    if ("args" in copy) copy.args = later(copy.args);
    if ("children" in copy) copy.children = later(copy.children);
    return copy;
  }

  const moved = later(nodes);
  for (let list; (list = waiting.pop());) {
    let start = move(list[0].position!.start);
    for (let index = 0; index < list.length; index++) {
      const end = move(list[index].position!.end);
      list[index] = copyNode(list[index], { start, end });
      start = end;
    }
  }
  return moved;
}
