import type { MarkdownIt, Token } from "markdown-it";

export const INLINE = "yume_inline";
export const BLOCK = "yume_block";
/** These two stand around the tokens of a Markdown body. */
export const BLOCK_OPEN = "yume_block_open";
export const BLOCK_CLOSE = "yume_block_close";

export const htmlOf = (token: Token): string => token.meta?.html as string;

export function fill(token: Token, source: string, html: string): Token {
  token.content = source;
  token.meta = { html };
  return token;
}

export function addRendererRules({ renderer: { rules } }: MarkdownIt): void {
  rules[INLINE] = rules[BLOCK_OPEN] = (tokens, index) => htmlOf(tokens[index]);
  rules[BLOCK] = rules[BLOCK_CLOSE] = (tokens, index) => `${htmlOf(tokens[index])}\n`;
}
