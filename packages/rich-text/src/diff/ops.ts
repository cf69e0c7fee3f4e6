import type { Change } from "../incremental/change";
import type {
  IncrementalDiffRefinementOptions,
  StructuralDiffContainerField,
  StructuralDiffOp,
  StructuralDiffPath,
  StructuralDiffPathSegment,
} from "../types/diff";
import type { StructuralNode } from "../types/node";
import { createBudget } from "./budget";
import {
  argsOf,
  childrenOf,
  countEqualEnds,
  isEqual,
  isLargerThan,
  isSameKind,
  type Nodes,
  valueOf,
} from "./compare";

/** Each op holds a whole path, so this also keeps a diff in proportion to a deep document. */
const DEFAULT_MAX_OPS = 512;

const TAG_LISTS = [
  ["children", childrenOf],
  ["args", argsOf],
] as const;

/** A node's place, linked upwards so that only the nodes that changed pay for a path. */
interface Place extends StructuralDiffPathSegment {
  parent: Place | undefined;
}

/** Two versions of one list of nodes. */
interface Lists {
  before: Nodes;
  after: Nodes;
  owner: Place | undefined;
  field: StructuralDiffContainerField;
  /** The number of tags around the list. */
  depth: number;
  /** The index in the tree of the first node. Only the top level comes as a run. */
  firstIndex: number;
  /** The nodes from this index on have been dealt with. */
  end: number;
}

function pathTo(place: Place | undefined): StructuralDiffPath {
  const path: StructuralDiffPath = [];
  for (let step = place; step; step = step.parent) {
    path.push({ field: step.field, index: step.index });
  }
  return path.reverse();
}

function splice(lists: Lists, start: number, oldEnd: number, newEnd: number): StructuralDiffOp {
  const { firstIndex } = lists;
  return {
    kind: "splice",
    path: pathTo(lists.owner),
    field: lists.field,
    oldRange: { start: firstIndex + start, end: firstIndex + oldEnd },
    newRange: { start: firstIndex + start, end: firstIndex + newEnd },
    oldNodes: lists.before.slice(start, oldEnd),
    newNodes: lists.after.slice(start, newEnd),
  };
}

/** The op for two nodes of the same kind whose values differ. */
function setValue(old: StructuralNode, next: StructuralNode, place: Place): StructuralDiffOp {
  const kind = {
    text: "set-text",
    escape: "set-escape",
    raw: "set-raw-content",
    inline: "set-implicit-inline-shorthand",
  }[old.type as "text" | "escape" | "raw" | "inline"];
  const op = { kind, path: pathTo(place), oldValue: valueOf(old), newValue: valueOf(next) };
  return op as StructuralDiffOp;
}

/**
 * The ops for a change, last node first, so that none shifts the target of another.
 *
 * Lists of equal length are walked in step. Others lose their equal ends, and the rest is one
 * splice that is not looked into. So a node is compared a fixed number of times, at any depth.
 */
export function findOps(
  change: Change,
  editOffset: number,
  limits: IncrementalDiffRefinementOptions,
): StructuralDiffOp[] {
  const budget = createBudget(limits);
  const maxOps = Math.max(limits.maxOps ?? DEFAULT_MAX_OPS, 1);
  const maxDepth = limits.refinementDepthCap ?? Infinity;
  const maxSubtreeNodes = limits.maxSubtreeNodes ?? Infinity;

  function spliceMiddle(lists: Lists): StructuralDiffOp[] {
    const { before, after } = lists;
    const { head, tail } = countEqualEnds(before, after, editOffset, budget);
    if (head + tail === Math.max(before.length, after.length)) return [];
    return [splice(lists, head, before.length - tail, after.length - tail)];
  }

  function mayEnter(old: StructuralNode, next: StructuralNode, depth: number): boolean {
    if (!("tag" in old)) return true;
    if (depth >= maxDepth) return false;
    // What is inside a tag that was small enough is smaller still.
    return depth > 0 || ![old, next].some((tag) => isLargerThan(tag, maxSubtreeNodes));
  }

  function judge(lists: Lists, index: number): "enter" | "keep" | "replace" {
    const old = lists.before[index];
    const next = lists.after[index];
    if (!budget() || !isSameKind(old, next)) return "replace";
    if (mayEnter(old, next, lists.depth)) return "enter";
    return isEqual(old, next, budget) ? "keep" : "replace";
  }

  // These nodes have just been parsed, which cost more than comparing them. If the budget paid for
  // it, it would be used up before the edit was reached.
  const { nodes: before } = change.before;
  const { nodes: after } = change.after;
  const { head, tail } = countEqualEnds(before, after, editOffset, () => true);
  const root: Lists = {
    before: before.slice(head, before.length - tail),
    after: after.slice(head, after.length - tail),
    owner: undefined,
    field: "root",
    depth: 0,
    firstIndex: change.firstIndex + head,
    end: before.length - tail - head,
  };
  const ops: StructuralDiffOp[] = [];
  const open: Lists[] = [];

  function openLists(lists: Lists): void {
    if (lists.before.length !== lists.after.length) ops.push(...spliceMiddle(lists));
    else if (lists.end > 0) open.push(lists);
  }

  function enter(lists: Lists, index: number): void {
    const old = lists.before[index];
    const next = lists.after[index];
    const owner = { parent: lists.owner, field: lists.field, index: lists.firstIndex + index };
    if (valueOf(old) !== valueOf(next)) ops.push(setValue(old, next, owner));
    if (!("tag" in old)) return;
    const depth = lists.depth + 1;
    for (const [field, listOf] of TAG_LISTS) {
      const before = listOf(old);
      const after = listOf(next);
      openLists({ before, after, owner, field, depth, firstIndex: 0, end: before.length });
    }
  }

  openLists(root);
  for (let lists = open.pop(); lists; lists = open.pop()) {
    if (ops.length > maxOps) break;
    // Neighbours that must be replaced share one splice.
    let index = lists.end - 1;
    let verdict = judge(lists, index);
    while (verdict === "replace" && --index >= 0) verdict = judge(lists, index);
    if (index + 1 < lists.end) ops.push(splice(lists, index + 1, lists.end, lists.end));

    lists.end = index;
    if (index > 0) open.push(lists);
    if (verdict === "enter") enter(lists, index);
  }
  return ops.length > maxOps ? spliceMiddle(root) : ops;
}
