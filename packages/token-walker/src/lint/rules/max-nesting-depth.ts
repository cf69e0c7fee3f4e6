import type { StructuralNode } from "@yume-dsl/rich-text";
import type { LintRule } from "../types";
import { factsOf } from "./facts";
import { shortName } from "./wording";

const DEFAULT_MAX_DEPTH = 10;

/** Creates the `max-nesting-depth` rule with your own limit. */
export function createMaxNestingDepthRule(maxDepth: number): LintRule {
  if (!Number.isInteger(maxDepth) || maxDepth < 1) {
    throw new RangeError(`The depth must be a whole number of 1 or more, but is ${maxDepth}.`);
  }
  const limit = maxDepth === 1 ? "1 level" : `${maxDepth} levels`;
  return {
    id: "max-nesting-depth",
    severity: "warning",
    description: `Tags are nested more than ${limit} deep.`,
    help: "Close or remove a tag around the one that is marked.",
    check(ctx) {
      const { tagErrors } = factsOf(ctx);
      // Where `syntax` reports the parser's own limit, that says all there is to say.
      const reportedTooDeep = ctx.activeRules?.has("syntax")
        ? tagErrors.list.flatMap(({ problem }) =>
            problem?.code === "DEPTH_LIMIT" ? problem.span.start.offset : [],
          )
        : [];
      let reportedParent: StructuralNode | null = null;
      let nextError = 0;
      ctx.walk(ctx.tree, (node, { depth, parent }) => {
        // Removing one tag above cures a tag, its siblings and all inside them.
        if (depth !== maxDepth || !("tag" in node) || parent === reportedParent) return;
        const span = node.position!;
        while (reportedTooDeep[nextError] < span.start.offset) nextError++;
        if (reportedTooDeep[nextError] < span.end.offset || tagErrors.isMeantAsRaw(span)) return;
        reportedParent = parent;
        const message = `\`${shortName(node.tag)}\` is nested more than ${limit} deep. Close or remove a tag around it.`;
        ctx.report({ message, span, node });
      });
    },
  };
}

/** Reports tags that are nested more than 10 levels deep. */
export const maxNestingDepthRule: LintRule = createMaxNestingDepthRule(DEFAULT_MAX_DEPTH);
