import { HtmlRenderer, Parser } from "commonmark";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "@yume-dsl/markdown-next";
import { hasTag } from "../../rich-text/test/support/documents";
import { runs, shareOf } from "../../rich-text/test/support/runs";

const plugins = { box: (args, content, mapper) => mapper("div", { title: args })(content) };
const html = (source, options = {}) => parse(source, { plugins, syntax: {}, ...options });
const box = (content, title = "") => `<div title="${title}">${content}</div>`;
const count = (text, piece) => text.split(piece).length - 1;

function examples(title, rows, options?) {
  describe(title, () => {
    test.each(rows)("%s", (_, source, expected) => expect(html(source, options)).toBe(expected));
  });
}

const AB = "<tr><th>a</th><th>b</th></tr>";

examples("tables", [
  [
    "outer bars are optional",
    "a | b\n-|-\n1 | 2",
    `<table>${AB}<tr><td>1</td><td>2</td></tr></table>`,
  ],
  [
    "colons align",
    "a|b|c\n:-|:-:|-:",
    '<table><tr><th align="left">a</th><th align="center">b</th><th align="right">c</th></tr></table>',
  ],
  [
    "short rows are padded and long ones cut",
    "a|b\n-|-\n1\n1|2|3",
    `<table>${AB}<tr><td>1</td><td></td></tr><tr><td>1</td><td>2</td></tr></table>`,
  ],
  [
    "an escaped bar stays in its cell, also in code",
    "a|b\n-|-\n\\||`x\\|y`",
    `<table>${AB}<tr><td>|</td><td><code>x|y</code></td></tr></table>`,
  ],
  ["empty cells", "a|b\n-|-\n|| 2 |", `<table>${AB}<tr><td></td><td>2</td></tr></table>`],
  ["the head must be as wide as the delimiter row", "a|b\n|-|", "<p>a|b<br />|-|</p>"],
  ["the head is a paragraph's last line", "x\na|b\n-|-", `<p>x</p><table>${AB}</table>`],
  ["a blank line ends one", "a|b\n-|-\n\nx", `<table>${AB}</table><p>x</p>`],
  ["another block ends one", "a|b\n-|-\n# x", `<table>${AB}</table><h1>x</h1>`],
  ["no row is lazy", "- a|b\n  -|-\nx", `<ul><li><table>${AB}</table></li></ul><p>x</p>`],
]);

test("CommonMark has no tables and no tasks", () => {
  expect(html("a|b\n-|-\n- [x] c", { dialect: "commonmark" })).toBe(
    "<p>a|b\n-|-</p>\n<ul>\n<li>[x] c</li>\n</ul>\n",
  );
});

test("rows are padded within a budget, and stay short past it", () => {
  const table = (size) => `${"a|".repeat(size)}\n${"-|".repeat(size)}\n${"x\n".repeat(size)}`;
  expect(count(html(table(100)), "<td>")).toBe(100 * 100);
  const result = html(table(3000));
  expect(count(result, "<td>x</td>")).toBe(3000);
  expect(result.length).toBeLessThan(10_000_000);
});

describe("task items", () => {
  const boxes = (source) =>
    [...html(source).matchAll(/<input[^>]*>/g)].map(([input]) => input.includes("checked"));

  test("a box begins the item", () => {
    expect(boxes("- [ ] a\n- [x] b\n  1. [X] c")).toEqual([false, true, true]);
  });

  test.each(["- [x]a", "- [y] a", "- a\n\n  [x] b", "[x] a", "- > [x] a", "- # [x] a"])(
    "%j has no box",
    (source) => expect(boxes(source)).toEqual([]),
  );
});

examples("fences in the default dialect", [
  ["blocks go on after an unclosed one", "```\n# a", "<p>```</p><h1>a</h1>"],
  [
    "a shorter one closes inside an unclosed one",
    "~~~~\n~~~\na\n~~~",
    "<p>~~~~</p><pre><code>a</code></pre>",
  ],
  [
    "the closer must be in the same blockquote",
    "> ~~~\n> a\n\n~~~",
    "<blockquote>~~~<br />a</blockquote><p>~~~</p>",
  ],
  [
    "one may close after a lazy line has cut off another",
    "- ~~~\na\n  ~~~\n  b\n  ~~~",
    "<ul><li>~~~<br />a<pre><code>b</code></pre></li></ul>",
  ],
]);

