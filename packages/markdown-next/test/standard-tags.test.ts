import { expect, test } from "vitest";
import { asAST, asHTML, parse, Parser } from "@yume-dsl/markdown-next";
import { createMarkdownNextPlugins, defineTag, element, renderHtml } from "@yume-dsl/render";
import { outlineOfHtml, outlineOfTree } from "./support/outline";

const options = { syntax: {}, plugins: createMarkdownNextPlugins() };
const tree = (source) => new Parser({ export: asAST, ...options }).parse(source);

test.each([
  ["$$bold(*a* < b | c)$$", "<p><strong><em>a</em> &lt; b | c</strong></p>"],
  [
    "$$link(/a?b=1&c=*d* | **x** | y)$$",
    '<p><a href="/a?b=1&amp;c=*d*"><strong>x</strong> | y</a></p>',
  ],
  ["$$link(/a\\|b |\nx)$$", '<p><a href="/a|b">x</a></p>'],
  ["$$link(/a&b)$$", '<p><a href="/a&amp;b">/a&amp;b</a></p>'],
  ["$$link(/a | `x|y`)$$", '<p><a href="/a"><code>x|y</code></a></p>'],
  ["$$link(JavaScript:go | *x*)$$", "<p><em>x</em></p>"],
  ["$$image(data:text/html,x | <a>)$$", "<p>&lt;a&gt;</p>"],
  [
    "$$link(/a | [b](/b) $$bold($$link(/c | c)$$)$$)$$",
    '<p><a href="/a">b <strong>c</strong></a></p>',
  ],
  ["[$$link(/c | c)$$](/a)", '<p><a href="/a">c</a></p>'],
  ["$$code(*a* &amp; <b> \\| c)$$", "<p><code>*a* &amp;amp; &lt;b&gt; | c</code></p>"],
  ["$$ruby(*海* | う<み)$$", "<p><ruby><em>海</em><rt>う&lt;み</rt></ruby></p>"],
  ["$$center(a)$$", '<div class="yume-center">a</div>'],
  [
    "$$collapse(A & B)*\n# H\n*end$$",
    '<details class="yume-collapse"><summary>A &amp; B</summary><h1>H</h1></details>',
  ],
  ["$$bold(a)%\nb\n%end$$", "<p>$$bold(a)%<br />b<br />%end$$</p>"],
  ["$$raw-code(a)$$ @[bold:a]", "<p>$$raw-code(a)$$ @[bold:a]</p>"],
])("%j", (source, html) => {
  expect(parse(source, options)).toBe(html);
  expect(outlineOfTree(tree(source))).toEqual(outlineOfHtml(html));
});

test.each([
  "$$code(ts | a \\| b)%\n*a* <b>\n\n  c\n%end$$",
  "$$info()%\na\n*b*\n%end$$",
  "$$warning(T | a | b)$$",
  "$$info(a)$$",
])("%j looks as it does outside Markdown", (source) => {
  expect(outlineOfHtml(parse(source, options))).toEqual(outlineOfHtml(renderHtml(source)));
});

test("the tree holds plain text", () => {
  expect(tree('$$bold(a & b)$$$$image(/p?a&b | "c")$$')).toEqual([
    [
      "p",
      null,
      [
        ["strong", null, "a & b"],
        ["img", { class: "yume-image", src: "/p?a&b", alt: '"c"' }, null],
      ],
    ],
  ]);
});

test("your own tags, policy and syntax apply", () => {
  const key = defineTag({
    forms: ["inline"],
    render: ({ children }) => element("kbd", { hidden: true }, children),
  });
  const plugins = createMarkdownNextPlugins({
    tags: { key, bold: false },
    allowUrl: (url) => url.startsWith("tel:"),
  });
  const source = "@@key(a)@@ @@bold(b)@@ @@link(tel:1 ; c)@@ @@link(/d ; d)@@";
  expect(parse(source, { plugins, syntax: { tagPrefix: "@@", tagDivider: ";" } })).toBe(
    '<p><kbd hidden="">a</kbd> @@bold(b)@@ <a href="tel:1">c</a> d</p>',
  );
});

test("the text in nested tags is exported once", () => {
  const seen = [];
  const text = (value) => (seen.push(value), asHTML.text(value));
  const source = `${"$$info(t | ".repeat(20)}core${")$$".repeat(20)}`;
  new Parser({ ...options, export: { ...asHTML, text } }).parse(source);
  expect(seen).toEqual([...Array(20).fill("t"), "core"]);
});
