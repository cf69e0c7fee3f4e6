// A short name that is not registered is taken for that of a function, so the reader has no problem
// with `$$bod(a)$$`. Only its nearness to a registered name gives it away.

import { type SyntaxConfig } from "@yume-dsl/rich-text";
import { type LintRule, nearestName } from "@yume-dsl/token-walker";
import { endOf, startOf } from "../ranges";
import { changeTo, inMarkdown } from "./context";

/** Whether the bracket's partner is no end tag, as in `$$cod(f) = B$$`. It looks as far as the next prefix. */
function goesOnAfterBracket(source: string, bracket: number, syntax: SyntaxConfig): boolean {
  const { tagPrefix, tagOpen, tagClose, endTag, escapeChar } = syntax;
  let depth = 0;
  for (let at = bracket; at < source.length && !source.startsWith(tagPrefix, at); at++) {
    if (source.startsWith(escapeChar, at)) at += escapeChar.length;
    else if (source.startsWith(tagOpen, at)) depth++;
    else if (source.startsWith(tagClose, at) && --depth === 0)
      return !source.startsWith(endTag, at);
  }
  return false;
}

export const noTagLikeFormulaRule: LintRule = {
  id: "no-tag-like-formula",
  severity: "warning",
  description: "A formula looks like a tag with a misspelt name.",
  help: "Correct the name. If it is a formula, put a space after its opening dollar signs.",
  check: inMarkdown(({ text, survey, language, problems, lines }, report) => {
    if (survey.lookalikes.length === 0) return;
    const { finder, tags } = language;
    const { tagPrefix, tagOpen } = finder.syntax;
    const names = Object.keys(tags);
    const reported = new Set(problems.map(startOf));
    for (const node of survey.lookalikes) {
      const isFormula = node.type !== "text";
      const source = text.slice(startOf(node), endOf(node));
      for (
        let at = source.indexOf(tagPrefix);
        at === 0 || (at > 0 && !isFormula);
        at = source.indexOf(tagPrefix, at + 1)
      ) {
        const start = startOf(node) + at;
        const name = finder.nameAt(source, at);
        if (name === undefined || Object.hasOwn(tags, name)) continue;
        const bracket = at + tagPrefix.length + name.length;
        if (!source.startsWith(tagOpen, bracket) || source[at - 1] === "\\" || reported.has(start))
          continue;
        const meant = nearestName(name, names, 1);
        if (!meant || goesOnAfterBracket(source, bracket, finder.syntax)) continue;
        const span = {
          start: lines.resolve(start),
          end: lines.resolve(startOf(node) + bracket + tagOpen.length),
        };
        report({
          message: `\`${tagPrefix}${name}${tagOpen}\` is parsed as ${isFormula ? "a formula" : "text"}. Did you mean \`${meant}\`?`,
          span,
          suggestions: [changeTo(meant, span, tagPrefix + meant + tagOpen)],
        });
      }
    }
  }),
};
