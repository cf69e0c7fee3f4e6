import {
  createSyntax,
  materializeTextTokens,
  type BlockTagInput,
  type DslContext,
  type TagHandler,
  type TextToken,
  type TokenDraft,
} from "@yume-dsl/rich-text";
import { wordsOf } from "../html/words";
import { readArguments, readBodyParams } from "./read-arguments";
import { standardTags } from "./standard-tags";
import { checkTag, type TagDefinition, type TagsByName, type TagSet } from "./definition";

/** The part of `ParseOptions` that follows from a tag set. */
export interface TagParseOptions {
  handlers: Record<string, TagHandler>;
  blockTags: BlockTagInput[];
}

// The parser always passes a context, but the type of a handler lets other callers omit it.
const orDefault = (context?: DslContext): DslContext => context ?? { syntax: createSyntax() };

function inlineHandler(type: string, tag: TagDefinition, tags: TagsByName): TagHandler["inline"] {
  const form = "inline";
  if (!tag.params?.length) {
    return (tokens, context) => ({
      type,
      form,
      value: materializeTextTokens(tokens, orDefault(context)),
    });
  }
  const words = (tokens: TextToken[], context: DslContext): string =>
    wordsOf(tokens, tags, context);
  return (tokens, context) => {
    const draft: Partial<TokenDraft> = { type, form };
    draft.value = readArguments(tag, form, tokens, orDefault(context), draft, words);
    return draft as TokenDraft;
  };
}

function createHandler(type: string, tag: TagDefinition, tags: TagsByName): TagHandler {
  const handler: TagHandler = {};
  for (const form of tag.forms) {
    if (form === "inline") {
      handler.inline = inlineHandler(type, tag, tags);
    } else {
      handler[form] = (
        source: string | undefined,
        value: TokenDraft["value"],
        context?: DslContext,
      ) => ({
        type,
        form,
        ...readBodyParams(tag, form, source, orDefault(context)),
        value,
      });
    }
  }
  return handler;
}

/** The same as `createParseOptions`, for tags that are checked. */
export function parseOptionsOf(tags: TagsByName): TagParseOptions {
  const handlers: [string, TagHandler][] = [];
  const blockTags: BlockTagInput[] = [];
  for (const [name, tag] of tags) {
    handlers.push([name, createHandler(name, tag, tags)]);
    const forms = tag.forms.filter((form) => form !== "inline" || tag.display === "block");
    if (forms.length > 0) blockTags.push({ tag: name, forms });
  }
  return { handlers: Object.fromEntries(handlers), blockTags };
}

/**
 * Makes the `handlers` and `blockTags` that parse a tag set, by default the standard one.
 * A tag's token has its name as `type`, its `form`, its params, and its content as `value`.
 */
export function createParseOptions(tags: TagSet = standardTags): TagParseOptions {
  const entries = Object.entries(tags);
  for (const [name, tag] of entries) checkTag(tag, name);
  return parseOptionsOf(new Map(entries));
}
