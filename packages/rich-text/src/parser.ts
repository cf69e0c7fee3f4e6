import { createSyntax } from "@yume-dsl/syntax";
import { inheritScope } from "./scope";
import { Engine } from "./engine";
import { printNodes } from "./print/nodes";
import { extractText } from "./tokens/walk";
import type { StructuralNode } from "./types/node";
import type { ParseOptions, PrintOptions, StructuralParseOptions } from "./types/options";
import type { TextToken } from "./types/token";

/**
 * The four main functions, with their options already bound. Each call may override some options.
 */
export interface Parser {
  /** Parses text into tokens. See `parseRichText`. */
  parse: (text: string, overrides?: ParseOptions) => TextToken[];
  /** Returns the plain text of a document. See `stripRichText`. */
  strip: (text: string, overrides?: ParseOptions) => string;
  /** Parses text into a lossless tree. See `parseStructural`. */
  structural: (text: string, overrides?: StructuralParseOptions) => StructuralNode[];
  /** Turns a tree back into source. See `printStructural`, which can also escape text. */
  print: (nodes: StructuralNode[], overrides?: PrintOptions) => string;
  /**
   * The options that were passed to `createParser`, for use by adapters. A copy such as
   * `{ ...parser }` does not have this property, because the copy's functions may have been
   * replaced.
   */
  readonly options?: Readonly<ParseOptions>;
}

/**
 * Parses text into tokens for rendering. No input string makes it throw: invalid markup stays plain
 * text.
 */
export const parseRichText = (text: string, options: ParseOptions = {}): TextToken[] =>
  new Engine(options).tokens(text, options);

/** Parses text and returns only the plain text of its tokens. */
export const stripRichText = (text: string, options?: ParseOptions): string =>
  extractText(parseRichText(text, options));

/** Parses text into a lossless tree of the source, for use in tools. No handler is called. */
export const parseStructural = (
  text: string,
  options: StructuralParseOptions = {},
): StructuralNode[] => new Engine(options).nodes(text, inheritScope(options));

function merge(defaults: ParseOptions, overrides?: ParseOptions): ParseOptions {
  if (!overrides) return defaults;
  const merged = { ...defaults, ...overrides };
  if (defaults.syntax && overrides.syntax) {
    merged.syntax = { ...defaults.syntax, ...overrides.syntax };
  }
  if (defaults.tagName && overrides.tagName) {
    merged.tagName = { ...defaults.tagName, ...overrides.tagName };
  }
  return merged;
}

/**
 * Creates a parser with its options bound once, which is also the fastest way to parse many texts.
 * An override passed to a call replaces the option of the same name, except that `syntax` and
 * `tagName` are merged field by field.
 */
export function createParser(defaults: ParseOptions = {}): Parser {
  const bound = { ...defaults };
  const engine = new Engine(bound);
  const parse: Parser["parse"] = (text, overrides) => engine.tokens(text, merge(bound, overrides));
  const parser: Parser = {
    parse,
    strip: (text, overrides) => extractText(parse(text, overrides)),
    structural: (text, overrides) => engine.nodes(text, inheritScope(merge(bound, overrides))),
    print: (nodes, overrides) => printNodes(nodes, createSyntax(merge(bound, overrides).syntax)),
  };
  return Object.defineProperty(parser, "options", { value: Object.freeze(bound) });
}
