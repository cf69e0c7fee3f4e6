import type { LintRule } from "@yume-dsl/token-walker";
import { endOf, startOf } from "../ranges";
import { inMarkdown } from "./context";

/** Comments, elements of code with their content, and other tags. One that is not closed takes the rest. */
const NOT_PROSE =
  /<!--.*?(?:-->|$)|<(pre|code|kbd|samp|script|style|textarea)\b.*?(?:<\/\1>|$)|<[a-z/!?][^>]*/gis;

export const noTagInHtmlRule: LintRule = {
  id: "no-tag-in-html",
  severity: "warning",
  description: "A tag is inside an HTML block, so its source is shown.",
  help: "Put a blank line between the HTML and the tag.",
  check: inMarkdown(({ text, survey, language: { finder, tags }, lines }, report) => {
    const { tagPrefix, tagOpen } = finder.syntax;
    for (const node of survey.html) {
      if (node.type !== "html" || !node.value.includes(tagPrefix)) continue;
      const prose = text
        .slice(startOf(node), endOf(node))
        .replace(NOT_PROSE, (markup) => " ".repeat(markup.length));
      for (let at = prose.indexOf(tagPrefix); at >= 0; at = prose.indexOf(tagPrefix, at + 1)) {
        const name = finder.nameAt(prose, at) ?? "";
        const head = tagPrefix + name + tagOpen;
        if (!Object.hasOwn(tags, name) || !prose.startsWith(head, at)) continue;
        const start = startOf(node) + at;
        report({
          message: `Tags are not parsed in an HTML block, so \`${head}\` is shown as source. Put a blank line between the HTML and the tag.`,
          span: { start: lines.resolve(start), end: lines.resolve(start + head.length) },
        });
      }
    }
  }),
};
