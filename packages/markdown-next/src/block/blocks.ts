// Reads a document line by line, and never looks ahead, so it can stop after any line and go on when
// more has arrived. A line first loses the markers of the open containers that it is in. What is left
// may close a block tag, or belong to open code. Or else it may start new containers, and then either
// starts a leaf or goes on a paragraph or table. `doubts.ts` has the openers that may yet fail.

import { BUDGET_PER_CHARACTER } from "../context";
import { tableByFirstCharacter } from "../parsimmon";
import { startComment } from "./comment";
import { enterContainers } from "./containers";
import { FENCE_CHARACTERS, startFencedCode } from "./fenced-code";
import { startFootnote } from "./footnote";
import { startFormula } from "./formula";
import { startFrontMatter } from "./front-matter";
import { startHeading, underlineHeading } from "./heading";
import { startHtmlBlock } from "./html-block";
import { startIndentedCode } from "./indented-code";
import { startIndentedPlugin } from "./indented-plugin";
import { CODE_INDENT } from "./line";
import { LIST_MARKER_STARTS, nestsByTwoSpaces, startListItem } from "./list";
import { Paragraph } from "./paragraph";
import { startQuotation } from "./quotation";
import type { BlockReader, BlockStart } from "./reader";
import { startRule } from "./rule";
import { startTable } from "./table";
import { startTag } from "./tag";
import { closeTagsOfLine, readCloser } from "./tag-closers";

/** By the characters that they start with, in order of precedence. Tags come before them all. */
const blockStartsAt = tableByFirstCharacter<BlockStart>([
  ["-+", startFrontMatter],
  [">", startQuotation],
  ["#", startHeading],
  [FENCE_CHARACTERS, startFencedCode],
  ["$\\", startFormula],
  ["<", startComment],
  ["<", startHtmlBlock],
  ["@", startIndentedPlugin],
  ["[", startFootnote],
  ["=-", underlineHeading],
  ["*-_", startRule],
  [LIST_MARKER_STARTS, startListItem],
  ["|:-", startTable],
]);

const startBlock: BlockStart = (reader) => {
  const { line } = reader;
  if (line.isBlank) return undefined;
  if (line.indent >= CODE_INDENT) {
    const mayBeMarker = reader.settings.dialect.markersIgnoreIndent;
    return (mayBeMarker && startIndentedPlugin(reader)) || startIndentedCode(reader);
  }
  let started = reader.settings.tags && startTag(reader);
  if (started) return started;
  for (const start of blockStartsAt(line.text, line.content)) {
    if ((started = start(reader))) break;
  }
  return started;
};

function enterOpenContainers(reader: BlockReader): void {
  const { line, stack, levels } = reader;
  reader.entered = enterContainers(line, stack, 1, levels);
  while (reader.entered < levels && nestsByTwoSpaces(reader)) {
    reader.entered = enterContainers(line, stack, reader.entered, levels);
  }
}

/** Whether the open paragraph may take a line that lacks the markers of its containers. */
function allowsLazyLine({ leaf, stack, entered, settings }: BlockReader): boolean {
  const { quotationLevel, tagLevel } = stack[stack.length - 1];
  if (!leaf?.isLazy || tagLevel >= entered) return false;
  return settings.dialect.lazyQuotations || quotationLevel < entered;
}

function readBlankLine(reader: BlockReader): void {
  // An item may begin with one blank line, which is that of its marker.
  if (reader.container.type === "item" && !reader.container.hasContent) reader.entered--;
  reader.closeBlocks();
  reader.blankLevel = reader.container.quotationLevel;
}

function readContent(reader: BlockReader): void {
  if (!reader.isInAllContainers && !allowsLazyLine(reader)) reader.closeBlocks();
  let started = startBlock(reader);
  while (started === "container") started = startBlock(reader);
  if (!started && !reader.line.isBlank) {
    if (reader.leaf) reader.leaf.addLine(reader);
    else reader.leaf = Paragraph.start(reader);
  }
  reader.blankLevel = -1;
}

/** Tells whether the line needs no more reading. */
function readVerbatim(reader: BlockReader): boolean {
  const { verbatim, line } = reader;
  if (!verbatim) return false;
  if (!reader.isInAllContainers) verbatim.cutOff(reader);
  else if (verbatim.take(reader)) {
    const isGap = line.isBlank && verbatim.dropsLastBlanks;
    reader.blankLevel = isGap ? reader.container.quotationLevel : -1;
    return true;
  }
  return reader.doubts.retry !== undefined;
}

/** Reads what is left of a line after the markers of the open containers. */
export function readRest(reader: BlockReader): void {
  const { line, settings, markers } = reader;
  const markerIndent = (markers && reader.verbatim?.markerIndent) ?? 0;
  let markersEnd = line.base + Math.min(line.content, line.offset + markerIndent);
  if (!(settings.tags && readCloser(reader)) && !readVerbatim(reader)) {
    if (line.isBlank) readBlankLine(reader);
    else readContent(reader);
    const opensRawBody = markers && reader.verbatim?.markerIndent && !line.isNarrowed;
    markersEnd = opensRawBody ? line.origin : line.markersEnd;
  }
  if (settings.tags) closeTagsOfLine(reader);
  markers?.push(reader.lineStart, markersEnd);
}

/** Goes back to the first opener that has failed, if one has, and tells whether it did. */
export function retry(reader: BlockReader): boolean {
  if (!reader.doubts.retry) return false;
  while (reader.doubts.retry) {
    reader.goBackTo(reader.doubts.retry);
    readRest(reader);
  }
  return true;
}

/** Reads the lines that have arrived, and leaves the blocks open that more could go on. */
export function readLines(reader: BlockReader): void {
  const { source, context } = reader;
  while (reader.nextLineStart < source.length) {
    const { line, nextLineStart: start } = reader;
    line.moveTo(source.chunkAt(start), start);
    reader.lineStart = start;
    reader.nextLineStart = line.base + line.end + 1;
    // The budget grows with what has been read, so it is the same wherever the chunks were cut.
    if (start >= reader.furthest) {
      reader.furthest = reader.nextLineStart;
      context.budget += BUDGET_PER_CHARACTER * (reader.furthest - start);
    }
    enterOpenContainers(reader);
    readRest(reader);
    retry(reader);
  }
}

/** Reads the rest of a source that has ended, and closes every block. */
export function finishBlocks(reader: BlockReader): void {
  do {
    readLines(reader);
    reader.lineStart = reader.nextLineStart;
    reader.verbatim?.cutOff(reader);
    reader.entered = 0;
    reader.closeBlocks();
  } while (retry(reader));
  const start = reader.doubts.spentAt;
  if (start >= 0) reader.context.findings.push({ code: "BUDGET_LIMIT", start, end: start + 1 });
}
