import { createMarkdownItOptions, defineTag, element } from "@yume-dsl/render";
import { createEasySyntax } from "@yume-dsl/rich-text";
import anchor from "markdown-it-anchor";
import footnote from "markdown-it-footnote";
import { describe, expect, test, vi } from "vitest";
import { yumePlugin } from "../src";
import { ruleset, setUp, versions } from "./support/setup";

/** The standard tags are rendered from their definitions, unless `interpret` is another function. */
function throughRuleset() {
  const { parser, ruleset } = createMarkdownItOptions();
  return { parser, ruleset: { ...ruleset, interpret: (...given) => ruleset.interpret(...given) } };
}

describe.each(versions)("markdown-it %i", (version, MarkdownIt) => {
  describe.each([
    ["definitions", createMarkdownItOptions],
    ["a ruleset", throughRuleset],
  ])("with %s", (_, optionsOf) => {
    const create = (host = {}, markdown = true) =>
      new MarkdownIt(host).use(yumePlugin, { ...optionsOf(), markdown });

    test("the core rules run once for a document, and see the content of its tags", () => {
      const shout = vi.fn(({ tokens }) => {
        for (const child of tokens.flatMap(({ children }) => children ?? [])) {
          if (child.type === "text") child.content = child.content.toUpperCase();
        }
      });
      const md = create();
      md.core.ruler.push("shout", shout);
      expect(md.render("a $$bold(b $$link(/c | *d*)$$)$$ $$code(e)$$")).toBe(
        '<p>A <strong>B <a href="/c"><em>D</em></a></strong> <code>e</code></p>\n',
      );
      expect(shout).toHaveBeenCalledTimes(1);
    });

    test("a rule for text that is set later sees plain content too", () => {
      const md = create();
      expect(md.renderInline("$$bold(a)$$")).toBe("<strong>a</strong>");
      md.renderer.rules.text = (tokens, index) => `[${tokens[index].content}]`;
      expect(md.renderInline("$$bold(a)$$")).toBe("<strong>[a]</strong>");
    });

    test("an inline rule that goes before the one for text sees plain content too", () => {
      const md = create();
      md.inline.ruler.before("text", "heart", (state, silent) => {
        if (state.src[state.pos] !== "♡") return false;
        if (!silent) state.pending += "love";
        state.pos++;
        return true;
      });
      expect(md.renderInline("$$bold(♡)$$")).toBe("<strong>love</strong>");
    });

    test("footnotes are as they are in emphasis", () => {
      const text = "a[^1] <b[^2] c^[<d>]> e[^2]\n\n[^1]: <f>\n[^2]: g";
      const marked = (open, close) => text.replace(/[<>]/g, (at) => (at === "<" ? open : close));
      expect(create().use(footnote).render(marked("$$italic(", ")$$"))).toBe(
        new MarkdownIt().use(footnote).render(marked("*", "*")),
      );
    });

    test("a footnote that is only a callout keeps its link back", () => {
      expect(create().use(footnote).render("a[^1]\n\n[^1]: $$info(b)$$")).toMatch(
        /<li [^>]*><p><div.*b<\/div> <a href="#fnref1"[^>]*>[^<]*<\/a><\/p>/,
      );
    });

    test("each tag is one token in the end, with its source and all its HTML", () => {
      const source = "$$bold(*a* $$italic(b)$$)$$";
      const [, { children }] = create({ typographer: true }).parse(`${source}.`, {});
      expect(children.map(({ type, content, meta }) => [type, content, meta])).toEqual([
        ["yume_inline", source, { html: "<strong><em>a</em> <em>b</em></strong>" }],
        ["text", ".", null],
      ]);
    });

    describe.each([false, true])("markdown: %s", (markdown) => {
      test.each([
        ["[$$bold(https://example.com)$$](/a)", "<strong>https://example.com</strong>"],
        ["[$$bold(www.example.com)$$](/a)", "<strong>www.example.com</strong>"],
        ["[b $$link(/c | d)$$](/a)", "b d"],
        ["[$$bold($$link(/c | d)$$)$$](/a)", "<strong>d</strong>"],
        ["$$link(/a | b $$link(/c | d)$$)$$", "b d"],
        ["$$link(/a | $$bold(https://example.com)$$)$$", "<strong>https://example.com</strong>"],
        // markdown-it 12 does not know that raw HTML opens a link.
        ...(version > 12 ? [['<a href="/a">$$link(/c | d)$$</a>', "d"]] : []),
      ])("links do not nest: %j", (source, label) => {
        const md = create({ linkify: true, html: true }, markdown);
        expect(md.renderInline(source)).toBe(`<a href="/a">${label}</a>`);
      });

      test.each([
        ["$$bold(Ann)$$'s", "<strong>Ann</strong>’s"],
        ["$$bold($$italic(Ann)$$)$$'s", "<strong><em>Ann</em></strong>’s"],
        ["$$code(ls)$$'s", "<code>ls</code>’s"],
        ["l'$$bold(eau)$$", "l’<strong>eau</strong>"],
        [`"$$bold(a)$$" '$$code("b")$$'`, '“<strong>a</strong>” ‘<code>"b"</code>’'],
      ])("quotation marks beside a tag: %j", (source, html) => {
        expect(create({ typographer: true }, markdown).renderInline(source)).toBe(html);
      });

      test("a bare address ends before a tag", () => {
        expect(create({ linkify: true }, markdown).renderInline("http://a.org/$$bold(b)$$")).toBe(
          '<a href="http://a.org/">http://a.org/</a><strong>b</strong>',
        );
      });

      test("used twice, it gives what it gives once", () => {
        const twice = create({ typographer: true }, markdown)
          .use(yumePlugin, { ...optionsOf(), markdown })
          .use(anchor);
        const text =
          "# a $$bold(*b*)$$'s\n![$$bold(c)$$](/u) $$bold($$link\\(/d\\)$$)$$\n\n|h|\n|-|\n|$$link(/e | f)$$|";
        const html = twice.render(text);
        expect(html).toBe(create({ typographer: true }, markdown).use(anchor).render(text));
        expect(html).toContain('alt="c"');
        expect(html).not.toContain('href="/d"');
      });

      test.each([
        ["| $$link(/a | b)$$ | c |", '<a href="/a">b</a>', "c"],
        ["| $$link(/a \\| b)$$ | c |", '<a href="/a">b</a>', "c"],
        ["| `$$link(` | `)$$` |", "<code>$$link(</code>", "<code>)$$</code>"],
        ["| $$blod(a | b)$$ |", "$$blod(a", "b)$$"],
      ])("the cells of %j", (row, ...cells) => {
        for (const start of ["", "> "]) {
          const text = `${row}\n|-|-|\n${row}`.replace(/^/gm, start);
          const html = create({}, markdown).render(text);
          expect(html).toContain(cells.map((cell) => `<th>${cell}</th>`).join("\n"));
          expect(html).toContain(cells.map((cell) => `<td>${cell}</td>`).join("\n"));
        }
      });

      test("a block that ends a table keeps its bars", () => {
        const text = "a|b\n-|-\n$$code(ts)%\n$$link(c | d)$$\n%end$$";
        expect(create({}, markdown).render(text)).toContain("$$link(c | d)$$</code>");
      });
    });
  });

  test("two sets of tags on one md give each heading its words once", () => {
    const syntax = createEasySyntax({ tagPrefix: "@@" });
    const md = new MarkdownIt()
      .use(yumePlugin, { ...createMarkdownItOptions(), markdown: true })
      .use(yumePlugin, { ...createMarkdownItOptions({ syntax }), markdown: true })
      .use(anchor);
    expect(md.render("# $$bold(a @@italic(b)@@)$$ @@code(c)@@")).toBe(
      '<h1 id="a-b-c" tabindex="-1"><strong>a <em>b</em></strong> <code>c</code></h1>\n',
    );
  });

  test.each([
    ["twice", (html) => html + html, "<em>a</em> &amp;<em>a</em> &amp;"],
    ["in upper case", (html) => html.toUpperCase(), "<EM>A</EM> &AMP;"],
    ["without markup", (html) => html.replace(/<.*?>/g, ""), "a &amp;"],
    ["as a number", (html) => String(html.length), "16"],
  ])("a ruleset may show the HTML of its children %s", (_, change, html) => {
    const interpret = ({ value }, { interpretChildren }) => ({
      type: "nodes",
      nodes: [change([...interpretChildren(value)].join(""))],
    });
    const md = setUp(MarkdownIt, { markdown: true, ruleset: { ...ruleset, interpret } });
    expect(md.renderInline("$$bold(*a* &)$$")).toBe(html);
  });

  test("a definition that throws leaves the outermost tag as written", () => {
    const render = () => element("script");
    const tags = { bad: defineTag({ forms: ["inline"], render }) };
    const md = new MarkdownIt({ typographer: true });
    md.use(yumePlugin, { ...createMarkdownItOptions({ tags }), markdown: true });
    expect(md.renderInline("*a* b $$bold(c. $$bad(<)$$)$$")).toBe(
      "<em>a</em> b $$bold(c. $$bad(&lt;)$$)$$",
    );
  });

  test("the standard tags hold Markdown 16 deep, and keep what is below", () => {
    const md = new MarkdownIt().use(yumePlugin, { ...createMarkdownItOptions(), markdown: true });
    const at = (depth) => md.render(`${"$$link(/a | ".repeat(depth)}_b_${")$$".repeat(depth)}`);
    expect(at(16)).toContain("<em>b</em>");
    expect(at(17)).toContain("_b_");
    expect(at(5000)).toContain("_b_");
  });

  test("options of the parser that only it can follow still hold", () => {
    const options = createMarkdownItOptions({ implicitInlineShorthand: true, markdown: true });
    const md = new MarkdownIt().use(yumePlugin, options);
    expect(md.renderInline("$$bold(italic(*a*))$$")).toBe("<strong><em><em>a</em></em></strong>");
  });
});
