import {
  createSyntax,
  materializeTextTokens,
  parseRichText,
  type BlockTagInput,
  type DslContext,
  type TagHandler,
  type TextToken,
  type TokenDraft,
} from "@yume-dsl/rich-text";
import { AS_SOURCE } from "@yume-dsl/rich-text/internal";
import { wordsOf } from "../html/words";
import { checkTag } from "./define-tag";
import { readArguments, readBodyArguments } from "./read-arguments";
import { Scope, slotNamesOf } from "./scope";
import { standardTags } from "./standard-tags";
import type { TagDefinition, TagsByName, TagSet } from "./definition";

/** The parse options that `createParseOptions` derives from a set of tags. */
export interface TagParseOptions {
  handlers: Record<string, TagHandler>;
  blockTags: BlockTagInput[];
}

// The parser always passes a context, but the type of a handler lets other callers omit it.
const orDefault = (context?: DslContext): DslContext => context ?? { syntax: createSyntax() };

/** What the handlers of one tag set share. */
interface Shared {
  handlers: Record<string, TagHandler>;
  words(tokens: TextToken[], context: DslContext): string;
}

function inlineHandler(type: string, tag: TagDefinition, { words }: Shared): TagHandler["inline"] {
  const form = "inline";
  if (!tag.params?.length && !tag.attributes) {
    return (tokens, context) => ({
      type,
      form,
      value: materializeTextTokens(tokens, orDefault(context)),
    });
  }
  const slots = slotNamesOf(tag);
  return (tokens, given) => {
    const context = orDefault(given);
    const draft: Partial<TokenDraft> = { type, form };
    const { content, isRefused } = readArguments(tag, form, tokens, context, words, slots, draft);
    // An unknown inline tag shows all that it holds.
    draft.value = isRefused ? materializeTextTokens(tokens, context) : content;
    return draft as TokenDraft;
  };
}

/** Parses the arguments of a raw or block tag as those of an inline one, to find the tags in them. */
function tokensOfArguments(
  type: string,
  source: string,
  { syntax }: DslContext,
  { handlers }: Shared,
): TextToken[] {
  let outermost: TextToken[] = [{ type: "text", value: source, id: "" }];
  if (!source.includes(syntax.tagPrefix)) return outermost;
  const name = `${type}-arguments`;
  const inline = (tokens: TextToken[]): TokenDraft => ({
    type: "text",
    value: "",
    tokens: (outermost = tokens),
  });
  const whole = syntax.tagPrefix + name + syntax.tagOpen + source + syntax.endTag;
  parseRichText(whole, {
    syntax,
    allowForms: ["inline"],
    handlers: { ...handlers, [name]: { inline } },
  });
  return outermost;
}

function createHandler(type: string, tag: TagDefinition, shared: Shared): TagHandler {
  const handler: TagHandler = {};
  const slots = slotNamesOf(tag);
  for (const form of tag.forms) {
    if (form === "inline") {
      handler.inline = inlineHandler(type, tag, shared);
      continue;
    }
    handler[form] = (
      source: string | undefined,
      value: TokenDraft["value"],
      given?: DslContext,
    ) => {
      const context = orDefault(given);
      const { fields, isRefused } =
        source && slots.length > 0
          ? readArguments(
              tag,
              form,
              tokensOfArguments(type, source, context, shared),
              context,
              shared.words,
              slots,
            )
          : readBodyArguments(tag, form, source, context);
      return isRefused ? AS_SOURCE : { type, form, ...fields, value };
    };
  }
  return handler;
}

/**
 * The same as `createParseOptions`, for tags that are checked.
 * @param scopeOf Gives the scope of the tags in a param, which are rendered while it is parsed.
 */
export function parseOptionsOf(
  tags: TagsByName,
  scopeOf = (): Scope => new Scope(),
): TagParseOptions {
  const shared: Shared = {
    handlers: {},
    words: (tokens, context) => wordsOf(tokens, { tags, context }, scopeOf),
  };
  const handlers: [string, TagHandler][] = [];
  const blockTags: BlockTagInput[] = [];
  for (const [name, tag] of tags) {
    handlers.push([name, createHandler(name, tag, shared)]);
    const forms = tag.forms.filter((form) => form !== "inline" || tag.display === "block");
    if (forms.length > 0) blockTags.push({ tag: name, forms });
  }
  shared.handlers = Object.fromEntries(handlers);
  return { handlers: shared.handlers, blockTags };
}

/**
 * Returns the `handlers` and `blockTags` that parse a set of tags. The token of a tag has the tag's
 * name as `type`, its form as `form`, its content as `value`, and one field for each param.
 * @param tags The tags to parse. Default: `standardTags`.
 */
export function createParseOptions(tags: TagSet = standardTags): TagParseOptions {
  return parseOptionsOf(
    new Map(Object.entries(tags).map(([name, tag]) => [name, checkTag(tag, name)])),
  );
}
