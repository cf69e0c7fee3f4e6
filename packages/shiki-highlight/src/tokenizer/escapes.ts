import { readEscapedSequence, type SyntaxConfig } from "@yume-dsl/rich-text";
import { type HighlightToken, pushToken } from "./token";

/** Appends `text`, with each escape of one of the `escapableTokens` as a token of its own. */
export function pushWithEscapes(
  tokens: HighlightToken[],
  text: string,
  valueColor: string | undefined,
  escapeColor: string,
  syntax: SyntaxConfig,
): void {
  let written = 0;
  for (let at = text.indexOf(syntax.escapeChar); at >= 0 && at < text.length;) {
    const [escaped, end] = readEscapedSequence(text, at, syntax);
    if (escaped) {
      pushToken(tokens, text.slice(written, at), valueColor);
      pushToken(tokens, text.slice(at, end), escapeColor);
      written = end;
    }
    at = text.indexOf(syntax.escapeChar, escaped ? end : at + 1);
  }
  pushToken(tokens, text.slice(written), valueColor);
}

/**
 * Splits a string into highlight tokens. Escape sequences get `escapeColor`, and the text between
 * them gets `valueColor`.
 */
export function colorizeEscapes(
  text: string,
  valueColor: string | undefined,
  escapeColor: string,
  syntax: SyntaxConfig,
): HighlightToken[] {
  const tokens: HighlightToken[] = [];
  pushWithEscapes(tokens, text, valueColor, escapeColor, syntax);
  return tokens;
}
