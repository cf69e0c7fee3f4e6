import { type ParserBaseOptions, resolveSyntax, scanStructure } from "@yume-dsl/rich-text";
import { type HighlightColors, overrideColors, resolveColors } from "../colors";
import { linesOf } from "./lines";
import { createStyle, Painter, type Style } from "./painter";
import { type Batches, type HighlightToken, joinBatches } from "./token";

/**
 * The options of the tokenizer: the colours, and the options of `parseStructural` that decide what
 * is a tag.
 */
export interface TokenizeOptions extends ParserBaseOptions {
  /** The colours to use in place of the default ones. Default: `DEFAULT_COLORS`. */
  colors?: Partial<HighlightColors>;
}

/**
 * The two tokenizing functions, with their options already bound. Each call may override some
 * options.
 */
export interface Tokenizer {
  /** Splits source text into coloured tokens. See `tokenizeRichText`. */
  tokenize: (text: string, overrides?: TokenizeOptions) => HighlightToken[];
  /** Returns a list of coloured tokens for each line. See `tokenizeRichTextLines`. */
  tokenizeLines: (text: string, overrides?: TokenizeOptions) => HighlightToken[][];
}

function paintText(text: string, style: Style, options: ParserBaseOptions): Batches {
  const painter = new Painter(style);
  scanStructure(text, painter, options);
  return painter.batches;
}

/**
 * Creates a tokenizer with its options bound once, which is also the fastest way to highlight many
 * texts. An override passed to a call replaces the option of the same name, except that `colors`,
 * `syntax` and `tagName` are merged field by field.
 */
export function createTokenizer(defaults: TokenizeOptions = {}): Tokenizer {
  // The parser is always told the syntax. Inside a handler it would otherwise inherit one that the
  // painter does not know.
  const syntax = resolveSyntax(defaults.syntax);
  const colors = resolveColors(defaults.colors);
  const style = createStyle(colors, syntax);
  const bound = { ...defaults, syntax };

  const paint = (text: string, overrides?: TokenizeOptions): Batches => {
    if (!overrides) return paintText(text, style, bound);
    const ownSyntax = overrides.syntax ? resolveSyntax({ ...syntax, ...overrides.syntax }) : syntax;
    const tagName = overrides.tagName ? { ...bound.tagName, ...overrides.tagName } : bound.tagName;
    const ownStyle = createStyle(overrideColors(colors, overrides.colors), ownSyntax);
    return paintText(text, ownStyle, { ...bound, ...overrides, syntax: ownSyntax, tagName });
  };
  return {
    tokenize: (text, overrides) => joinBatches(paint(text, overrides)),
    tokenizeLines: (text, overrides) => linesOf(paint(text, overrides)),
  };
}

/**
 * Creates a tokenizer from a parser's options, so that the tokenizer and the parser recognise the
 * same tags.
 */
export const createTokenizerFromParser = (
  parserOptions: TokenizeOptions,
  colors?: Partial<HighlightColors>,
): Tokenizer =>
  createTokenizer({
    ...parserOptions,
    colors: overrideColors(resolveColors(parserOptions?.colors), colors),
  });

let standardTokenizer: Tokenizer | undefined;

const tokenizerFor = (options?: TokenizeOptions): Tokenizer =>
  options ? createTokenizer(options) : (standardTokenizer ??= createTokenizer());

/**
 * Splits source text into coloured tokens. Joining the `content` of all the tokens produces the
 * original text.
 */
export const tokenizeRichText = (text: string, options?: TokenizeOptions): HighlightToken[] =>
  tokenizerFor(options).tokenize(text);

/**
 * Works like `tokenizeRichText`, but returns a list of tokens for each line. Line endings are
 * omitted.
 */
export const tokenizeRichTextLines = (
  text: string,
  options?: TokenizeOptions,
): HighlightToken[][] => tokenizerFor(options).tokenizeLines(text);
