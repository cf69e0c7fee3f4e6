// A fenced container has no marker on its lines, and is text unless its closing line comes. An
// extension finds the opener and the closer, and all that such containers share is here.

import type { Excerpt } from "../excerpt";
import type { Range } from "../nodes";
import { Opener } from "./backtracking";
import { type Checkpoint, Container, type LinePrefix } from "./containers";
import { spansOf } from "./open-spans";
import { paragraphAbove } from "./paragraph";
import type { BlockParser } from "./parser";
import type { Detail } from "./tape";

/** @param closer The kind of closer that it waits for. */
export function openFenced(
  parser: BlockParser,
  detail: Detail,
  { head, indent }: { head: Excerpt; indent: number },
  closer: string,
  body: Range,
  checkpoint: Checkpoint | undefined,
): Container {
  const container = new Container(
    "fenced",
    parser.openDetailed(detail, head.originOf(0)),
    0,
    indent,
  );
  container.closer = closer;
  container.body = body;
  container.openerLength = head.text.length;
  container.checkpoint = checkpoint;
  parser.openContainer(container);
  return container;
}

/** What the open containers take off each line. */
export const prefixesOf = ({ stack }: BlockParser): LinePrefix[] =>
  stack
    .filter(({ type, indent }) => type === "blockquote" || indent > 0)
    .map(({ type, indent }) => ({ type, indent }));

/** Whether a closer may lie in a code span of the paragraph above its line. If so, it is taken to. */
export function hideInCode(parser: BlockParser, start: number): boolean {
  const paragraph = parser.verbatim ? undefined : paragraphAbove(parser);
  if (!paragraph) return false;
  const { hiddenCloser: earlier } = paragraph;
  if (!parser.backtracking.mayTry(Opener.Tag, start)) return false;
  if (!earlier) {
    const excerpt = paragraph.excerpt(parser, paragraph.start);
    const { rawOpen } = parser.settings.tags!.finder.syntax;
    const mayHoldCode = excerpt.text.includes("`") || excerpt.text.includes(rawOpen);
    if (!mayHoldCode || !spansOf(excerpt, parser).hasOpenCode) return false;
  }
  const checkpoint = earlier?.checkpoint ?? parser.checkpoint();
  paragraph.hiddenCloser = { start, earlier, checkpoint };
  return true;
}

/** Ends the innermost container of the line, and whatever is open in it. */
function closeInnermost(parser: BlockParser): void {
  const { container } = parser;
  parser.verbatim?.cutOff(parser);
  if (parser.backtracking.retry) return;
  parser.closeBlocks();
  container.checkpoint = undefined;
  parser.entered--;
  parser.closeBlocks();
  parser.blankLevel = -1;
}

/** Whether open code takes the closer on the line for its own text. */
export const isHiddenByVerbatim = (parser: BlockParser): boolean =>
  parser.isInAllContainers && parser.verbatim?.hidesCloser?.() === true;

/**
 * Has the closer that the line goes on with end a container. An opener inside that which still waits
 * for its own closer then fails.
 */
export function closeFencedAt(parser: BlockParser, level: number, length: number): void {
  const { line, lineStart } = parser;
  parser.entered = level + 1;
  const { container } = parser;
  container.end = line.origin + length;
  const bodyEnd = line.base + line.start > lineStart ? line.origin : lineStart - 1;
  container.body!.end = Math.max(container.body!.start, bodyEnd);
  closeInnermost(parser);
}

/** The same for a closer that begins a line. Tells whether no code has hidden it. */
export function closeFenced(parser: BlockParser, level: number, length: number): boolean {
  if (isHiddenByVerbatim(parser) || hideInCode(parser, parser.line.origin)) return false;
  closeFencedAt(parser, level, length);
  return true;
}

/** Lets an opener that stays text have the closer on the line, if one in a container waits for it. */
export function takeAsText(parser: BlockParser, container: Container, kind: string): boolean {
  const opener = container.textOpeners?.[kind];
  if (!opener || parser.line.indent > opener.indent) return false;
  // A raw body has no openers in it.
  const outer = kind === "raw" ? undefined : opener.outer;
  if (!isHiddenByVerbatim(parser))
    container.textOpeners = { ...container.textOpeners, [kind]: outer };
  return true;
}

/** Closes the containers that the line has both opened and closed. */
export function closeContainersOfLine(parser: BlockParser): void {
  const { stack, backtracking } = parser;
  let level = stack[stack.length - 1].fencedLevel;
  for (; level > 0 && !backtracking.retry; level = stack[level - 1].fencedLevel) {
    if (!stack[level].closesOnItsLine) continue;
    parser.entered = level + 1;
    closeInnermost(parser);
  }
}

/** Notes an opener that stays text, so that its closer does not end a container around it. */
export function addTextOpener(parser: BlockParser, kind: string): void {
  const { container, line } = parser;
  const outer = container.textOpeners?.[kind];
  const checkpoint = outer?.checkpoint ?? parser.checkpoint();
  const opener = { start: line.origin, indent: line.indent, outer, checkpoint };
  container.textOpeners = { ...container.textOpeners, [kind]: opener };
}
