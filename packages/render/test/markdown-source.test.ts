import { readFileSync } from "node:fs";
import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import { extractText } from "@yume-dsl/rich-text";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { defineTag, element as describeElement, standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "../src/markdown";
import cases from "./fixtures/documents.json";
import realText from "./fixtures/real-text.json";
import { asBrowserSees } from "./support/browser-view";
import { documentOf, frameworks } from "./support/frameworks";

const sample = readFileSync(new URL("../../../docs/sample.md", import.meta.url), "utf8");
const withoutOutput = (options = {}) =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !/Ids|Prefix|Label/.test(name)));
const typeset = (tex, displayMode) => katex.renderToString(tex, { displayMode });

describe.each(Object.entries(frameworks))("<Markdown source> in %s", (_, framework) => {
  const { toHtml, component, element } = framework;
  const show = async (source, props) => documentOf(await toHtml("Markdown", { source, ...props }));
  const expectSame = async (source, options, props = { source }) =>
    expect(
      asBrowserSees(documentOf(await toHtml("Markdown", { ...props, ...options }))),
      source,
    ).toEqual(asBrowserSees(documentOf(renderMarkdown(source, options))));

  test("gives the elements of renderMarkdown, from a source or from its tree", async () => {
    // A paragraph cannot hold a block. There a browser ends it, and the components make a `div` of it.
    const safe = [...cases, ...realText].filter(
      ({ options, html }) => options?.html !== true && !/<p>[^]*<pre|<p>.*<div/.test(html),
    );
    expect(safe.length).toBeGreaterThan(cases.length * 0.8);
    for (const { input, options } of [...safe, { input: sample, options: { headingIds: true } }]) {
      await expectSame(input, options);
      await expectSame(input, options, {
        tree: parseTree(input, { tags: standardTags, ...withoutOutput(options) }),
      });
    }
  });

  test("makes elements of what highlight and typeset return", async () => {
    const highlight = (code, lang) =>
      `<pre class="${lang}" tabindex="0"><b style="color:red">${code}</b></pre>`;
    await expectSame("```js\na\n```\n\n$$code(ts | t)%\nb\n%end$$", { highlight });
    expect(await show("$\\sqrt{x}$", { typeset })).toMatch(/<msqrt>.*<svg [^>]*viewBox=/s);
  });

  test.each([
    ["safe", "Promise<void> <kbd onclick=a>b</kbd>", "<p>Promise&lt;void> <kbd>b</kbd></p>"],
    [undefined, "a <kbd>b</kbd>", "<p>a &lt;kbd>b&lt;/kbd></p>"],
    [true, "a <label id=b onclick=c>d</label>", '<p>a <label id="b">d</label></p>'],
    [true, "<script>a</SCRIPT>", "&lt;script>a&lt;/script>"],
    [true, "Add a <script> here", "<p>Add a &lt;script> here</p>"],
    [true, 'a <a href="javascript:b">c</a>', "<p>a c</p>"],
    ["safe", "<details>\n\na\n\n</details>", "<details><p>a</p></details>"],
  ])("with html: %s, %j gives %j", async (html, source, expected) => {
    expect(await show(source, { html })).toBe(expected);
  });

  test("trusted is html: true, and choosing a dialect is not", async () => {
    expect(await show("a <b id=c>d</b>", { trusted: true })).toBe('<p>a <b id="c">d</b></p>');
    expect(await show("a <b>", { dialect: "commonmark" })).toBe("<p>a &lt;b></p>");
  });

  test("a component gets the token that RichText gives it, and Markdown for its content", async () => {
    const tokens = [];
    const mark = component((h, token, children) => {
      tokens.push({ ...token, id: typeof token.id, value: extractText([token]) });
      return h("mark", null, children);
    });
    const components = { link: mark, bold: mark, code: mark, info: mark };
    const source = "$$link(/a | b $$bold(c)$$)$$\n$$code(ts)%\nd\n%end$$\n$$info(e)*\nf\n*end$$";
    await toHtml("RichText", { source, components });
    const expected = tokens.splice(0);
    await show(source, { components });
    expect(tokens).toEqual(expected);
    expect(tokens).toHaveLength(4);
    expect(await show("$$link(/a | *b* [c](/d))$$", { components })).toBe(
      "<p><mark><em>b</em> c</mark></p>",
    );
  });

  test("a component changes no heading's id, and a block of its own stands in no p", async () => {
    const box = component((h, _, children) => h("div", null, children));
    expect(await show("a $$info(b)$$", { components: { info: box } })).toBe(
      "<div>a <div>b</div></div>",
    );
    const source = "# $$info(a | b)$$";
    expect(await show(source, { components: { info: box }, headingIds: true })).toContain(
      'id="a-b"',
    );
  });

  test("elements replaces those of Markdown and not those of tags, and gets the node", async () => {
    const named = (name) =>
      element((h, node, props, children) =>
        h(name, { ...props, lang: node.lang ?? node.type }, children),
      );
    const elements = Object.fromEntries(
      "a pre h2 li td".split(" ").map((name) => [name, named(name)]),
    );
    const source = "## [a](/b) $$link(/c | d)$$\n- e\n```js\nf\n```\n|g|\n|-|\n|h|";
    expect(await show(source, { elements })).toBe(
      '<h2 lang="heading"><a href="/b" lang="link">a</a> <a href="/c">d</a></h2>' +
        '<ul><li lang="listItem">e</li></ul><pre lang="js"><code class="language-js">f\n</code></pre>' +
        '<table><thead><tr><th>g</th></tr></thead><tbody><tr><td lang="tableCell">h</td></tr></tbody></table>',
    );
  });

  test.each([
    ["a **b *c", '<p>a <strong data-pending="">b <em data-pending="">c</em></strong></p>'],
    ["```js\na", '<pre data-pending=""><code class="language-js">a\n</code></pre>'],
    ["a $$link(/b | c", '<p>a <a data-pending="" href="/b">c</a></p>'],
    ["a [b c](https://exa", "<p>a b c</p>"],
    ["a ![b](https://exa", "<p>a </p>"],
    ["a $$image(https://exa", "<p>a </p>"],
    [
      "$$collapse(a)*\nb",
      '<details class="yume-collapse" data-pending=""><summary>a</summary><p>b</p></details>',
    ],
  ])("while streaming, %j gives %j", async (source, expected) => {
    expect(await show(source, { streaming: true })).toBe(expected);
    expect(await show(null, { tree: createTreeStream({ tags: standardTags }).push(source) })).toBe(
      expected,
    );
  });

  test("a hook or tag may throw for half its text, but not for all of it", async () => {
    const render = ({ text }) => describeElement("b", null, JSON.parse(text()).a);
    const props = { typeset, tags: { data: defineTag({ forms: ["raw"], render }) } };
    const streaming = { ...props, streaming: true };
    expect(await show("a $\\frac{1", streaming)).toContain('data-pending="">\\frac{1</code>');
    expect(await show('a\n\n$$data()%\n{"a', streaming)).toBe("<p>a</p>");
    expect(await show('$$data()%\n{"a": 1}', streaming)).toBe('<b data-pending="">1</b>');
    const highlight = (code) => `<pre>${JSON.parse(code).a}</pre>`;
    for (const source of ['```\n{"a', '$$code()%\n{"a']) {
      expect(await show(source, { highlight, streaming: true })).toContain('<code>{"a');
    }
    await expect(show("a $\\frac{1$ b", streaming)).rejects.toThrow("KaTeX");
  });

  test("a component is told that its tag is pending", async () => {
    const bold = component((h, token) => h("b", null, `${token.pending}`));
    const html = await show("$$bold(a)$$ $$bold(b", { streaming: true, components: { bold } });
    expect(html).toBe("<p><b>undefined</b> <b>true</b></p>");
  });
});

test("says what is wrong with the props", async () => {
  const show = (props) => frameworks.react.toHtml("Markdown", props);
  await expect(show({ source: 1 })).rejects.toThrow("source must be a string");
  await expect(show({ source: "a", math: "tex" })).rejects.toThrow("math must be");
  let tree = { type: "text", value: "a" };
  for (let depth = 0; depth < 20_000; depth++) tree = { type: "root", children: [tree] };
  await expect(show({ tree })).rejects.toThrow("256 nodes deep");
  expect(await show({ source: null })).toBe("");
});
