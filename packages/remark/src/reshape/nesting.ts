// Runs the renderer's pass on a reshaped tree, in which raw HTML and Markdown hold one another.

import { createNesting, type Nestable } from "@yume-dsl/markdown-next/internal";
import type { Heading, List, ListItem } from "mdast";
import { type AnyNode, ELEMENT, END, START, TEXT } from "./nodes";

interface View extends Nestable<View> {
  readonly node: AnyNode;
}

/** Of Markdown's other blocks it matters only that they are blocks. `remark-rehype` adds their parts. */
const OTHER_BLOCKS = ["blockquote", "code", "list", "table", "thematicBreak"];

/** `remark-rehype` writes nothing where these stand. */
const UNSHOWN = [START, END, "definition", "yaml", "toml"];

function elementNameOf(node: AnyNode): string {
  const { type, data } = node;
  if (data?.hName) return data.hName;
  if (type === "paragraph") return "p";
  if (type === "heading") return `h${(node as Heading).depth}`;
  if (type === "link" || type === "linkReference") return "a";
  return OTHER_BLOCKS.includes(type) ? "section" : "span";
}

/** As in `remark-rehype`. */
const isTight = ({ spread, children }: List): boolean =>
  !spread && !children.some((item: ListItem) => item.spread ?? item.children.length > 1);

/** @param isBare Whether paragraphs here, or in the items of this list, go without their `p`. */
function viewOf(node: AnyNode, isBare = false): View {
  const { type, value = "", children = [] } = node;
  const passesOn = type === "list" ? isTight(node as List) : type === "listItem" && isBare;
  // Markdown's own white space must stay in the tree, since that may be written as Markdown again.
  const isGroup =
    UNSHOWN.includes(type) ||
    (type === "text" && value.trim() === "") ||
    (type === "paragraph" && isBare);
  const kind = isGroup ? "group" : type === "text" || type === TEXT ? "text" : "element";
  return {
    kind,
    name: kind === "element" ? elementNameOf(node) : "",
    text: value,
    attributes: node.data?.hProperties && {},
    children: children.map((child) => viewOf(child, passesOn)),
    node,
  };
}

function withChildren(view: View, children: readonly View[]): View {
  const node = view.node.children
    ? Object.assign(view.node, { children: children.map((child) => child.node) })
    : view.node;
  return { ...view, children, node };
}

const nest = createNesting<View>({
  element(name, children, attributes, replaced) {
    const old = replaced?.node;
    const isOutput = !old || old.data?.isOutput;
    const hProperties = attributes && old?.data?.hProperties;
    const node: AnyNode = isOutput
      ? { type: ELEMENT, children: [], ...(old?.type === ELEMENT && old), data: { isOutput: true } }
      : old;
    node.data = { ...old?.data, ...node.data, hName: name, hProperties };
    return withChildren({ kind: "element", name, text: "", attributes, children, node }, children);
  },
  withChildren,
});

/** Changes a tree so that each of its elements may stand where it does. */
export function nestElements(root: AnyNode): void {
  root.children = nest(viewOf(root).children).map(({ node }) => node);
}
