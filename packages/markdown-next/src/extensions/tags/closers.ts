import { closeFenced, takeAsText } from "../../core/block/fenced-containers";
import type { Line } from "../../core/block/line";
import type { BlockParser } from "../../core/block/parser";
import type { Tags } from "../../core/context";

/** The form of the closer that is all of a line but its indentation, if one is. */
export function closerOn({ text, content }: Line, { finder }: Tags): "raw" | "block" | undefined {
  const { rawClose, blockClose } = finder.syntax;
  if (text[content] !== blockClose[0] && text[content] !== rawClose[0]) return undefined;
  const is = (closer: string): boolean =>
    text.startsWith(closer, content) && finder.endsLineAt(text, content + closer.length);
  return is(blockClose) ? "block" : is(rawClose) ? "raw" : undefined;
}

/** Tells whether the line has closed a block tag. */
export function closeTag(parser: BlockParser): boolean {
  const { line, stack, context, settings } = parser;
  const form = closerOn(line, settings.tags!);
  if (!form) return false;
  context.lastCloser[form] = Math.max(context.lastCloser[form], line.origin);

  // It also ends a block tag in which a directive or an XML tag was left open.
  for (let level = parser.entered - 1; ; level--) {
    if (takeAsText(parser, stack[level], form)) return false;
    if (form !== "block" || stack[level].type !== "fenced" || line.indent > 0) return false;
    if (stack[level].closer === form)
      return closeFenced(parser, level, settings.tags!.finder.syntax.blockClose.length);
  }
}
