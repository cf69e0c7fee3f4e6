import type { MarkdownIt, Token } from "markdown-it";

export const INLINE = "yume_inline";
/** A later piece of the HTML of an inline tag whose content is Markdown. See `inline/content.ts`. */
export const PIECE = "yume_piece";
export const BLOCK = "yume_block";
/** These two stand around the tokens of a Markdown body. */
export const BLOCK_OPEN = "yume_block_open";
export const BLOCK_CLOSE = "yume_block_close";

/** The `info` of an inline tag whose definition has `display: "block"`. */
export const STANDS_ALONE = "block";

export const htmlOf = (token: Token): string => token.meta?.html as string;

export function fill(token: Token, source: string, html: string): Token {
  token.content = source;
  token.meta = { html };
  return token;
}

export function addRendererRules({ renderer: { rules } }: MarkdownIt): void {
  rules[INLINE] = rules[PIECE] = rules[BLOCK_OPEN] = (tokens, index) => htmlOf(tokens[index]);
  rules[BLOCK] = rules[BLOCK_CLOSE] = (tokens, index) => `${htmlOf(tokens[index])}\n`;
}
