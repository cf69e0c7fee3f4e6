import { syntaxOf } from "../scope";
import { find, hasAt, tokenAt } from "../strings";
import { createTextToken, isText } from "../tokens/create";
import { extractText } from "../tokens/walk";
import type { DslContext, TextToken } from "../types/token";
import {
  isUnescaped,
  materializeTextTokens,
  protectFromUnescaping,
  unescapeTokens,
} from "./materialize";

/** A tag's arguments, split at each unescaped divider. */
export interface PipeArgs {
  /** The tokens of each argument. Their text is not unescaped yet. */
  parts: TextToken[][];
  /** Returns whether there is an argument at `index`. */
  has: (index: number) => boolean;
  /**
   * Returns one argument as trimmed plain text. If the argument is missing, returns `fallback`,
   * which is `""` by default.
   */
  text: (index: number, fallback?: string) => string;
  /**
   * Returns the unescaped tokens of one argument. If the argument is missing, returns `fallback`,
   * which is `[]` by default.
   */
  materializedTokens: (index: number, fallback?: TextToken[]) => TextToken[];
  /**
   * Returns the tokens of all the arguments from `startIndex` on, without their dividers. If there
   * are no such arguments, returns `fallback`, which is `[]` by default.
   */
  materializedTailTokens: (startIndex: number, fallback?: TextToken[]) => TextToken[];
}

/** Adds a text token to the last of `parts`, and starts a new part at each of its dividers. */
function splitText(token: TextToken, text: string, parts: TextToken[][], ctx?: DslContext): void {
  const { tagDivider, escapeChar, escapableTokens } = syntaxOf(ctx);
  let nextDivider = find(text, tagDivider, 0);
  let nextEscape = find(text, escapeChar, 0);
  const isLiteral = nextEscape < text.length && isUnescaped(token);
  if (isLiteral) nextEscape = text.length;

  let start = 0;
  const addPiece = (end: number): void => {
    if (end === start) return;
    const piece = createTextToken(text.slice(start, end), ctx);
    if (isLiteral) protectFromUnescaping(piece);
    parts[parts.length - 1].push(piece);
    start = end;
  };

  for (let at; (at = Math.min(nextDivider, nextEscape)) < text.length;) {
    const escaped = at === nextEscape && tokenAt(text, at + escapeChar.length, escapableTokens);
    if (escaped) {
      addPiece(at);
      addPiece(at + escapeChar.length + escaped.length);
    } else if (at === nextDivider) {
      addPiece(at);
      parts.push([]);
      start = at + tagDivider.length;
      while (hasAt(text, start, " ")) start++;
    }
    const from = Math.max(start, at + 1);
    if (nextDivider < from) nextDivider = find(text, tagDivider, from);
    if (nextEscape < from) nextEscape = find(text, escapeChar, from);
  }
  if (start === 0) parts[parts.length - 1].push(token);
  else addPiece(text.length);
}

/**
 * Splits a list of tokens at each divider in its text tokens. A nested tag is never split. Spaces
 * after a divider are dropped, and escape sequences are kept.
 */
export function splitTokensByPipe(tokens: TextToken[], ctx?: DslContext): TextToken[][] {
  const parts: TextToken[][] = [[]];
  for (const token of tokens) {
    if (isText(token)) splitText(token, token.value, parts, ctx);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** Splits the tokens that an inline handler receives into arguments. */
export function parsePipeArgs(tokens: TextToken[], ctx?: DslContext): PipeArgs {
  const parts = splitTokensByPipe(tokens, ctx);
  // Fixed now, because the arguments may be read after the parse has ended.
  const context = ctx ?? { syntax: syntaxOf() };
  const has = (index: number): boolean => index >= 0 && index < parts.length;
  return {
    parts,
    has,
    text: (index, fallback = "") =>
      has(index) ? extractText(unescapeTokens(parts[index], context.syntax)).trim() : fallback,
    materializedTokens: (index, fallback = []) =>
      has(index) ? materializeTextTokens(parts[index], context) : fallback,
    materializedTailTokens: (startIndex, fallback = []) => {
      if (!has(startIndex)) return fallback;
      const tail =
        startIndex === parts.length - 1 ? parts[startIndex] : parts.slice(startIndex).flat();
      return materializeTextTokens(tail, context);
    },
  };
}

/** Splits the argument string that a raw or block handler receives into arguments. */
export const parsePipeTextArgs = (text: string, ctx?: DslContext): PipeArgs =>
  parsePipeArgs([createTextToken(text, ctx)], ctx);

/** Splits an argument string into a list of trimmed, unescaped strings. */
export function parsePipeTextList(text: string, ctx?: DslContext): string[] {
  const args = parsePipeTextArgs(text, ctx);
  return args.parts.map((_, index) => args.text(index));
}
