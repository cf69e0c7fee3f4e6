import { asAST, parse, Parser } from "@yume-dsl/markdown-next";
import { renderHtml } from "@yume-dsl/render";
import { type ParseError, parseRichText } from "@yume-dsl/rich-text";
import type { ResolvedConfig } from "../config/load";
import { endOfFrontMatter } from "../markdown/language";
import { Prose } from "../markdown/prose";

/** A document that has been read, in whichever form a target wants it. */
export interface Parsed {
  html(): string;
  tree(): unknown;
}

type Reader = (
  text: string,
  config: ResolvedConfig,
  onError: (error: ParseError) => void,
) => Parsed;

export const readTags: Reader = (text, config, onError) => {
  const tokens = parseRichText(text, { ...config.parseOptions, onError });
  return { html: () => renderHtml(tokens, config.renderOptions), tree: () => tokens };
};

export const readMarkdown: Reader = (text, { markdownOptions, parseOptions }, onError) => {
  // To Markdown a broken tag is only text, so the warnings come from the tag parser.
  const prose = new Prose(text, markdownOptions);
  parseRichText(prose.text, {
    ...parseOptions,
    onError: (error) => onError({ ...error, column: prose.columnOf(error.line, error.column) }),
  });
  const body = text.slice(endOfFrontMatter(text));
  return {
    html: () => parse(body, markdownOptions),
    tree: () => new Parser({ ...markdownOptions, export: asAST }).parse(body),
  };
};
