// A maths plugin takes any line that begins with its delimiter, which may be our prefix too. Going
// first is no help for an inline tag, whose line must stay part of a paragraph, table or heading.
// So such rules, whenever they were added, are kept off the lines that begin with a tag.

import { type KnownTags, tagsInText } from "@yume-dsl/markdown-next/hosts";
import type { MarkdownIt, StateBlock } from "markdown-it";
import { startsWithHead } from "../block/rule";
import { perState } from "../per-state";
import type { TagSource } from "../tag-source";
import { type BlockRule, takes } from "./block-rules";

type LineTest = (state: StateBlock, line: number) => boolean;

/** Tells whether a line begins with an inline tag that ends before the next blank line. */
export function inlineTagTest(tags: TagSource): LineTest {
  const testFor = perState((state: StateBlock) => {
    const tagAt = tags.lookupIn(state.src);
    let from = 0;
    let blank = 0;
    return (line: number): boolean => {
      const tag = tagAt(state.bMarks[line] + state.tShift[line]);
      if (tag?.form !== "inline") return false;
      if (line < from || line >= blank) {
        from = blank = line;
        while (blank < state.eMarks.length - 1 && !state.isEmpty(blank)) blank++;
      }
      return tag.end <= state.eMarks[blank];
    };
  });
  return (state, line) => startsWithHead(tags, state, line) && testFor(state)(line);
}

/** Tells whether a line begins with what our own parser takes for a tag, or for a broken one. */
export const meantAsTag =
  (tags: KnownTags): LineTest =>
  ({ src, bMarks, tShift, eMarks }, line) => {
    const start = bMarks[line] + tShift[line];
    if (!src.startsWith(tags.finder.syntax.tagPrefix, start)) return false;
    return tagsInText(src.slice(start, eMarks[line]), tags).headAt(0, () => true) !== undefined;
  };

/** Makes a block rule that takes a line for its prefix alone give way on the lines that are ours. */
export const givingWay =
  (md: MarkdownIt, prefix: string, isOurs: LineTest) =>
  (rule: BlockRule): BlockRule => {
    if (!takes(md, rule, `${prefix}x${prefix}`) || takes(md, rule, "x")) return rule;
    return (state, line, endLine, silent) =>
      !isOurs(state, line) && rule(state, line, endLine, silent);
  };
