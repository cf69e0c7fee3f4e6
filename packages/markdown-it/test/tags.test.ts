import { createEasySyntax } from "@yume-dsl/rich-text";
import { describe, expect, test } from "vitest";
import { setUp, versions } from "./support/setup";

describe.each(versions)("markdown-it %i", (_version, MarkdownIt) => {
  const md = setUp(MarkdownIt);

  test.each([
    ["a $$bold(<b> & c)$$", "a <bold>&lt;b&gt; &amp; c</bold>"],
    ["$$bold(*a* $$italic(b)$$)$$", "<bold>*a* <italic>b</italic></bold>"],
    ["*a $$bold(b*)$$ c*", "<em>a <bold>b*</bold> c</em>"],
    ["$$bold(a $$bold(b)$$", "$$bold(a <bold>b</bold>"],
    ["[a $$bold(])$$](/u)", '<a href="/u">a <bold>]</bold></a>'],
    ["[$$bold(a](/u)", '<a href="/u">$$bold(a</a>'],
    ["![a $$bold(b & \\\\*)$$](/u)", '<img src="/u" alt="a b &amp; \\*">'],
    ["[![![$$bold(b)$$](/v)](/u)](/w)", '<a href="/w"><img src="/u" alt="b"></a>'],
  ])("inline: %j", (source, html) => expect(md.renderInline(source)).toBe(html));

  test.each([
    "$$f(x)$$ $$constructor(x)$$ $$__proto__(x)$$",
    "$$f(x)*\na\n*end$$",
    "`$$bold(a)$$`",
    "```\n$$info(t)*\n$$bold(a)$$\n*end$$\n```",
    "    $$code(ts)% a %end$$",
    "\\$$bold(a)$$",
    "a $$code(ts)% b %end$$",
    "$$bold(a\n\nb)$$",
    "a\n$$info(t)*\nb",
    "> $$info(t)*\n> a\n\n*end$$",
    "> $$info(t)*\n> a\n*end$$",
    "> $$info(t)*\n\n> *end$$",
    "- $$info(t)*\n- *end$$",
    "- $$code(ts)%\n  a\n\n%end$$",
  ])("left to markdown-it: %j", (source) => {
    expect(md.render(source)).toBe(new MarkdownIt().render(source));
  });

  test.each([
    ["$$code(ts)% a %end$$", "<code> a </code>\n"],
    ["a\n$$code(ts)%\n<\n\n%end$$\nb", "<p>a</p>\n<code>&lt;\n</code>\n<p>b</p>\n"],
    ["$$info(t)*\r\na\r\n---\r\n*end$$", "<info>a\n---</info>\n"],
    ["$$info(a | b)*\n-|-\n*end$$", "<info>-|-</info>\n"],
    ["  $$info(t)*\n   a\n  *end$$", "<info> a</info>\n"],
    ["> $$info(t)*\n> > a\n> *end$$", "<blockquote>\n<info>&gt; a</info>\n</blockquote>\n"],
    ["> a\n$$code()% b %end$$", "<blockquote>\n<p>a</p>\n</blockquote>\n<code> b </code>\n"],
    ["- a\n$$info(t)*\nb\n*end$$", "<ul>\n<li>a</li>\n</ul>\n<info>b</info>\n"],
    ["- $$info(t)*\n  a\n\n   b\n  *end$$", "<ul>\n<li>\n<info>a\n\n b</info>\n</li>\n</ul>\n"],
    [
      "$$code(ts)%\n\n> $$info(t)*\n> a\n> *end$$\n\n$$info(t)*\nb\n*end$$",
      "<p>$$code(ts)%</p>\n<blockquote>\n<info>a</info>\n</blockquote>\n<info>b</info>\n",
    ],
  ])("block: %j", (source, html) => expect(md.render(source)).toBe(html));

  test.each(["%%", "§§", "//", "@@", "**", "<<", "::", "¥", "😀"])("the prefix %s", (tagPrefix) => {
    for (const linkify of [false, true]) {
      const parse = { syntax: createEasySyntax({ tagPrefix }) };
      const source = "a $$bold(x)$$b$$bold(y)$$ [c $$bold(z)$$](/u)\n$$info(t)*\nd\n*end$$";
      expect(
        setUp(MarkdownIt, { parse, md: { linkify } }).render(source.replaceAll("$$", tagPrefix)),
      ).toBe(
        '<p>a <bold>x</bold>b<bold>y</bold> <a href="/u">c <bold>z</bold></a></p>\n<info>d</info>\n',
      );
    }
  });

  test("addresses are still linked with the prefix //", () => {
    const parse = { syntax: createEasySyntax({ tagPrefix: "//" }) };
    expect(
      setUp(MarkdownIt, { parse, md: { linkify: true } }).renderInline(
        "http://a.org/b //bold(c)//",
      ),
    ).toBe('<a href="http://a.org/b">http://a.org/b</a> <bold>c</bold>');
  });

  test("an escaped divider works in a table", () => {
    expect(md.render("| h |\n|-|\n| $$link(/a \\| b)$$ |")).toContain("<td><link /a>b</link></td>");
  });

  test("tokens carry their source, HTML and lines", () => {
    const tokens = md.parse("$$bold(a)$$\n\n> $$code(ts)%\n> b\n> %end$$\n", {});
    expect(tokens[1].children).toMatchObject([
      { type: "yume_inline", content: "$$bold(a)$$", meta: { html: "<bold>a</bold>" } },
    ]);
    expect(tokens[4]).toMatchObject({
      type: "yume_block",
      content: "$$code(ts)%\nb\n%end$$",
      meta: { html: "<code>b</code>" },
      map: [2, 5],
    });
  });

  test("a heading has the words of its tags as text, and shows them once", () => {
    const [, { children }] = md.parse("# a $$bold(b)$$ c", {});
    const texts = children.filter(({ type }) => type === "text");
    expect(texts.map(({ content }) => content).join("")).toBe("a b c");
    expect(md.render("# a $$bold(b)$$ c")).toBe("<h1>a <bold>b</bold> c</h1>\n");
  });
});
