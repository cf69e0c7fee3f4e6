import type { StateBlock } from "markdown-it";
import { Containers, type BlockMatch } from "./containers";
import type { BlockRule } from "../host/block-rules";
import { perState } from "../per-state";
import type { RenderTag } from "../tag-renderer";
import type { TagExtent, TagSource } from "../tag-source";
import { BLOCK, fill } from "../tokens";

/** Adds the tokens for a raw or block tag. */
export type PushBlock<Tag> = (state: StateBlock, match: BlockMatch<Tag>) => void;

const CODE_INDENT = 4;

/** Whether a line may begin with a tag: it is neither code nor the lazy end of a blockquote. */
export function startsWithHead(tags: TagSource, state: StateBlock, line: number): boolean {
  const indent = state.sCount[line];
  if (indent < 0 || indent - state.blkIndent >= CODE_INDENT) return false;
  return tags.hasHeadAt(state.src, state.bMarks[line] + state.tShift[line]);
}

/** Reads a raw or block tag that begins a line. */
export function createBlockRule<Tag extends TagExtent>(
  tags: TagSource<Tag>,
  push: PushBlock<Tag>,
): BlockRule {
  const containersOf = perState((state: StateBlock) => new Containers(state, tags));
  return (state, startLine, endLine, silent) => {
    if (!startsWithHead(tags, state, startLine)) return false;
    const match = containersOf(state).matchAt(startLine, endLine);
    if (!match) return false;
    if (silent) return true;
    push(state, match);
    state.line = match.nextLine;
    return true;
  };
}

/** Adds a tag as one token that holds all its HTML. */
export const pushWhole =
  (render: RenderTag): PushBlock<TagExtent> =>
  (state, { tag, source, startLine, nextLine }) => {
    const token = fill(state.push(BLOCK, "", 0), source, render(source, tag.form, state.env));
    token.map = [startLine, nextLine];
  };
