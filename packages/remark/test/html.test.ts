import { readFileSync } from "node:fs";
import remarkYume from "@yume-dsl/remark";
import { defineTag, element } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import katex from "katex";
import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { anyDocument } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/documents.json";
import { asBrowserSees } from "../../render/test/support/browser-view";
import realText from "../../render/test/fixtures/real-text.json";
import { runs } from "../../rich-text/test/support/runs";
import { editing, toHtml } from "./support/pipelines";

/** `remark-rehype` gives task lists two classes more, and trims the start of an element after a break. */
const seen = (html) =>
  asBrowserSees(
    String(html)
      .replace(/ class="(?:contains-task-list|task-list-item)"/g, "")
      .replace(/(<br(?: \/)?>\n?<\w[^<>]*>)[ \t]+/g, "$1"),
  );

function expectAsRendered(text, options) {
  const plain = unified().use(remarkYume, options).use(remarkRehype).use(rehypeStringify);
  expect(seen(plain.processSync(text))).toEqual(seen(renderMarkdown(text, options)));
}

describe("remark-rehype gives the elements of renderMarkdown", () => {
  test.each([...cases, ...realText])("$name", ({ input, options, html }) => {
    expect(seen(toHtml({ html: "minimal", ...options }).processSync(input))).toEqual(seen(html));
  });

  test("for the sample document", () => {
    const text = readFileSync(new URL("../../../docs/sample.md", import.meta.url), "utf8");
    expectAsRendered(text, { html: "minimal" });
  });

  test("for any document", () => {
    let withTags = 0;
    const check = (text) => {
      // There the link to a footnote, and the box of an empty task, are remark-rehype's own.
      fc.pre(!/\[\^n\][^:]|\[x\]/.test(text));
      withTags += /<strong>|yume-/.test(renderMarkdown(text));
      expectAsRendered(text, { html: "minimal" });
    };
    fc.assert(fc.property(anyDocument, check), runs(600));
    expect(withTags).toBeGreaterThan(150);
  });

  const tags = {
    figure: defineTag({
      forms: ["inline", "block"],
      params: ["src"],
      display: "block",
      render: ({ params: { src }, children }) =>
        element(
          "figure",
          { hidden: true },
          element("img", { src }),
          element("figcaption", null, children),
        ),
    }),
    pair: defineTag({
      forms: ["inline"],
      render: ({ children }) => ["(", children, element("hr")],
    }),
    count: defineTag({ forms: ["inline"], render: ({ text }) => `${text().length}` }),
    bold: false,
  };

  test.each([
    [
      "$$figure(/a b.png)*\n*c*\n*end$$\n\n$$pair(*d*)$$ $$count(e $$italic(f)$$)$$ $$bold(g)$$",
      { tags },
    ],
    ["$$link(javascript:a | *b*)$$ $$image(data:a | c)$$ [*d*](javascript:e) <vbscript:f>", {}],
    ["[a] ![b][a] [c](/c) $$link(/d)$$\n\n[a]: /a", { allowUrl: () => false }],
    ["[a] ![b][a]\n\n[a]: /a", { allowUrl: (_, { element }) => element === "a" }],
    ["$$link(/a | [b](/b) $$italic(www.c.org)$$)$$ $$link(/海 x)$$", {}],
    ["$$info(a)$$\n$$warning(b)$$  \n$$center(c)$$\n\n- [ ] $$info(d)$$", {}],
    ["a[^1]\n\n[^1]: $$info(b)$$", { idPrefix: "post-", footnoteLabel: "Notes" }],
    ["# A [b]\n\n$$info(t)*\n# A b\n*end$$\n\n[b]: /b", { headingIds: true }],
    [
      "```a b\nc\n```\n\n```d{1}\n```",
      { fenceLanguage: (info) => (info === "a b" ? "e" : undefined) },
    ],
    [
      "```a\nb\n```\n\n```c\nd\n```\n\n$$code(a | t)%\n<\n%end$$",
      {
        highlight: (code, lang) =>
          lang === "a" ? `<pre class="x y"><i>${code.length}</i></pre>` : undefined,
      },
    ],
    [
      "$\\sqrt{a}$\n\n$$\nb^2\n$$",
      { typeset: (tex, displayMode) => katex.renderToString(tex, { displayMode }) },
    ],
    ["<details onclick=a>\n\n$$bold(<kbd>b</kbd> <script>)$$\n\n</details>", { html: "safe" }],
    ["> [!TIP] *a* [b] $$bold(c)$$[^1]\n> d\n\n[b]: /b\n\n[^1]: e", { alerts: "markdown" }],
    ["```math\na\n```", { typeset: (tex) => `<div>${tex}</div>` }],
    ["@@bold(a)@@ $$bold(b)$$", { syntax: { tagPrefix: "@@" } }],
  ])("%j", (text, options) => expectAsRendered(text, { html: "minimal", ...options }));
});

test("raw HTML is left to the host by default", () => {
  const text = "$$bold(<kbd>a</kbd>)$$";
  expect(String(toHtml().processSync(text))).toBe("<p><strong><kbd>a</kbd></strong></p>");
  const plain = unified().use(remarkYume).use(remarkRehype).use(rehypeStringify);
  expect(String(plain.processSync(text))).toBe("<p><strong>a</strong></p>");
});

test("a later plugin edits a tag's content, and neither its params nor its code", () => {
  const shout = editing("text", (node) => (node.value = node.value.toUpperCase()));
  const text = (a, b) =>
    `$$info(t)*\n- ${a} $$link(/u | *${b}*)$$ $$code(c)$$ $$link(javascript:d | ${a})$$ ｜${b}《み》\n*end$$`;
  expect(seen(toHtml({}, shout).processSync(text("a", "b")))).toEqual(
    seen(renderMarkdown(text("A", "B"))),
  );
});

test("a later plugin finds the links and images of tags as it finds Markdown's", () => {
  const move = (node) => (node.url = `/base${node.url}`);
  const pipeline = toHtml({}, editing("link", move), editing("image", move));
  expect(seen(pipeline.processSync("$$link(/a | b)$$ $$image(/c.png | d)$$"))).toEqual(
    seen(renderMarkdown("$$link(/base/a | b)$$ $$image(/base/c.png | d)$$")),
  );
});

test("a tree that is run twice, or sent as JSON, gives the same", () => {
  const pipeline = toHtml();
  const text = "$$info(a)$$\n$$info($b$ $$link(javascript:c | d)$$)$$\n\n> [!TIP]\n> e";
  const reshaped = unified().use(remarkYume).runSync(pipeline.parse(text));
  const again = pipeline.runSync(JSON.parse(JSON.stringify(reshaped)));
  expect(pipeline.stringify(again)).toBe(String(pipeline.processSync(text)));
});

test("problems become the file's messages, once each", () => {
  const { messages } = toHtml().processSync("a\n\nb $$blod(c)$$");
  expect(messages).toMatchObject([
    { ruleId: "UNKNOWN_TAG", source: "yume-dsl", line: 3, column: 3, fatal: false },
  ]);
  expect(messages[0].reason).toContain("blod");
});

test.each([
  [{ colour: true }, '"colour" is not one of'],
  [{ html: "yes" }, "html must be"],
  ["gfm", "pass an object"],
])("the wrong options %j are named", (options, message) => {
  expect(() => toHtml(options).freeze()).toThrow(message);
});
