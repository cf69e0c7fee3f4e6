// A fenced container has no marker on its lines, and is text unless its closing line comes. An
// extension finds the opener and the closer, and all that such containers share is here.

import { Opener } from "./backtracking";
import { spansOf } from "./open-spans";
import { type Paragraph, paragraphAbove } from "./paragraph";
import type { BlockParser } from "./parser";

/** Whether the closer on the line may lie in a code span of the paragraph. If so, it is taken to. */
function hideInCode(parser: BlockParser, paragraph: Paragraph): boolean {
  const { hiddenCloser: earlier } = paragraph;
  const start = parser.line.origin;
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

/** Has a closer of some length end the line's container, and tells whether no code has hidden it. */
export function closeFenced(parser: BlockParser, length: number): boolean {
  if (isHiddenByVerbatim(parser)) return false;
  const paragraph = parser.verbatim ? undefined : paragraphAbove(parser);
  if (paragraph && hideInCode(parser, paragraph)) return false;
  const { container, line, lineStart } = parser;
  container.end = line.origin + length;
  container.body!.end = Math.max(container.body!.start, lineStart - 1);
  closeInnermost(parser);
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
