import {
  asHTML,
  createTreeSession,
  createTreeStream,
  Parser,
  parseTree,
} from "@yume-dsl/markdown-next";
import { directives, xmlTags } from "@yume-dsl/markdown-next/extensions";
import { createMarkdownNextPlugins, defineTag, element, renderHtml } from "@yume-dsl/render";
import { renderDocument } from "@yume-dsl/render/document";
import { createMarkdownRenderer, renderMarkdown } from "@yume-dsl/render/markdown";
import { createMarkdownRenderer as createLeanRenderer } from "@yume-dsl/render/markdown/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  anyOutline,
  anySpelledDocument,
  componentTags,
  sourceIn,
  spelled,
  spelledParsing,
  spellings,
} from "../../markdown-next/test/support/components";
import { nodesOf } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import cases from "./fixtures/components.json";
import { asBrowserSees } from "./support/browser-view";
import { readHtml } from "./support/dom";
import { documentOf, frameworks } from "./support/frameworks";

const seen = (html) => asBrowserSees(documentOf(html));
const render = createMarkdownRenderer(spelled);
const problemsOf = (source) =>
  parseTree(source, spelledParsing).data.problems.map(({ code }) => code);

function framesOf(source, options = spelledParsing) {
  const stream = createTreeStream(options);
  return [...Array.from(source, (character) => stream.push(character)), stream.end()];
}

const plugins = createMarkdownNextPlugins({ tags: componentTags });
const parser = new Parser({
  dialect: "yume",
  extensions: spelled.extensions,
  plugins,
  export: asHTML,
});

describe.each(
  Object.entries({
    "a source": render,
    "a saved file": (input) => render(`\uFEFF${input.replaceAll("\n", "\r\n")}\r\n`),
    "a tree": (input) => render(JSON.parse(JSON.stringify(parseTree(input, spelledParsing)))),
    "a stream": (input) =>
      framesOf(input)
        .map((frame) => render(frame))
        .at(-1),
    "the lean renderer": createLeanRenderer(spelled),
    "raw HTML": (input) => renderMarkdown(input, { ...spelled, html: true }),
    "safe HTML": (input) => renderMarkdown(input, { ...spelled, html: "safe" }),
    "no HTML": (input) => renderMarkdown(input, { ...spelled, html: false }),
    renderDocument: async (input) => (await renderDocument(input, spelled)).html,
    Parser: (input) => parser.parse(input),
    React: (source) => frameworks.react.toHtml("Markdown", { source, ...spelled }),
    Vue: (source) => frameworks.vue.toHtml("Markdown", { source, ...spelled }),
  }),
)("components through %s", (_, through) => {
  test.each(cases)("$name", async ({ input, html }) => {
    expect(seen(await through(input))).toEqual(seen(html));
  });
});

test("a document gives the same HTML in each spelling, with no problem", () => {
  const property = fc.property(anyOutline, (outline) => {
    const [first, ...others] = spellings.map((spelling) => sourceIn(spelling, outline));
    for (const source of others) expect(render(source), source).toBe(render(first));
    for (const source of [first, ...others]) expect(problemsOf(source), source).toEqual([]);
  });
  fc.assert(property, runs(300));
});

const BADGE = '<b data-tone="good">';

