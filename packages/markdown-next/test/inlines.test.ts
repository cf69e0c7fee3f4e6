import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { parse } from "@yume-dsl/markdown-next";
import { runs } from "../../rich-text/test/support/runs";

/** The HTML inside the one paragraph of a document. */
const inline = (source, options?) => parse(source, options).replace(/^<p>|<\/p>\n?$/g, "");
const count = (text, part) => text.split(part).length - 1;

const box = (args, content, mapper) => mapper("b", null)(content);
const echo = (args, content, mapper) => mapper("i", { title: args })("");
const withTags = { plugins: { box, echo }, syntax: {} };

describe("emphasis", () => {
  test.each([
    ["~~gone~~ ~one~ a ~~~three~~~", "<del>gone</del> ~one~ a ~~~three~~~"],
    ["~~a *b~~ c*", "<del>a *b</del> c*"],
    ["a ~~ b ~~", "a ~~ b ~~"],
    ["**注意。**次へ", "<strong>注意。</strong>次へ"],
    ["これは**(重要)**です", "これは<strong>(重要)</strong>です"],
    ["**굵게(bold)**는", "<strong>굵게(bold)</strong>는"],
    ["𠮷*「a」*𠮷", "𠮷<em>「a」</em>𠮷"],
    ["彼は~~「嘘」~~と", "彼は<del>「嘘」</del>と"],
    ["「_語_」と漢_字_語", "「<em>語</em>」と漢_字_語"],
    ['a**"b"**c', "a**&quot;b&quot;**c"],
    ["は** 「a」**と", "は** 「a」**と"],
  ])("%s", (source, html) => expect(inline(source)).toBe(html));

  test("CommonMark has neither strikethrough nor the CJK rule", () => {
    const source = "~~a~~ は**「b」**と";
    expect(inline(source, { dialect: "commonmark" })).toBe(source);
  });
});

describe("bare URLs in GFM", () => {
  const link = (text, scheme = "") => `<a href="${scheme}${text}">${text}</a>`;
  const www = (text) => link(text, "http://");

  test.each([
    ["See www.example.org/a.b, then", `See ${www("www.example.org/a.b")}, then`],
    ["(https://example.org/x_(y))!", `(${link("https://example.org/x_(y)")})!`],
    ["*www.example.org*", `<em>${www("www.example.org")}</em>`],
    ["_www.example.org_", `<em>${www("www.example.org")}</em>`],
    ["www.example.org/a*b*c", www("www.example.org/a*b*c")],
    ["www.example.org/?a&b;", `${www("www.example.org/?a")}&amp;b;`],
    ["ftp://example.org/a<b", `${link("ftp://example.org/a")}&lt;b`],
    ["詳細はhttps://example.org へ", `詳細は${link("https://example.org")} へ`],
    ["to first_last+x@example.org.", `to ${link("first_last+x@example.org", "mailto:")}.`],
    ["[www.example.org](/u)", '<a href="/u">www.example.org</a>'],
    ['<a href="/u"> www.example.org</a>', '<a href="/u"> www.example.org</a>'],
    ["`www.example.org`", "<code>www.example.org</code>"],
  ])("%s", (source, html) => expect(inline(source, { dialect: "gfm" })).toBe(html));

  test.each(["awww.example.org", "www.a_b.org", "www.", "xhttp://a.org", "me@host", "me@a.b-"])(
    "%s is text",
    (source) => expect(inline(source, { dialect: "gfm" })).toBe(source),
  );

  test("they are text in the default dialect", () => {
    const source = "www.example.org https://example.org me@example.org";
    expect(inline(source)).toBe(source);
  });
});

describe("URLs", () => {
  test.each([
    "javascript:go()",
    "JaVaScRiPt:go()",
    "javascript&colon;go()",
    "&#106;avascript:go()",
    "java&Tab;script:go()",
    "java&#10;script:go()",
    "&#1;&#32;javascript:go()",
    "javascript\\:go()",
    "%6Aavascript%3Ago()",
    "vbscript:go()",
    "file:///notes",
    "data:text/html,x",
    "data:image/svg+xml;base64,AA",
    "data:image/pngx,AA",
  ])("%s is never a link", (url) => {
    const source = `[a](${url}) ![a](<${url}>) <${url}> [r]\n\n[r]: ${url}`;
    for (const dialect of ["markdown-next", "commonmark", "gfm"]) {
      const html = parse(source, { dialect, html: false });
      expect(html).not.toMatch(/<a|<img/);
      expect(html).toContain("[a](");
    }
  });

  test.each([
    ["data:image/png;base64,AA", "data:image/png;base64,AA"],
    ["docs/javascript:intro", "docs/javascript:intro"],
    ["/海%20%zz", "/%E6%B5%B7%20%25zz"],
    ["/\ud800", "/%EF%BF%BD"],
    ['/"a"', "/%22a%22"],
  ])("%j is a link", (url, href) => {
    expect(inline(`[a](${url})`)).toBe(`<a href="${href}">a</a>`);
  });

  test("without HTML, markup is text and autolinks remain", () => {
    expect(inline("a <b>*c*</b> <!-- d --> <ab:c>", { html: false })).toBe(
      'a &lt;b&gt;<em>c</em>&lt;/b&gt; &lt;!-- d --&gt; <a href="ab:c">ab:c</a>',
    );
  });
});

describe("markers", () => {
  test.each([
    ["a @[echo] b", 'a <i title=""></i> b'],
    ["a @[echo:*b*:c\\]", 'a <i title="*b*:c\\"></i>'],
    ["a @[echo:b @[echo:c]", 'a @[echo:b <i title="c"></i>'],
    ["a @[echo:b\nc]", "a @[echo:b<br />c]"],
    ["a \\@[echo] `@[echo]`", "a @[echo] <code>@[echo]</code>"],
    ["a @[someone](/u)", 'a @<a href="/u">someone</a>'],
  ])("%j", (source, html) => expect(inline(source, withTags)).toBe(html));
});

