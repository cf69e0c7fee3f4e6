// Puts the nodes of included files in the place of their tags.

import type { MarkdownTreeNode, YumeTag } from "@yume-dsl/markdown-next";
import type { Paragraph, PhrasingContent } from "mdast";

type Node = MarkdownTreeNode;

/**
 * Gives what takes the place of a tag, or nothing if the tag stays.
 * @param depth How many nodes lie above it.
 * @param hasOwnLine Whether blocks can stand there. Otherwise only inlines can.
 */
export type Replace = (tag: YumeTag, depth: number, hasOwnLine: boolean) => Node[] | undefined;

const LINE_END_FIRST = /^\r?\n/;
const LINE_END_LAST = /\r?\n$/;

const endsLine = (node: PhrasingContent | undefined, edge: RegExp): boolean =>
  !node || node.type === "break" || (node.type === "text" && edge.test(node.value));

/** Takes the line break from one end of some inlines, where an include has divided their paragraph. */
function trim(inlines: PhrasingContent[], index: number, edge: RegExp): void {
  const node = inlines.at(index);
  const value = node?.type === "text" ? node.value.replace(edge, "") : "";
  inlines.splice(index, 1, ...(value ? [{ type: "text" as const, value }] : []));
}

function divide(paragraph: Paragraph, depth: number, replace: Replace): Node[] {
  const { children } = paragraph;
  const pieces: Node[][] = [];
  let start = 0;

  function addInlines(end: number): void {
    const inlines = children.slice(start, end);
    if (start > 0) trim(inlines, 0, LINE_END_FIRST);
    if (end < children.length) trim(inlines, -1, LINE_END_LAST);
    const piece = { ...paragraph, children: inlines };
    splice(piece, depth + 1, replace);
    if (inlines.length > 0) pieces.push([piece]);
    start = end + 1;
  }

  children.forEach((child, index) => {
    const hasOwnLine =
      endsLine(children[index - 1], LINE_END_LAST) && endsLine(children[index + 1], LINE_END_FIRST);
    const blocks = child.type === "yumeTag" && hasOwnLine && replace(child, depth, true);
    if (!blocks) return;
    addInlines(index);
    pieces.push(blocks);
  });
  addInlines(children.length);
  return pieces.flat();
}

const countParagraphs = (parent: Node): number =>
  parent.type === "listItem"
    ? parent.children.filter(({ type }) => type === "paragraph").length
    : 0;

/** What it has put in is not searched again. */
export function splice(parent: Node, depth: number, replace: Replace): void {
  const paragraphs = countParagraphs(parent);
  const lists = parent as Partial<Record<"titleChildren" | "children", Node[]>>;
  for (const field of ["titleChildren", "children"] as const) {
    lists[field] &&= lists[field].flatMap((child) => {
      if (child.type === "paragraph") return divide(child, depth, replace);
      const inlines = child.type === "yumeTag" && replace(child, depth, false);
      if (!inlines) splice(child, depth + 1, replace);
      return inlines || child;
    });
  }
  // The paragraphs of a tight item have no element, and would run together.
  if (parent.type === "listItem" && countParagraphs(parent) > Math.max(1, paragraphs))
    parent.spread = true;
}
