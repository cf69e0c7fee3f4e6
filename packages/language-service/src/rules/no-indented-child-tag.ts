import type { LintRule } from "@yume-dsl/token-walker";
import type { Language } from "../markdown/language";
import { namedHeadAt } from "../markdown/named-heads";
import { spanOf, startOf } from "../ranges";
import { inMarkdown } from "./context";

/** The name of the tag that a line begins with, in any spelling. */
function nameAtStart(line: string, language: Language): string | undefined {
  const { finder, syntax } = language;
  const name = finder.nameAt(line, 0);
  if (name !== undefined)
    return line.startsWith(syntax.tagOpen, syntax.tagPrefix.length + name.length)
      ? name
      : undefined;
  const head = /^[<:]/.test(line) ? namedHeadAt(line, 0, language) : undefined;
  return head && language.spells(head.type, head.name) ? head.name : undefined;
}

export const noIndentedChildTagRule: LintRule = {
  id: "no-indented-child-tag",
  severity: "warning",
  description:
    "A child tag is indented so far that it becomes a code block, so its source is shown.",
  help: "Indent the tag by at most three spaces more than its parent. To show it as code, use a fence.",
  check: inMarkdown(({ text, survey, language }, report) => {
    const { tags } = language;
    for (const [code, parent] of survey.codeInBodies) {
      if (/[`~]/.test(text[startOf(code)])) continue;
      const name = nameAtStart(code.value.split("\n", 1)[0].trim(), language);
      if (name === undefined || !Object.hasOwn(tags, name)) continue;
      const isChild =
        tags[parent.name].childTags?.includes(name) || tags[name].parentTags?.includes(parent.name);
      if (!isChild) continue;
      report({
        message: `\`${name}\` is indented so far that it is shown as code. Indent it by at most three spaces more than \`${parent.name}\`.`,
        span: spanOf(code),
      });
    }
  }),
};
