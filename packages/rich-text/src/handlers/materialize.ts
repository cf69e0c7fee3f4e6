import type { SyntaxConfig } from "@yume-dsl/syntax";
import { newList } from "../build/allocate";
import { shared, syntaxOf } from "../scope";
import { isText } from "../tokens/create";
import type { DslContext, TextToken } from "../types/token";
import { unescapeInline } from "./escapes";

/**
 * Text tokens and lists of tokens whose escapes are already undone. An entry costs more than a
 * token does, so the only ones here are text that still looks escaped, and lists that would
 * otherwise be searched again by every tag around them.
 */
const { unescaped } = shared;

/** A list is remembered once a search of it has gone this deep. */
const DEPTH_WORTH_REMEMBERING = 4;

export function protectFromUnescaping(value: string | TextToken | TextToken[]): void {
  if (value && typeof value === "object") unescaped.add(value);
}

export const isUnescaped = (token: TextToken): boolean => unescaped.has(token);

function unescapeText(token: TextToken & { value: string }, syntax: SyntaxConfig): TextToken {
  if (!token.value.includes(syntax.escapeChar) || unescaped.has(token)) return token;
  const result = { ...token, value: unescapeInline(token.value, syntax) };
  if (result.value.includes(syntax.escapeChar)) unescaped.add(result);
  return result;
}

interface Level {
  outer: Level | undefined;
  tokens: TextToken[];
  /** `tokens` itself until one of them changes. */
  result: TextToken[];
  index: number;
}

function replaceCurrent(level: Level, token: TextToken): void {
  if (level.result === level.tokens) level.result = level.tokens.slice();
  level.result[level.index] = token;
}

/** Undoes escapes at any depth. What does not change is not copied, not even the list itself. */
export function unescapeTokens(tokens: TextToken[], syntax: SyntaxConfig): TextToken[] {
  if (tokens.length === 1 && isText(tokens[0])) {
    const text = unescapeText(tokens[0], syntax);
    return text === tokens[0] ? tokens : [text];
  }
  let level: Level = { outer: undefined, tokens, result: tokens, index: 0 };
  for (let depth = 0, deepest = 0; ;) {
    if (level.index < level.tokens.length) {
      const token = level.tokens[level.index];
      const { value } = token;
      if (Array.isArray(value) && !unescaped.has(value)) {
        level = { outer: level, tokens: value, result: value, index: 0 };
        deepest = Math.max(deepest, ++depth);
        continue;
      }
      const text = isText(token) ? unescapeText(token, syntax) : token;
      if (text !== token) replaceCurrent(level, text);
    } else if (level.outer) {
      const { tokens: before, result: value } = level;
      level = level.outer;
      if (value !== before) replaceCurrent(level, { ...level.tokens[level.index], value });
      if (--depth === 0) {
        if (deepest >= DEPTH_WORTH_REMEMBERING) unescaped.add(value);
        deepest = 0;
      }
    } else {
      return level.result;
    }
    level.index++;
  }
}

/**
 * Unescapes the text in the tokens of inline arguments, at any depth. Text that this function has
 * already unescaped is left unchanged, so each escape sequence is processed once, however many
 * handlers the text passes through.
 */
export function materializeTextTokens(tokens: TextToken[], ctx?: DslContext): TextToken[] {
  const result = unescapeTokens(tokens, syntaxOf(ctx));
  if (result !== tokens) return result;
  return tokens.length === 1 ? newList(tokens[0]) : tokens.slice();
}
