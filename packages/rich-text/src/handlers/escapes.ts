import type { SyntaxConfig } from "@yume-dsl/syntax";
import { syntaxOf } from "../scope";
import { hasAt, tokenAt } from "../strings";
import type { DslContext } from "../types/token";

/**
 * Reads the escape sequence at offset `i`. Returns the escaped delimiter and the offset after it,
 * or `[null, i]` if no escape sequence starts there.
 */
export function readEscapedSequence(
  text: string,
  i: number,
  ctx?: DslContext | SyntaxConfig,
): [string | null, number] {
  const { escapeChar, escapableTokens } = syntaxOf(ctx);
  const start = i + escapeChar.length;
  const token = hasAt(text, i, escapeChar) && tokenAt(text, start, escapableTokens);
  return token ? [token, start + token.length] : [null, i];
}

/** Unescapes a string, such as the arguments that a raw or block handler receives. */
export function unescapeInline(str: string, ctx?: DslContext | SyntaxConfig): string {
  const { escapeChar, escapableTokens } = syntaxOf(ctx);
  let result = "";
  let copied = 0;
  for (let at = str.indexOf(escapeChar); at >= 0 && at < str.length;) {
    const token = tokenAt(str, at + escapeChar.length, escapableTokens);
    if (token) {
      result += str.slice(copied, at);
      copied = at + escapeChar.length;
    }
    at = str.indexOf(escapeChar, token ? copied + token.length : at + 1);
  }
  return copied === 0 ? str : result + str.slice(copied);
}
