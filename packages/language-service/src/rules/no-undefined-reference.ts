// The parser leaves a reference with no definition as text, so that is where one is looked for.

import { meansReference } from "@yume-dsl/markdown-next/internal";
import type { LintRule } from "@yume-dsl/token-walker";
import type { Nodes } from "mdast";
import type { MarkdownDocument } from "../markdown/document";
import { isMarkdownPart, type Part } from "../markdown/language";
import { pathAt } from "../markdown/survey";
import { inMarkdown } from "./context";

const FOOTNOTE = /(?<!\\)\[\^[^\s[\]]{1,999}\](?!\()/g;

/** `[text][label]` or `[label][]`. The text may hold one level of brackets, as that of a badge does. */
const LINK = /(?<!\\)(!?\[(?:[^[\]]|\[[^[\]]{0,999}\]){1,999}(?<!\\))\]\[[^[\]]{0,999}(?<!\\)\]/g;

/** The node that holds the text at an offset, if that is text which is read as Markdown. */
function holderOfText({ root, language }: MarkdownDocument, offset: number): Nodes | undefined {
  const path = pathAt(root, offset);
  const isInParam = path.some(
    (node, index) =>
      node.type === "yumeTag" &&
      (language.codeIn(node) === path[index + 1] ||
        !isMarkdownPart(node, path[index + 1] as Part, language.tags)),
  );
  return path.at(-1)!.type === "text" && !isInParam ? path.at(-2) : undefined;
}

export const noUndefinedReferenceRule: LintRule = {
  id: "no-undefined-reference",
  severity: "warning",
  description: "A footnote or a `[text][label]` has no definition, so its source is shown.",
  help: "Define the label, or correct it. If the brackets are text, write `\\[`.",
  check: inMarkdown((document, report) => {
    const { survey, lines, language, reading } = document;
    if (survey.lastBracket < 0) return;
    // Code is masked, so its brackets pair with none outside.
    const source = reading.source.slice(0, survey.lastBracket + 1);
    function reportIfText(start: number, end: number, message: string): void {
      const holder = holderOfText(document, start);
      if (holder && holder === holderOfText(document, end - 1))
        report({ message, span: { start: lines.resolve(start), end: lines.resolve(end) } });
    }
    if (language.settings.flags.footnotes) {
      for (const { 0: written, index } of source.matchAll(FOOTNOTE)) {
        const message =
          "This footnote has no definition, so it is shown as text. Define it, or correct its label.";
        reportIfText(index, index + written.length, message);
      }
    }
    for (const { 0: written, 1: text, index } of source.matchAll(LINK)) {
      const end = index + written.length;
      if (text.startsWith("[^") || !meansReference(source, index, index + text.length, end))
        continue;
      const message =
        "This label has no definition, so the link is shown as text. Define it, or correct it.";
      reportIfText(index, end, message);
    }
  }),
};
