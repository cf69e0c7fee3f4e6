import { createSyntax } from "@yume-dsl/syntax";
import { inheritScope } from "./scope";
import { Engine } from "./engine";
import { printNodes } from "./print/nodes";
import { extractText } from "./tokens/walk";
import type { StructuralNode } from "./types/node";
import type { ParseOptions, PrintOptions, StructuralParseOptions } from "./types/options";
import type { TextToken } from "./types/token";

/** The four main functions, with their options bound. Each call may override some. */
export interface Parser {
  /** See `parseRichText`. */
  parse: (text: string, overrides?: ParseOptions) => TextToken[];
  /** See `stripRichText`. */
  strip: (text: string, overrides?: ParseOptions) => string;
  /** See `parseStructural`. */
  structural: (text: string, overrides?: StructuralParseOptions) => StructuralNode[];
  /** See `printStructural`, which can also escape text. */
  print: (nodes: StructuralNode[], overrides?: PrintOptions) => string;
  /**
   * The options that `createParser` bound, for adapters. A copy such as `{ ...parser }` does not
   * have them, since its functions may have been replaced.
   */
  readonly options?: Readonly<ParseOptions>;
}

/** Parses text into tokens for rendering. No string makes it throw: a mistake stays text. */
export const parseRichText = (text: string, options: ParseOptions = {}): TextToken[] =>
  new Engine(options).tokens(text, options);

/** Parses text and keeps only the words of its tokens. */
export const stripRichText = (text: string, options?: ParseOptions): string =>
  extractText(parseRichText(text, options));

/** Parses text into a lossless tree of what was written, for tools. No handler is called. */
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
 * Binds options once, which is also the fastest way to parse many texts. An override replaces the
 * option of its name, except that `syntax` and `tagName` are merged field by field.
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
