import { isVoidElement } from "@yume-dsl/rich-text/elements";
import type { ASTElement, Content, ExportType } from "./types";

type Nodes = (string | ASTElement)[];

/** Tells an element from a list of nodes, in which no entry is a plain object or `null`. */
export const isElement = (value: ASTElement | Content[]): value is ASTElement =>
  value.length === 3 &&
  typeof value[0] === "string" &&
  typeof value[1] === "object" &&
  !Array.isArray(value[1]);

function append(nodes: Nodes, content: Content): Nodes {
  if (Array.isArray(content)) {
    if (isElement(content)) nodes.push(content);
    else for (const part of content) append(nodes, part);
    return nodes;
  }
  const text = `${content ?? ""}`;
  if (text === "") return nodes;
  const last = nodes.at(-1);
  if (typeof last === "string") nodes[nodes.length - 1] = last + text;
  else nodes.push(text);
  return nodes;
}

function childrenOf(tag: string, content: Content): ASTElement[2] {
  const nodes = append([], content);
  if (nodes.length === 0 && isVoidElement(tag)) return null;
  return nodes.length === 1 && typeof nodes[0] === "string" && tag !== "p" ? nodes[0] : nodes;
}

/**
 * The export type that returns a list of nodes. Every string in the list is plain text, and nothing
 * is escaped.
 */
export const asAST: Readonly<Required<ExportType<Content, (string | ASTElement)[]>>> =
  Object.freeze({
    mapper: (tag, attributes) => (children) => [tag, attributes ?? null, childrenOf(tag, children)],
    join: (parts) => parts.reduce<Nodes>(append, []),
    postprocess: (joined) => append([], joined),
    text: (text) => text,
  } satisfies ExportType<Content, Nodes>);
