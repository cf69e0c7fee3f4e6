// What is left of a tag that is misspelt, escaped or not closed is text to our own parser. Left to
// markdown-it's rules, its marks would open a formula or emphasis, which hides the error.

import { type KnownTags, tagsInText, type TagsInText } from "@yume-dsl/markdown-next/hosts";
import type { StateInline } from "markdown-it";
import { perState } from "../per-state";
import type { InlineRule } from "./rule";

/** What is known of one inline source. */
interface Seen {
  text: TagsInText;
  /** Where the mark stands in the opener of each block tag that is text. */
  openers: Set<number>;
}

/** Takes as text the marks of the tag language that `rule` finds no tag in. */
export function withBrokenTagsAsText(rule: InlineRule, tags: KnownTags): InlineRule {
  const { finder } = tags;
  const { tagPrefix, endTag, rawClose, blockOpen, blockClose, escapeChar } = finder.syntax;
  const openerMark = blockOpen.slice(-1);
  const ends = [endTag, rawClose, blockClose].filter((token) => token.endsWith(tagPrefix));
  const units = [tagPrefix, escapeChar, blockClose, openerMark].map((each) => each.charCodeAt(0));
  const seenIn = perState(({ src }: StateInline): Seen => ({
    text: tagsInText(src, tags),
    openers: new Set(),
  }));

  function textAtPrefix(state: StateInline): string | undefined {
    const { src, pos } = state;
    const { text, openers } = seenIn(state);
    const head = text.headAt(pos, () => true);
    if (head) {
      const found = text.lookup.argumentsAt(pos);
      if (found?.form === "block") openers.add(found.end - openerMark.length);
      return src.slice(pos, head.nameEnd);
    }
    const after = pos + tagPrefix.length;
    const next = src.indexOf(tagPrefix, after);
    const opensNothing =
      ends.some((token) => src.endsWith(token, after)) ||
      (next >= 0 && finder.hasHeadAt(src, next));
    // In a longer run of dollar signs, the last may begin a head.
    return opensNothing && src[after] !== tagPrefix[0] ? tagPrefix : undefined;
  }

  function textAt(state: StateInline): string | undefined {
    const { src, pos } = state;
    if (src.startsWith(tagPrefix, pos)) return textAtPrefix(state);
    if (src.startsWith(blockClose, pos) && finder.endsLineAt(src, pos + blockClose.length)) {
      return blockClose;
    }
    const isOpener = src.endsWith(blockOpen, pos + 1) && seenIn(state).openers.has(pos);
    return isOpener ? openerMark : undefined;
  }

  return (state, silent) => {
    const { src, pos } = state;
    if (!units.includes(src.charCodeAt(pos))) return false;
    if (rule(state, silent)) return true;
    const isEscape = src.startsWith(escapeChar + endTag, pos);
    const text = isEscape ? endTag : textAt(state);
    if (text === undefined) return false;
    const end = pos + (isEscape ? escapeChar.length : 0) + text.length;
    if (end > state.posMax) return false;
    if (!silent) state.pending += text;
    state.pos = end;
    return true;
  };
}
