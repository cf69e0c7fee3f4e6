import {
  createTextToken,
  extractText,
  materializeTextTokens,
  readEscapedSequence,
  type DslContext,
  type TagForm,
  type TextToken,
} from "@yume-dsl/rich-text";
import { bindArguments, type GivenArguments, storedAttributes } from "@yume-dsl/rich-text/internal";
import type { TagDefinition } from "./definition";

const isText = (token: TextToken): token is TextToken & { value: string } =>
  token.type === "text" && typeof token.value === "string";

/** The offset of the next divider that is not escaped, or -1. */
function findDivider(text: string, context: DslContext): number {
  const { tagDivider, escapeChar } = context.syntax;
  const first = text.indexOf(tagDivider);
  if (first === -1 || !text.slice(0, first + escapeChar.length).includes(escapeChar)) return first;
  for (let at = 0; at < text.length;) {
    const [escaped, next] = readEscapedSequence(text, at, context);
    if (escaped !== null) at = next;
    else if (text.startsWith(tagDivider, at)) return at;
    else at++;
  }
  return -1;
}

/** One argument. `before` and `after` are the white space beside its dividers, which it is without. */
interface Part {
  tokens: TextToken[];
  before: string;
  after: string;
}

/**
 * Cuts arguments into at most `limit` parts. `splitTokensByPipe` has no limit, and so would drop the
 * dividers that belong to the content.
 */
function split(tokens: TextToken[], limit: number, context: DslContext): Part[] {
  if (limit === 1) return [{ tokens, before: "", after: "" }];
  let part: Part = { tokens: [], before: "", after: "" };
  const parts = [part];
  const mayBeJoined = limit === Infinity;
  const addText = (text: string): void => {
    if (text) part.tokens.push(createTextToken(text, context));
  };
  for (const token of tokens) {
    if (!isText(token)) {
      part.tokens.push(token);
      continue;
    }
    let rest: string = token.value;
    while (parts.length < limit) {
      const divider = findDivider(rest, context);
      if (divider === -1) break;
      const own = rest.slice(0, divider).trimEnd();
      addText(own);
      if (mayBeJoined) part.after = rest.slice(own.length, divider);
      const spaced = rest.slice(divider + context.syntax.tagDivider.length);
      rest = spaced.trimStart();
      const before = mayBeJoined ? spaced.slice(0, spaced.length - rest.length) : "";
      parts.push((part = { tokens: [], before, after: "" }));
    }
    if (rest === token.value) part.tokens.push(token);
    else addText(rest);
  }
  return parts;
}

/** The tokens of a param or the content, with its spare dividers as text, and its escapes undone. */
function join(parts: readonly Part[], context: DslContext): TextToken[] {
  if (parts.length === 1) return materializeTextTokens(parts[0].tokens, context);
  const tokens = parts.flatMap(({ tokens, before }, index) =>
    index === 0
      ? tokens
      : [
          createTextToken(parts[index - 1].after + context.syntax.tagDivider + before, context),
          ...tokens,
        ],
  );
  return materializeTextTokens(tokens, context);
}

/** Most params are one text without an escape, and need no tokens of their own. */
function plainTextOf(parts: readonly Part[], { syntax }: DslContext): string | undefined {
  const { tokens } = parts[0];
  const only = parts.length === 1 && tokens.length === 1 ? tokens[0] : undefined;
  return only && isText(only) && !only.value.includes(syntax.escapeChar) ? only.value : undefined;
}

/** What the arguments of a tag give to its token. */
export interface ReadArguments {
  /** Its params, and any `attributes` and `slots`. */
  fields: Record<string, unknown>;
  content: TextToken[];
  isRefused: boolean;
}

const NO_SLOTS: readonly string[] = [];

/**
 * @param wordsOf Gives the text of a param, which may hold tags.
 * @param slots The params whose tokens are kept.
 */
export function readArguments(
  tag: TagDefinition,
  form: TagForm,
  tokens: TextToken[],
  context: DslContext,
  wordsOf: (tokens: TextToken[], context: DslContext) => string,
  slots: readonly string[] = NO_SLOTS,
  fields: ReadArguments["fields"] = {},
): ReadArguments {
  const given: GivenArguments<Part> = { split: (limit) => split(tokens, limit, context) };
  if (tag.attributes) {
    given.startOf = ({ tokens: [first] }) => (first && isText(first) ? first.value : "");
    given.textOf = (part) => wordsOf(join([part], context), context);
  }
  const { params, content, named, refusal } = bindArguments(tag, form, given);
  const names = tag.params ?? [];
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    const parts = index < params.length ? params[index] : undefined;
    const isSlot = slots.includes(name);
    const plain = !parts ? "" : isSlot ? undefined : plainTextOf(parts, context);
    if (plain !== undefined) {
      fields[name] = plain.trim();
      continue;
    }
    const own = join(parts!, context);
    fields[name] = wordsOf(own, context).trim();
    if (isSlot) fields.slots = { ...(fields.slots as object), [name]: own };
  }
  if (named.length > 0) fields.attributes = storedAttributes(tag, named);
  return {
    fields,
    content: content ? join(content, context) : [],
    isRefused: refusal !== undefined,
  };
}

/** Reads the arguments of a raw or block tag, which its handler gets as source text. */
export function readBodyArguments(
  tag: TagDefinition,
  form: TagForm,
  source: string | undefined,
  context: DslContext,
): ReadArguments {
  const tokens: TextToken[] = source ? [{ type: "text", value: source, id: "" }] : [];
  return readArguments(tag, form, tokens, context, extractText);
}
