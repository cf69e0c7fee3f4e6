import type { TagSet } from "@yume-dsl/render";
import type { StructuralNode } from "@yume-dsl/rich-text";
import type { LintRule } from "@yume-dsl/token-walker";
import { isSlotName } from "@yume-dsl/rich-text/internal";
import { bindNode, type BoundTag } from "../bound-tag";
import { isInAlertTitle } from "../markdown/problems";
import { startOf } from "../ranges";
import { isShorthand, isTag } from "../tag-parts";
import { inMarkdown, textsOf } from "./context";

const checkAlerts = inMarkdown(({ problems, root }, report) => {
  for (const problem of problems) {
    if (isInAlertTitle(problem, root)) report({ message: problem.message, span: problem.position });
  }
});

function isInSlot(node: StructuralNode, { tag, params }: BoundTag): boolean {
  const index = params.findIndex(
    (param) => param && param.start <= startOf(node) && startOf(node) < param.end,
  );
  return index >= 0 && isSlotName(tag, tag.params![index]);
}

export const createNoTagInTitleRule = (tags: TagSet): LintRule => ({
  id: "no-tag-in-title",
  severity: "warning",
  description: "A tag is in the title of a block, which is plain text, so its source is shown.",
  help: "Move the tag into the body, or replace it with plain text.",
  check(ctx) {
    checkAlerts(ctx);
    const { handlers = {} } = ctx.parseOptions ?? {};
    ctx.walk(ctx.tree, (parent) => {
      if (!("args" in parent)) return;
      let bound: BoundTag | undefined;
      for (const node of parent.args) {
        // A shorthand that is shown as written is only words with a bracket.
        if (!isTag(node) || isShorthand(node)) continue;
        if (!Object.hasOwn(handlers, node.tag)) continue;
        const tag = Object.hasOwn(tags, parent.tag) ? tags[parent.tag] : undefined;
        if (tag && isInSlot(node, (bound ??= bindNode(parent, tag, textsOf(ctx))))) continue;
        const message = `The arguments of a ${parent.type} tag are plain text, so \`${node.tag}\` is shown as source. Move it into the body, or replace it with plain text.`;
        ctx.report({ message, span: node.position!, node });
      }
    });
  },
});
