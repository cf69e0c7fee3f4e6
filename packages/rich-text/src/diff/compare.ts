import type { StructuralNode } from "../types/node";
import type { Budget } from "./budget";

export type Nodes = readonly StructuralNode[];

const NO_NODES: Nodes = [];

export const argsOf = (node: StructuralNode): Nodes => ("args" in node ? node.args : NO_NODES);

export const childrenOf = (node: StructuralNode): Nodes =>
  "children" in node ? node.children : NO_NODES;

/** The one property of a node that an op can set. */
export function valueOf(node: StructuralNode): string | boolean | undefined {
  switch (node.type) {
    case "text":
      return node.value;
    case "escape":
      return node.raw;
    case "raw":
      return node.content;
    case "inline":
      return node.implicitInlineShorthand;
    default:
      return undefined;
  }
}

/** Whether ops on the value and the lists of `before` could make it `after`. */
export function isSameKind(before: StructuralNode, after: StructuralNode): boolean {
  if (before.type !== after.type) return false;
  return !("tag" in before && "tag" in after) || before.tag === after.tag;
}

/** Whether two nodes are equal, positions aside. False too if the budget runs out first. */
export function isEqual(before: StructuralNode, after: StructuralNode, budget: Budget): boolean {
  const pending: [Nodes, Nodes][] = [[[before], [after]]];
  for (let lists = pending.pop(); lists; lists = pending.pop()) {
    const [oldNodes, newNodes] = lists;
    if (oldNodes.length !== newNodes.length) return false;
    for (let index = 0; index < oldNodes.length; index++) {
      const old = oldNodes[index];
      const next = newNodes[index];
      if (!budget() || !isSameKind(old, next) || valueOf(old) !== valueOf(next)) return false;
      if ("args" in old) pending.push([old.args, argsOf(next)]);
      if ("children" in old) pending.push([old.children, childrenOf(next)]);
    }
  }
  return true;
}

/** Whether a node and all those inside it are more than `limit`. */
export function isLargerThan(node: StructuralNode, limit: number): boolean {
  if (limit === Infinity) return false;
  const pending = [node];
  let count = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (++count > limit) return true;
    for (const arg of argsOf(next)) pending.push(arg);
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

/**
 * How many nodes two lists share at the start and at the end. Where nodes repeat there is a choice,
 * and the gap is put at `editOffset`, where the user made it.
 */
export function countEqualEnds(
  before: Nodes,
  after: Nodes,
  editOffset: number,
  budget: Budget,
): { head: number; tail: number } {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  const canGrowHead = (): boolean =>
    head + tail < shorter && isEqual(before[head], after[head], budget);
  const canGrowTail = (): boolean =>
    head + tail < shorter &&
    isEqual(before[before.length - 1 - tail], after[after.length - 1 - tail], budget);

  while ((before[head]?.position?.end.offset ?? 0) <= editOffset && canGrowHead()) head++;
  while (canGrowTail()) tail++;
  while (canGrowHead()) head++;
  return { head, tail };
}