examples("blockquotes and lists in the default dialect", [
  [
    "code may follow a blockquote at once",
    "> a\n    b",
    "<blockquote>a</blockquote><pre><code>b</code></pre>",
  ],
  ["an item's paragraph may still be lazy", "- a\nb", "<ul><li>a<br />b</li></ul>"],
  [
    "so may one inside a blockquote",
    "> - a\n> b",
    "<blockquote><ul><li>a<br />b</li></ul></blockquote>",
  ],
  [
    "a line leaves a blockquote in an item",
    "- > a\n  b",
    "<ul><li><blockquote>a</blockquote>b</li></ul>",
  ],
  [
    "a blank line ends a nested list only",
    "- a\n  - b\n\n  - c\n- d",
    "<ul><li>a<ul><li>b</li></ul><ul><li>c</li></ul></li><li>d</li></ul>",
  ],
  [
    "a blank line in a fence ends no list",
    "- ~~~\n\n  ~~~\n- b",
    "<ul><li><pre><code></code></pre></li><li>b</li></ul>",
  ],
  [
    "two spaces nest at every level",
    "1. a\n  1. b\n    1. c\n  2. d\n2. e",
    "<ol><li>a<ol><li>b<ol><li>c</li></ol></li><li>d</li></ol></li><li>e</li></ol>",
  ],
  ["one space does not nest", "1. a\n - b", "<ol><li>a</li></ol><ul><li>b</li></ul>"],
  ["the next number is no nested list", "1. a\n  2. b", "<ol><li>a</li><li>b</li></ol>"],
]);

examples("HTML in the default dialect", [
  [
    "an element on one line holds Markdown",
    "<div>*a*</div>\nb",
    "<p><div><em>a</em></div><br />b</p>",
  ],
  ["a void element is inline", "<hr>", "<p><hr /></p>"],
  ["an element on several lines is a block", "<div>\n*a*\n</div>", "<div>\n*a*\n</div>"],
  ["an inner end tag does not count", "<div><div>*a*</div>\n</div>", "<div><div>*a*</div>\n</div>"],
  ["nor does one in an attribute", '<div><a title="</div>">\n*a*', '<div><a title="</div>">\n*a*'],
  ["a style sheet is not Markdown", "<style>a > *, * {}</style>", "<style>a > *, * {}</style>"],
]);

examples(
  "html: false",
  [
    [
      "a block is a paragraph",
      "<div>\n*a*\n</div>",
      "<p>&lt;div&gt;<br /><em>a</em><br />&lt;/div&gt;</p>",
    ],
    ["a comment hides nothing", "<!--\n# a\n-->", "<p>&lt;!--</p><h1>a</h1><p>--&gt;</p>"],
  ],
  { html: false },
);

examples("definitions", [
  [
    "one that would run script stays text",
    "[a]: javascript:x\n\n[a]",
    "<p>[a]: javascript:x</p><p>[a]</p>",
  ],
]);

examples("plugins with indented lines", [
  ["they interrupt a paragraph", "a\n@[box]\n  b\nc", `<p>a</p>${box("b\n")}<p>c</p>`],
  ["blank lines may lie between", "@[box]\n  a\n\n  b\n\nc", `${box("a\n\nb\n")}<p>c</p>`],
  ["the lines are no blocks", "@[box]\n  # a", box("# a\n")],
  ["in an item", "- @[box]\n    a\n  b", `<ul><li>${box("a\n")}b</li></ul>`],
  ["without lines the marker is inline", "@[box]\n\n  a", `<p>${box("")}</p><p>a</p>`],
  ["text after the marker makes it inline", "@[box] a\n  b", `<p>${box("")} a<br />b</p>`],
  ["an unknown name is text", "@[constructor]\n  a", "<p>@[constructor]<br />a</p>"],
]);

test("a plugin gets its indented lines untouched", () => {
  const raw = (args, content, mapper, join, context) => JSON.stringify(context.source);
  expect(parse("> @[raw]\n>   *a*\n>     b", { plugins: { raw } })).toContain('"*a*\\n  b\\n"');
});

