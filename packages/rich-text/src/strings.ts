const LF = "\n".charCodeAt(0);
const CR = "\r".charCodeAt(0);

/** `startsWith` as a loop, which the compiler inlines. That is twice as fast for short tokens. */
export function hasAt(text: string, at: number, token: string): boolean {
  if (at < 0 || at + token.length > text.length) return false;
  for (let i = 0; i < token.length; i++) {
    if (text.charCodeAt(at + i) !== token.charCodeAt(i)) return false;
  }
  return true;
}

export const codesOf = (token: string): number[] =>
  token.split("").map((unit) => unit.charCodeAt(0));

/** `hasAt` for a token that is looked for often: an array is quicker to read than a string. */
export function hasCodesAt(text: string, at: number, codes: readonly number[]): boolean {
  if (at + codes.length > text.length) return false;
  for (let i = 0; i < codes.length; i++) if (text.charCodeAt(at + i) !== codes[i]) return false;
  return true;
}

/** The first of `tokens` that stands at an offset. */
export function tokenAt(text: string, at: number, tokens: readonly string[]): string | undefined {
  for (const token of tokens) if (hasAt(text, at, token)) return token;
  return undefined;
}

/** Like `indexOf`, but gives the length of the text when there is no match. */
export function find(text: string, token: string, from: number): number {
  const at = text.indexOf(token, from);
  return at < 0 ? text.length : at;
}

/** The offset after the line break at `at`, or `at` itself if there is none. */
export function skipLineBreak(text: string, at: number): number {
  const lf = at < text.length && text.charCodeAt(at) === CR ? at + 1 : at;
  return lf < text.length && text.charCodeAt(lf) === LF ? lf + 1 : at;
}

export const isLineStart = (text: string, at: number): boolean =>
  at > 0 && text.charCodeAt(at - 1) === LF;

/** What `allowTrailingSpaces` lets stand at the end of a line. */
export const isSpace = (character: string): boolean =>
  character === " " || character === "\t" || character === "\u3000";

/** The offset of the line end that only spaces keep from `at`, or `at` itself if there is none. */
export function skipTrailingSpaces(text: string, at: number): number {
  let end = at;
  while (end < text.length && isSpace(text[end])) end++;
  return end > at && isLineEnd(text, end) ? end : at;
}

export const isLineEnd = (text: string, at: number, allowsSpaces = false): boolean =>
  at === text.length ||
  skipLineBreak(text, at) > at ||
  (allowsSpaces && skipTrailingSpaces(text, at) > at);

/** The offset before the line break that ends at `at`, or `at` itself if there is none. */
export function backOverLineBreak(text: string, at: number): number {
  if (!isLineStart(text, at)) return at;
  return at > 1 && text.charCodeAt(at - 2) === CR ? at - 2 : at - 1;
}

/** A copy of `text`. Engines make a slice point into its parent, and so keep all of that alive. */
export const detach = (text: string): string => ` ${text}`.slice(1);

/** Makes LF of each CR that ends a line by itself. Every offset stays. */
export const withoutLoneCr = (text: string): string =>
  text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
