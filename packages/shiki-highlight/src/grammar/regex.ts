import { escapeRegex } from "@yume-dsl/rich-text";

export const NEVER = "(?!)";

export const either = (...patterns: string[]): string =>
  patterns.length > 0 ? `(?:${patterns.join("|")})` : NEVER;

/** Matches `token` unless a longer one of `rivals` stands there, so no pattern has to backtrack. */
export function unlessLonger(token: string, rivals: readonly string[]): string {
  const tails = rivals
    .filter((rival) => rival !== token && rival.startsWith(token))
    .map((rival) => escapeRegex(rival.slice(token.length)));
  return escapeRegex(token) + (tails.length > 0 ? `(?!${tails.join("|")})` : "");
}

export const anyOf = (words: readonly string[]): string => either(...words.map(escapeRegex));
