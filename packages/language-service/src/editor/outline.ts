// Headings and the tags that have a body, as an outline and as folds.

import { walkStructural } from "@yume-dsl/token-walker";
import type { Heading, Nodes } from "mdast";
import { LineIndex } from "@yume-dsl/rich-text";
import { contentOf } from "../markdown/language";
import { endOf, type Range, rangeOf, spanOf, startOf, trimmed } from "../ranges";
import { delimitersOf } from "../tag-parts";
import type { Reading } from "./reading";
import type { OutlineItem } from "./types";

/** Whoever gets the outline walks it by recursion, and a config may lift the parser's limit. */
const MAX_DEPTH = 64;
const MAX_LABEL_LENGTH = 200;

interface Section extends Omit<OutlineItem, "children"> {
  /** Of a heading. A tag has 0, so no heading ends it. */
  level: number;
  /** What follows the heading, or lies between the opener and the closer. */
  body: Range;
  /** How many sections it lies in. */
  depth: number;
}

function labelOf(text: string): string {
  const label = text.slice(0, MAX_LABEL_LENGTH).replace(/\s+/g, " ").trim();
  return text.length > MAX_LABEL_LENGTH ? `${label.replace(/[\ud800-\udbff]$/, "")}…` : label;
}

function wordsOf(node: Nodes, reading: Reading): string {
  if (node.type === "html") return "";
  if (node.type === "break") return " ";
  if (node.type === "yumeTag") {
    const part = contentOf(node, reading.markdown!.language.tags) ?? node.children[0];
    return part ? wordsOf(part, reading) : "";
  }
  if ("children" in node) return node.children.map((child) => wordsOf(child, reading)).join("");
  return ("value" in node ? node.value : "alt" in node && node.alt) || "";
}

function sectionOf(heading: Heading, reading: Reading): Section {
  const selection = rangeOf(spanOf(heading));
  const name = labelOf(wordsOf(heading, reading)) || "#".repeat(heading.depth);
  const body = { start: selection.end, end: reading.text.length };
  const level = heading.depth;
  return { ...selection, kind: "heading", name, detail: "", selection, level, body, depth: 0 };
}

function listSections(reading: Reading): Section[] {
  const { text, source, syntax, tree, markdown } = reading;
  const sections = markdown?.survey.headings.map((heading) => sectionOf(heading, reading)) ?? [];
  walkStructural(tree, (node) => {
    if (node.type !== "raw" && node.type !== "block") return;
    const { head, opener, closer } = delimitersOf(node, source, syntax);
    sections.push({
      start: startOf(node),
      end: endOf(node),
      kind: node.type,
      name: node.tag,
      detail: labelOf(text.slice(head.end, opener.start)),
      selection: head,
      level: 0,
      body: { start: opener.end, end: closer.start },
      depth: 0,
    });
  });
  return sections.sort((a, b) => a.start - b.start);
}

/** In order. A heading's section ends at the next of its level or above, or with the body around it. */
function sectionsOf(reading: Reading): Section[] {
  const { text, source } = reading;
  const sections = listSections(reading);
  const open: Section[] = [];
  const endsBefore = ({ level, body }: Section, next: Section): boolean =>
    body.end <= next.start || (next.level > 0 && next.level <= level);
  for (const section of sections) {
    while (open.length > 0 && endsBefore(open.at(-1)!, section)) {
      const { level, body } = open.pop()!;
      if (level > 0) body.end = Math.min(body.end, section.start);
    }
    if (section.level > 0 && open.length > 0) section.body.end = open.at(-1)!.body.end;
    section.depth = open.length;
    open.push(section);
  }
  for (const section of sections.filter(({ level }) => level > 0)) {
    const { start, end } = section.body;
    // What ends it may have markers before it.
    const lineStart = end < text.length ? source.lastIndexOf("\n", end) : end;
    section.end = trimmed(text, { start, end: Math.max(start, lineStart) }).end;
  }
  return sections;
}

export function outlineOf(reading: Reading): OutlineItem[] {
  const lists: OutlineItem[][] = [[]];
  for (const { start, end, kind, name, detail, selection, depth } of sectionsOf(reading)) {
    if (depth >= MAX_DEPTH) continue;
    const children = (lists[depth + 1] = []);
    lists[depth].push({ start, end, kind, name, detail, selection, children });
  }
  return lists[0];
}

export function foldsOf(reading: Reading): Range[] {
  const { source } = reading;
  const lines = new LineIndex(source);
  const beforeBreak = (lineFeed: number): number =>
    lineFeed < 0 ? source.length : lineFeed - Number(source[lineFeed - 1] === "\r");
  const folds: Range[] = [];
  for (const { level, body, end } of sectionsOf(reading)) {
    // The line of a closer stays in sight.
    const last = level > 0 ? end : body.end - lines.resolve(body.end).column;
    if (last <= body.start || lines.resolve(last).line === lines.resolve(body.start).line) continue;
    const [first, final] = [body.start, last].map((at) => beforeBreak(source.indexOf("\n", at)));
    folds.push({ start: first, end: final });
  }
  return folds;
}
