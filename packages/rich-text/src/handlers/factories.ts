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

/** Registers names with empty handlers: each inline use gives `{ type: name, value }`. */
export const createPassthroughTags = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, () => ({}));

/** Inline tags that give `{ type: name, value }`, with their escapes undone. */
export const createSimpleInlineHandlers = <const T extends readonly string[]>(
  names: T,
): Handlers<T> =>
  handlersFor(names, (type) => ({
    inline: (tokens, ctx) => newDraft(type, unescapeTokens(tokens, syntaxOf(ctx))),
  }));

/** Block tags that give `{ type: name, arg, value }`. */
export const createSimpleBlockHandlers = <const T extends readonly string[]>(
  names: T,
): Handlers<T> => handlersFor(names, (type) => ({ block: (arg, value) => ({ type, arg, value }) }));

/** Raw tags that give `{ type: name, arg, value }`. */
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

/** Block tags that give `{ type: name, arg, args, value }`, with `args` a list of strings. */
export const createPipeBlockHandlers = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, (type) => ({ block: listingArguments(type) }));

/** Raw tags that give `{ type: name, arg, args, value }`, with `args` a list of strings. */
export const createPipeRawHandlers = <const T extends readonly string[]>(names: T): Handlers<T> =>
  handlersFor(names, (type) => ({ raw: listingArguments(type) }));

/** Like a `TagHandler`, but each form gets divided arguments. `rawArg` is their source. */
export interface PipeHandlerDefinition {
  inline?: (args: PipeArgs, ctx?: DslContext) => TokenDraft;
  raw?: (args: PipeArgs, content: string, ctx?: DslContext, rawArg?: string) => TokenDraft;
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

/** Makes handlers, in any of the forms, from functions that take divided arguments. */
export const createPipeHandlers = <const T extends Record<string, PipeHandlerDefinition>>(
  definitions: T,
): { [K in keyof T]: TagHandler } =>
  handlersFor(Object.keys(definitions), (name) => pipeHandler(definitions[name])) as {
    [K in keyof T]: TagHandler;
  };

/** Types a list for the `blockTags` option. It registers nothing. */
export const declareMultilineTags = <const T extends readonly BlockTagInput[]>(
  names: T,
): BlockTagInput[] => [...names];
