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

/** A tag's arguments, divided at each unescaped divider. */
export interface PipeArgs {
  /** The tokens of each argument, with their escapes still as written. */
  parts: TextToken[][];
  has: (index: number) => boolean;
  /** One argument as trimmed plain text, or `fallback` (default `""`) if there is none. */
  text: (index: number, fallback?: string) => string;
  /** One argument with its escapes undone, or `fallback` (default `[]`) if there is none. */
  materializedTokens: (index: number, fallback?: TextToken[]) => TextToken[];
  /** All arguments from `startIndex` on, without their dividers, or `fallback` (default `[]`). */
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
 * Divides tokens at each divider in their own text; a nested tag is never divided. Spaces after a
 * divider are dropped, and escapes stay as written.
 */
export function splitTokensByPipe(tokens: TextToken[], ctx?: DslContext): TextToken[][] {
  const parts: TextToken[][] = [[]];
  for (const token of tokens) {
    if (isText(token)) splitText(token, token.value, parts, ctx);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** Reads the tokens that an inline handler gets as divided arguments. */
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

/** Reads the string that a raw or block handler gets as divided arguments. */
export const parsePipeTextArgs = (text: string, ctx?: DslContext): PipeArgs =>
  parsePipeArgs([createTextToken(text, ctx)], ctx);

/** Divides a string of arguments into trimmed strings with their escapes undone. */
export function parsePipeTextList(text: string, ctx?: DslContext): string[] {
  const args = parsePipeTextArgs(text, ctx);
  return args.parts.map((_, index) => args.text(index));
}
