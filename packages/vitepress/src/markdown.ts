// A page becomes a Vue template, which the server renders and the browser must parse to the same.

import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions, type MarkdownItRenderOptions } from "@yume-dsl/render";
import { isBlockElement } from "@yume-dsl/rich-text/elements";
import type { Env, MarkdownIt, RendererRule, Token } from "markdown-it";
import { renderFence, SiteWriter, withoutInterpolation } from "./site-writer";

const START_TAG = /(?<=<)[a-z\d]+/g;

const tagsIn = (inline: Token | undefined): Token[] =>
  inline?.children?.filter(({ type }) => type === "yume_inline") ?? [];

const holdsBlock = ({ meta }: Token): boolean =>
  (meta!.html as string).match(START_TAG)?.some(isBlockElement) ?? false;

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
  const hasBraces = ({ meta }: Token): boolean =>
    (meta!.html as string).includes(withoutInterpolation("{{"));
  wrapRule(md, "toc_body", (rule) => (tokens, ...rest) => {
    const html = rule(tokens, ...rest);
    const isAtRisk = tokens.some(
      ({ type }, index) => type === "heading_open" && tagsIn(tokens[index + 1]).some(hasBraces),
    );
    return isAtRisk ? withoutInterpolation(html) : html;
  });
}

export function addTags(md: MarkdownIt, options: MarkdownItRenderOptions): void {
  md.use(yumePlugin, {
    ...createMarkdownItOptions({
      ...options,
      highlight: (code, lang) => renderFence(md, code, lang),
      wrapWriter: (writer, env) => new SiteWriter(md, writer, env as Env),
    }),
    markdown: true,
    // The source of a tag would be a template too, and a site's author wants to know.
    onRenderFailure: "throw",
  });
  keepBlocksOutOfParagraphs(md);
  keepTextInContents(md);
}
