import { isBlockElement } from "@yume-dsl/rich-text/elements";
import type { StateCore, Token } from "markdown-it";
import { isUnfolded } from "../inline/tag-tokens";
import { BLOCK, INLINE, metaOf, outlineOf, partsOf, STANDS_ALONE } from "../tokens";
import { deferTokens } from "./rendering";

const FIRST_ELEMENT = /^<([a-z\d]+)[\s/>]/i;

const beginsWithBlock = (html: string): boolean =>
  isBlockElement(FIRST_ELEMENT.exec(html)?.[1].toLowerCase() ?? "");

const isBlockTag = (token: Token): boolean =>
  token.type === INLINE &&
  !isUnfolded(token) &&
  (token.info === STANDS_ALONE || beginsWithBlock(outlineOf(token)));

const isSpace = ({ type, content }: Token): boolean =>
  type === "softbreak" || (type === "text" && content.trim() === "");

const holdsOnlyBlockTags = ({ children }: Token): boolean =>
  !!children?.length &&
  isBlockTag(children[0]) &&
  children.every((child) => isBlockTag(child) || isSpace(child));

/** Turns a paragraph of nothing but inline tags that render as blocks into one block token. */
export function liftLoneTags({ tokens, md, env }: StateCore): void {
  let kept = 0;
  for (let index = 0; index < tokens.length; index++) {
    let token = tokens[index];
    // Plugins give a paragraph attributes, and put the link back from a footnote before its end.
    const isBare =
      token.type === "paragraph_open" &&
      !token.attrs &&
      tokens[index + 2]?.type === "paragraph_close";
    if (isBare && holdsOnlyBlockTags(tokens[index + 1])) {
      const { level } = token;
      token = tokens[index + 1];
      const tags = token.children!.filter(isBlockTag);
      const parts = tags.flatMap((tag, at) => (at > 0 ? ["\n", ...partsOf(tag)] : partsOf(tag)));
      Object.assign(token, { type: BLOCK, level, children: null });
      if (tags.some((tag) => metaOf(tag).parts)) deferTokens(token, parts, false, md, env);
      else token.meta = { html: parts.join("") };
      index += 2;
    }
    tokens[kept++] = token;
  }
  tokens.length = kept;
}
