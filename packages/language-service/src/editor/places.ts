// What can be written where. The text is being typed, so its reading is not always what is meant.

import type { Nodes } from "mdast";
import { nodePathAtOffset } from "@yume-dsl/token-walker";
import { lineAround } from "../lint/lines";
import type { MarkdownDocument } from "../markdown/document";
import { continuationOf } from "../markdown/mask";
import { pathAt } from "../markdown/survey";
import { endOf, firstOverlapping, type Range, startOf, trimmed } from "../ranges";
import { delimitersOf, isTag } from "../tag-parts";
import type { Reading } from "./reading";

const HOLD_INLINES = ["paragraph", "heading", "tableCell"];

/**
 * A prefix that was just typed pairs with the opener of the next formula, and shifts every pair after
 * that. Then the first pair holds a gap between blocks or words, and a prefix is left over.
 */
function hasTakenAnOpener(path: Nodes[], { text, syntax, markdown }: Reading): boolean {
  const formula = path.at(-1) as Nodes & { value: string };
  const end = endOf(formula);
  // TeX seldom ends in a space, or in a script that has none.
  const holdsGap =
    formula.type === "math"
      ? formula.value.split("\n").some((line) => line.trim() === "")
      : !/[!-~]/.test(text[end - syntax.tagPrefix.length - 1]);
  if (!holdsGap) return false;
  const scope = path.findLast(({ type }) => HOLD_INLINES.includes(type)) ?? path.at(-2)!;
  return markdown!.survey.lookalikes.some(
    (node) => node.type === "text" && startOf(node) >= end && endOf(node) <= endOf(scope),
  );
}

/** A name that is being typed again is short for a while, and its tag is then read as a formula. */
function isBeingRenamed(offset: number, { text, syntax, finder, tags }: Reading): boolean {
  const name = finder.nameAt(text, offset) ?? "";
  const hasBracket = text.startsWith(
    syntax.tagOpen,
    offset + syntax.tagPrefix.length + name.length,
  );
  // One letter is the usual name of a function.
  return hasBracket && name.length !== 1 && [...tags.keys()].some((each) => each.startsWith(name));
}

function isProseInMarkdown(offset: number, reading: Reading): boolean {
  const { text, root, survey } = reading.markdown!;
  if (firstOverlapping(survey.asWritten, offset, offset + 1)) return false;
  let escapes = 0;
  while (text[offset - escapes - 1] === "\\") escapes++;
  if (escapes % 2 === 1) return false;
  const path = pathAt(root, offset);
  const node = path.at(-1)!;
  if (node.type === "text") return true;
  if (startOf(node) !== offset) return false;
  if (node.type !== "math" && node.type !== "inlineMath") return node.type === "yumeTag";
  const endsAsTag = text.endsWith(reading.syntax.endTag, endOf(node));
  return (endsAsTag && isBeingRenamed(offset, reading)) || hasTakenAnOpener(path, reading);
}

/** Whether the prefix at an offset may start a tag: it is no part of a closer, a title or code. */
export function mayStartTag(offset: number, reading: Reading): boolean {
  const { tree, source, syntax, markdown } = reading;
  const path = nodePathAtOffset(tree, offset);
  const node = path.at(-1);
  if (!node || (node.type !== "text" && !(isTag(node) && startOf(node) === offset))) return false;
  const isInTitle = path
    .slice(0, -1)
    .some((each) => "args" in each && offset < delimitersOf(each, source, syntax).opener.start);
  return !isInTitle && (!markdown || isProseInMarkdown(offset, reading));
}

/** The same for a directive or an XML tag, whose first characters are no markup unless it is one. */
export function isProseAt(offset: number, reading: Reading): boolean {
  const { survey } = reading.markdown!;
  return !firstOverlapping(survey.code, offset, offset + 1) && mayStartTag(offset, reading);
}

/** The name of the tag that holds a half-typed head in its content, if one does. */
export function parentOf(
  { start, end }: Range,
  { tree, text, markdown }: Reading,
): string | undefined {
  if (!markdown || !text.slice(start, end).startsWith(":::"))
    return nodePathAtOffset(tree, start)
      .filter(isTag)
      .findLast((node) => startOf(node) < start)?.tag;
  // The head of a directive takes the closer of its parent until it has its own.
  const root = markdown.language.parseTree(`${text.slice(0, start)}a${text.slice(end)}`);
  return pathAt(root, start).findLast((node) => node.type === "yumeTag")?.name;
}

/** Where the words of a Markdown line begin, and what begins a further line in the same place. */
export function indentationAt(
  offset: number,
  { text, markers }: MarkdownDocument,
): { end: number; continuation: string } {
  const line = lineAround(text, offset);
  const start = firstOverlapping(markers, line.start, line.end)?.end ?? line.start;
  const end = trimmed(text, { start, end: line.end }).start;
  return { end, continuation: continuationOf(text.slice(line.start, end)) };
}

/** What must begin each later line of a tag with a body, if one can start at an offset. */
export function bodyIndentationAt(offset: number, { markdown }: Reading): string | undefined {
  if (!markdown) return "";
  const { end, continuation } = indentationAt(offset, markdown);
  const isInTag = pathAt(markdown.root, offset).some(({ type }) => type === "yumeArgument");
  return end === offset && !isInTag ? continuation : undefined;
}
