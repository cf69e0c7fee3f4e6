import { describe, expect, test } from "vitest";
import { parseTree } from "@yume-dsl/markdown-next";
import { defineTag, element, renderHtml, standardTags } from "@yume-dsl/render";
import { createMarkdownRenderer, renderMarkdown } from "@yume-dsl/render/markdown";
import { WordsWriter } from "@yume-dsl/rich-text/elements";
import { remark } from "../../markdown-next/test/support/remark";
import cases from "./fixtures/documents.json";
import realText from "./fixtures/real-text.json";
import { asBrowserSees } from "./support/browser-view";

const expectHtml = (html, expected) => expect(asBrowserSees(html)).toEqual(asBrowserSees(expected));

test.each([...cases, ...realText])("$name", ({ input, options = {}, html, lint }) => {
  expectHtml(renderMarkdown(input, options), html);
  const reading = { ...options };
  delete reading.headingIds;
  const tree = parseTree(input, { html: "minimal", ...reading, tags: standardTags });
  expectHtml(renderMarkdown(tree, options), html);
  if (lint) expect(tree.data.problems.length > 0).toBe(lint === "error");
});

test("a tree from remark renders too, with its raw HTML as text", () => {
  const source = "# a[^1]\n\n- [x] $b$ <i>\n\n[^1]: [c][d]\n\n[d]: /e";
  expect(renderMarkdown(remark().parse(source))).toBe(renderMarkdown(source));
});

test("tags are added, replaced and turned off as in renderHtml", () => {
  const kbd = defineTag({ forms: ["inline"], render: (use) => element("kbd", null, use.children) });
  const render = createMarkdownRenderer({ tags: { kbd, bold: false } });
  expect(render("$$kbd(*a*)$$ $$bold(b)$$")).toBe("<p><kbd><em>a</em></kbd> $$bold(b)$$</p>\n");
  expect([render(null), render(undefined)]).toEqual(["", ""]);
});

test("a tag in a param gives its words, here and in renderHtml", () => {
  const source = "$$link(/$$bold(a)$$ | b)$$";
  expect(renderHtml(source)).toBe('<a href="/a">b</a>');
  expectHtml(renderMarkdown(source), '<p><a href="/a">b</a></p>');
});

test("spaces may follow an opener and a closer", () => {
  const spaced = "$$info(t)* \na\n*end$$\t\n$$code(b)%  \nc\n%end$$ ";
  const clean = spaced.replace(/[ \t]+$/gm, "");
  expect(renderMarkdown(spaced)).toBe(renderMarkdown(clean));
  expect(renderHtml(spaced)).toBe(renderHtml(clean));
  expect(renderHtml(spaced, { allowTrailingSpaces: false })).toContain("*end$$");
});

describe("URLs", () => {
  const source = '[a](tel:1) ![b](/b) $$link(tel:2 | c)$$ <a href="tel:3">d</a>';
  const addressesOf = (options) =>
    Array.from(
      renderMarkdown(source, { html: "safe", ...options }).matchAll(/(?:href|src)="(.*?)"/g),
      ([, url]) => url,
    );

  test("without a policy, Markdown's own may have more schemes", () => {
    expect(addressesOf()).toEqual(["tel:1", "/b"]);
  });

  test("allowUrl decides for all of them", () => {
    const allowUrl = (_, { element }) => element === "a";
    expect(addressesOf({ allowUrl })).toEqual(["tel:1", "tel:2", "tel:3"]);
  });

  test("a refused link keeps its text and its URL, as text", () => {
    expect(renderMarkdown("[*a*](javascript:b)")).toBe("<p>[<em>a</em>](javascript:b)</p>\n");
  });
});

describe("raw HTML", () => {
  const source = '<b onclick="a">*b*</b><br>Promise<void><!-- c -->';

  test.each([
    [false, '&lt;b onclick="a"><em>b</em>&lt;/b>&lt;br>Promise&lt;void>&lt;!-- c -->'],
    ["minimal", '&lt;b onclick="a"><em>b</em>&lt;/b><br>Promise&lt;void>'],
    ["safe", "<b><em>b</em></b><br>Promise&lt;void>"],
    [true, '<b onclick="a"><em>b</em></b><br>Promise<void></void>'],
  ])("with html: %j", (html, expected) => {
    expectHtml(renderMarkdown(source, { html }), `<p>${expected}</p>`);
  });

  test.each(["gfm", "commonmark", "markdown-next"])(
    "the dialect %s does not let it in",
    (dialect) => {
      expect(renderMarkdown(source, { dialect })).not.toContain("<b ");
    },
  );

  test("in the safe mode a link in a raw link shows only its text", () => {
    const html = renderMarkdown('<a href="/a">[b](/c) $$link(/d | e)$$</a>', { html: "safe" });
    expect(html).toBe('<p><a href="/a">b e</a></p>\n');
  });

  test("elements that nest too deep are text, and a problem", () => {
    const writer = new WordsWriter();
    const found = createMarkdownRenderer({ html: "safe" }).write(
      `a\n\n${"<i>".repeat(65)}`,
      writer,
    );
    expect(writer.words).toBe("a <i>");
    expect([...found.problems()]).toMatchObject([
      { code: "DEPTH_LIMIT", position: { start: { line: 3 } } },
    ]);
  });

  test("in the safe mode it cannot close the page's elements, or stay open", () => {
    expect(renderMarkdown("</div><div><i>a", { html: "safe" }).replaceAll("\n", "")).toMatch(
      /^(?:&lt;\/div&gt;)?<div><i>a<\/i><\/div>$/,
    );
  });
});

