import type { StructuralNode } from "@yume-dsl/rich-text";
import type { LintContext, LintRule } from "../types";
import { factsOf } from "./facts";
import { RemovalJudge } from "./removal";
import { shortName } from "./wording";

type InlineNode = Extract<StructuralNode, { type: "inline" }>;

/** Tags with nothing in them, or only more such tags: removing one would leave the next empty. */
function findEmptyTags(
  ctx: LintContext,
  counts: (tag: InlineNode) => boolean,
): Set<StructuralNode> {
  const empty = new Set<StructuralNode>();
  const tags = ctx.findAll(ctx.tree, (node) => node.type === "inline") as InlineNode[];
  for (const tag of tags.reverse()) {
    if (tag.children.every((child) => empty.has(child)) && counts(tag)) empty.add(tag);
  }
  return empty;
}

function reportSiblings(
  siblings: StructuralNode[],
  empty: Set<StructuralNode>,
  ctx: LintContext,
  judge: Pick<RemovalJudge, "canRemove"> | undefined,
): void {
  const facts = factsOf(ctx);
  let floor = 0;
  for (let first = 0; first < siblings.length; first++) {
    let last = first;
    if (empty.has(siblings[first])) {
      // Neighbours go together, since it is the text around them all that meets.
      while (empty.has(siblings[last + 1])) last++;
      const span = { start: siblings[first].position!.start, end: siblings[last].position!.end };
      const isSafe = judge?.canRemove(floor, facts.indexOf(span.start), facts.indexOf(span.end));
      const fix = { description: "Remove the empty tag", edits: [{ span, newText: "" }] };
      for (; first <= last; first++) {
        const node = siblings[first] as InlineNode;
        const message = `\`${shortName(node.tag)}\` is empty. Put text in it, or remove it.`;
        ctx.report({ message, span: node.position!, node, ...(isSafe && { fix }) });
      }
      first = last;
    }
    const node = siblings[last];
    if ("tag" in node && !(node as InlineNode).implicitInlineShorthand) {
      floor = facts.indexOf(node.position!.end);
    }
  }
}

/**
 * Creates the `no-empty-tag` rule for a tag set in which some tags may be empty.
 *
 * @param allowed The names of those tags, or a function that receives the name of each empty tag
 * and returns whether the tag may be empty.
 */
export const createNoEmptyTagRule = (
  allowed: readonly string[] | ((name: string) => boolean),
): LintRule => ({
  id: "no-empty-tag",
  severity: "warning",
  description: "An inline tag has no content.",
  help: "Put text in it, or remove it.",
  check(ctx) {
    const facts = factsOf(ctx);
    // Markdown may also have a tag as a directive or as XML.
    const markers = [
      facts.syntax.tagOpen + facts.syntax.tagClose,
      ...(ctx.hostProblems ? ["[]", "></"] : []),
    ];
    if (!markers.some((marker) => facts.source.includes(marker))) return;
    const empty = findEmptyTags(
      ctx,
      ({ tag, position }) =>
        facts.knows(tag) &&
        !(typeof allowed === "function" ? allowed(tag) : allowed.includes(tag)) &&
        !facts.tagErrors.isMeantAsRaw(position!),
    );
    if (empty.size === 0) return;
    const judge = ctx.hostProblems ? { canRemove: () => true } : new RemovalJudge(facts);
    reportSiblings(ctx.tree, empty, ctx, judge);
    // A body's handler gets its arguments as source, in which an empty tag is not nothing.
    let argumentsEnd = 0;
    ctx.walk(ctx.tree, (node) => {
      if (empty.has(node)) return;
      const isSource = node.position!.start.offset < argumentsEnd;
      if ("children" in node)
        reportSiblings(node.children, empty, ctx, isSource ? undefined : judge);
      if ("args" in node) {
        reportSiblings(node.args, empty, ctx, undefined);
        argumentsEnd = Math.max(argumentsEnd, node.args.at(-1)?.position!.end.offset ?? 0);
      }
    });
  },
});

/**
 * Reports inline tags that have no content. The fix removes the tag, unless the text on its two
 * sides would join into markup.
 */
export const noEmptyTagRule: LintRule = createNoEmptyTagRule([]);
