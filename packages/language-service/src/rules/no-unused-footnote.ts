import { allChildrenOf } from "@yume-dsl/markdown-next/internal";
import type { LintRule } from "@yume-dsl/token-walker";
import type { FootnoteDefinition, Nodes } from "mdast";
import type { MarkdownDocument } from "../markdown/document";
import { isMarkdownPart, type Language } from "../markdown/language";
import { spanOf, startOf } from "../ranges";
import { inMarkdown } from "./context";

/** The children of a node that are shown as Markdown where it stands. */
function shownIn(node: Nodes, language: Language): readonly Nodes[] {
  if (node.type === "footnoteDefinition" || !("children" in node)) return [];
  if (node.type === "table") {
    return node.children.flatMap((row) => row.children.slice(0, node.align!.length));
  }
  if (node.type !== "yumeTag") return allChildrenOf<Nodes>(node);
  const code = language.codeIn(node);
  return node.children.filter((part) => part !== code && isMarkdownPart(node, part, language.tags));
}

/** A footnote is shown if the text refers to it, or a footnote that is shown does. */
function shownFootnotes(
  { root, language }: MarkdownDocument,
  defined: Map<string, FootnoteDefinition>,
): Set<Nodes> {
  const shown = new Set<Nodes>();
  const waiting: Nodes[] = [root];
  for (let node; (node = waiting.pop());) {
    const note = node.type === "footnoteReference" && defined.get(node.identifier);
    for (const child of note && !shown.has(note) ? note.children : shownIn(node, language)) {
      waiting.push(child);
    }
    if (note) shown.add(note);
  }
  return shown;
}

export const noUnusedFootnoteRule: LintRule = {
  id: "no-unused-footnote",
  severity: "warning",
  description: "Nothing refers to a footnote, so it is not shown.",
  help: "Refer to the footnote in the text, give it a unique label, or remove it.",
  check: inMarkdown((document, report) => {
    const { text, lines, survey } = document;
    if (survey.footnotes.length === 0) return;
    // Of two with one label, the first counts.
    const defined = new Map(survey.footnotes.toReversed().map((note) => [note.identifier, note]));
    const shown = shownFootnotes(document, defined);
    for (const note of survey.footnotes.filter((each) => !shown.has(each))) {
      const first = defined.get(note.identifier)!;
      const message =
        first === note
          ? "This footnote is never used, so it is not shown. Refer to it, or remove it."
          : `The footnote on line ${spanOf(first).start.line} has the same label, so this one is not shown. Give it another label.`;
      const labelEnd = lines.resolve(text.indexOf("]:", startOf(note)) + "]".length);
      report({ message, span: { start: spanOf(note).start, end: labelEnd } });
    }
  }),
};
