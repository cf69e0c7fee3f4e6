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

/** Chinese, Japanese and Korean letters, their punctuation, and full-width forms. */
export const CJK =
  /[\p{sc=Han}\p{sc=Hangul}\u2E80-\u33FF\uFE10-\uFE1F\uFE30-\uFE6F\uFF00-\uFFEF]|[\u{E0100}-\u{E01EF}]/u;

/** The CJK punctuation that ends a bare address, and that no formula begins with. */
export const CJK_PUNCTUATION = /[、。，．！？：；…“”「」『』（）【】《》〈〉]/;
