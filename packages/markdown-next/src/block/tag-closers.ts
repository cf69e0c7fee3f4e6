import type { Tags } from "../context";
import type { Line } from "./line";
import { paragraphAbove } from "./paragraph";
import type { BlockReader } from "./reader";

/** The form of the closer that is all of a line but its indentation, if one is. */
export function closerOn({ text, content }: Line, { finder }: Tags): "raw" | "block" | undefined {
  const { rawClose, blockClose } = finder.syntax;
  if (text[content] !== blockClose[0] && text[content] !== rawClose[0]) return undefined;
  const is = (closer: string): boolean =>
    text.startsWith(closer, content) && finder.endsLineAt(text, content + closer.length);
  return is(blockClose) ? "block" : is(rawClose) ? "raw" : undefined;
}

/** Ends the tag that is the innermost container of the line, and whatever is open in its body. */
function closeTag(reader: BlockReader): void {
  const tag = reader.container;
  reader.verbatim?.cutOff(reader);
  if (reader.doubts.retry) return;
  reader.closeBlocks();
  tag.checkpoint = undefined;
  reader.entered--;
  reader.closeBlocks();
  reader.blankLevel = -1;
}

/** Tells whether the line has closed a block tag. */
export function readCloser(reader: BlockReader): boolean {
  const { line, container } = reader;
  const tags = reader.settings.tags!;
  const form = closerOn(line, tags);
  if (!form) return false;
  const { lastCloser } = reader.context;
  lastCloser[form] = Math.max(lastCloser[form], line.origin);

  const key = form === "raw" ? "rawOpeners" : "blockOpeners";
  const opener = container[key];
  const isOfText = opener !== undefined && line.indent <= opener.indent;
  const isOfTag = form === "block" && container.type === "tag" && line.indent === 0;
  if (!isOfText && !isOfTag) return false;
  if (reader.isInAllContainers && reader.verbatim?.hidesCloser?.()) return false;
  if (isOfText) {
    container[key] = form === "raw" ? undefined : opener.outer;
    return false;
  }
  const paragraph = reader.verbatim ? undefined : paragraphAbove(reader);
  if (paragraph?.openSpans.hidesCloser(reader, paragraph)) return false;

  container.end = line.origin + tags.finder.syntax.blockClose.length;
  container.tag!.bodyEnd = Math.max(container.tag!.bodyStart, reader.lineStart - 1);
  closeTag(reader);
  return true;
}

/** Closes the tags that the reader's line has both opened and closed. */
export function closeTagsOfLine(reader: BlockReader): void {
  const { stack } = reader;
  if (!reader.line.isNarrowed) return;
  for (let level = stack[stack.length - 1].tagLevel; level > 0; level = stack[level - 1].tagLevel) {
    if (reader.doubts.retry) return;
    if (!stack[level].closesOnItsLine) continue;
    reader.entered = level + 1;
    closeTag(reader);
  }
}
