// Makes nodes of a node's elements, with its content where the slots are.

import type { ElementContent } from "hast";
import type { ElementOutput, Output } from "./elements";
import { type AnyNode, ELEMENT, END, type Origin, START, TEXT } from "./nodes";

/** Gives the content of a slot. Links cannot nest, so it is told whether it stands in one. */
export type Fill = (index: number, inLink: boolean) => AnyNode[];

/** `remark-rehype` makes of these whatever element their `data` names. */
const KEPT_TYPES = ["yumeTag", "ruby", "math", "inlineMath", "blockquote"];

/** `remark-rehype` encodes any other character in the URL of a link or image. */
const PLAIN_URL = /^[\w.~:/?#@!$&'()*+,;=-]*$/;

/** Whether there is nothing in it that a plugin would look for. */
const isClosed = (output: Output): boolean =>
  output.type === "element"
    ? output.tagName !== "a" && output.tagName !== "img" && output.children.every(isClosed)
    : output.type === "text";

const wordsOf = (output: Output): string =>
  output.type === "element"
    ? output.children.map(wordsOf).join("")
    : "value" in output
      ? output.value
      : "";

/** Links and images get their own types, by which a host finds those to check or to bundle. */
function addressedNodeOf({ tagName, properties }: ElementOutput): AnyNode | undefined {
  const name = tagName === "a" ? "href" : tagName === "img" ? "src" : undefined;
  const url = name && properties[name];
  if (!name || typeof url !== "string") return undefined;
  const hProperties = { ...properties };
  if (PLAIN_URL.test(url)) delete hProperties[name];
  const data = { hProperties, isOutput: true } as const;
  if (tagName === "a") return { type: "link", url, data };
  const image = { type: "image", url, alt: hProperties.alt, data };
  delete hProperties.alt;
  return image;
}

function nodeOfElement(
  element: ElementOutput,
  fill: Fill,
  inLink: boolean,
  isOpen: boolean,
): AnyNode {
  const { tagName: hName, properties: hProperties, children } = element;
  if (!isOpen && isClosed(element)) {
    const hChildren = children as ElementContent[];
    return {
      type: ELEMENT,
      value: wordsOf(element),
      data: { hName, hProperties, hChildren, isOutput: true },
    };
  }
  const node = addressedNodeOf(element) ?? {
    type: ELEMENT,
    data: { hName, hProperties, isOutput: true },
  };
  if (node.type !== "image")
    node.children = nodesOf(children, fill, inLink || hName === "a", isOpen);
  return node;
}

/** @param isOpen Whether every element becomes a node, so that it can still be moved. */
export function nodesOf(outputs: Output[], fill: Fill, inLink: boolean, isOpen = false): AnyNode[] {
  return outputs.flatMap((output) => {
    if (output.type === "slot") return fill(output.index, inLink);
    if (output.type === "text")
      return { type: TEXT, value: output.value, data: { isOutput: true } };
    if (inLink && output.tagName === "a") return nodesOf(output.children, fill, inLink, isOpen);
    return nodeOfElement(output, fill, inLink, isOpen);
  });
}

/** Puts markers around what stands for a node. Without content, the first is enough. */
export function marked(origin: Origin, nodes: AnyNode[] = []): AnyNode[] {
  const start: AnyNode = { type: START, value: "", data: { origin } };
  return origin.holder === undefined
    ? [start, ...nodes]
    : [start, ...nodes, { type: END, value: "" }];
}

/** Gives what takes the place of a node: its one element, or else markers and what it has. */
export function standingFor(origin: Origin, nodes: AnyNode[]): AnyNode[] {
  const [only] = nodes;
  if (nodes.length !== 1 || !only.data?.isOutput || only.type === TEXT)
    return marked(origin, nodes);
  const { node } = origin;
  const data = { ...node.data, ...only.data, origin: { ...origin, url: only.url } };
  delete data.isOutput;
  const keepsType = only.type === ELEMENT && KEPT_TYPES.includes(node.type);
  const reshaped = { ...(keepsType && node), ...only, data, position: node.position };
  if (!keepsType) return [reshaped];
  if (node.children) reshaped.children = only.children ?? [];
  return [{ ...reshaped, type: node.type }];
}
