// Tags are interpreted while a document is parsed. What belongs to the host is left until it is rendered,
// since a host may parse once and render often, with another `env` each time. That is the Markdown in
// a tag, its links and images, and the attributes that other plugins give to its token.

import type { Env, MarkdownIt, Token } from "markdown-it";
import { withoutInnerLinks } from "../inline/links";
import {
  BLOCK,
  BLOCK_CLOSE,
  BLOCK_OPEN,
  defer,
  INLINE,
  MARKED_TAG,
  metaOf,
  type Part,
  PIECE,
} from "../tokens";
import { fresh } from "./stock-rules";

const ATTRIBUTE = /([^\s=]+)(?:="([^"]*)")?/g;
const START_TAG = /^(\s*<[a-z][^\s/>]*)((?:[^"'>]|"[^"]*"|'[^']*')*?)(\s*\/?>)/i;

/** Puts a token's attributes on the first element of some HTML. That keeps its own, and gains classes. */
function withAttributes(html: string, { attrs }: Token, { utils }: MarkdownIt): string {
  if (!attrs) return html;
  return html.replace(START_TAG, (_, name: string, written: string, end: string) => {
    let own = written;
    const names = Array.from(
      own.matchAll(/([^\s=]+)(?:=(?:"[^"]*"|'[^']*'|\S*))?/g),
      (match) => match[1],
    );
    for (const [key, value] of attrs) {
      const escaped = utils.escapeHtml(String(value));
      if (!names.includes(key)) own += ` ${utils.escapeHtml(key)}="${escaped}"`;
      else if (key === "class")
        own = own.replace(/(?<=\sclass=")[^"]*/, (classes) => `${classes} ${escaped}`);
    }
    return name + own + end;
  });
}

/** Renders the links and images of tags as the host renders Markdown's. */
class HostedElements {
  private readonly stock: MarkdownIt;
  /** The tokens of each link that is open. A rule may look at the link's other end. */
  private readonly links: Token[][] = [];

  constructor(private readonly md: MarkdownIt) {
    this.stock = fresh(md);
  }

  render(html: string, env: Env): string {
    if (!html.includes("\r")) return html;
    const { renderer, normalizeLink } = this.md;
    const isStock =
      normalizeLink === this.stock.normalizeLink &&
      ["link_open", "link_close", "image"].every(
        (type) => renderer.rules[type] === this.stock.renderer.rules[type],
      );
    if (isStock) return html.replace(MARKED_TAG, "<$1$2$3>");
    return html.replace(MARKED_TAG, (_, slash: string, name: string, attributes: string) => {
      if (name === "img") return this.renderToken([this.imageOf(attributes)], 0, env);
      if (!slash) this.links.push(this.linkOf(attributes));
      const link = slash ? this.links.pop() : this.links.at(-1);
      return link ? this.renderToken(link, slash ? link.length - 1 : 0, env) : "</a>";
    });
  }

  private tokenOf(type: string, tag: string, nesting: Token["nesting"], attributes = ""): Token {
    const { md } = this;
    const token = new new md.core.State("", md, {}).Token(type, tag, nesting);
    for (const [, name, written = ""] of attributes.matchAll(ATTRIBUTE)) {
      const value = written.replace(/&#?\w+;/g, (reference) => md.utils.unescapeAll(reference));
      token.attrPush([name, name === "href" || name === "src" ? md.normalizeLink(value) : value]);
    }
    return token;
  }

  private linkOf(attributes: string): Token[] {
    const open = this.tokenOf("link_open", "a", 1, attributes);
    return [open, this.tokenOf("text", "", 0), this.tokenOf("link_close", "a", -1)];
  }

  private imageOf(attributes: string): Token {
    const image = this.tokenOf("image", "img", 0, attributes);
    const alt = this.tokenOf("text", "", 0);
    image.content = alt.content = String(image.attrGet("alt") ?? "");
    image.attrSet("alt", alt.content);
    image.children = [alt];
    return image;
  }

  private renderToken(tokens: Token[], index: number, env: Env): string {
    const { renderer, options } = this.md;
    const rule = renderer.rules[tokens[index].type];
    return (
      rule?.(tokens, index, options, env, renderer) ?? renderer.renderToken(tokens, index, options)
    );
  }
}

export function addRendererRules(md: MarkdownIt): void {
  const { rules } = md.renderer;
  let hosted: HostedElements | undefined;
  const render: NonNullable<(typeof rules)[string]> = (tokens, index, options, env) => {
    const meta = metaOf(tokens[index]);
    if (!meta.parts) return meta.html;
    let html = "";
    for (const part of meta.parts) {
      html +=
        typeof part === "string"
          ? (hosted ??= new HostedElements(md)).render(part, env as Env)
          : md.renderer.renderInline(part, options, env);
    }
    return meta.parts.length > 1 ? withoutInnerLinks(html, meta.standsInLink!) : html;
  };
  rules[INLINE] = rules[PIECE] = render;
  rules[BLOCK_CLOSE] = (...given) => `${render(...given)}\n`;
  rules[BLOCK_OPEN] = (...given) => withAttributes(render(...given), given[0][given[1]], md);
  rules[BLOCK] = (...given) => `${withAttributes(render(...given), given[0][given[1]], md)}\n`;
}

/** A rule may change its token, which must be as it was when the document is rendered. */
const copyOf = (token: Token): Token =>
  Object.assign(Object.create(Object.getPrototypeOf(token)), token, {
    attrs: token.attrs?.map((attribute) => [...attribute]) ?? null,
  });

/** Gives a token parts to render. A plugin that reads its `meta.html` gets them rendered with `env`. */
export function deferTokens(
  token: Token,
  parts: Part[],
  standsInLink: boolean,
  md: MarkdownIt,
  env: Env,
): void {
  defer(token, parts, standsInLink, () => {
    const copies = parts.map((part) => (typeof part === "string" ? part : part.map(copyOf)));
    const copy = defer(Object.assign(copyOf(token), { type: INLINE }), copies, standsInLink);
    return md.renderer.rules[INLINE]!([copy], 0, md.options, env, md.renderer);
  });
}
