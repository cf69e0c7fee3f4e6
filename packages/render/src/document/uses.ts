import type { MarkdownTreeNode, Root, YumeTag } from "@yume-dsl/markdown-next";
import { allChildrenOf, writtenTagOf } from "@yume-dsl/markdown-next/internal";
import { isSlotName } from "@yume-dsl/rich-text/internal";
import { showsMarkdown } from "../html/as-written";
import type { Rendering } from "../markdown/renderer";
import { WrittenNode } from "../markdown/written-tags";
import type { TagDefinition } from "../tags/definition";
import type { Scope } from "../tags/scope";

/** One use of a tag, in a place where it is rendered. */
export interface Use {
  node: YumeTag;
  /** Whether a param of it holds another listed use, which must be loaded before that param is known. */
  waitsForParams: boolean;
  isInParam: boolean;
}

export const boundNodeOf = (
  node: YumeTag,
  { rules, settings }: Rendering,
  scope: Scope,
): WrittenNode<void> => new WrittenNode(node.name, writtenTagOf(node, settings), rules, { scope });

/** Lists the uses of some tags in document order, but for those in a param, which come before their tag. */
export function listUses(
  root: Root,
  { rules, settings }: Rendering,
  scope: Scope,
  isWanted: (tag: TagDefinition) => boolean,
): Use[] {
  const uses: Use[] = [];

  function list(parent: MarkdownTreeNode, isInParam: boolean): void {
    const tag = parent.type === "yumeTag" ? rules.tags.get(parent.name) : undefined;
    if (!tag) {
      for (const child of allChildrenOf(parent)) list(child, isInParam);
      return;
    }
    const node = parent as YumeTag;
    const written = writtenTagOf(node, settings);
    const { binding, content, isRefused } = new WrittenNode(node.name, written, rules, { scope });
    const nodeOfPart = (part: (typeof content)[number]): MarkdownTreeNode =>
      node.children.at(written.arguments.indexOf(part))!;
    const before = uses.length;
    binding.params.forEach((parts, index) => {
      if (node.form !== "inline" && !isSlotName(tag, tag.params![index])) return;
      for (const part of parts) list(nodeOfPart(part), true);
    });
    if (isWanted(tag) && !isRefused)
      uses.push({ node, waitsForParams: uses.length > before, isInParam });
    const own = uses.length;
    for (const part of content) list(nodeOfPart(part), isInParam);
    if (uses.length > own && !showsMarkdown(tag, node.form)) uses.length = own;
  }

  if ([...rules.tags.values()].some(isWanted)) list(root, false);
  return uses;
}
