// The rules about what a tag holds, and what holds it.

import type { Root } from "@yume-dsl/markdown-next";
import type { TagSet } from "@yume-dsl/render";
import type { StructuralNode } from "@yume-dsl/rich-text";
import type { LintRule } from "@yume-dsl/token-walker";
import { bindNode } from "../bound-tag";
import { pathAt } from "../markdown/survey";
import { startOf, trimmed } from "../ranges";
import { delimitersOf, isTag } from "../tag-parts";
import { documentOf, spanAt, textsOf } from "./context";

/** Structural nodes do not show a list or emphasis between two tags. */
function standsDirectlyInTag(root: Root, start: number): boolean {
  const path = pathAt(root, start);
  const own = path.findIndex((node) => node.type === "yumeTag" && startOf(node) === start);
  const holder = path.slice(0, own).findLast(({ type }) => type !== "paragraph");
  return holder?.type === "yumeBody" || holder?.type === "yumeArgument";
}

export const createNoMisplacedTagRule = (tags: TagSet): LintRule => ({
  id: "no-misplaced-tag",
  severity: "error",
  description: "A tag is not directly inside one of its `parentTags`.",
  help: "Move the tag into one of the tags that the message names.",
  check(ctx) {
    if (!Object.values(tags).some(({ parentTags }) => parentTags)) return;
    const { source, syntax } = textsOf(ctx);
    const root = documentOf(ctx)?.root;
    const parents = new Map<StructuralNode, string>();
    ctx.walk(ctx.tree, (node) => {
      if (!isTag(node)) return;
      if ("children" in node)
        for (const child of node.children) if (isTag(child)) parents.set(child, node.tag);
      const allowed = Object.hasOwn(tags, node.tag) ? tags[node.tag].parentTags : undefined;
      if (!allowed?.length) return;
      if (
        allowed.includes(parents.get(node)!) &&
        (!root || standsDirectlyInTag(root, startOf(node)))
      )
        return;
      const message = `\`${node.tag}\` belongs directly inside ${allowed.map((name) => `\`${name}\``).join(" or ")}.`;
      ctx.report({
        message,
        span: spanAt(delimitersOf(node, source, syntax).head, node.position!.start),
        node,
      });
    });
  },
});

export const createNoIgnoredContentRule = (tags: TagSet): LintRule => ({
  id: "no-ignored-content",
  severity: "warning",
  description: 'A tag whose `content` is `"none"` has content, which is not shown.',
  help: "Move the content out of the tag.",
  check(ctx) {
    const names = Object.keys(tags).filter((name) => tags[name].content === "none");
    if (names.length === 0) return;
    const texts = textsOf(ctx);
    ctx.walk(ctx.tree, (node) => {
      if (!isTag(node) || !names.includes(node.tag)) return;
      const { opener, closer } = delimitersOf(node, texts.source, texts.syntax);
      const content =
        node.type === "inline"
          ? bindNode(node, tags[node.tag], texts).content
          : { start: opener.end, end: closer.start };
      const range = content && trimmed(texts.text, content);
      if (!range || !/[^\s>]/.test(texts.text.slice(range.start, range.end))) return;
      const message = `\`${node.tag}\` takes no content, so this content is not shown.`;
      ctx.report({ message, span: spanAt(range, node.position!.start), node });
    });
  },
});
