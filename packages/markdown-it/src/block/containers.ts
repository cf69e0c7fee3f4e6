// A raw or block tag is looked up in the lines of its blockquote or list item, without their marks
// and indentation. Those lines are joined once for all the tags in them, which keeps unclosed tags
// from costing a pass each.

import type { StateBlock } from "markdown-it";
import { withBars } from "../host/cells";
import type { TagExtent, TagSource } from "../tag-source";

/** A tag that begins a line and ends one. `tag` has offsets into `text`. */
export interface BlockMatch<Tag> {
  tag: Tag;
  text: string;
  source: string;
  startLine: number;
  nextLine: number;
}

interface Container<Tag> {
  firstLine: number;
  text: string;
  /** Where each line starts in `text`. */
  offsets: number[];
  tagAt: (offset: number) => Tag | undefined;
}

/** How many blockquote markers markdown-it has taken off a line so far. */
function quoteDepth({ src, bMarks, eMarks }: StateBlock, line: number): number {
  let depth = 0;
  for (let at = line === 0 ? 0 : eMarks[line - 1] + 1; at < bMarks[line]; at++) {
    if (src[at] === ">") depth++;
  }
  return depth;
}

/** The containers of one block state. */
export class Containers<Tag extends TagExtent> {
  /** The latest of each shape, so that coming back out of a blockquote finds the outer one again. */
  private readonly latest = new Map<string, Container<Tag>>();

  constructor(
    private readonly state: StateBlock,
    private readonly tags: TagSource<Tag>,
  ) {}

  matchAt(startLine: number, endLine: number): BlockMatch<Tag> | undefined {
    const { firstLine, text, offsets, tagAt } = this.around(startLine, endLine);
    const start = offsets[startLine - firstLine];
    const tag = tagAt(start);
    if (!tag || tag.form === "inline") return undefined;
    let nextLine = startLine + 1;
    while (offsets[nextLine - firstLine] < tag.end) nextLine++;
    if (nextLine > endLine) return undefined;
    return { tag, text, source: text.slice(start, tag.end), startLine, nextLine };
  }

  private around(line: number, endLine: number): Container<Tag> {
    const { state } = this;
    const depth = quoteDepth(state, line);
    const indent = state.sCount[line];
    // A line that is indented less than the current list item belongs to a container around it.
    const leastIndent = Math.min(indent, state.blkIndent);
    const shape = `${depth} ${leastIndent} ${indent}`;
    const known = this.latest.get(shape);
    if (known?.offsets[line - known.firstLine] !== undefined) return known;

    let end = line + 1;
    while (end < endLine && quoteDepth(state, end) === depth) {
      if (state.sCount[end] < leastIndent && !state.isEmpty(end)) break;
      end++;
    }
    // As in a fence, every line loses as much indentation as the first has.
    const text = withBars(state.getLines(line, end, indent, false));
    const offsets = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      offsets.push(at + 1);
    }
    const container = { firstLine: line, text, offsets, tagAt: this.tags.lookupIn(text) };
    this.latest.set(shape, container);
    return container;
  }
}
