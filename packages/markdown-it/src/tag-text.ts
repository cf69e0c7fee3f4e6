// An image's alt text and a heading's anchor are made from `text` tokens alone. In those two places
// each tag is followed by a hidden `text` token with its words, which is never rendered as HTML.

import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { htmlOf, INLINE } from "./tokens";

const MARKUP = /<[^<>]*>|&#?\w+;/g;
const WORDS_OF_TAG = "yume";

const isWordsOfTag = (token: Token): boolean => token.hidden && token.info === WORDS_OF_TAG;

/** From the HTML, so that what the ruleset leaves out does not show up here. */
function wordsOf(tag: Token, state: StateCore): Token {
  const words = new state.Token("text", "", 0);
  words.content = htmlOf(tag).replace(MARKUP, (markup) =>
    markup.startsWith("<") ? "" : state.md.utils.unescapeAll(markup),
  );
  words.level = tag.level;
  words.info = WORDS_OF_TAG;
  words.hidden = true;
  return words;
}

/** Recurses only into images in images, which markdown-it has just parsed by recursion. */
function addWords(parent: Token, isNeeded: boolean, state: StateCore): void {
  let hasTag = false;
  for (const child of parent.children ?? []) {
    if (child.type === "image") addWords(child, true, state);
    else if (child.type === INLINE) hasTag = true;
  }
  if (!isNeeded || !hasTag) return;
  parent.children = parent.children!.flatMap((child) =>
    child.type === INLINE ? [child, wordsOf(child, state)] : child,
  );
}

export function exposeTagText(md: MarkdownIt): void {
  // After the last rule that rewrites text, and before those that plugins add at the end.
  md.core.ruler.after("text_join", "yume_text", (state) => {
    let inHeading = false;
    for (const token of state.tokens) {
      if (token.type === "inline") addWords(token, inHeading, state);
      inHeading = token.type === "heading_open";
    }
  });

  // Not in the rule for `text`, which users and plugins replace freely.
  const { renderer } = md;
  const { renderInline } = renderer;
  renderer.renderInline = function (tokens, options, env) {
    const shown = tokens.some(isWordsOfTag) ? tokens.filter((each) => !isWordsOfTag(each)) : tokens;
    return renderInline.call(this, shown, options, env);
  };
}
