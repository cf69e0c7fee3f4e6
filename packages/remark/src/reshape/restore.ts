// The way back: the nodes that a reshaped tree stands for, with their content as it is now.

import type { YumeTag } from "@yume-dsl/markdown-next";
import { type AnyNode, END, holdsBlocks, type Origin, START } from "./nodes";

const withoutOutput = (nodes: AnyNode[]): AnyNode[] =>
  nodes.flatMap((node) => (node.data?.isOutput ? withoutOutput(node.children ?? []) : node));

/** A param that is read as Markdown stands among the content of its tag. */
type Param = AnyNode & { part?: number };

function filled({ node, holder, url, part }: Origin, all: Param[], currentUrl?: string): Param {
  const content = all.filter((each) => each.part === undefined);
  if (part !== undefined) return { ...node, children: content, part };
  if (holder === "self") return { ...node, children: asChildrenOf(node, content) };
  if (node.type !== "yumeTag") return node;
  const children = node.children!.map((part, index) => {
    const param = content.length < all.length && all.find((each) => each.part === index);
    if (param) return { ...part, children: param.children };
    if (index === holder) return { ...part, children: asChildrenOf(part, content) };
    const hasMoved = url !== currentUrl && part.value === url;
    return hasMoved ? { ...part, value: currentUrl } : part;
  });
  return { ...node, children };
}

const asChildrenOf = (parent: AnyNode, nodes: AnyNode[]): AnyNode[] =>
  holdsBlocks(parent)
    ? nodes.map((node) =>
        (node as YumeTag).form === "inline" ? { type: "paragraph", children: [node] } : node,
      )
    : nodes;

function restoreAll(siblings: AnyNode[]): AnyNode[] {
  const open: { origin: Origin; outer: AnyNode[] }[] = [];
  let nodes: AnyNode[] = [];
  const close = (): void => {
    const { origin, outer } = open.pop()!;
    outer.push(filled(origin, nodes));
    nodes = outer;
  };
  for (const node of withoutOutput(siblings)) {
    const origin = node.data?.origin;
    if (node.type === START && origin!.holder !== undefined) {
      open.push({ origin: origin!, outer: nodes });
      nodes = [];
    } else if (node.type !== END) nodes.push(restore(node));
    else if (open.length > 0) close();
  }
  // A plugin may have taken an end away.
  while (open.length > 0) close();
  return nodes;
}

/** Gives a copy of a node as the parser would have it. Any other node is copied as it is. */
export function restore(node: AnyNode): AnyNode {
  const origin = node.data?.origin;
  const content = node.children && restoreAll(node.children);
  if (origin) return filled(origin, content ?? [], node.url);
  return content ? { ...node, children: asChildrenOf(node, content) } : node;
}
