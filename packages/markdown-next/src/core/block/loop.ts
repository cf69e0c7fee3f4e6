// Parses a document line by line, and never looks ahead, so it can stop after any line and go on when
// more has arrived. A line first loses the markers of the open containers that it is in. What is left
// may close a fenced container, or belong to open code. Or else it may start new containers, and then either
// starts a leaf or goes on an open one. `backtracking.ts` has the openers that may yet fail.

import { BUDGET_PER_CHARACTER } from "../context";
import { enterContainers } from "./containers";
import { closeContainersOfLine } from "./fenced-containers";
import { addText } from "./paragraph";
import { type BlockParser, type BlockRule, INDENTED } from "./parser";
import { Kind } from "./tape";

const startBlock: BlockRule = (parser) => {
  const { line, settings } = parser;
  if (line.isBlank) return undefined;
  const rules = line.isCode
    ? settings.blockRulesAt(INDENTED, 0)
    : settings.blockRulesAt(line.text, line.content);
  for (const rule of rules) {
    const started = rule(parser);
    if (started) return started;
  }
  return undefined;
};

function readCloser(parser: BlockParser): boolean {
  const { line, settings } = parser;
  if (settings.readCloserInLine?.(parser)) return true;
  for (const rule of settings.closerRulesAt(line.text, line.content)) if (rule(parser)) return true;
  return false;
}

function enterOpenContainers(parser: BlockParser): void {
  const { line, stack, levels } = parser;
  parser.entered = enterContainers(line, stack, 1, levels);
  while (parser.entered < levels && parser.settings.admitLine?.(parser)) {
    parser.entered = enterContainers(line, stack, parser.entered, levels);
  }
}

/** Whether the open paragraph may take a line that lacks the markers of its containers. */
function allowsLazyLine({ leaf, stack, entered, settings }: BlockParser): boolean {
  const { blockquoteLevel, fencedLevel } = stack[stack.length - 1];
  if (!leaf?.isLazy || fencedLevel >= entered) return false;
  return !settings.dialect.strictBlockquotes || blockquoteLevel < entered;
}

function readBlankLine(parser: BlockParser): void {
  // An item may begin with one blank line, which is that of its marker.
  if (parser.container.type === "item" && !parser.container.hasContent) parser.entered--;
  parser.closeBlocks();
  parser.blankLevel = parser.container.blockquoteLevel;
}

function readContent(parser: BlockParser): void {
  if (!parser.isInAllContainers && !allowsLazyLine(parser)) parser.closeBlocks();
  let started = startBlock(parser);
  while (started === "container") started = startBlock(parser);
  if (!started && !parser.line.isBlank && !parser.settings.startAfterText?.(parser))
    addText(parser);
  parser.blankLevel = -1;
}

/** Tells whether the line needs no more reading. */
function readVerbatim(parser: BlockParser): boolean {
  const { verbatim, line } = parser;
  if (!verbatim) return false;
  if (!parser.isInAllContainers) verbatim.cutOff(parser);
  else if (verbatim.take(parser)) {
    const isGap = line.isBlank && verbatim.dropsLastBlanks;
    parser.blankLevel = isGap ? parser.container.blockquoteLevel : -1;
    return true;
  }
  return parser.backtracking.retry !== undefined;
}

/** Reads what is left of a line after the markers of the open containers. */
export function readRest(parser: BlockParser): void {
  const { line, markers } = parser;
  const markerIndent = (markers && parser.verbatim?.markerIndent) ?? 0;
  let markersEnd = line.base + Math.min(line.content, line.offset + markerIndent);
  if (!readCloser(parser) && !readVerbatim(parser)) {
    if (line.isBlank) readBlankLine(parser);
    else readContent(parser);
    const opensRawBody = markers && parser.verbatim?.markerIndent && !line.isNarrowed;
    markersEnd = opensRawBody ? line.origin : line.markersEnd;
  }
  if (parser.line.isNarrowed) closeContainersOfLine(parser);
  if (markers && markers.at(-2) !== parser.lineStart) markers.push(parser.lineStart, markersEnd);
}

