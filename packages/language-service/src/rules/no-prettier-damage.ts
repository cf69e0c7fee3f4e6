// Prettier takes a tag at the start of a line for a block of math, and writes it as one. Today it puts
// a space after the dollar signs, and ends the block with two more. Earlier versions gave the dollar
// signs of the opener and of the closer a line of their own.

import type { LintRule } from "@yume-dsl/token-walker";
import type { MarkdownDocument } from "../markdown/document";
import { fromTree } from "../markdown/fixes/vet";
import { pathAt } from "../markdown/survey";
import { endOf, firstOverlapping, type Range, startOf } from "../ranges";
import { inMarkdown } from "./context";

/** Those of a formula, whatever the prefix of tags is. */
const DOLLAR_SIGNS = "$$";

/** A line that begins with them: its markers, and then a space, the next line's markers or nothing. */
const SIGNS_ON_LINE =
  /^([ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t][ \t>]*){0,9})\$\$( (?=\S)|(?=[\r\n]|$))/gm;
const TO_NEXT_LINE = /\r?\n[ \t>]*/y;

/** The arguments of an opener are looked for this far. */
const LONGEST_HEAD = 2000;

const ADVICE = "Use @yume-dsl/prettier-plugin, so that it does not happen again.";

/** Whether dollar signs directly before an offset would begin a tag that is more than a formula. */
function beginsTag({ text, language }: MarkdownDocument, offset: number): boolean {
  const { finder } = language.settings.tags!;
  const head = DOLLAR_SIGNS + text.slice(offset, offset + LONGEST_HEAD);
  const found = finder.hasHeadAt(head, 0) ? finder.argumentsIn(head).argumentsAt(0) : undefined;
  if (!found) return false;
  // Prettier leaves a tag alone that ends on its first line.
  return found.form === "inline"
    ? head.slice(0, found.end).includes("\n")
    : finder.endsLineAt(head, found.end);
}

const breakBefore = (text: string, lineStart: number): number =>
  lineStart - (text[lineStart - 2] === "\r" ? 2 : 1);

/** The line break before a line, if the line above is all of a closer but for the dollar signs. */
function splitOfCloser(
  { text, language }: MarkdownDocument,
  lineStart: number,
): number | undefined {
  const end = breakBefore(text, lineStart);
  const above = text
    .slice(text.lastIndexOf("\n", end - 1) + 1, Math.max(0, end))
    .replace(/^[ \t>]*/, "");
  return [language.syntax.rawClose, language.syntax.blockClose].includes(above + DOLLAR_SIGNS)
    ? end
    : undefined;
}

export const noPrettierDamageRule: LintRule = {
  id: "no-prettier-damage",
  severity: "error",
  description: "Prettier has parsed a tag as a math block, and has reformatted it as one.",
  help: `Apply the fix. ${ADVICE}`,
  check: inMarkdown((document, report) => {
    const { text, root, lines, language, survey } = document;
    if (language.syntax.tagPrefix !== DOLLAR_SIGNS) return;
    const spanOf = ({ start, end }: Range) => ({
      start: lines.resolve(start),
      end: lines.resolve(end),
    });
    const firstBody = survey.tags.find(({ form }) => form !== "inline");
    let firstTag = firstBody ? startOf(firstBody) : Infinity;

    const found = [...text.matchAll(SIGNS_ON_LINE)];
    // Where formulae are text, their lines come in pairs, and only an odd one at the end has none.
    const alone = found.filter(({ 2: space }) => !space);
    const unpaired = alone.length % 2 === 1 ? alone.at(-1)!.index : undefined;
    const mayBeStray = (index: number): boolean =>
      !!language.settings.flags.math || index === unpaired;

    for (const { index, 1: markers, 2: space } of found) {
      const start = index + markers.length;
      const end = start + DOLLAR_SIGNS.length;
      const node = pathAt(root, start).at(-1)!;
      const { type } = node;
      if (type !== "text" && type !== "math" && type !== "inlineMath") continue;
      if (firstOverlapping(survey.asWritten, start, end)) continue;
      function remove(range: Range, what: string, description: string): void {
        const fix = fromTree({ description, edits: [{ span: spanOf(range), newText: "" }] });
        report({ message: `${what} ${ADVICE}`, span: spanOf({ start, end }), fix });
      }

      TO_NEXT_LINE.lastIndex = end;
      const next = space ? end + 1 : TO_NEXT_LINE.test(text) ? TO_NEXT_LINE.lastIndex : end;
      const split = space ? undefined : splitOfCloser(document, index);
      if (split !== undefined) {
        remove(
          { start: split, end: start },
          "Prettier has parsed this closer as the end of a formula, and has split it.",
          "Join the closer",
        );
      } else if (next > end && beginsTag(document, next)) {
        firstTag = Math.min(firstTag, start);
        remove(
          { start: end, end: next },
          "Prettier has parsed this tag as a formula, and has split its opener.",
          "Join the opener",
        );
      } else if (type === "text" && endOf(node) === end && start > firstTag && mayBeStray(index)) {
        const lineBreak = breakBefore(text, index);
        remove(
          { start: lineBreak, end },
          `Prettier has added this \`${DOLLAR_SIGNS}\` because it parsed a tag as a formula.`,
          "Remove the line",
        );
      }
    }
  }),
};
