// What a server renders. Nothing is loaded there, so this is also the first paint in a browser.

import { defaultLabels } from "@yume-dsl/chat";
import { code } from "@yume-dsl/chat/code";
import { diagrams } from "@yume-dsl/chat/diagrams";
import { mountAnswer } from "@yume-dsl/chat/dom";
import { math } from "@yume-dsl/chat/math";
import { Answer } from "@yume-dsl/chat/react";
import { Answer as VueAnswer } from "@yume-dsl/chat/vue";
import { parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { createSSRApp, h } from "vue";
import { renderToString } from "vue/server-renderer";
import { anyDocument } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";

const pageOf = (...answers) =>
  renderToStaticMarkup(answers.map((props, key) => createElement(Answer, { key, ...props })));

const htmlOf = (source, props) =>
  pageOf({ source, ...props })
    .replace(/<link [^>]*>| dir="auto"/g, "")
    .replace(/^<div[^>]*>|<\/div>$/g, "");

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
const valueOf = ({ attrs }, name) => attrs?.find((each) => each.name === name)?.value;
const textOf = (node) =>
  valueOf(node, "class") === "yume-code-header"
    ? ""
    : (node.value ?? node.childNodes?.map(textOf).join("") ?? "");

const NEW_TAB = 'target="_blank" rel="noopener noreferrer"';

describe("the defaults", () => {
  test.each([
    ["\\(a\\) $$softmax(x)$$", /math-inline">a<.*math-inline">softmax\(x\)</],
    ["---\nTo: Ann\n---", /<hr\/><h2>To: Ann/],
    ["• a\n• b", /a<br\/>\n• b/],
    ["> [!TIP] Use `a`", /Use <code>a/],
    ["H<sub>2</sub> <script>", /H<sub>2<\/sub> &lt;script&gt;/],
    ["The **tide", /<strong>tide<\/strong>/],
    ["a $$bold(a)$$", /math-inline">bold\(a\)/],
    [
      "<thinking>a</thinking>b",
      /^<details class="yume-think"><summary[^>]*>Reasoning<\/summary><div><p>a<\/p><\/div><\/details><p>b/,
    ],
    ["<think>\n\n</think>\n\na", /^<p>a<\/p>$/],
  ])("%j", (source, expected) => expect(htmlOf(source)).toMatch(expected));

  test("each can be set as for Markdown", () => {
    expect(
      htmlOf("$$bold(a)$$\n<sub>**b", {
        tags: standardTags,
        breaks: false,
        html: false,
        unclosed: "text",
      }),
    ).toBe("<p><strong>a</strong>\n&lt;sub&gt;**b</p>");
    expect(htmlOf("a <think>b</think>", { tags: { think: false } })).toBe(
      "<p>a &lt;think&gt;b&lt;/think&gt;</p>",
    );
    expect(htmlOf('<b id="a">b</b>', { trusted: true })).toBe('<p><b id="a">b</b></p>');
  });

  test("the text may be React's child, or a tree", () => {
    const expected =
      '<div class="yume-answer wide" aria-busy="false"><p dir="auto"><em>a</em></p></div>';
    expect(pageOf({ children: "*a*", className: "wide" })).toBe(expected);
    expect(pageOf({ tree: parseTree("*a*"), className: "wide" })).toBe(expected);
  });

  test("two answers on a page share no id", async () => {
    const props = { source: "a[^1]\n\n[^1]: b" };
    const inVue = await renderToString(
      createSSRApp(() => [h(VueAnswer, props), h(VueAnswer, props)]),
    );
    for (const page of [pageOf(props, props), inVue]) {
      const elements = elementsOf(parseFragment(page));
      const ids = elements.flatMap((each) => valueOf(each, "id") ?? []);
      const targets = elements.flatMap((each) => [
        valueOf(each, "href")?.slice(1),
        valueOf(each, "aria-describedby"),
      ]);
      expect(new Set(ids).size).toBe(6);
      expect(targets.filter(Boolean).sort()).toEqual(ids.sort());
    }
  });
});

describe("links and images", () => {
  test.each([
    ["[a](https://b.test)", `<a href="https://b.test" ${NEW_TAB}>a</a>`],
    ["[a](//b.test)", `<a href="//b.test" ${NEW_TAB}>a</a>`],
    ["[a](/b) [c](mailto:d@e.test)", '<a href="/b">a</a> <a href="mailto:d@e.test">c</a>'],
    ["[a](vscode://b)", "[a](vscode://b)"],
    [
      "![a](https://b.test/c.png)",
      `<a href="https://b.test/c.png" class="yume-image-link" ${NEW_TAB}>a</a>`,
    ],
    [
      "![](https://b.test/c)",
      `<a href="https://b.test/c" class="yume-image-link" ${NEW_TAB}>https://b.test/c</a>`,
    ],
    ["[![a](https://b.test/c.png)](/d)", '<a href="/d">a</a>'],
    ["![a](/b.png)", '<img src="/b.png" alt="a"/>'],
    ["![a](data:image/png;base64,AA)", '<img src="data:image/png;base64,AA" alt="a"/>'],
    ["![a](data:image/svg+xml,b)", "![a](data:image/svg+xml,b)"],
  ])("%s", (source, expected) => expect(htmlOf(source)).toBe(`<p>${expected}</p>`));

  test("allowUrl decides which images load, and the others are links", () => {
    const allowUrl = (url, { element }) => element === "a" || url.startsWith("https://own.test/");
    expect(htmlOf("![a](https://own.test/a) ![b](https://b.test)", { allowUrl })).toMatch(
      /^<p><img src="https:\/\/own[^>]*> <a /,
    );
  });

  test("no spelling of a URL that a browser takes for another site is loaded", () => {
    const url = fc.array(
      fc.constantFrom("/", "\\", "\t", " ", "&#10;", ".", "a.test", "http:", "https:", "@", "?"),
      { maxLength: 6 },
    );
    const property = fc.property(url, (parts) => {
      const written = parts.join("");
      for (const image of elementsOf(
        parseFragment(htmlOf(`a <img src="${written}"> ![](<${written}>)`)),
      )) {
        for (const base of image.tagName === "img" ? ["http://own.test", "https://own.test"] : [])
          expect(new URL(valueOf(image, "src") ?? "", base).origin).toBe(base);
      }
    });
    fc.assert(property, runs(500));
  });
});

describe("citations", () => {
  const SOURCES = {
    1: { href: "/one", title: 'A "b"' },
    2: { href: "/two" },
    3: { href: "javascript:go()" },
  };
  const linksIn = (source) =>
    elementsOf(parseFragment(htmlOf(source, { citations: (label) => SOURCES[label] })))
      .filter((each) => valueOf(each, "class") === "yume-citation")
      .map((link) =>
        [textOf(link), valueOf(link, "href"), valueOf(link, "title")].join(" ").trim(),
      );

  test.each([
    ["a[1].", ['[1] /one A "b"']],
    ["*a [2][2]* \\[2\\] b", ["[2] /two", "[2] /two", "[2] /two"]],
    ["a [2, 1]", ["[2] /two", '[1] /one A "b"']],
    ["[3] [4] [2, 4] `[1]` [b *[1]*](/c) $a[1]$\n\n    [1]", []],
    ["[1]\n\n[1]: /defined", []],
  ])("%j", (source, expected) => expect(linksIn(source)).toEqual(expected));
});

describe("code", () => {
  const titleOf = (source, props) => /yume-code-title">(.*?)</.exec(htmlOf(source, props))[1];

  test.each([
    ["```rust,ignore\na", "rust"],
    ['```js title="<a>.js"\na', "&lt;a&gt;.js"],
    ["    a", "Text"],
    ["$$code(ts | b.ts)%\na\n%end$$", "b.ts"],
  ])("%j has the title %s", (source, title) =>
    expect(titleOf(source, { tags: standardTags })).toBe(title),
  );

  test("the HTML of highlight gets the header, and a component for pre replaces that", () => {
    expect(htmlOf("```js\na", { highlight: () => "<pre><i>b</i></pre>" })).toMatch(
      /Copy.*<pre><i>b<\/i><\/pre><\/div>$/,
    );
    expect(htmlOf("```js\na", { elements: { pre: () => "own" } })).toBe("own");
  });

  test("a fence of yours gets the code and pending", () => {
    const fences = { chart: (props) => JSON.stringify(props).replaceAll('"', "") };
    expect(htmlOf("```chart\n1\n```\n```chart\nb", { fences, streaming: true })).toBe(
      "{code:1,pending:false}{code:b,pending:true}",
    );
    expect(titleOf("```constructor\na", { fences })).toBe("constructor");
  });

  test("the plugins leave code and formulae readable on a server", () => {
    const source = "```ts\na\n```\n\n$b$\n\n```mermaid\nc\n```";
    expect(htmlOf(source, { plugins: [code(), math(), diagrams()] })).toBe(htmlOf(source));
    expect(
      [code(), math(), diagrams()].map((plugin, at) => plugin === [code, math, diagrams][at]()),
    ).toEqual([true, true, true]);
  });
});

test.each([
  ["", /^<div[^>]* data-caret=""><\/div>$/],
  ["- a\n  - b c", /<li[^>]* data-caret="">b c/],
  ["| a | b |\n|-|-|\n| c", /<td data-caret="">c/],
  ["```\na\nb", /<span class="yume-line" data-caret="">b/],
  ["<think>a</think>\n", /^<div[^>]* data-caret="">/],
  ["a[^1]\n\n[^1]: b\n\nc d", /data-caret="">c d/],
])("the caret follows the last text of %j", (source, expected) => {
  const html = pageOf({ source, streaming: true, caret: true });
  expect(html).toMatch(expected);
  expect(html.split("data-caret")).toHaveLength(2);
  expect(pageOf({ source, caret: true })).not.toContain("data-caret");
});

test("a label that is missing keeps its default", () => {
  expect(htmlOf("    a", { labels: { copy: null, plainText: undefined } })).toMatch(/Text.*Copy/);
});

test("labels replace every word that an answer shows of its own", () => {
  const labels = Object.fromEntries(
    Object.keys(defaultLabels).map((name) => [name, `«${name.length}»`]),
  );
  const alerts = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map(
    (name) => `> [!${name}]\n> 1`,
  );
  const source = [
    ...alerts,
    "<think>1</think>",
    "```\n1\n```",
    "- [x] 1\n- [ ] 2[^1]",
    "[^1]: 1",
    "<think>2 ",
  ].join("\n\n");
  const page = parseFragment(pageOf({ source, labels, streaming: true }));
  const spoken = elementsOf(page).flatMap((each) => [
    valueOf(each, "aria-label"),
    ...each.childNodes.map(({ value }) => value),
  ]);
  expect(spoken.filter((text) => /[a-z]/i.test(text ?? ""))).toEqual([]);
  expect(spoken.filter((text) => text?.includes("«"))).toHaveLength(13);
});

test("an answer has the text of renderMarkdown, and a browser builds the elements that it rendered", () => {
  const options = {
    math: "latex",
    unknownTags: "math",
    frontMatter: false,
    breaks: true,
    alerts: "markdown",
    html: "safe",
    unclosed: "close",
  };
  const shared = { ...options, tags: standardTags, allowUrl: () => true };
  const visible = (html) => textOf(parseFragment(html)).replace(/\s/g, "");
  const property = fc.property(anyDocument, (source) => {
    const html = htmlOf(source, {
      ...shared,
      tags: { ...standardTags, think: false, thinking: false },
    });
    expect(visible(html)).toBe(visible(renderMarkdown(source, shared)));
    expect(elementsOf(parseFragment(html)).map(({ tagName }) => tagName)).toEqual(
      html.match(/(?<=<)[a-z\d]+/g) ?? [],
    );
  });
  fc.assert(property, runs(300));
});

test.each([
  [
    () => htmlOf("a", { plugins: [code] }),
    "plugins must be a list such as [code(), math(), diagrams()]",
  ],
  [() => htmlOf("a", { plugins: { code: code() } }), "plugins must be a list"],
  [() => htmlOf("a", { citations: {} }), "citations must be a function"],
  [() => htmlOf("a", { allowUrl: true }), "allowUrl must be a function"],
  [() => htmlOf(["a"]), "source must be a string"],
  [() => code({ themes: ["nord", "nord"] }), "themes must be an object"],
  [() => mountAnswer(null, {}), "mountAnswer needs an element"],
])("a wrong call names its cause: %#", (call, message) => expect(call).toThrow(message));

test.each([false, true])(
  "a fence has its title once with docsMarkdown (streaming: %s)",
  (streaming) => {
    const source = '```ts title="a.ts"\nlet a;\n';
    const html = htmlOf(source, { streaming, tags: docsTags, extensions: docsMarkdown.extensions });
    expect(html).toBe(htmlOf(source, { streaming }));
    expect(html.match(/a\.ts/g)).toHaveLength(1);
  },
);
