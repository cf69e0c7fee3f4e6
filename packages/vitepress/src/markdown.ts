// A page becomes a Vue template, which the server renders and the browser must parse to the same.

import { type RenderFailureContext, yumePlugin } from "@yume-dsl/markdown-it";
import {
  createMarkdownItOptions,
  type MarkdownItOptions,
  type MarkdownItRenderOptions,
} from "@yume-dsl/render";
import { isBlockElement } from "@yume-dsl/rich-text/elements";
import type { MarkdownIt, RendererRule, Token } from "markdown-it";
import { fenceOf, SiteWriter, withoutInterpolation } from "./site-writer";

const START_TAG = /(?<=<)[a-z\d]+/g;

const tagsIn = (inline: Token | undefined): Token[] =>
  inline?.children?.filter(({ type }) => type === "yume_inline") ?? [];

/** To read `meta.html` would have the site's rules see each link in the tag twice. */
const markupOf = ({ meta }: Token): string => (meta!.outline ?? meta!.html) as string;

const holdsBlock = (tag: Token): boolean =>
  markupOf(tag).match(START_TAG)?.some(isBlockElement) ?? false;

function wrapRule(md: MarkdownIt, type: string, wrap: (rule: RendererRule) => RendererRule): void {
  const { rules } = md.renderer;
  rules[type] = wrap(
    rules[type] ?? ((tokens, index, options, _, self) => self.renderToken(tokens, index, options)),
  );
}

/** A browser would end a `p` at a callout among its words, and Vue then find a page that is not its own. */
function keepBlocksOutOfParagraphs(md: MarkdownIt): void {
  wrapRule(md, "paragraph_open", (rule) => (tokens, index, ...rest) => {
    const [open, inline] = tokens.slice(index, index + 2);
    if (tagsIn(inline).some(holdsBlock)) {
      let end = index + 2;
      while (tokens[end].type !== "paragraph_close") end++;
      open.tag = tokens[end].tag = "div";
      open.attrJoin("class", "yume-paragraph");
    }
    return rule(tokens, index, ...rest);
  });
}

/** `[[toc]]` repeats the words of headings, those of their tags too. */
function keepTextInContents(md: MarkdownIt): void {
  const hasBraces = (tag: Token): boolean => markupOf(tag).includes(withoutInterpolation("{{"));
  wrapRule(md, "toc_body", (rule) => (tokens, ...rest) => {
    const html = rule(tokens, ...rest);
    const isAtRisk = tokens.some(
      ({ type }, index) => type === "heading_open" && tagsIn(tokens[index + 1]).some(hasBraces),
    );
    return isAtRisk ? withoutInterpolation(html) : html;
  });
}

/** VitePress 2 makes an id of the `content` of every token. That of a tag is its source, and its text follows. */
function keepSourceOutOfIds(md: MarkdownIt): void {
  md.core.ruler.after("yume_text", "yume_ids", ({ tokens }) => {
    tokens.forEach(({ type }, index) => {
      if (type === "heading_open") for (const tag of tagsIn(tokens[index + 1])) tag.content = "";
    });
  });
}

/** A code group makes its tabs of fences, so there a raw `code` tag must be one. */
function makeTabsOfCode(md: MarkdownIt, { parser }: MarkdownItOptions): void {
  md.core.ruler.after("block", "yume_code_groups", ({ tokens }) => {
    let isInGroup = false;
    tokens.forEach((token, index) => {
      if (token.type.startsWith("container_code-group")) isInGroup = token.nesting > 0;
      if (!isInGroup || token.type !== "yume_block") return;
      const [{ value, lang, title }] = parser.parse(token.content);
      if (typeof value !== "string" || typeof lang !== "string") return;
      const fence = (tokens[index] = fenceOf(md, value, lang.split(/\s/, 1)[0]));
      if (title) fence.info += ` [${withoutInterpolation(md.utils.escapeHtml(String(title)))}]`;
    });
  });
}

/** The source of a tag would be a template too, and a site's author wants to know. */
function failBuild({ error, source }: RenderFailureContext<unknown>): never {
  throw new Error(`Cannot render ${source.split("\n", 1)[0]}: ${error.message}`, { cause: error });
}

export function addTags(md: MarkdownIt, given: MarkdownItRenderOptions): void {
  const options = createMarkdownItOptions({
    ...given,
    markdown: true,
    highlight: (code, lang) => md.renderer.render([fenceOf(md, code, lang)], md.options, {}),
    wrapWriter: (writer) => new SiteWriter(md, writer),
  });
  yumePlugin(md, { ...options, onRenderFailure: failBuild });
  keepBlocksOutOfParagraphs(md);
  keepTextInContents(md);
  keepSourceOutOfIds(md);
  makeTabsOfCode(md, options);
}