test.each([
  ["$$badge(a | b | tone=bad | c)$$", '<p><b data-tone="bad">a | b | c</b></p>'],
  ["$$badge(*a | tone=bad | b*)$$", '<p><b data-tone="bad"><em>a | b</em></b></p>'],
  ["$$badge(`a | tone=bad`)$$", `<p>${BADGE}<code>a | tone=bad</code></b></p>`],
  ["$$badge(tone\\=bad)$$", `<p>${BADGE}tone=bad</b></p>`],
  ["$$badge(tone =bad)$$", `<p>${BADGE}tone =bad</b></p>`],
  ["$$badge(count=01 | $$bold(a | b)$$)$$", `<p>${BADGE}<strong>a | b</strong></b></p>`],
  [
    "|a|\n|-|\n|$$badge(b \\| count=1e1)$$|",
    '<table><thead><tr><th>a</th></tr></thead><tbody><tr><td><b data-tone="good" data-next="11">b</b></td></tr></tbody></table>',
  ],
  [
    '$$card(to=`a\\|b | id=" c " | T)*\n*end$$',
    '<section data-to="`a|b" data-id=" c "><h3>T</h3></section>',
  ],
  [
    "$$think()*\n$$card(to=)*\na\n*end$$\nb\n*end$$",
    "<details><p>$$card(to=)*\na\n*end$$\nb</p></details>",
  ],
  [
    "::::think\n:::info[T]\na\n:::\n::::",
    '<details><div class="yume-callout yume-info" role="note"><div class="yume-title">T</div><p>a</p></div></details>',
  ],
  [":::think\n::: nope\na\n:::\nb\n:::", "<details><p>::: nope\na\n:::\nb</p></details>"],
  [":::think\n- a\n  :::\n\nb", "<details><ul><li>a</li></ul></details><p>b</p>"],
  [
    ":::think\n- ```\n  :::\n  ```\n:::",
    "<details><ul><li><pre><code>:::</code></pre></li></ul></details>",
  ],
  [":::think\n`a\n:::\nb`\n:::", "<details><p><code>a ::: b</code></p></details>"],
  ["::: card Use {a} {to=/b}\n:::", '<section data-to="/b"><h3>Use {a}</h3></section>'],
  [
    ":::card[a \\] b]{to='c &amp; d'}\n:::",
    '<section data-to="c &amp; d"><h3>a ] b</h3></section>',
  ],
  [":::think\n$$info()*\n:::", "<details><p>$$info()*</p></details>"],
  ["$$think()*\n<info>\n*end$$", "<details><p>&lt;info&gt;</p></details>"],
  ["a\n::line\nb", "<p>a</p><hr><p>b</p>"],
  [":link[a [b]]{url=/c} :nope[d] :badge e", '<p><a href="/c">a [b]</a> :nope[d] :badge e</p>'],
  [
    ":badge[`]`]{a \\:badge[b] http://c.d/:badge[e]",
    `<p>${BADGE}<code>]</code></b>{a :badge[b] <a href="http://c.d/:badge%5Be%5D">http://c.d/:badge[e]</a></p>`,
  ],
  [
    '<tabs><tab label="a">b</tab> <tab label=c>d</tab></tabs>e',
    '<div><h4>a/c</h4><div data-at="0"><p>b</p></div><div data-at="1"><p>d</p></div></div><p>e</p>',
  ],
  [
    '<card\n  title="a > b"\n  to="/c"\n>d</card>',
    '<section data-to="/c"><h3>a &gt; b</h3><p>d</p></section>',
  ],
  [
    "<think>\n> - a</think>b",
    "<details><blockquote><ul><li>a</li></ul></blockquote></details><p>b</p>",
  ],
  ["> <think>a\n> b</think>c", "<blockquote><details><p>a\nb</p></details><p>c</p></blockquote>"],
  [
    "<think>`</think>` \\</think></think>",
    "<details><p><code>&lt;/think&gt;</code> &lt;/think&gt;</p></details>",
  ],
  ["<think>\n```\na\n</think>b", "<details><pre><code>a</code></pre></details><p>b</p>"],
  [
    "<think>\n\n    </think>\n</think>",
    "<details><pre><code>&lt;/think&gt;</code></pre></details>",
  ],
  [
    '<tabs>\n    <tab label="a">\n        b\n\n        - c\n    </tab>\n    <tab label="d">e</tab>\n</tabs>',
    '<div><h4>a/d</h4><div data-at="0"><p>b</p><ul><li>c</li></ul></div><div data-at="1"><p>e</p></div></div>',
  ],
  ["<line>a</line>", "<hr>"],
  ["<think />a", "<details></details><p>a</p>"],
  ["<line></line>\n<line>", "<hr><hr>"],
  [
    "`<think>` <badge>a <badge>b</badge></badge>",
    `<p><code>&lt;think&gt;</code> ${BADGE}a ${BADGE}b</b></b></p>`,
  ],
  ["$$link(<badge>/a | b</badge>)$$", '<p><a href="<badge>/a">b&lt;/badge&gt;</a></p>'],
])("%j", (source, html) => {
  expect(seen(render(source))).toEqual(seen(html));
  expect(seen(render(framesOf(source).at(-1)))).toEqual(seen(html));
});

