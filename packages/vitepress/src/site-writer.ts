// VitePress does all its work on links, images and code in markdown-it's renderer rules. So a tag's
// are made into tokens, and given to those rules.

import { type Attributes, isBlockElement, type Writer } from "@yume-dsl/rich-text/elements";
import type { Env, MarkdownIt, Token } from "markdown-it";

/** VitePress puts the language of a fence into its markup as it is. */
const LANGUAGE = /^[\w#+.:=-]*(?:\{[\d,-]+\})?$/;

/** Vue looks for its braces before it reads character references. */
export const withoutInterpolation = (html: string): string => html.replaceAll("{", "&#123;");

function tokenOf(
  md: MarkdownIt,
  type: string,
  tag: string,
  nesting: Token["nesting"],
  content = "",
): Token {
  const token = new new md.core.State("", md, {}).Token(type, tag, nesting);
  token.content = content;
  return token;
}

export function fenceOf(md: MarkdownIt, code: string, lang: string): Token {
  const fence = tokenOf(md, "fence", "code", 0, `${code}\n`);
  fence.info = LANGUAGE.test(lang) ? lang : "";
  fence.block = true;
  return fence;
}

/** Is told the elements and text of one tag. */
export class SiteWriter implements Writer {
  /** The link that is open. A rule may look at its other end. */
  private link: Token[] | undefined = undefined;

  constructor(
    private readonly md: MarkdownIt,
    private readonly writer: Required<Writer>,
    private readonly env: Env,
  ) {}

  open(name: string, attributes?: Attributes): void {
    if (name !== "a" || typeof attributes?.href !== "string")
      return this.writer.open(name, attributes);
    const { md } = this;
    const open = this.withAttributes(tokenOf(md, "link_open", name, 1), attributes, "href");
    this.link = [open, tokenOf(md, "text", "", 0), tokenOf(md, "link_close", name, -1)];
    this.render(this.link, 0);
  }

  close(name: string): void {
    if (name === "a" && this.link) {
      this.render(this.link, this.link.length - 1);
      this.link = undefined;
    } else this.writer.close(name);
    // The local search strips the markup, and would join a title to the first word after it.
    if (isBlockElement(name)) this.writer.endLine();
  }

  leaf(name: string, attributes?: Attributes): void {
    if (name !== "img" || typeof attributes?.src !== "string")
      return this.writer.leaf(name, attributes);
    const { md } = this;
    const alt = typeof attributes.alt === "string" ? attributes.alt : "";
    const image = this.withAttributes(
      tokenOf(md, "image", name, 0, alt),
      { ...attributes, alt },
      "src",
    );
    image.children = [tokenOf(md, "text", "", 0, alt)];
    this.render([image], 0);
  }

  text(text: string): void {
    if (text.includes("{")) this.writer.html(withoutInterpolation(this.md.utils.escapeHtml(text)));
    else this.writer.text(text);
  }

  html(html: string): void {
    this.writer.html(html);
  }

  private withAttributes(token: Token, attributes: Attributes, address: string): Token {
    token.attrs = Object.entries(attributes).map(([name, value]) => [
      name,
      value === true ? "" : name === address ? this.md.normalizeLink(value) : value,
    ]);
    return token;
  }

  private render(tokens: Token[], index: number): void {
    const { renderer, options } = this.md;
    const rule = renderer.rules[tokens[index].type];
    this.writer.html(
      rule?.(tokens, index, options, this.env, renderer) ??
        renderer.renderToken(tokens, index, options),
    );
  }
}
