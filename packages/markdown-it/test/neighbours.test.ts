import { katex as mditKatex } from "@mdit/plugin-katex";
import vscodeKatex from "@vscode/markdown-it-katex";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { createEasySyntax, createParser } from "@yume-dsl/rich-text";
import MarkdownIt15 from "markdown-it";
import MarkdownIt14 from "markdown-it-14";
import anchor from "markdown-it-anchor";
import attrs from "markdown-it-attrs";
import footnote from "markdown-it-footnote";
import { describe, expect, test } from "vitest";
import { handlers } from "../../rich-text/test/support/handlers";

const elements = { bold: "b", italic: "i", info: "aside", code: "pre" };
const ruleset = {
  createText: (text) => text,
  interpret: ({ type, value }, helpers) => {
    const children = typeof value === "string" ? [{ type: "text", value }] : value;
    const name = elements[type];
    return {
      type: "nodes",
      nodes: [`<${name}>`, ...helpers.interpretChildren(children), `</${name}>`],
    };
  },
};

const mathsPlugins = {
  "@vscode/markdown-it-katex": vscodeKatex.default ?? vscodeKatex,
  "@mdit/plugin-katex": mditKatex,
};

const setups = [
  { version: 14, MarkdownIt: MarkdownIt14 },
  { version: 15, MarkdownIt: MarkdownIt15 },
].flatMap((setup) => ["before", "after"].map((order) => ({ ...setup, order })));

