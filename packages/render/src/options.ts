import {
  createEmitter,
  createParser,
  createSyntax,
  type ParseOptions,
  type Parser,
  type TextToken,
} from "@yume-dsl/rich-text";
import { isSafeUrl, type UrlPolicy } from "@yume-dsl/rich-text/elements";
import { type Destination, SourceListener } from "./html/source";
import { type Highlight, type OutputRules, writeTokens } from "./html/walk";
import { parseOptionsOf, type TagParseOptions } from "./tags/parse-options";
import { standardTags, type Wrapper, wrapperOf } from "./tags/standard-tags";
import { checkTag } from "./tags/define-tag";
import type { TagDefinition, TagsByName, TagSet } from "./tags/definition";
import { type CallOptions, contextOf, Scope, type TagOptions } from "./tags/scope";

/** A document, as source text or as tokens. `null` and `undefined` count as an empty document. */
export type RenderInput = string | readonly TextToken[] | null | undefined;

/**
 * Changes to the standard tags, by name. A definition adds or replaces a tag, and `false` turns a
 * tag off.
 */
export type TagOverrides = Readonly<Record<string, TagDefinition | false>>;

/**
 * The options for rendering. They include every option of the parser, but here
 * `allowTrailingSpaces` defaults to `true`.
 */
export interface RenderOptions extends ParseOptions, TagOptions {
  /**
   * Changes to the standard tags. A definition adds or replaces a tag, and `false` turns a tag off.
   * Default: none.
   */
  tags?: TagOverrides;
  /** Decides which URLs are allowed. Default: `isSafeUrl`. */
  allowUrl?: UrlPolicy;
  /**
   * Your own parser for source text. Any parse options that you set are passed to this parser as
   * overrides. Default: a parser that is created from the tags.
   */
  parser?: Pick<Parser, "parse">;
}

/** Options that are checked and ready for many documents. */
export interface ResolvedOptions extends OutputRules {
  startScope(call?: CallOptions): Scope;
  tokensOf(input: RenderInput): readonly TextToken[];
  write(input: RenderInput, destination: Destination): void;
}

/** Returns the standard tags with `overrides` applied. */
export function resolveTags(overrides?: TagOverrides): TagSet {
  const tags: Record<string, TagDefinition | false> = { ...standardTags, ...overrides };
  for (const [name, tag] of Object.entries(overrides ?? {})) {
    if (tag === false) delete tags[name];
    else tags[name] = checkTag(tag, name);
  }
  return tags as TagSet;
}

/** All that follows from a tag set alone. */
interface PreparedTags extends TagParseOptions {
  byName: TagsByName;
  wrappers: ReadonlyMap<string, Wrapper>;
}

function prepare(tags: TagSet, scopeOf?: () => Scope): PreparedTags {
  const byName = new Map(Object.entries(tags));
  const wrappers = new Map<string, Wrapper>();
  for (const [name, tag] of byName) {
    const wrapper = wrapperOf(tag);
    if (wrapper && !tag.params) wrappers.set(name, wrapper);
  }
  return { ...parseOptionsOf(byName, scopeOf), byName, wrappers };
}

let standard: PreparedTags | undefined;

const prepareTags = (overrides: TagOverrides | undefined, scopeOf: () => Scope): PreparedTags =>
  overrides ? prepare(resolveTags(overrides), scopeOf) : (standard ??= prepare(standardTags));

function withTags({ handlers, blockTags }: TagParseOptions, options: ParseOptions): ParseOptions {
  return Object.assign({}, options, {
    allowTrailingSpaces: options.allowTrailingSpaces ?? true,
    handlers: options.handlers ? { ...handlers, ...options.handlers } : handlers,
    blockTags: options.blockTags ? [...blockTags, ...options.blockTags] : blockTags,
  });
}

/** Makes the parser for a tag set, with any further handlers in `options`. */
export const createTagParser = (
  tags: TagSet,
  options: ParseOptions,
  scopeOf: () => Scope,
): Parser =>
  createParser(withTags(parseOptionsOf(new Map(Object.entries(tags)), scopeOf), options));

/** Does the work that depends on the options alone. */
export function resolveOptions(
  options: RenderOptions = {},
  highlight?: Highlight,
): ResolvedOptions {
  const { tags: overrides, allowUrl = isSafeUrl, parser, context, idPrefix, ...given } = options;
  if (typeof allowUrl !== "function") throw new TypeError("allowUrl must be a function");
  if (typeof (idPrefix ?? "") !== "string") throw new TypeError("idPrefix must be a string");
  const startScope = (call?: CallOptions): Scope => new Scope(contextOf(call, context), idPrefix);
  /** Of the document that is being parsed, for the tags in its params. */
  let current: Scope | undefined;
  const tags = prepareTags(overrides, () => current?.apart() ?? startScope());
  const parseOptions = withTags(tags, given);
  const parserOverrides = parser && Object.keys(given).length > 0 ? given : undefined;
  // Each of these could tell that a token was never made.
  const needsEveryToken = Boolean(parser || given.createId || tags.byName.has("text"));
  const wrappers = given.handlers
    ? new Map([...tags.wrappers].filter(([name]) => !Object.hasOwn(given.handlers!, name)))
    : tags.wrappers;
  let ownParser: Parser | undefined;
  let emit: ReturnType<typeof createEmitter> | undefined;

  const resolved: ResolvedOptions = {
    tags: tags.byName,
    allowUrl,
    highlight,
    context: { syntax: createSyntax(given.syntax) },
    startScope,
    tokensOf(input) {
      if (typeof input === "string") {
        return (parser ?? (ownParser ??= createParser(parseOptions))).parse(input, parserOverrides);
      }
      if (input === null || input === undefined) return [];
      if (Array.isArray(input)) return input;
      throw new TypeError(`Expected a string or an array of tokens to render, got ${typeof input}`);
    },
    write(input, destination) {
      const { writer, scope } = destination;
      const outer = current;
      current = scope;
      try {
        if (typeof input !== "string" || needsEveryToken) {
          return writeTokens(resolved.tokensOf(input), resolved, { writer, scope });
        }
        emit ??= createEmitter(parseOptions);
        emit(input, new SourceListener(input, wrappers, resolved, destination));
      } finally {
        current = outer;
      }
    },
  };
  return resolved;
}