test("highlight and typeset give the markup of code and formulae, or leave it", () => {
  const render = createMarkdownRenderer({
    highlight: (code, lang) => (lang === "js" ? `<x-code>${code}</x-code>` : undefined),
    typeset: (tex, display) => (display ? `<x-math>${tex}</x-math>` : undefined),
  });
  expectHtml(
    render("```js{1}\na\n```\n$$code(js)%\nb\n%end$$\n```c\nd\n```\n$$e$$\n$f$"),
    '<x-code>a</x-code>\n<x-code>b</x-code><pre><code class="language-c">d</code></pre>' +
      '<x-math>e</x-math><p><code class="language-math math-inline">f</code></p>',
  );
});

test("heading ids are GitHub's slugs, and start afresh in each document", () => {
  const render = createMarkdownRenderer({ headingIds: true });
  const source = "# A *b*!\n# A b\n# $$ruby(星 | ほし)$$ `c`";
  const idsOf = (html) => Array.from(html.matchAll(/id="(.*?)"/g), ([, id]) => id);
  expect(idsOf(render(source))).toEqual(["a-b", "a-b-1", "星-c"]);
  expect(idsOf(render(source))).toEqual(["a-b", "a-b-1", "星-c"]);
  expect(idsOf(renderMarkdown(source))).toEqual([]);
});

test("footnotes take a prefix and a label", () => {
  const html = renderMarkdown("a[^b]\n\n[^b]: c", { idPrefix: "p1-", footnoteLabel: "<注>" });
  expect(html).toContain('<a href="#p1-fn-b" id="p1-fnref-b"');
  expect(html).toContain(">&lt;注&gt;</h2>");
});

test.each([
  [
    () => renderMarkdown(1),
    "Expected a string of Markdown or the root of an mdast tree, got number",
  ],
  [() => renderMarkdown("", { highlight: true }), "highlight must be a function"],
  [() => renderMarkdown("", { headingId: true }), /"headingId" is not one of .* headingIds/],
  [() => renderMarkdown("$a$", { typeset: async () => "" }), "not a promise"],
])("an error in the call is named: %#", (call, message) => {
  expect(call).toThrow(message);
});

test("a bare URL may begin an argument", () => {
  expect(renderMarkdown("$$info(t|www.example.org)$$")).toContain(
    '<a href="http://www.example.org">',
  );
});

test("a comment between two lines of a tight item does not join their words", () => {
  expect(renderMarkdown("- <!-- c -->\n  *a*\n  <!-- c -->\n  b")).toBe(
    "<ul>\n<li><em>a</em>\nb</li>\n</ul>\n",
  );
});

describe("options that come again", () => {
  const wrapping = (name) =>
    defineTag({ forms: ["inline"], render: ({ children }) => element(name, null, children) });

  test("are read anew if their object has changed, at any depth", () => {
    const options = { tags: { key: wrapping("kbd") }, syntax: {} };
    const render = () => renderMarkdown("$$key(a)$$ @@key(b)@@", options).trim();
    const results = [render(), render()];
    options.tags.key.render = wrapping("b").render;
    results.push(render());
    options.syntax.tagPrefix = "@@";
    options.math = false;
    results.push(render());
    options.tags.key.forms[0] = "raw";
    results.push(render());
    expect(results).toEqual([
      "<p><kbd>a</kbd> @@key(b)@@</p>",
      "<p><kbd>a</kbd> @@key(b)@@</p>",
      "<p><b>a</b> @@key(b)@@</p>",
      "<p>$$key(a)$$ <b>b</b></p>",
      "<p>$$key(a)$$ @@key(b)@@</p>",
    ]);
  });

  test("never bring the context of an earlier call", () => {
    const tags = { user: defineTag({ forms: ["inline"], render: ({ context }) => `${context}` }) };
    const results = [{ context: "Ann" }, { context: 0 }, {}, { context: "Bo" }].map((own) =>
      renderMarkdown("$$user(a)$$", { tags, ...own }),
    );
    expect(results.join("")).toBe("<p>Ann</p>\n<p>0</p>\n<p>undefined</p>\n<p>Bo</p>\n");
  });

  test("are refused each time that they are wrong", () => {
    renderMarkdown("a", { extensions: [] });
    for (const options of [{ extensions: {} }, { extensions: {} }, [], null]) {
      expect(() => renderMarkdown("a", options)).toThrow("Invalid Markdown options");
    }
  });
});
