import type { TextToken } from "@yume-dsl/rich-text";
import { Ancestors } from "./ancestors";
import { checkedToken, checkedTokens } from "./checks";

/** A list that is waiting for the children of `token`, and where it will go on. */
interface Waiting {
  tokens: TextToken[];
  index: number;
  token: TextToken;
}

function circular(token: TextToken, waiting: Waiting[]): Error {
  return new Error(
    waiting.some((outer) => outer.token === token)
      ? `Circular DSL token detected while flattening text for type "${token.type}"`
      : "Circular DSL token value detected while flattening text",
  );
}

/**
 * Returns all the text in the tokens, at any depth, as one string. Throws if a token contains
 * itself.
 */
export function flattenText(value: string | TextToken[]): string {
  if (typeof value === "string") return value;
  const waiting: Waiting[] = [];
  const ancestors = new Ancestors<TextToken[]>();
  let tokens = checkedTokens(value);
  let index = 0;
  let text = "";
  ancestors.enter(tokens);
  for (;;) {
    while (index < tokens.length) {
      const token = checkedToken(tokens[index++]);
      if (typeof token.value === "string") {
        text += token.value;
        continue;
      }
      if (!ancestors.enter(token.value)) throw circular(token, waiting);
      waiting.push({ tokens, index, token });
      tokens = checkedTokens(token.value);
      index = 0;
    }
    const outer = waiting.pop();
    if (outer === undefined) return text;
    ancestors.leave(outer.token.value as TextToken[]);
    ({ tokens, index } = outer);
  }
}
