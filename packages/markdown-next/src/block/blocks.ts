// Reads a text line by line. A line first loses the markers of the open containers that it is in.
// What is left may start new containers, and then either starts a leaf or goes on a paragraph or
// table. Other leaves look ahead and take all their lines at once, so one that turns out to be
// unclosed has changed nothing. Only the body of a block tag is read by recursion.

import { tableByFirstCharacter } from "../parsimmon";
import type { Block } from "../tree";
import { enterContainers } from "./containers";
import type { Source } from "./excerpt";
import { FENCE_CHARACTERS, startFencedCode } from "./fenced-code";
import { startHeading, underlineHeading } from "./heading";
import { startHtmlBlock } from "./html-block";
import { startIndentedCode } from "./indented-code";
import { startIndentedPlugin } from "./indented-plugin";
import { CODE_INDENT } from "./line";
import { LIST_MARKER_STARTS, nestsByTwoSpaces, startListItem } from "./list";
import { Paragraph } from "./paragraph";
import { startQuotation } from "./quotation";
import { Reader, type BlockStart, type Document } from "./reader";
import { startRule } from "./rule";
import { startTable } from "./table";
import { startTag } from "./tag";

/** By the characters that they start with, in order of precedence. Tags come before them all. */
const blockStartsAt = tableByFirstCharacter<BlockStart>([
  [">", startQuotation],
  ["#", startHeading],
  [FENCE_CHARACTERS, startFencedCode],
  ["<", startHtmlBlock],
  ["@", startIndentedPlugin],
  ["=-", underlineHeading],
  ["*-_", startRule],
  [LIST_MARKER_STARTS, startListItem],
  ["|:-", startTable],
]);

const startBlock: BlockStart = (reader) => {
  const { line } = reader;
  if (line.isBlank) return undefined;
  if (line.indent >= CODE_INDENT) return startIndentedCode(reader);
  if (startTag(reader)) return "leaf";
  for (const start of blockStartsAt(line.text, line.content)) {
    const started = start(reader);
    if (started) return started;
  }
  return undefined;
};

function enterOpenContainers(reader: Reader): void {
  const { line, stack } = reader;
  reader.entered = enterContainers(line, stack, 1, stack.length);
  while (!reader.isInAllContainers && nestsByTwoSpaces(reader)) {
    reader.entered = enterContainers(line, stack, reader.entered, stack.length);
  }
}

/** Whether the open paragraph may take a line that lacks the markers of its containers. */
function allowsLazyLine({ leaf, stack, entered, settings }: Reader): boolean {
  if (!(leaf instanceof Paragraph)) return false;
  return settings.dialect.lazyQuotations || stack[stack.length - 1].quotationLevel < entered;
}

function readBlankLine(reader: Reader): void {
  // An item may begin with one blank line, which is that of its marker.
  if (reader.container.item && !reader.container.hasContent) reader.entered--;
  reader.closeBlocks();
  reader.blankLevel = reader.container.quotationLevel;
}

function readContent(reader: Reader): void {
  if (!reader.isInAllContainers && !allowsLazyLine(reader)) reader.closeBlocks();
  let started = startBlock(reader);
  while (started === "container") started = startBlock(reader);
  if (!started && !reader.line.isBlank) {
    if (reader.leaf) reader.leaf.addLine();
    else reader.leaf = new Paragraph(reader);
  }
  reader.blankLevel = -1;
}

/** Reads the blocks of a text that lies `depth` levels down. Their inlines are left pending. */
export function readBlocks(document: Document, source: Source, depth: number): Block[] {
  const reader = new Reader(document, source, depth);
  const { line, text } = reader;
  while (reader.nextLineStart < text.length) {
    line.moveTo(reader.nextLineStart);
    reader.nextLineStart = line.end + 1;
    enterOpenContainers(reader);
    if (line.isBlank) readBlankLine(reader);
    else readContent(reader);
    reader.note("markers", line.start, line.offset);
  }
  reader.closeBlocks();
  return reader.stack[0].children;
}