test.each([
  [":::think\na", "BLOCK_NOT_CLOSED"],
  ["<think>\na", "BLOCK_NOT_CLOSED"],
  ["a <think>b</think>", "BLOCK_MISPLACED"],
  ["a <badge>b", "INLINE_NOT_CLOSED"],
  [":badge[a", "INLINE_NOT_CLOSED"],
  ["::: nope\na\n:::", "UNKNOWN_TAG"],
  [":::badge\na\n:::", "FORM_NOT_ACCEPTED"],
  [":::card[a\nb\n:::", "INVALID_OPENER"],
  ["<card>\na\n</card>", "REQUIRED_ATTRIBUTE"],
  ["$$card(a)*\nb\n*end$$", "REQUIRED_ATTRIBUTE"],
  ["a\n:::", "UNEXPECTED_CLOSE"],
  ["a</think>", "UNEXPECTED_CLOSE"],
])("%j stays text, also with raw HTML, and has the one problem %s", (source, code) => {
  expect(problemsOf(source)).toEqual([code]);
  expect(readHtml(renderMarkdown(source, { ...spelled, html: true })).text.trim()).toBe(source);
});

test("without the extensions, these spellings are what they were", () => {
  const source = ":::think\n:badge[a] <badge>b</badge>\n:::";
  expect(readHtml(renderMarkdown(source, { tags: componentTags })).text.trim()).toBe(source);
});

test("an extension that cannot work is refused", () => {
  expect(() => renderMarkdown("", { extensions: [xmlTags(["nope"])] })).toThrow(
    '"nope" of xmlTags is not registered',
  );
  expect(() => xmlTags("think")).toThrow("a list of tag names");
  expect(() => parseTree("", { extensions: [directives()] })).toThrow("needs tags");
});

describe("any text", () => {
  test("gives one tree as a stream, in a session and at once, and one HTML from source or tree", () => {
    const session = createTreeSession(spelledParsing);
    const property = fc.property(
      anySpelledDocument,
      fc.constantFrom("minimal", "safe"),
      (source, html) => {
        const options = { ...spelledParsing, html };
        const tree = parseTree(source, options);
        const frames = framesOf(source, options);
        expect(JSON.stringify(frames.at(-1))).toBe(JSON.stringify(tree));
        expect(session.read(source)).toEqual(parseTree(source, spelledParsing));
        expect(renderMarkdown(tree, options)).toBe(renderMarkdown(source, options));
        for (const frame of frames) render(frame);
        for (const { position, children = [] } of nodesOf(tree)) {
          const offsets = [
            position.start,
            ...children.flatMap((child) => [child.position.start, child.position.end]),
            position.end,
          ];
          const inOrder = offsets.map(({ offset }) => offset);
          expect(
            inOrder.every((offset) => offset >= inOrder[0] && offset <= inOrder.at(-1)),
            source,
          ).toBe(true);
        }
      },
    );
    fc.assert(property, runs(300));
  });

  test("stays text in every attribute and spelling", async () => {
    const note = defineTag({
      forms: ["inline", "block"],
      params: ["title"],
      paramSchema: { title: { markdown: true } },
      attributes: { href: {}, ["__proto__"]: {}, constructor: {} },
      render: ({ attributes: { href }, params, slots, uid, children }) =>
        element("a", { href, title: params.title, id: uid }, href, slots.title, children),
    });
    const options = { tags: { note }, extensions: [directives(), xmlTags(["note"])] };
    const piece = fc.constantFrom(
      ...`"¦'¦>¦<script>¦<img src=x onerror=a>¦ onclick=b ¦javascript:c¦java&#115;cript:d¦&quot;¦}¦]¦|¦\\¦\n¦ `.split(
        "¦",
      ),
    );
    const hostile = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
    const property = fc.asyncProperty(hostile, async (text) => {
      const source = [
        `$$note(${text} | a | href=${text})$$`,
        `$$note(${text} | href="${text}")*\nb\n*end$$`,
        `:note[${text}]{href="${text}" title='${text}' ${text}}`,
        `:::note[${text}]{href='${text}'}\n:::`,
        `<note href="${text}" title='${text}' ${text}>c</note>`,
      ].join("\n\n");
      const pages = [
        renderMarkdown(source, options),
        renderHtml(source, { tags: { note } }),
        await frameworks.react.toHtml("Markdown", { source, ...options }),
        await frameworks.vue.toHtml("Markdown", { source, ...options }),
      ];
      for (const { name, attributes } of pages.flatMap((html) => readHtml(html).elements)) {
        expect(["#comment", "a", "p", "br", "blockquote", "pre", "code"]).toContain(name);
        expect(["href", "title", "id"]).toEqual(expect.arrayContaining(Object.keys(attributes)));
        expect(attributes.href ?? "").not.toMatch(/^\s*javascript:/i);
      }
    });
    await fc.assert(property, runs(150));
  });
});

