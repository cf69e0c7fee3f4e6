import type { LintRule } from "@yume-dsl/token-walker";
import { isLimit } from "../markdown/problems";
import { inMarkdown } from "./context";

export const noLimitReachedRule: LintRule = {
  id: "no-limit-reached",
  severity: "warning",
  description: "The Markdown reader has reached a limit, and left some markup unread.",
  help: "Nest less deeply, or divide the document.",
  check: inMarkdown(({ problems }, report) => {
    for (const { message, position } of problems.filter(isLimit))
      report({ message, span: position });
  }),
};