describe("inline tags", () => {
  test.each([
    ["*a $$box(b $$box(_c_)$$)$$*", "<em>a <b>b <b><em>c</em></b></b></em>"],
    ["*a $$box(b*)$$", "*a <b>b*</b>"],
    ["[a $$box(])$$](/u)", '<a href="/u">a <b>]</b></a>'],
    ["a `$$box(b)$$`", "a <code>$$box(b)$$</code>"],
    ["a $$box(`$$box(b)$$`)$$", "a <b><code>$$box(b)$$</code></b>"],
    ["a $$box\\(b\\)$$", "a $$box(b)$$"],
    ["a $$box($$box\\(b\\)$$)$$", "a <b>$$box(b)$$</b>"],
    ["a $$box(`b\\|c` [d]\\(/u\\))$$", 'a <b><code>b|c</code> <a href="/u">d</a></b>'],
    ["a $$box(b\\\\\\\\c\\\\)$$", "a <b>b\\\\c\\</b>"],
    ["a $$box(\\| $$echo(\\|)$$)$$", 'a <b>| <i title="\\|"></i></b>'],
    ["a $$box(*b|c*)$$", "a <b>*b|c*</b>"],
    ["a $$box(*b\\|c*)$$", "a <b><em>b|c</em></b>"],
    ["a $$box(`b|c`)$$", "a <b><code>b|c</code></b>"],
    ["a $$box()% *b* %end$$", "a <b> *b* </b>"],
    ["a $$box(*b*", "a $$box(<em>b</em>"],
    ["a $$constructor(b)$$", "a $$constructor(b)$$"],
  ])("%s", (source, html) => expect(inline(source, withTags)).toBe(html));

  test.each(["@@", "::", "%%", "**", "[[", "<<", "!", "~~", "&", "※", "🔖", "tag-"])(
    "with the prefix %s",
    (tagPrefix) => {
      const source = `a ${tagPrefix}box(_b_ ${tagPrefix}box(c)${tagPrefix})${tagPrefix} d`;
      expect(inline(source, { ...withTags, syntax: { tagPrefix } })).toBe(
        "a <b><em>b</em> <b>c</b></b> d",
      );
    },
  );

  test("with another escape", () => {
    const options = { ...withTags, syntax: { escapeChar: "^" } };
    expect(inline("$$box^(a^)$$ $$box(*b^|c^^*)$$", options)).toBe(
      "$$box(a)$$ <b><em>b|c^</em></b>",
    );
  });
});

describe("limits", () => {
  test.each([
    ["emphasis", "*a ", " a*", "<em>"],
    ["tags", "$$box(", ")$$", "<b>"],
  ])("%s past 64 levels is text", (_, open, close, element) => {
    const html = parse(`${open.repeat(1000)}x${close.repeat(1000)}`, withTags);
    expect(count(html, element)).toBe(64);
    expect(count(html, open)).toBe(1000 - 64);
    expect(count(html, close)).toBe(1000 - 64);
  });

  test("images past 64 levels are text", () => {
    const html = inline(`${"![".repeat(1000)}x${"](u)".repeat(1000)}`);
    expect(html).toBe(`${"![".repeat(936)}<img src="u" alt="x" />${"](u)".repeat(936)}`);
  });

  test("containers, tags and emphasis share the limit", () => {
    const source = `${"> ".repeat(20)}${"*a $$box(".repeat(40)}x${")$$ a*".repeat(40)}`;
    expect(parse(source, withTags).match(/<(?:blockquote|em|b)>/g)).toHaveLength(64);
  });

  test("references past the budget are text", () => {
    const source = `${"[r] ".repeat(5000)}\n\n[r]: /${"a".repeat(20_000)}`;
    const html = parse(source);
    expect(html.length).toBeLessThan(11_000_000);
    expect(count(html, "<a ")).toBeGreaterThan(50);
    expect(count(html, "<a ") + count(html, "[r]")).toBe(5000);
  });

  test("long text is not multiplied by the tags around it", () => {
    const source = `${"$$box(".repeat(60)}${"a".repeat(1_000_000)}${")$$".repeat(60)}`;
    const html = parse(source, withTags);
    expect(count(html, "<b>")).toBeLessThan(25);
    expect(count(html, "<b>") + count(html, "$$box(")).toBe(60);
  });
});

test("any mixture of inline markup reads as in markdown-it", () => {
  const peer = new MarkdownIt("commonmark");
  const pieces = [..."*_ a.", "**", "__", "[", "](/u)", "`c`", "\\*", "&amp;", "<i>", "[r]", "\nb"];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20, size: "max" }), (parts) => {
      const source = `x ${parts.join("")} x\n\n[r]: /r`;
      // markdown-it takes nested brackets for a label, and the specification does not.
      fc.pre(!/\[r\]\[[^\]]*\[/.test(source));
      // To markdown-it the end of a link's text is white space, and to the specification a bracket.
      fc.pre(!/[^\sab][*_]+\]\(/.test(source));
      expect(parse(source, { dialect: "commonmark" })).toBe(peer.render(source));
    }),
    runs(500),
  );
});

test("the bracket that ends a link's text counts as punctuation", () => {
  expect(parse("[ **.*](/u)", { dialect: "commonmark" })).toBe('<p><a href="/u"> **.*</a></p>\n');
});

test("a reference stands before brackets that are no label", () => {
  expect(parse("[r][[a]]\n\n[r]: /r")).toBe('<p><a href="/r">r</a>[[a]]</p>');
});
