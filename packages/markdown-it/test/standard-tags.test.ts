import { createMarkdownItOptions, renderHtml } from "@yume-dsl/render";
import { describe, expect, test } from "vitest";
import { yumePlugin } from "../src";
import { versions } from "./support/setup";

describe.each(versions)("the standard tags on markdown-it %i", (_version, MarkdownIt) => {
  describe.each([false, true])("markdown: %s", (markdown) => {
    const md = new MarkdownIt().use(yumePlugin, { ...createMarkdownItOptions(), markdown });

    test("let spaces follow an opener and a closer", () => {
      expect(md.render("$$info(t)* \na\n*end$$\t")).toBe(md.render("$$info(t)*\na\n*end$$"));
    });

    test.each([
      "$$bold(a < b & $$italic(c > d)$$)$$",
      "$$link(/a?b&c | d $$link(/e | f)$$)$$",
      "$$link(javascript:alert | a)$$",
      "$$code(a *b* <c>)$$",
      '$$image(/a.png | "b")$$',
      "$$ruby(a | b)$$",
    ])("are as in renderHtml: %j", (source) => {
      expect(md.render(source)).toBe(`<p>${renderHtml(source)}</p>\n`);
    });

    test.each([
      "$$info(a)$$",
      "$$warning(t | a)$$",
      "$$center(a)$$",
      "$$collapse(t | a)$$",
      "$$code(ts)%\n*a* < b\n%end$$",
    ])("stand outside paragraphs: %j", (source) => {
      const html = `${renderHtml(source)}\n`;
      expect(md.render(`${source}\n${source}\n\nb`)).toBe(`${html}${html}<p>b</p>\n`);
      expect(md.parse(`\n${source}`, {})[0].map[0]).toBe(1);
    });

    test("words beside a block-like tag keep their paragraph", () => {
      expect(md.render("$$center(a)$$ b")).toBe(`<p>${renderHtml("$$center(a)$$")} b</p>\n`);
    });
  });

  test("hold Markdown, but no link inside a link", () => {
    const md = new MarkdownIt({ linkify: true });
    md.use(yumePlugin, { ...createMarkdownItOptions(), markdown: true });
    expect(md.render("$$center()*\n- $$link(/a | *b* http://c.org)$$\n*end$$")).toBe(
      '<div class="yume-center"><ul>\n<li><a href="/a"><em>b</em> http://c.org</a></li>\n</ul>\n</div>\n',
    );
  });

  test("take the options of the renderer", () => {
    const options = createMarkdownItOptions({ tags: { bold: false }, allowUrl: () => false });
    const md = new MarkdownIt().use(yumePlugin, options);
    expect(md.renderInline("$$bold(a)$$ $$link(/b | c)$$")).toBe("$$bold(a)$$ c");
  });
});
