import type { TagDefinition, TagSet } from "@yume-dsl/render";
import {
  DEFAULT_SYNTAX,
  inFullWidth,
  type StructuralNode,
  type TagForm,
} from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import type { LintRule } from "@yume-dsl/token-walker";
import { argumentNodesOf, isTag } from "../tag-parts";
import { changeTo, documentOf, spanAt } from "./context";

/** Where the last argument is the content, a lone one lacks nothing, and its bar may be a headline's. */
function lacksArgument(tag: TagDefinition, form: TagForm, nodes: StructuralNode[]): boolean {
  if (form === "inline" && tag.inlineContent === "last") return false;
  const dividers = nodes.filter(({ type }) => type === "separator").length;
  return dividers + 1 < countArguments(tag, form);
}

export const createNoFullWidthDividerRule = (tags: TagSet): LintRule => ({
  id: "no-full-width-divider",
  severity: "warning",
  description: "A tag lacks an argument, and has a full-width pipe in place of the divider.",
  help: "Type the divider in ASCII.",
  check(ctx) {
    const { tree, parseOptions, walk, report } = ctx;
    const tagDivider = parseOptions?.syntax?.tagDivider ?? DEFAULT_SYNTAX.tagDivider;
    const bar = inFullWidth(tagDivider);
    // The filler in a Markdown source shares a byte with the bar, which slows a search down.
    if (bar === tagDivider || !(documentOf(ctx)?.text ?? ctx.source).includes(bar)) return;
    walk(tree, (node) => {
      if (!isTag(node) || "spelling" in node || !Object.hasOwn(tags, node.tag)) return;
      const nodes = argumentNodesOf(node);
      if (!lacksArgument(tags[node.tag], node.type, nodes)) return;
      const text = nodes.find((each) => each.type === "text" && each.value.includes(bar));
      if (text?.type !== "text") return;
      const { start } = text.position!;
      const offset = start.offset + text.value.indexOf(bar);
      const span = spanAt({ start: offset, end: offset + bar.length }, start);
      report({
        message: `\`${bar}\` is full-width, so it does not divide the arguments of \`${node.tag}\`. Write \`${tagDivider}\`.`,
        span,
        node,
        suggestions: [changeTo(tagDivider, span)],
      });
    });
  },
});
