// An image's alt text and a heading's anchor are made from `text` tokens alone. In those two places
// each tag is followed by a hidden `text` token with its words, which is never rendered as HTML.

import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { isOfTag, outlineOf } from "../tokens";

const MARKUP = /<[^<>]*>|&#?\w+;/g;
const WORDS_OF_TAG = "yume";

const isWordsOfTag = (token: Token): boolean => token.hidden && token.info === WORDS_OF_TAG;

/** From the HTML, so that what the ruleset leaves out does not show up here. */
const wordsOf = (tag: Token, md: MarkdownIt): string =>
  outlineOf(tag).replace(MARKUP, (markup) =>
    markup.startsWith("<") ? "" : md.utils.unescapeAll(markup),
  );

function hiddenWordsOf(tag: Token, state: StateCore): Token {
  const words = new state.Token("text", "", 0);
  words.content = wordsOf(tag, state.md);
  words.level = tag.level;
  words.info = WORDS_OF_TAG;
  words.hidden = true;
  return words;
}

/** Gives each tag among the children of a token its hidden words, in place of any that it has. */
export function addWords(parent: Token, state: StateCore): void {
  if (!parent.children?.some(isOfTag)) return;
  parent.children = parent.children.flatMap((child) =>
    isOfTag(child) ? [child, hiddenWordsOf(child, state)] : isWordsOfTag(child) ? [] : child,
  );
}

/**
 * Visits each token that has inline children, with whether their words are needed. It recurses only
 * into images in images, which markdown-it has just parsed by recursion.
 */
export function forEachInline(
  { tokens }: StateCore,
  visit: (parent: Token, needsWords: boolean) => void,
): void {
  function walk(parent: Token, needsWords: boolean): void {
    if (!parent.children) return;
    if (parent.content.includes("![")) {
      for (const child of parent.children) if (child.type === "image") walk(child, true);
    }
    visit(parent, needsWords);
  }
  tokens.forEach((token, index) => {
    if (token.type === "inline")
      walk(token, index > 0 && tokens[index - 1].type === "heading_open");
  });
}

export function exposeTagText(md: MarkdownIt): void {
  const addAllWords = (state: StateCore): void =>
    forEachInline(state, (parent, needsWords) => needsWords && addWords(parent, state));
  // After the last rule that rewrites text, and before those that plugins add at the end.
  try {
    md.core.ruler.after("text_join", "yume_text", addAllWords);
  } catch {
    // markdown-it 12, which VS Code has, lacks that rule.
    md.core.ruler.after("yume_sources", "yume_text", addAllWords);
  }

  // Not in the rule for `text`, which users and plugins replace freely.
  const { renderer } = md;
  const { renderInline } = renderer;
  renderer.renderInline = function (tokens, options, env) {
    const shown = tokens.some(isWordsOfTag) ? tokens.filter((each) => !isWordsOfTag(each)) : tokens;
    return renderInline.call(this, shown, options, env);
  };
}

/** The smart quotes rule reads the `content` next to each quote, so a tag gets its plain text. */
export function showWordsToQuotes(md: MarkdownIt): void {
  const sources = new Map<Token, string>();
  md.core.ruler.before("smartquotes", "yume_words", ({ tokens }) => {
    if (!md.options.typographer) return;
    for (const { children, content } of tokens) {
      // The rule itself passes over such a token.
      if (!children || !/['"]/.test(content)) continue;
      for (const tag of children) {
        if (!isOfTag(tag)) continue;
        sources.set(tag, tag.content);
        tag.content = wordsOf(tag, md);
      }
    }
  });
  md.core.ruler.after("smartquotes", "yume_sources", () => {
    for (const [tag, source] of sources) tag.content = source;
    sources.clear();
  });
}
