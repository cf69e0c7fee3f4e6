import type { LintRule } from "@yume-dsl/token-walker";
import { isLimit } from "../markdown/problems";
import { inMarkdown } from "./context";

export const noLimitReachedRule: LintRule = {
  id: "no-limit-reached",
  severity: "warning",
  description: "The Markdown parser reached a limit, and left some markup unparsed.",
  help: "Reduce the nesting, or split the document.",
  check: inMarkdown(({ problems }, report) => {
    for (const { message, position } of problems.filter(isLimit))
      report({ message, span: position });
  }),
};