/** Goes back to the first opener that has failed, if one has, and tells whether it did. */
export function retry(parser: BlockParser): boolean {
  if (!parser.backtracking.retry) return false;
  while (parser.backtracking.retry) {
    parser.goBackTo(parser.backtracking.retry);
    readRest(parser);
  }
  return true;
}

/** The budget grows with what has been read, so it is the same wherever the chunks were cut. */
function addToBudget(parser: BlockParser): void {
  const { furthest, nextLineStart } = parser;
  if (nextLineStart <= furthest) return;
  parser.context.budget += BUDGET_PER_CHARACTER * (nextLineStart - furthest);
  parser.furthest = nextLineStart;
}

function startLine(parser: BlockParser): void {
  const { source, line, nextLineStart: start } = parser;
  line.moveTo(source.chunkAt(start), start);
  parser.lineStart = start;
  parser.lineEnd = line.base + line.end;
  parser.nextLineStart = parser.lineEnd + 1;
  addToBudget(parser);
  enterOpenContainers(parser);
}

/** Most lines of code need no look, unless a container or a tool wants their markers. */
function skipPlainLines(parser: BlockParser): void {
  const { verbatim, source, nextLineStart: start } = parser;
  if (!verbatim?.takePlainLines || parser.stack.length > 1 || parser.markers) return;
  if (start <= parser.lineEnd || start >= source.length) return;
  parser.nextLineStart = verbatim.takePlainLines(source.chunkAt(start), start, parser);
  addToBudget(parser);
}

/** The rest of a line that a rule has cut is in all the open containers, without their markers. */
function resumeLine(parser: BlockParser): void {
  const { source, line, nextLineStart: start, lineEnd } = parser;
  line.moveTo(source.chunkAt(start), start, lineEnd);
  line.skipIndent(Infinity);
  parser.nextLineStart = lineEnd + 1;
  parser.entered = parser.levels;
}

/** Reads the lines that have arrived, and leaves the blocks open that more could go on. */
export function readLines(parser: BlockParser): void {
  while (parser.nextLineStart < parser.source.length) {
    if (parser.nextLineStart > parser.lineEnd) startLine(parser);
    else resumeLine(parser);
    readRest(parser);
    retry(parser);
    skipPlainLines(parser);
  }
}

/**
 * Closes every block. Gives the record of the paragraph, heading or row that more text could have
 * joined, or else -1.
 * @param openLineStart Where the line starts that has no line break yet.
 */
export function closeAllBlocks(parser: BlockParser, openLineStart: number): number {
  const { tape } = parser;
  const closedBefore = tape.length;
  parser.entered = 0;
  parser.closeBlocks();
  const last = tape.length - 1;
  if (last < 0) return -1;
  const kind = tape.kind(last);
  if (kind === Kind.Paragraph) return last >= closedBefore ? last : -1;
  const isOfOneLine = kind === Kind.Heading || tape.detail(last)?.isOneLine;
  return isOfOneLine && tape.start(last) >= openLineStart ? last : -1;
}

function cutOffBlocks(parser: BlockParser): void {
  parser.verbatim?.cutOff(parser);
  closeAllBlocks(parser, Infinity);
}

/**
 * Reads the rest of a source that has ended.
 * @param close Closes every block. It is called again if an opener fails.
 */
export function finishBlocks(
  parser: BlockParser,
  close: (parser: BlockParser, lastLineStart: number) => void = cutOffBlocks,
): undefined {
  do {
    readLines(parser);
    const { lineStart } = parser;
    parser.lineStart = parser.nextLineStart;
    close(parser, lineStart);
  } while (retry(parser));
  const start = parser.backtracking.spentAt;
  if (start >= 0) parser.context.diagnostics.push({ code: "BUDGET_LIMIT", start, end: start + 1 });
}
