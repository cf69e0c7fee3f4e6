export {
  DEFAULT_SYNTAX,
  type ParserBaseOptions,
  parseStructural,
  readEscapedSequence,
  type StructuralNode,
  type StructuralParseOptions,
  type SyntaxInput,
  type TagNameConfig,
} from "@yume-dsl/rich-text";

export { DARK_COLORS, DEFAULT_COLORS, type HighlightColors, resolveColors } from "./colors";
export { type DelimiterPart, delimiterParts } from "./delimiter-parts";
export { colorizeEscapes } from "./tokenizer/escapes";
export { splitTokensByLineBreak } from "./tokenizer/lines";
export { type HighlightToken, pushToken } from "./tokenizer/token";
export * from "./tokenizer/tokenizer";
export { renderStructuralTree } from "./tokenizer/tree";
export { escapeRegex } from "@yume-dsl/rich-text";
export { createRichTextGrammar } from "./grammar/grammar";
export { createMarkdownGrammar } from "./grammar/markdown";
export { RICH_TEXT_SCOPE_NAME, RICH_TEXT_TOKEN_COLORS } from "./grammar/scopes";
export type {
  EmbeddedLanguage,
  GrammarTagConfig,
  MarkdownGrammar,
  MarkdownGrammarConfig,
  RichTextGrammar,
} from "./grammar/types";
