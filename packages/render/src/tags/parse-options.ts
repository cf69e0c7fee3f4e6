import {
  createSyntax,
  type BlockTagInput,
  type DslContext,
  type TagHandler,
  type TextToken,
  type TokenDraft,
} from "@yume-dsl/rich-text";
import { wordsOf } from "../output/words";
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

function createHandler(type: string, tag: TagDefinition, tags: TagsByName): TagHandler {
  const words = (tokens: TextToken[], context: DslContext): string =>
    wordsOf(tokens, tags, context);
  const handler: TagHandler = {};
  for (const form of tag.forms) {
    if (form === "inline") {
      handler.inline = (tokens, context) => {
        const { params, content } = readArguments(tag, form, tokens, orDefault(context), words);
        return { type, form, ...params, value: content };
      };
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

/**
 * Makes the `handlers` and `blockTags` that parse a tag set, by default the standard one.
 * A tag's token has its name as `type`, its `form`, its params, and its content as `value`.
 */
export function createParseOptions(tags: TagSet = standardTags): TagParseOptions {
  const entries = Object.entries(tags);
  for (const [name, tag] of entries) checkTag(tag, name);
  const byName = new Map(entries);
  return {
    handlers: Object.fromEntries(
      entries.map(([name, tag]) => [name, createHandler(name, tag, byName)]),
    ),
    blockTags: entries
      .map(([name, tag]) => ({
        tag: name,
        forms: tag.forms.filter((form) => form !== "inline" || tag.display === "block"),
      }))
      .filter(({ forms }) => forms.length > 0),
  };
}
