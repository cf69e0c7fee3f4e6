import type { LintRule } from "@yume-dsl/token-walker";
import { isInAlertTitle } from "../markdown/problems";
import { isShorthand, isTag } from "../tag-parts";
import { inMarkdown } from "./context";

const checkAlerts = inMarkdown(({ problems, root }, report) => {
  for (const problem of problems) {
    if (isInAlertTitle(problem, root)) report({ message: problem.message, span: problem.position });
  }
});

export const noTagInTitleRule: LintRule = {
  id: "no-tag-in-title",
  severity: "warning",
  description:
    "A tag stands in the title of a block, which is plain text, so readers see its source.",
  help: "Move the tag into the body, or keep only its words.",
  check(ctx) {
    checkAlerts(ctx);
    const { handlers = {} } = ctx.parseOptions ?? {};
    ctx.walk(ctx.tree, (parent) => {
      if (!("args" in parent)) return;
      for (const node of parent.args) {
        // A shorthand that is shown as written is only words with a bracket.
        if (!isTag(node) || isShorthand(node)) continue;
        if (!Object.hasOwn(handlers, node.tag)) continue;
        const message = `The arguments of a ${parent.type} tag are plain text, so \`${node.tag}\` is shown as source. Move it into the body, or keep only its words.`;
        ctx.report({ message, span: node.position!, node });
      }
    });
  },
};
