import {
  createTextToken,
  extractText,
  materializeTextTokens,
  readEscapedSequence,
  type DslContext,
  type TagForm,
  type TextToken,
} from "@yume-dsl/rich-text";
import { divideArguments } from "@yume-dsl/rich-text/elements";
import type { TagDefinition } from "./definition";

/** The offset of the next divider that is not escaped, or -1. */
function findDivider(text: string, context: DslContext): number {
  const { tagDivider, escapeChar } = context.syntax;
  const first = text.indexOf(tagDivider);
  if (first === -1 || !text.includes(escapeChar)) return first;
  for (let at = 0; at < text.length;) {
    const [escaped, next] = readEscapedSequence(text, at, context);
    if (escaped !== null) at = next;
    else if (text.startsWith(tagDivider, at)) return at;
    else at++;
  }
  return -1;
}

/**
 * Cuts arguments into at most `limit` parts, without the white space around each cut.
 * `splitTokensByPipe` has no limit, and so would drop the dividers that belong to the content.
 */
function split(tokens: TextToken[], limit: number, context: DslContext): TextToken[][] {
  if (limit === 1) return [tokens];
  let part: TextToken[] = [];
  const parts = [part];
  const addText = (text: string): void => {
    if (text) part.push(createTextToken(text, context));
  };
  for (const token of tokens) {
    if (token.type !== "text" || typeof token.value !== "string") {
      part.push(token);
      continue;
    }
    let rest = token.value;
    while (parts.length < limit) {
      const divider = findDivider(rest, context);
      if (divider === -1) break;
      addText(rest.slice(0, divider).trimEnd());
      parts.push((part = []));
      rest = rest.slice(divider + context.syntax.tagDivider.length).trimStart();
    }
    if (rest === token.value) part.push(token);
    else addText(rest);
  }
  return parts;
}

/**
 * Reads a tag's params from its arguments into `fields`, and gives the inline content. It undoes
 * the escapes of both.
 * @param wordsOf Gives the text of a param, which may hold tags.
 */
export function readArguments(
  tag: TagDefinition,
  form: TagForm,
  tokens: TextToken[],
  context: DslContext,
  fields: Record<string, unknown>,
  wordsOf: (tokens: TextToken[], context: DslContext) => string,
): TextToken[] {
  const divided = divideArguments(tag, form, (limit) => split(tokens, limit, context));
  tag.params?.forEach((name, index) => {
    const part = divided.params[index];
    fields[name] = part ? wordsOf(materializeTextTokens(part, context), context).trim() : "";
  });
  return materializeTextTokens(divided.content ?? [], context);
}

/** Reads the params of a raw or block tag from the source text of its arguments. */
export function readBodyParams(
  tag: TagDefinition,
  form: TagForm,
  source: string | undefined,
  context: DslContext,
): Record<string, string> {
  const tokens: TextToken[] = source ? [{ type: "text", value: source, id: "" }] : [];
  const params: Record<string, string> = {};
  readArguments(tag, form, tokens, context, params, extractText);
  return params;
}
