import { isBlockElement } from "@yume-dsl/rich-text/elements";
import type { StateCore, Token } from "markdown-it";
import { isUnfolded } from "../inline/tag-tokens";
import { BLOCK, htmlOf, INLINE, STANDS_ALONE } from "../tokens";

const FIRST_ELEMENT = /^<([a-z\d]+)[\s/>]/i;

const beginsWithBlock = (html: string): boolean =>
  isBlockElement(FIRST_ELEMENT.exec(html)?.[1].toLowerCase() ?? "");

const isBlockTag = (token: Token): boolean =>
  token.type === INLINE &&
  !isUnfolded(token) &&
  (token.info === STANDS_ALONE || beginsWithBlock(htmlOf(token)));

const isSpace = ({ type, content }: Token): boolean =>
  type === "softbreak" || (type === "text" && content.trim() === "");

const holdsOnlyBlockTags = ({ children }: Token): boolean =>
  !!children?.length &&
  isBlockTag(children[0]) &&
  children.every((child) => isBlockTag(child) || isSpace(child));

/** Turns a paragraph of nothing but inline tags that render as blocks into one block token. */
export function liftLoneTags({ tokens }: StateCore): void {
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
      const html = token.children!.filter(isBlockTag).map(htmlOf).join("\n");
      Object.assign(token, { type: BLOCK, level, children: null, meta: { html } });
      index += 2;
    }
    tokens[kept++] = token;
  }
  tokens.length = kept;
}
