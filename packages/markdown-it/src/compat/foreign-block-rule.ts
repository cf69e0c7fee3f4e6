// For a foreign parser a block is found as the published plugin finds it: the tag is not indented,
// and it may run on through any lines that markdown-it offers, such as a list item's lazy ones.

import type { StateBlock } from "markdown-it";
import type { PushBlock } from "../block/rule";
import type { BlockRule } from "../host/block-rules";
import { perState } from "../per-state";
import type { TagExtent, TagSource } from "../tag-source";

/** The lines from `firstLine` on, as one text that all the blocks at one depth share. */
interface Remainder {
  firstLine: number;
  text: string;
  /** Where each line ends in `text`. */
  ends: number[];
  tagAt: (offset: number) => TagExtent | undefined;
}

function readRemainder(tags: TagSource, text: string, firstLine: number): Remainder {
  let end = -1;
  const ends = text.split("\n").map((line) => (end += line.length + 1));
  return { firstLine, text, ends, tagAt: tags.lookupIn(text) };
}

/** A later list item still has its marker in the shared text, so a line is known by its end. */
function hasLine({ firstLine, text, ends }: Remainder, line: number, content: string): boolean {
  return line - firstLine in ends && text.endsWith(content, ends[line - firstLine]);
}

/** Reads a raw or block tag where a paragraph would otherwise begin. */
export function createForeignBlockRule(tags: TagSource, push: PushBlock<TagExtent>): BlockRule {
  const remaindersOf = perState(() => new Map<string, Remainder>());
  const linesOf = (state: StateBlock, from: number, to: number): string =>
    state.getLines(from, to, state.blkIndent, false);

  return (state, startLine, endLine, silent) => {
    if (!tags.hasHeadAt(state.src, state.bMarks[startLine] + state.tShift[startLine])) return false;

    const content = linesOf(state, startLine, startLine + 1);
    const depth = `${state.level} ${state.blkIndent} ${endLine}`;
    let remainder = remaindersOf(state).get(depth);
    if (!remainder || !hasLine(remainder, startLine, content)) {
      remainder = readRemainder(tags, linesOf(state, startLine, endLine), startLine);
      remaindersOf(state).set(depth, remainder);
    }

    const { firstLine, text, ends, tagAt } = remainder;
    const start = ends[startLine - firstLine] - content.length;
    const tag = tagAt(start);
    if (!tag || tag.form === "inline") return false;
    if (silent) return true;
    let nextLine = startLine + 1;
    while (ends[nextLine - 1 - firstLine] + 1 < tag.end) nextLine++;
    push(state, { tag, text, source: text.slice(start, tag.end), startLine, nextLine });
    state.line = nextLine;
    return true;
  };
}
