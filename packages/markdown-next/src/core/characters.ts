const LAST_IN_BMP = 0xffff;

/** The whole character that starts at an offset, or `""` at the end. */
export function characterAt(text: string, at: number): string {
  const code = text.codePointAt(at);
  return code === undefined ? "" : code > LAST_IN_BMP ? text.slice(at, at + 2) : text[at];
}

/** The whole character that ends at an offset, or `""` at the start. */
export function characterBefore(text: string, at: number): string {
  const isPair = at >= 2 && (text.codePointAt(at - 2) ?? 0) > LAST_IN_BMP;
  return isPair ? text.slice(at - 2, at) : text.charAt(at - 1);
}

/** The offset after the run of one character that starts at an offset. */
export function endOfRun(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] === text[start]) end++;
  return end;
}

/** Whether a sticky pattern matches at an offset. Unlike a parser, this makes no reply. */
export function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The characters that a backslash escapes. */
export const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

export const ALPHANUMERIC = /[A-Za-z\d]/;

/** Where the first part of a token begins that a text ends in, or else its length. */
export function startOfHalfToken(text: string, tokens: string[]): number {
  let start = text.length;
  for (const token of tokens) {
    for (let length = 1; length < token.length; length++) {
      if (text.endsWith(token.slice(0, length))) start = Math.min(start, text.length - length);
    }
  }
  return start;
}
