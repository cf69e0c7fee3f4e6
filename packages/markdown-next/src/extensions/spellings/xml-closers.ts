// The closer of a block XML tag may stand anywhere in a line. The line is then cut before it, and the
// two halves are read one after the other.

import {
  closeFencedAt,
  hideInCode,
  isHiddenByVerbatim,
  takeAsText,
} from "../../core/block/fenced-containers";
import type { Container } from "../../core/block/containers";
import { CODE_INDENT } from "../../core/block/line";
import type { BlockParser } from "../../core/block/parser";
import { Excerpt } from "../../core/excerpt";
import type { BaseSettings } from "../../core/context";
import type { Settings } from "../../core/extension";
import { NAME, type NamedHead, xmlCloserAt, xmlHeadAt } from "./heads";
import { blockHeadOf, isInInnerCode, levelAwaiting, mayOpenBlock, readOnFrom } from "./named-block";
import { findOutsideCode, marksOf } from "./outside-code";

export const closerOfName = (name: string): string => `</${name}>`;

/** Whether some `xmlTags` of the parser's lists a name. */
export const isXmlName = ({ features }: Pick<Settings, "features">, name: string): boolean =>
  features.some(({ spelling }) => spelling?.type === "xml" && spelling.takes(name));

/** A tag whose `content` is `"none"` needs no slash. Its closer may follow at once. */
export function endIfEmpty(head: NamedHead, text: string, { tags }: BaseSettings): void {
  if (head.state !== "whole" || head.isLeaf || tags!.shapes.get(head.name)!.content !== "none")
    return;
  const closer = xmlCloserAt(text, head.end);
  head.isLeaf = true;
  if (closer?.name === head.name) head.end = closer.end;
}

/** The head that the rest of the parser's line begins with. */
export function xmlHeadOnLine({
  line,
  source,
  settings,
}: BlockParser): { head: NamedHead; text: Excerpt } | undefined {
  const takes = (name: string): boolean => isXmlName(settings as Settings, name);
  const head = xmlHeadAt(line.text.slice(line.content, line.end), 0, takes);
  if (!head) return undefined;
  endIfEmpty(head, line.text.slice(line.content, line.end), settings);
  return { head, text: new Excerpt(source, line.origin, line.origin + head.end) };
}

const MARKS = marksOf(`</?${NAME}`);

const isResumed = ({ line, lineStart }: BlockParser): boolean => line.base + line.start > lineStart;

/** The rest of such a line is searched once the new block is open. */
function opensBlock(parser: BlockParser): boolean {
  const found = xmlHeadOnLine(parser);
  return (
    found !== undefined &&
    mayOpenBlock(parser, found.head.name) &&
    !!blockHeadOf(parser, found.head, found.text, 0)
  );
}

function close(parser: BlockParser, level: number, length: number): true {
  readOnFrom(parser, parser.line.origin + length);
  closeFencedAt(parser, level, length);
  return true;
}

const isXml = ({ closer }: Container): boolean => closer.startsWith("</");

const holdsText = ({ container, settings }: BlockParser): boolean =>
  isXml(container) && settings.tags!.shapes.get(container.closer.slice(2, -1))!.content === "text";

/**
 * XML is often indented by four spaces a level, which to Markdown is code. A tag whose first line is
 * such a child tag takes that indentation off all its lines, and so does each child.
 */
function adoptIndentation(parser: BlockParser): void {
  const { line, container, stack, entered } = parser;
  if (!line.isCode || line.isBlank || container.hasContent || !isXml(container)) return;
  const parent = stack[entered - 2];
  if (!(isXml(parent) && parent.indent >= CODE_INDENT) && !xmlHeadOnLine(parser)) return;
  container.indent += line.indent;
  line.skipIndent(line.indent);
}

/** Holds back half a closer, which the source of a body would otherwise show. */
export function cutHalfCloser(
  line: string,
  isHeld: boolean,
  { stack }: BlockParser,
): number | undefined {
  if (isHeld || !stack.some(isXml)) return undefined;
  const start = line.lastIndexOf("<");
  const half = line.slice(start);
  return start >= 0 && stack.some(({ closer }) => closer !== half && closer.startsWith(half))
    ? start
    : undefined;
}

/** Gives the offset in `text` of the first closer that an open container waits for. */
function findCloser(parser: BlockParser, text: string): number | undefined {
  const { line, context, backtracking } = parser;
  const isAwaited = (name: string): boolean => levelAwaiting(parser, closerOfName(name)) > 0;
  const openInLine = new Map<string, number>();
  let found: number | undefined;
  let hasReadAll = false;
  const reached = findOutsideCode(text, 0, MARKS, (mark, at) => {
    hasReadAll ||= mark === "`";
    // The rest of a stream's line may yet close the code span.
    if (mark === "`") return parser.isOnOpenLine ? "stop" : undefined;
    const head = xmlHeadAt(text, at, isAwaited);
    const name = head?.name ?? xmlCloserAt(text, at)?.name;
    if (name === undefined || !isAwaited(name)) return undefined;
    const open = openInLine.get(name) ?? 0;
    if (head) {
      if (head.state === "whole" && !head.isLeaf) openInLine.set(name, open + 1);
      return head.state === "whole" ? head.end : undefined;
    }
    if (open > 0) return void openInLine.set(name, open - 1);
    if (hideInCode(parser, line.origin + at)) return undefined;
    found = at;
    return "stop";
  });
  // Each cut may have the rest of the line searched again.
  const isAffordable = !isResumed(parser) || context.spend(hasReadAll ? text.length : reached);
  if (!isAffordable && backtracking.spentAt < 0) backtracking.spentAt = line.origin;
  return found;
}

/** Tells whether the line, or what is left of it, begins with a closer that has ended a container. */
export function readCloserInLine(parser: BlockParser): boolean {
  const { line, container, stack } = parser;
  if (container.fencedLevel === 0 || line.isNarrowed) return false;
  adoptIndentation(parser);
  const text = line.text.slice(line.content, line.end);
  const first = xmlCloserAt(text, 0);
  const kind = first ? closerOfName(first.name) : "";
  const level = first ? levelAwaiting(parser, kind) : 0;
  // That nothing hides it was settled when the line was cut.
  if (level > 0 && isResumed(parser)) return close(parser, level, first!.end);

  const isCode = line.isCode && !parser.leaf && !holdsText(parser);
  if (isCode || (!isResumed(parser) && !text.includes("</")) || isInInnerCode(parser)) return false;
  for (let inner = parser.entered - 1; level > 0 && inner >= level; inner--) {
    if (takeAsText(parser, stack[inner], kind)) return false;
  }
  if (!parser.verbatim && opensBlock(parser)) return false;
  const at = findCloser(parser, text);
  if (at === undefined || isHiddenByVerbatim(parser)) return false;
  if (at === 0) return close(parser, level, first!.end);
  parser.nextLineStart = line.origin + at;
  line.cutAt(line.content + at);
  return false;
}