examples("raw and block tags", [
  ["they interrupt a paragraph", "a\n$$box()%\n# b\n%end$$\nc", `<p>a</p>${box("# b")}<p>c</p>`],
  ["they end a table", "a|b\n-|-\n$$box()%\nc\n%end$$", `<table>${AB}</table>${box("c")}`],
  ["an empty body", "$$box(t)*\n*end$$", box("", "t")],
  ["on one line", "$$box()*# a*end$$", box("<h1>a</h1>")],
  ["an escaped closer", "$$box()%\n\\%end$$\n%end$$", box("%end$$")],
  ["they nest", "$$box(a)*\n$$box(b)*\nc\n*end$$\n*end$$", box(box("<p>c</p>", "b"), "a")],
  [
    "in a blockquote",
    "> $$box()%\n> a\n>\n>  b\n> %end$$",
    `<blockquote>${box("a\n\n b")}</blockquote>`,
  ],
  [
    "in an item",
    "- $$box()*\n  a\n\n  *end$$\n- b",
    `<ul><li>${box("<p>a</p>")}</li><li>b</li></ul>`,
  ],
  ["indented as a fence may be", "  $$box()%\n   a\n  %end$$", box(" a")],
  [
    "in a blockquote in a body",
    "$$box(a)*\n> $$box(b)*\n> c\n> *end$$\n*end$$",
    box(`<blockquote>${box("<p>c</p>", "b")}</blockquote>`, "a"),
  ],
  [
    "they stay in their blockquote",
    "> $$box()%\n> a\n%end$$",
    "<blockquote>$$box()%<br />a</blockquote><p>%end$$</p>",
  ],
  ["they stay in their item", "- $$box()%\n- %end$$", "<ul><li>$$box()%</li><li>%end$$</li></ul>"],
  ["an unclosed one is text", "$$box()*\n# a", "<p>$$box()*</p><h1>a</h1>"],
  [
    "in indented code they are code",
    "    $$box()%\n    %end$$",
    "<pre><code>$$box()%\n%end$$</code></pre>",
  ],
  [
    "definitions are shared both ways, and the first wins",
    "[b]\n\n[a]: /1\n$$box()*\n[a]: /2\n[b]: /3\n[a]\n*end$$",
    `<p><a href="/3">b</a></p>${box('<p><a href="/1">a</a></p>')}`,
  ],
]);

describe("nesting past 64 levels is text", () => {
  test.each([
    ["blockquotes", `${">".repeat(500)}x`, "<blockquote>", "&gt;"],
    ["lists", `${"+ ".repeat(500)}x`, "<ul>", "+"],
    ["tags", `${"$$box()*\n".repeat(500)}x\n${"*end$$\n".repeat(500)}`, "<div", "$$box("],
  ])("%s", (_, source, element, marker) => {
    const result = html(source);
    expect([count(result, element), count(result, marker)]).toEqual([64, 500 - 64]);
  });

  test("the tags around a long text do not repeat it", () => {
    const result = html(
      `${"$$box()*\n".repeat(60)}${"x".repeat(100_000)}\n${"*end$$\n".repeat(60)}`,
    );
    expect([count(result, "<div"), count(result, "x".repeat(100_000))]).toEqual([60, 1]);
  });

  test("containers and tags count together", () => {
    const result = html(`$$box()*\n${">".repeat(100)}x\n*end$$`);
    expect(count(result, "<blockquote>")).toBe(63);
  });
});

describe("any lines", () => {
  const documentOf = (prefixes, contents) =>
    fc
      .array(
        fc.tuple(
          fc.array(fc.constantFrom(...prefixes), { maxLength: 2 }),
          fc.constantFrom(...contents),
        ),
        { minLength: 2, maxLength: 8 },
      )
      .map((lines) =>
        lines.map(([markers, content]) => `${markers.join("")}${content}\n`).join(""),
      );

  test("make the same elements as in commonmark.js", () => {
    const peer = (source) => new HtmlRenderer().render(new Parser().parse(source));
    const flat = (text) => text.replaceAll("\n", "");
    const documents = documentOf(["> ", "- ", "1. "], ["a", "", "  b", "# c", "***", "===", "~~~"]);
    fc.assert(
      fc.property(documents, (source) => {
        expect(flat(parse(source, { dialect: "commonmark" }))).toBe(flat(peer(source)));
      }),
      runs(500),
    );
  });

  test("lose no word", () => {
    const documents = documentOf(
      ["> ", "- ", "1. ", "  ", "\t"],
      [
        "word",
        "",
        "~~~",
        "$$box()*",
        "$$box()*\nword\n*end$$",
        "$$box()% word %end$$",
        "*end$$",
        "$$box()%",
        "%end$$",
        "@[box]",
        "<div>",
        ":-",
        "---",
      ],
    );
    expect(shareOf(documents, hasTag)).toBeGreaterThan(0.4);
    fc.assert(
      fc.property(documents, (source) => {
        expect(count(html(source), "word")).toBe(count(source, "word"));
      }),
      runs(2000),
    );
  });
});
