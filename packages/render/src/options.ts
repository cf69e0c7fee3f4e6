import {
  createParser,
  createSyntax,
  type ParseOptions,
  type Parser,
  type TextToken,
} from "@yume-dsl/rich-text";
import { isSafeUrl, type UrlPolicy } from "@yume-dsl/rich-text/elements";
import type { OutputRules } from "./output/walk";
import { createParseOptions } from "./tags/parse-options";
import { standardTags } from "./tags/standard-tags";
import { checkTag, type TagDefinition, type TagSet } from "./tags/definition";

/** A document, as source text or as tokens. `null` and `undefined` are empty. */
export type RenderInput = string | readonly TextToken[] | null | undefined;

/** Changes to the standard tags: a definition adds or replaces one, and `false` turns one off. */
export type TagOverrides = Readonly<Record<string, TagDefinition | false>>;

/** How to render. Every option of the parser is accepted too, and `allowTrailingSpaces` is on. */
export interface RenderOptions extends ParseOptions {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
  /** Decides which addresses may be used. Default: `isSafeUrl`. */
  allowUrl?: UrlPolicy;
  /** Parses source in place of a parser made from the tags. Parse options are its overrides. */
  parser?: Pick<Parser, "parse">;
}

/** Options that are checked and ready for many documents. */
export interface ResolvedOptions extends OutputRules {
  tokensOf(input: RenderInput): readonly TextToken[];
}

/** Gives the standard tags with `overrides` applied. */
export function resolveTags(overrides?: TagOverrides): TagSet {
  const all: TagOverrides = { ...standardTags, ...overrides };
  const kept = Object.entries(all).filter(
    (entry): entry is [string, TagDefinition] => entry[1] !== false,
  );
  for (const [name, tag] of kept) checkTag(tag, name);
  return Object.fromEntries(kept);
}

/** Makes the parser for a tag set, with any further handlers in `options`. */
export function createTagParser(tags: TagSet, options: ParseOptions): Parser {
  const { handlers, blockTags } = createParseOptions(tags);
  return createParser({
    ...options,
    allowTrailingSpaces: options.allowTrailingSpaces ?? true,
    handlers: { ...handlers, ...options.handlers },
    blockTags: [...blockTags, ...(options.blockTags ?? [])],
  });
}

function createParse(
  tags: TagSet,
  parser: RenderOptions["parser"],
  options: ParseOptions,
): (source: string) => TextToken[] {
  if (parser) {
    const overrides = Object.keys(options).length > 0 ? options : undefined;
    return (source) => parser.parse(source, overrides);
  }
  const ownParser = createTagParser(tags, options);
  return (source) => ownParser.parse(source);
}

/** Does the work that depends on the options alone. */
export function resolveOptions(options: RenderOptions = {}): ResolvedOptions {
  const { tags: overrides, allowUrl = isSafeUrl, parser, ...parseOptions } = options;
  if (typeof allowUrl !== "function") throw new TypeError("allowUrl must be a function");
  const tags = resolveTags(overrides);
  const parse = createParse(tags, parser, parseOptions);
  return {
    tags: new Map(Object.entries(tags)),
    allowUrl,
    context: { syntax: createSyntax(parseOptions.syntax) },
    tokensOf(input) {
      if (typeof input === "string") return parse(input);
      if (input === null || input === undefined) return [];
      if (Array.isArray(input)) return input;
      throw new TypeError(`Expected a string or an array of tokens to render, got ${typeof input}`);
    },
  };
}
