// An engine puts off work that nobody asks for, so every timed task reads its result.

import type { StructuralNode, TextToken } from "@yume-dsl/rich-text";

/** Joins the pieces of a string. */
export const readText = (text: string): number => (text === "" ? 0 : text.charCodeAt(0));

/** Visits every token, and reads its text. */
export function readTokens(tokens: TextToken[]): number {
  let sum = 0;
  for (const { value } of tokens) {
    sum += typeof value === "string" ? readText(value) : readTokens(value);
  }
  return sum;
}

/** Visits every node, and reads its text and its position. */
export function readNodes(nodes: readonly StructuralNode[]): number {
  let sum = 0;
  for (const node of nodes) {
    sum += node.position?.end.line ?? 0;
    if (node.type === "text") sum += readText(node.value);
    else if (node.type === "inline") sum += readNodes(node.children);
    else if (node.type === "raw") sum += readNodes(node.args) + readText(node.content);
    else if (node.type === "block") sum += readNodes(node.args) + readNodes(node.children);
  }
  return sum;
}