describe("while it streams", () => {
  const textOf = (root) => readHtml(render(root)).text.replace(/\s/g, "");

  test("no opener, attribute or closer flashes", () => {
    // A tab bar grows in the middle of the text, so the tab's label is left out here.
    const tags = { ...componentTags, tabs: componentTags.think };
    const shown = createMarkdownRenderer({ ...spelled, tags });
    const visible = (root) => readHtml(shown(root)).text.replace(/\s/g, "");
    const property = fc.property(anyOutline, fc.constantFrom(...spellings), (outline, spelling) => {
      const source = sourceIn(spelling, outline);
      fc.pre(source.length < 600);
      const texts = framesOf(source).map(visible);
      const flash = texts.findIndex((text) => !texts.at(-1).startsWith(text));
      expect(flash < 0 ? "" : source.slice(0, flash + 1)).toBe("");
    });
    fc.assert(property, runs(60));
  });

  test.each([
    ["<think>a", "a"],
    ["<think>a</thi", "a"],
    ["<think>a `</think>", "a</think>"],
    ["a <badge to", "a"],
    ["a <badge>b", "ab"],
    ["a :badge[b]{to", "ab"],
    ["::: tab np", ""],
    ["a $$badge(b | to", "ab"],
    ["a $$badge(b | tone=ba", "ab"],
    ["a $$badge(b | top", "ab|top"],
  ])("%j shows %j", (source, text) => expect(textOf(framesOf(source).at(-2))).toBe(text));

  test("a body that is text ends in an indented line, and never shows half its closer", () => {
    const options = {
      tags: { file: defineTag({ forms: ["block"], content: "text" }) },
      extensions: [xmlTags(["file"])],
    };
    const shown = framesOf("<file>\na\n\n    b</file>", options).map((frame) =>
      renderMarkdown(frame, options),
    );
    expect(shown.filter((html) => html.includes("&lt;"))).toEqual([]);
    expect(readHtml(shown.at(-1)).text).toMatch(/^a\s+b\s*$/);
  });

  test.each(spellings)("a tab bar grows as its tabs arrive, in %s", (spelling) => {
    const tab = (label) => ({ name: "tab", param: ["label", label], body: ["text"] });
    const frames = framesOf(
      sourceIn(spelling, [{ name: "tabs", body: ["npm", "pnpm", "bun"].map(tab) }]),
    );
    const bars = frames.flatMap((frame) => /<h4>(.*?)</.exec(render(frame))?.[1] ?? []);
    expect([...new Set(bars)]).toEqual(["", "npm", "npm/pnpm", "npm/pnpm/bun"]);
  });
});
