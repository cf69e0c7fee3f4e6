import { newDraft } from "../build/allocate";
import { syntaxOf } from "../scope";
import type { BlockTagInput } from "../types/options";
import type { DslContext, TagHandler, TextToken, TokenDraft } from "../types/token";
import { unescapeTokens } from "./materialize";
import { parsePipeArgs, parsePipeTextArgs, parsePipeTextList, type PipeArgs } from "./pipe";

type Handlers<T extends readonly string[]> = Record<T[number], TagHandler>;

const handlersFor = <T extends readonly string[]>(
  names: T,
  create: (type: string) => TagHandler,
): Handlers<T> => Object.fromEntries(names.map((name) => [name, create(name)])) as Handlers<T>;

/**
 * Creates an empty handler for each name. An inline tag with such a name becomes the token
 * `{ type: name, value }`.
 */
export const createPassthroughTags = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, () => ({}));

/**
 * Creates handlers for inline tags. Each returns `{ type: name, value }`, with the text in `value`
 * unescaped.
 */
export const createSimpleInlineHandlers = <const T extends readonly string[]>(
  names: T,
): Handlers<T> =>
  handlersFor(names, (type) => ({
    inline: (tokens, ctx) => newDraft(type, unescapeTokens(tokens, syntaxOf(ctx))),
  }));

/** Creates handlers for block tags. Each returns `{ type: name, arg, value }`. */
export const createSimpleBlockHandlers = <const T extends readonly string[]>(
  names: T,
): Handlers<T> => handlersFor(names, (type) => ({ block: (arg, value) => ({ type, arg, value }) }));

/** Creates handlers for raw tags. Each returns `{ type: name, arg, value }`. */
export const createSimpleRawHandlers = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, (type) => ({ raw: (arg, value) => ({ type, arg, value }) }));

const listingArguments =
  (type: string) =>
  (arg: string | undefined, value: string | TextToken[], ctx?: DslContext): TokenDraft => ({
    type,
    arg,
    args: parsePipeTextList(arg ?? "", ctx),
    value,
  });

/**
 * Creates handlers for block tags. Each returns `{ type: name, arg, args, value }`, where `args` is
 * the arguments as a list of strings.
 */
export const createPipeBlockHandlers = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, (type) => ({ block: listingArguments(type) }));

/**
 * Creates handlers for raw tags. Each returns `{ type: name, arg, args, value }`, where `args` is
 * the arguments as a list of strings.
 */
export const createPipeRawHandlers = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, (type) => ({ raw: listingArguments(type) }));

/**
 * Like a `TagHandler`, but each function receives the arguments already split at their dividers.
 * `rawArg` is the source of the arguments.
 */
export interface PipeHandlerDefinition {
  /** Handles the inline form. Default: none. */
  inline?: (args: PipeArgs, ctx?: DslContext) => TokenDraft;
  /** Handles the raw form. `content` is the body as a string. Default: none. */
  raw?: (args: PipeArgs, content: string, ctx?: DslContext, rawArg?: string) => TokenDraft;
  /** Handles the block form. `content` is the body as tokens. Default: none. */
  block?: (args: PipeArgs, content: TextToken[], ctx?: DslContext, rawArg?: string) => TokenDraft;
}

function pipeHandler(definition: PipeHandlerDefinition): TagHandler {
  const handler: TagHandler = {};
  if (definition.inline) {
    handler.inline = (tokens, ctx) => definition.inline!(parsePipeArgs(tokens, ctx), ctx);
  }
  if (definition.raw) {
    handler.raw = (arg, content, ctx) =>
      definition.raw!(parsePipeTextArgs(arg ?? "", ctx), content, ctx, arg);
  }
  if (definition.block) {
    handler.block = (arg, content, ctx) =>
      definition.block!(parsePipeTextArgs(arg ?? "", ctx), content, ctx, arg);
  }
  return handler;
}

/**
 * Creates handlers, for any of the three forms, from functions that receive the arguments already
 * split at their dividers.
 */
export const createPipeHandlers = <const T extends Record<string, PipeHandlerDefinition>>(
  definitions: T,
): { [K in keyof T]: TagHandler } =>
  handlersFor(Object.keys(definitions), (name) => pipeHandler(definitions[name])) as {
    [K in keyof T]: TagHandler;
  };

/** Returns a copy of the list, typed for the `blockTags` option. It does not register any tag. */
export const declareMultilineTags = <const T extends readonly BlockTagInput[]>(
  names: T,
): BlockTagInput[] => [...names];
