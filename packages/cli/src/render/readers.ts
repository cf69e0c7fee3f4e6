import { asAST, parse, Parser, readProse } from "@yume-dsl/markdown-next";
import { renderHtml } from "@yume-dsl/render";
import { type ParseError, parseRichText } from "@yume-dsl/rich-text";
import type { ResolvedConfig } from "../config/resolve";
import { endOfFrontMatter } from "../markdown/language";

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
  const start = endOfFrontMatter(text);
  const prose = readProse(text, markdownOptions, start);
  const [inFile, inProse] = [text, prose.text].map((whole) => whole.split("\n"));
  const markersOn = (line: number): number => inFile[line - 1].length - inProse[line - 1].length;
  parseRichText(prose.text, {
    ...parseOptions,
    onError: (error) => onError({ ...error, column: error.column + markersOn(error.line) }),
  });
  const body = text.slice(start);
  return {
    html: () => parse(body, markdownOptions),
    tree: () => new Parser({ ...markdownOptions, export: asAST }).parse(body),
  };
};
