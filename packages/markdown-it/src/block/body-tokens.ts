// With `markdown: true`, the body of a block tag joins the document's own tokens, between the two halves
// of the tag's HTML. So link references, footnotes, heading anchors and `map` work across the tag's
// edge, as they do across a blockquote's.

import type { FoundTag } from "@yume-dsl/rich-text";
import type { StateBlock } from "markdown-it";
import { MAX_MARKDOWN_DEPTH } from "../markdown-children";
import type { BlockMatch } from "./containers";

const startOfBody = ({ tag, text }: BlockMatch<FoundTag>): number =>
  tag.contentStart + (text[tag.contentStart] === "\n" ? 1 : 0);

export const bodyOf = (match: BlockMatch<FoundTag>): string =>
  match.text.slice(startOfBody(match), match.tag.contentEnd);

export class BodyTokens {
  private depth = 0;

  /** At its own limit markdown-it drops what is left, so a body stays well clear of that. */
  hasRoom({ level, md }: StateBlock): boolean {
    return this.depth < MAX_MARKDOWN_DEPTH && level < md.options.maxNesting / 2;
  }

  /** Adds the tokens of a body, and gives the line of the document on which it begins. */
  push(
    { md, env, tokens, level }: StateBlock,
    match: BlockMatch<FoundTag>,
    prepare?: (inner: StateBlock) => void,
  ): number {
    const { tag, text, startLine } = match;
    const firstLine = startLine + text.slice(tag.start, startOfBody(match)).split("\n").length - 1;
    const firstToken = tokens.length;
    const inner = new md.block.State(bodyOf(match), md, env, tokens);
    inner.level = level;
    prepare?.(inner);
    this.depth++;
    try {
      md.block.tokenize(inner, 0, inner.lineMax);
    } finally {
      this.depth--;
    }
    for (const token of tokens.slice(firstToken)) {
      token.map &&= [token.map[0] + firstLine, token.map[1] + firstLine];
    }
    return firstLine;
  }
}
