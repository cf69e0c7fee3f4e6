// What a tag writes becomes part of a Vue template, and its code goes to the rule for fences.

import { type Attributes, isBlockElement, type Writer } from "@yume-dsl/rich-text/elements";
import type { MarkdownIt, Token } from "markdown-it";

/** VitePress puts the language of a fence into its markup as it is. */
const LANGUAGE = /^[\w#+.:=-]*(?:\{[\d,-]+\})?$/;

/** In a language such as `js-vue`, VitePress lets Vue run the braces of the code. */
const LIVE = /-vue[\w-]*/gi;

/** Vue looks for its braces before it reads character references. */
export const withoutInterpolation = (html: string): string => html.replaceAll("{", "&#123;");

export function fenceOf(md: MarkdownIt, code: string, lang: string): Token {
  const fence = new new md.core.State("", md, {}).Token("fence", "code", 0);
  fence.content = `${code}\n`;
  fence.info = LANGUAGE.test(lang) ? lang.replace(LIVE, "") : "";
  fence.block = true;
  return fence;
}

/** Is told the elements and text of one tag. */
export class SiteWriter implements Writer {
  constructor(
    private readonly md: MarkdownIt,
    private readonly writer: Required<Writer>,
  ) {}

  open(name: string, attributes?: Attributes): void {
    this.writer.open(name, attributes);
  }

  close(name: string): void {
    this.writer.close(name);
    // The local search strips the markup, and would join a title to the first word after it.
    if (isBlockElement(name)) this.writer.endLine();
  }

  leaf(name: string, attributes?: Attributes): void {
    this.writer.leaf(name, attributes);
  }

  text(text: string): void {
    if (text.includes("{")) this.writer.html(withoutInterpolation(this.md.utils.escapeHtml(text)));
    else this.writer.text(text);
  }

  html(html: string): void {
    this.writer.html(html);
  }
}
