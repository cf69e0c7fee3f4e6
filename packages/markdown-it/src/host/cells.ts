// A table's rule cuts a row at every bar, also at the divider of a tag. So it is shown a copy of the
// source in which those bars are hidden, and they are put back into its cells.

import { findCellDividers, type KnownTags } from "@yume-dsl/markdown-next/hosts";
import type { MarkdownIt, StateBlock } from "markdown-it";
import { perState } from "../per-state";
import { type BlockRule, takes } from "./block-rules";

/** No document holds this: markdown-it replaces every NUL first. */
const HIDDEN_BAR = "\0";

const BAR = /(?<!\\)\|/g;
const LINE = /^.+/gm;
const DELIMITER_ROW = /[-:| \t]+$/my;

/** For text that was taken from the source while a table was being read. */
export const withBars = (text: string): string => text.replaceAll(HIDDEN_BAR, "|");

function hideBarsInTags(source: string, tags: KnownTags): string {
  const { tagPrefix } = tags.finder.syntax;
  if (!source.includes(tagPrefix)) return source;
  return source.replace(LINE, (row) => {
    if (!row.includes("|") || !row.includes(tagPrefix)) return row;
    const dividers = new Set(findCellDividers(row, tags));
    return row.replace(BAR, (bar, at: number) => (dividers.has(at) ? bar : HIDDEN_BAR));
  });
}

function mayBeDelimiterRow({ src, bMarks, tShift }: StateBlock, line: number): boolean {
  DELIMITER_ROW.lastIndex = bMarks[line] + tShift[line];
  return DELIMITER_ROW.test(src);
}

/** Makes a block rule that reads tables keep each inline tag in one cell. */
export function keepingTagsInCells(
  md: MarkdownIt,
  tags: KnownTags,
): (rule: BlockRule) => BlockRule {
  const copyFor = perState(({ src }: StateBlock) => hideBarsInTags(src, tags));
  return (rule) => {
    if (!takes(md, rule, "a|b\n-|-") || takes(md, rule, "a|b\nc")) return rule;
    return (state, line, endLine, silent) => {
      if (!mayBeDelimiterRow(state, line + 1)) return rule(state, line, endLine, silent);
      const { src, tokens } = state;
      const first = tokens.length;
      state.src = copyFor(state);
      try {
        return rule(state, line, endLine, silent);
      } finally {
        state.src = src;
        for (let index = first; index < tokens.length; index++) {
          if (tokens[index].content) tokens[index].content = withBars(tokens[index].content);
        }
      }
    };
  };
}