describe.each(setups)("markdown-it $version, loaded $order ours", ({ MarkdownIt, order }) => {
  const beside = (plugin, options = {}) => {
    const ours = (md) =>
      yumePlugin(md, { parser: createParser({ handlers }), ruleset, ...options });
    const [first, second] = order === "before" ? [plugin, ours] : [ours, plugin];
    return new MarkdownIt().use(first).use(second);
  };

  describe.each(Object.entries(mathsPlugins))("%s", (_, plugin) => {
    const alone = new MarkdownIt().use(plugin);
    const md = beside(plugin);
    const formula = alone.renderInline("$x^2$");
    const display = alone.render("$$\nx^2\n$$");

    test("a tag, a formula and the words around them", () => {
      const html = md.render("$$bold(a)$$ then $$x^2$$ end");
      expect(html).toBe(alone.render("TAG then $$x^2$$ end").replace("TAG", "<b>a</b>"));
      expect(md.render("$$bold(a)$$ then $x^2$ end")).toBe(`<p><b>a</b> then ${formula} end</p>\n`);
      expect(formula).toContain('class="katex"');
    });

    test.each([
      "TAG",
      "TAG end",
      "TAG end\n\nnext $x$",
      "TAG and TAG",
      "first\nTAG",
      "first\nTAG end\nlast",
      "$x$ TAG $y$",
      "so $$x^2$$ then TAG end",
      "$$x^2$$\nTAG",
      "TAG\n$$\nx^2\n$$",
      "costs $5, TAG",
      "> TAG",
      "> first\nTAG",
      "- TAG\n- TAG end",
      "- first\nTAG",
      "  TAG",
      "# TAG $x$",
      "TAG\n===",
      "[TAG](/u) $x$",
      "| TAG | $x$ |\n|-|-|\n| TAG | b |",
      "a | b\n-|-\nTAG | c",
    ])("a tag stands where a word could: %j", (text) => {
      expect(md.render(text.replaceAll("TAG", () => "$$bold(a)$$"))).toBe(
        alone.render(text).replaceAll("TAG", "<b>a</b>"),
      );
    });

    test("an inline tag over two lines", () => {
      expect(md.render("$$bold(a\nb)$$ end")).toBe("<p><b>a\nb</b> end</p>\n");
    });

    test("block and raw tags between formulae", () => {
      const text = "words\n$$info(t)*\na\n*end$$\n$$\nx^2\n$$\n$$code(ts)%\n$x$\n%end$$";
      expect(md.render(text)).toBe(`<p>words</p>\n<aside>a</aside>\n${display}<pre>$x$</pre>\n`);
    });

    test.each([
      "$$f(x)$$",
      "a $$f(x)$$ b",
      "$$\nf(x)\n$$",
      "a\n$$f(x) = 1$$",
      "$$bold(x) = 1$$",
      "$$bold(x) = 1$$\n\n$$y = g(x)$$",
    ])("a formula stays a formula: %j", (text) => expect(md.render(text)).toBe(alone.render(text)));

    test("formulae inside tags, with markdown: true", () => {
      const text = "$$info(t)*\n$$bold(so $x^2$ )$$\n\n$$\nx^2\n$$\n*end$$";
      expect(beside(plugin, { markdown: true }).render(text)).toBe(
        `<aside><p><b>so ${formula} </b></p>\n${display}</aside>\n`,
      );
    });

    test("another prefix keeps any parser clear of maths", () => {
      const parser = createParser({ handlers, syntax: createEasySyntax({ tagPrefix: "@@" }) });
      const wrapper = { parse: parser.parse, structural: parser.structural };
      for (const each of [parser, wrapper]) {
        expect(beside(plugin, { parser: each }).render("@@bold(a)@@ $x^2$\n$$\nx^2\n$$")).toBe(
          `<p><b>a</b> ${formula}</p>\n${display}`,
        );
      }
    });
  });

  test("a formula in double dollars shares a line with a tag", () => {
    const md = beside(mathsPlugins["@vscode/markdown-it-katex"]);
    md.renderer.rules.math_block = (tokens, index) => `<math>${tokens[index].content}</math>`;
    expect(md.render("$$bold(a)$$ then $$x^2$$ end")).toBe(
      "<p><b>a</b> then <math>x^2</math> end</p>\n",
    );
  });

  describe("markdown-it-attrs", () => {
    test.each([
      ["$$bold(a)$$ {.c}", '<p class="c"><b>a</b></p>\n'],
      ["# A $$bold(b)$$ {#x}", '<h1 id="x">A <b>b</b></h1>\n'],
      ["*$$bold(a)$$*{.c}", '<p><em class="c"><b>a</b></em></p>\n'],
      ["[$$bold(a)$$](/u){.c}", '<p><a href="/u" class="c"><b>a</b></a></p>\n'],
      ["- $$bold(a)$$ {.c}", '<ul>\n<li class="c"><b>a</b></li>\n</ul>\n'],
      ["$$bold(a)$$\n{.c}", '<p class="c"><b>a</b></p>\n'],
      ["$$bold(a)$${.c} b", "<p><b>a</b>{.c} b</p>\n"],
      ["$$bold(a {.c})$$", "<p><b>a {.c}</b></p>\n"],
      ["# $$bold(a {.c})$$", "<h1><b>a {.c}</b></h1>\n"],
      ["$$code(js)%\nf = {a}\n%end$$", "<pre>f = {a}</pre>\n"],
      ["$$info(t)*\na {.c}\n*end$$", "<aside>a {.c}</aside>\n"],
    ])("%j", (text, html) => expect(beside(attrs).render(text)).toBe(html));

    test.each([
      ["$$bold(a {b})$$", "<p><b>a {b}</b></p>\n"],
      ["$$bold(*a*{.b})$${.c} d", '<p><b><em class="b">a</em></b>{.c} d</p>\n'],
    ])("%j, with markdown: true", (text, html) => {
      expect(beside(attrs, { markdown: true }).render(text)).toBe(html);
    });

    test("attributes inside a body, with markdown: true", () => {
      expect(beside(attrs, { markdown: true }).render("$$info(t)*\na {.c}\n*end$$")).toBe(
        '<aside><p class="c">a</p>\n</aside>\n',
      );
    });
  });

  test("markdown-it-footnote: a tag refers to a note that holds a tag", () => {
    const html = beside(footnote, { markdown: true }).render(
      "$$bold(a[^1])$$\n\n[^1]: $$italic(*b*)$$",
    );
    expect(html).toMatch(
      /<b>a<sup class="footnote-ref">.*<\/sup><\/b>[^]*<p><i><em>b<\/em><\/i> <a /,
    );
  });

  describe("markdown-it-anchor", () => {
    const ids = (html) => [...html.matchAll(/ id="(.*?)"/g)].map((match) => match[1]);

    test.each([
      ["# Hello $$bold(world)$$", "hello-world", "Hello <b>world</b>"],
      ["# $$bold(a $$italic(b)$$)$$ c", "a-b-c", "<b>a <i>b</i></b> c"],
      ["$$bold(a & b)$$\n===", "a-%26-b", "<b>a &amp; b</b>"],
    ])("the anchor of %j includes the text of its tags", (text, id, html) => {
      for (const markdown of [false, true]) {
        expect(beside(anchor, { markdown }).render(text)).toBe(
          `<h1 id="${id}" tabindex="-1">${html}</h1>\n`,
        );
      }
    });

    test("a heading that is its own link", () => {
      const linked = (md) => anchor(md, { permalink: anchor.permalink.headerLink() });
      expect(beside(linked).render("# $$bold(a)$$")).toBe(
        '<h1 id="a" tabindex="-1"><a class="header-anchor" href="#a"><b>a</b></a></h1>\n',
      );
    });

    test("Markdown inside a tag adds only its text", () => {
      const html = beside(anchor, { markdown: true }).render("# $$bold(*a* [b](/u))$$");
      expect(ids(html)).toEqual(["a-b"]);
    });

    test("headings inside bodies get distinct anchors, with markdown: true", () => {
      const html = beside(anchor, { markdown: true }).render("# A\n$$info(t)*\n# A\n*end$$\n# A");
      expect(ids(html)).toEqual(["a", "a-1", "a-2"]);
    });
  });
});
