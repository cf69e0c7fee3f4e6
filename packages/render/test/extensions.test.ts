import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import * as features from "@yume-dsl/markdown-next/extensions";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown/core";
import { characterEntitiesHtml4 } from "character-entities-html4";
import spec from "commonmark-spec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  added,
  anyDocumentWithAdded,
  parsing,
} from "../../markdown-next/test/support/added-syntax";
import { anyDocument } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import cases from "./fixtures/extensions.json";
import { asBrowserSees } from "./support/browser-view";
import { documentOf, frameworks } from "./support/frameworks";

const seen = (html) => asBrowserSees(documentOf(html));

const ADDED = ["delimiter", "pattern", "explicitHeadingIds", "directives", "xmlTags"];
const released = Object.fromEntries(
  Object.entries(features).filter(([name]) => !ADDED.includes(name)),
);
const ofYume = Object.values(released).map((make) => make());
const lean = (...extensions) => createMarkdownRenderer({ extensions });

function streamed(input) {
  const stream = createTreeStream(parsing);
  for (const character of input) renderMarkdown(stream.push(character), added);
  return stream.end();
}

describe.each(
  Object.entries({
    "a source": (input) => renderMarkdown(input, added),
    "a tree": (input) => renderMarkdown(parseTree(input, parsing), { tags: added.tags }),
    "a stream": (input) => renderMarkdown(streamed(input), added),
    "the lean renderer": createMarkdownRenderer({
      ...added,
      extensions: [...ofYume, ...added.extensions],
    }),
    React: (source) => frameworks.react.toHtml("Markdown", { source, ...added }),
    Vue: (source) => frameworks.vue.toHtml("Markdown", { source, ...added }),
  }),
)("added syntax through %s", (_, render) => {
  test.each(cases)("$name", async ({ input, html }) => {
    expect(seen(await render(input))).toEqual(seen(html));
  });
});

describe.each(Object.entries(frameworks))("in %s", (_, { toHtml, component }) => {
  test("a component replaces a tag in any spelling", async () => {
    const components = { user: component((h, token) => h("b", null, token.name)) };
    const html = await toHtml("Markdown", { source: "@a $$user(b)$$", ...added, components });
    expect(documentOf(html)).toBe("<p><b>a</b> <b>b</b></p>");
  });

  test("an open delimiter is pending", async () => {
    const html = await toHtml("Markdown", { source: "==a", streaming: true, ...added });
    expect(documentOf(html)).toBe('<p><mark data-pending="">a</mark></p>');
  });

  test("rawHtml is checked as the flag is, and wins over it", async () => {
    const source = "a <label onclick=b>c</label> <script>d</script>";
    const show = async (props) => documentOf(await toHtml("Markdown", { source, ...props }));
    for (const html of [true, "safe", false]) {
      expect(await show({ html: !html, extensions: [features.rawHtml(html)] })).toBe(
        await show({ html }),
      );
    }
  });
});

describe("the lean renderer", () => {
  test("reads CommonMark and tags, and nothing else", () => {
    expect(lean()("*a* $$bold(b)$$ ~~c~~ $d$ <br> www.e.f [^g]\n\n```js:a\n```")).toBe(
      "<p><em>a</em> <strong>b</strong> ~~c~~ $d$ &lt;br&gt; www.e.f [^g]</p>\n" +
        '<pre><code class="language-js"></code></pre>\n',
    );
  });

  test.each([
    ["tables", "a|b\n-|-", "<table>"],
    ["strikethrough", "~~a~~", "<del>"],
    ["taskLists", "- [x] a", "<input"],
    ["autolinks", "www.a.b", "<a "],
    ["footnotes", "[^a]\n\n[^a]: b c", "<sup>"],
    ["math", "$a$", "math-inline"],
    ["alerts", "> [!TIP]\n> a", "yume-tip"],
    ["frontMatter", "---\na: b\n---\nc", /^<p>c/],
    ["ruby", "｜海《うみ》", "<ruby>"],
    ["cjk", "は**「待て」**と", "<strong>"],
    ["rawHtml", "a<br>", "<br />"],
    ["allEntities", "&check;", "✓"],
  ])("has %s only if it is given that", (name, source, result) => {
    const others = Object.keys(released).filter((each) => each !== name);
    expect(lean(released[name]())(source)).toMatch(result);
    expect(lean(...others.map((each) => released[each]()))(source)).not.toMatch(result);
  });

  test("knows numeric entities and the names of HTML 4, as HTML has them today", () => {
    const names = [...Object.keys(characterEntitiesHtml4), "apos", "constructor"];
    const numbers = ["#0", "#65", "#128", "#x1F600", "#XD800", "#1114112", "#010"];
    const source = [...names, ...numbers].map((name) => `&${name}; [a](/&${name};)`).join(" ");
    expect(lean()(source)).toBe(renderMarkdown(source));
    expect(lean(features.rawHtml("safe"))('<p title="&lt;&eacute;">&#x3C;&check;')).toBe(
      '<p title="&lt;é">&lt;&amp;check;\n</p>',
    );
  });

  test("gives what renderMarkdown does with all the extensions, in any order", () => {
    const inAnyOrder = fc.shuffledSubarray(ofYume, { minLength: ofYume.length });
    const property = fc.property(
      fc.oneof(anyDocument, anyDocumentWithAdded),
      inAnyOrder,
      (text, all) => {
        expect(lean(...all)(text)).toBe(renderMarkdown(text));
      },
    );
    fc.assert(property, runs(300));
    const render = lean(...ofYume);
    for (const { markdown } of spec.tests) expect(render(markdown)).toBe(renderMarkdown(markdown));
  });

  test("is safe by default, and takes the hooks", () => {
    expect(lean()("[a](javascript:b)")).toBe("<p>[a](javascript:b)</p>\n");
    expect(createMarkdownRenderer({ highlight: (code) => `<i>${code}</i>` })("    a")).toBe(
      "<i>a</i>\n",
    );
  });

  test.each(["math", "dialect", "headingIds"])("refuses the option %s", (name) => {
    expect(() => createMarkdownRenderer({ [name]: true })).toThrow(`"${name}" is not one of`);
  });
});
