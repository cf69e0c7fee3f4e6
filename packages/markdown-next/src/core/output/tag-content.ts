// What a tag may ask about its content before that is written.

import type { YumeTag } from "../mdast-types";
import type { Tag } from "../nodes";
import type { OutputSettings } from "./output";

/** A node of either tree. */
interface Branch {
  type: string;
  value?: string;
  alt?: string | null;
  children?: Iterable<Branch | string>;
  /** The remark plugin puts one text in the place of content, which has that content here. */
  standsFor?: Branch[];
}

/** Lazy children are made once, since making them takes from the budget and finds their problems. */
function childrenOf(node: Branch): (Branch | string)[] {
  const { children = [] } = node;
  const all = Array.isArray(children) ? children : (node.children = [...children]);
  return (all[0] as Branch | undefined)?.standsFor ?? all;
}

const HOLD_LINES = ["yumeBody", "blockquote", "list", "listItem", "table"];

/**
 * The plain text of a part, with each outermost tag in it as its node. Raw HTML within a line stays,
 * as it does in the `alt` of an image.
 */
export function plainPiecesOf(
  parent: Branch,
  settings: OutputSettings,
  pieces: (string | Tag | YumeTag)[] = [],
): (string | Tag | YumeTag)[] {
  const gap = HOLD_LINES.includes(parent.type) ? "\n" : parent.type === "tableRow" ? "\t" : "";
  const isHidden = (node: Branch): boolean =>
    node.type === "definition" ||
    (node.type === "html" && gap !== "") ||
    settings.nodeTypes.get(node.type)?.isHidden?.(node as never) === true;
  let isFirst = true;
  for (const node of childrenOf(parent)) {
    if (typeof node !== "string" && isHidden(node)) continue;
    if (gap && !isFirst) pieces.push(gap);
    isFirst = false;
    if (typeof node === "string") pieces.push(node);
    else if (node.type === "yumeTag") pieces.push(node as Tag);
    else if (node.type === "break") pieces.push("\n");
    else if (node.type === "inlineCode") pieces.push(node.value!.replaceAll("\n", " "));
    else if (node.type.startsWith("image")) pieces.push(node.alt ?? "");
    else if (node.children) plainPiecesOf(node, settings, pieces);
    else pieces.push(node.value ?? "");
  }
  return pieces;
}

/** The tags among the children of a part, and among those of its paragraphs. */
export function directTagsOf(parent: Branch, tags: (Tag | YumeTag)[] = []): (Tag | YumeTag)[] {
  for (const node of childrenOf(parent)) {
    if (typeof node === "string") continue;
    if (node.type === "yumeTag") tags.push(node as Tag);
    else if (node.type === "paragraph") directTagsOf(node, tags);
  }
  return tags;
}
