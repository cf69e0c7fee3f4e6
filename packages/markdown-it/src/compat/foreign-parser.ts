// A parser that does not tell its syntax can only be asked to read from an offset to the end of
// the text, and asking at every offset is quadratic. So each text is read once as a whole, and the
// parser is asked again only where that reading may have passed over a tag.

import type { Parser, StructuralNode } from "@yume-dsl/rich-text";
import type { TagExtent, TagSource } from "../tag-source";

type Reader = Pick<Parser, "structural">;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** The outermost tags of a text by where they start, or nothing if the parser throws. */
function readTags(parser: Reader, text: string): Map<number, TagExtent> | undefined {
  let nodes: StructuralNode[];
  try {
    nodes = parser.structural(text, { trackPositions: true });
  } catch {
    return undefined;
  }
  const tags = new Map<number, TagExtent>();
  for (const { type: form, position } of nodes) {
    if (position && (form === "inline" || form === "raw" || form === "block")) {
      tags.set(position.start.offset, { form, end: position.end.offset });
    }
  }
  return tags;
}

/**
 * Tells where a tag may be hidden from a reading of the whole text, as one is inside a refused
 * tag, or inside a tag that Markdown takes for code. It would begin as the visible tags do.
 */
function mayHideTag(text: string, tags: Map<number, TagExtent>): (offset: number) => boolean {
  if (tags.size === 0) return (offset) => !LETTER_OR_DIGIT.test(text.charAt(offset));
  const initials = new Set(Array.from(tags.keys(), (start) => text[start]));
  return (offset) => initials.has(text[offset]);
}

/** Finds tags with a parser whose syntax is unknown. */
export function createForeignTagSource(parser: Reader): TagSource {
  return {
    hasHeadAt: () => true,
    lookupIn(text) {
      const visible = readTags(parser, text);
      const mayBeHidden = visible ? mayHideTag(text, visible) : () => true;
      return (offset) => {
        const known = visible?.get(offset);
        if (known || offset === 0 || !mayBeHidden(offset)) return known;
        const tag = readTags(parser, text.slice(offset))?.get(0);
        return tag && { form: tag.form, end: offset + tag.end };
      };
    },
  };
}
