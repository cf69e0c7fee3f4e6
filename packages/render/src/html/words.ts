import type { TextToken } from "@yume-dsl/rich-text";
import { WordsWriter } from "@yume-dsl/rich-text/elements";
import type { Scope } from "../tags/scope";
import type { TagRules } from "../tags/token-node";
import { writeTokens } from "./walk";

/** The words that some tokens would show, as the text of a param. */
export function wordsOf(
  tokens: TextToken[],
  { tags, context }: TagRules,
  scopeOf: () => Scope,
): string {
  let words = "";
  for (const token of tokens) {
    if (token.type === "text" && typeof token.value === "string") {
      words += token.value;
      continue;
    }
    const writer = new WordsWriter();
    // No URL is used here, and the param is checked as a whole if it is one.
    writeTokens([token], { tags, context, allowUrl: () => true }, { writer, scope: scopeOf() });
    words += writer.words;
  }
  return words;
}
