import { createPipeHandlers, extractText } from "@yume-dsl/rich-text";
import { describe, expect, test } from "vitest";
import { ruleset, setUp, versions } from "./support/setup";

describe.each(versions)("markdown: true on markdown-it %i", (_version, MarkdownIt) => {
  const create = (options) => setUp(MarkdownIt, { markdown: true, ...options });
  const md = create();

  test.each([
    ["**a $$italic(*b*)$$ c**", "<strong>a <italic><em>b</em></italic> c</strong>"],
    ["`$$italic(a)$$` <b> &amp;", "<code>$$italic(a)$$</code> &lt;b&gt; &amp;"],
    ["$$link(/a_b_ | _c_)$$", "<link /a_b_><em>c</em></link>"],
    ["$$italic\\(a\\)$$ \\*b*", "$$italic(a)$$ *b*"],
    ["![a $$italic(*b*)$$](/u)", '<img src="/u" alt="a b">'],
    ["\uFFFC \0 &#0; $$italic(a)$$", "\uFFFC \uFFFD \uFFFD <italic>a</italic>"],
  ])("arguments: %j", (source, html) => {
    expect(md.renderInline(`$$bold(${source})$$`)).toBe(`<bold>${html}</bold>`);
  });

  test("shorthand is found in plain text", () => {
    const short = create({ parse: { implicitInlineShorthand: true } });
    expect(short.renderInline("$$bold(*a italic(b) c*)$$")).toBe(
      "<bold><em>a <italic>b</italic> c</em></bold>",
    );
  });

  test("the options of md apply", () => {
    expect(create({ md: { typographer: true } }).renderInline("$$bold(a -- b)$$")).toBe(
      "<bold>a – b</bold>",
    );
  });

  test.each([
    ["**b**\n\n- a", "<p><strong>b</strong></p>\n<ul>\n<li>a</li>\n</ul>\n"],
    ["```\n*end$$\n```", "<pre><code>*end$$\n</code></pre>\n"],
    ["\\*end$$", "<p>*end$$</p>\n"],
    ["\0 &#0;", "<p>\uFFFD \uFFFD</p>\n"],
    ["$$f(x)$$", "<p>$$f(x)$$</p>\n"],
    ["$$code(ts)%\n*a*\n%end$$", "<code>*a*</code>\n"],
    ["> $$info(u)*\n> a\n> *end$$", "<blockquote>\n<info><p>a</p>\n</info>\n</blockquote>\n"],
    ["", ""],
  ])("body: %j", (body, html) => {
    expect(md.render(`$$info(t)*\n${body}\n*end$$`)).toBe(`<info>${html}</info>\n`);
  });

  test("link references are shared both ways", () => {
    expect(md.render("[a] $$bold([b])$$\n$$info(t)*\n[b]\n\n[a]: /a\n*end$$\n[b]: /b")).toBe(
      '<p><a href="/a">a</a> <bold><a href="/b">b</a></bold></p>\n' +
        '<info><p><a href="/b">b</a></p>\n</info>\n',
    );
  });

  test("tokens in a body carry the document's lines", () => {
    const tokens = md.parse("a\n$$info(t)*\n\n$$info(u)*\n# b\n*end$$\n*end$$", {});
    expect(tokens.filter((t) => t.nesting > 0).map((t) => [t.type, t.level, t.map])).toEqual([
      ["paragraph_open", 0, [0, 1]],
      ["yume_block_open", 0, [1, 7]],
      ["yume_block_open", 1, [3, 6]],
      ["heading_open", 2, [4, 5]],
    ]);
  });

  test("a handler may pass the body on, or read its source", () => {
    const handlers = {
      ...createPipeHandlers({ info: { block: (_args, value) => ({ type: "info", value }) } }),
      plain: { block: (_arg, body) => ({ type: "plain", value: extractText(body) }) },
    };
    expect(
      create({ parse: { handlers } }).render("$$info()*\n*a*\n*end$$\n$$plain()*\n*a*\n*end$$"),
    ).toBe("<info><p><em>a</em></p>\n</info>\n<plain>*a*</plain>\n");
  });

  test("a body that is placed twice is a failure", () => {
    const interpret = ({ value }, { interpretChildren }) => ({
      type: "nodes",
      nodes: [...interpretChildren(value), ...interpretChildren(value)],
    });
    const twice = create({ ruleset: { ...ruleset, interpret }, onRenderFailure: "throw" });
    expect(() => twice.render("$$info(t)*\na\n*end$$")).toThrow("more than once");
  });

  test.each([
    ["$$bold(", ")$$"],
    ["$$info(t)*\n", "\n*end$$"],
  ])("content is Markdown 16 tags deep, and kept below that: %j", (open, close) => {
    const at = (depth) => md.render(`${open.repeat(depth)}_word_${close.repeat(depth)}`);
    expect(at(16)).toContain("<em>word</em>");
    expect(at(17)).toContain("_word_");
    expect(at(5000)).toContain("_word_");
  });

  test("markdown-it's own limit drops no body", () => {
    const source = `${"$$info(t)*\n".repeat(30)}word${"\n*end$$".repeat(30)}`;
    expect(create({ md: { maxNesting: 10 } }).render(source)).toContain("word");
  });
});
