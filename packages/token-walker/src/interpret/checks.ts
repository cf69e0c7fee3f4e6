import type { TextToken } from "@yume-dsl/rich-text";

export const kindOf = (value: unknown): string => (value === null ? "null" : typeof value);

/** Like `String`, which throws for an object that has no prototype. */
export function describe(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function checkedTokens(tokens: TextToken[]): TextToken[] {
  if (Array.isArray(tokens)) return tokens;
  if (kindOf(tokens) === "object" && Symbol.iterator in tokens) return Array.from(tokens);
  throw new TypeError(`Expected an array of DSL tokens, got ${kindOf(tokens)}`);
}

export function checkedToken(token: TextToken): TextToken {
  if (typeof token === "object" && token !== null) return token;
  throw new TypeError(`Expected a DSL token, got ${kindOf(token)}`);
}
