import { readFileSync } from "node:fs";
import { compile, evaluate } from "@mdx-js/mdx";
import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import remarkYume from "@yume-dsl/remark";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderDocument } from "@yume-dsl/render/document";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import rehypeStringify from "rehype-stringify";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import {
  anyOutline,
  sourceIn,
  spelled,
  spellings,
} from "../../markdown-next/test/support/components";
import { anyDocument } from "../../markdown-next/test/support/documents";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { bare } from "./support/pipelines";

const docs = { tags: docsTags, ...docsMarkdown };

/** Adds no syntax, but only the host's parser can run it. */
function unknownSyntax() {
  (this.data().fromMarkdownExtensions ??= []).push({ transforms: [() => {}] });
}

const host = (...plugins) =>
  unified()
    .use(remarkParse)
    .use([remarkGfm, remarkFrontmatter, ...plugins]);
const beside = (plugin, options) => host(plugin).use(remarkYume, options);
const htmlOf = (pipeline, text) =>
  String(pipeline.use(remarkRehype).use(rehypeStringify).processSync(text));

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const tagsOf = (tree) => nodesOf(tree).filter(({ type }) => type === "yumeTag");

describe("a file with no tags gives the host's own tree", () => {
  const expectOwn = (text, ...plugins) => {
    const ours = host(...plugins).use(remarkYume);
    expect(ours.runSync(ours.parse(text))).toStrictEqual(host(...plugins).parse(text));
  };

  test.each([
    ":::note[A]\nb :c[d] 6:30\n:::",
    "\uFEFF---\r\na: b\r\n---\r\n> [!TIP]\r\n> ｜海《うみ》 $a$ ~b~ [c](javascript:d) $$blod(e)$$",
    "```js:a.js {1}\nb\n```\n\n$$\nc\n$$\n\n`$$bold(d)$$`",
  ])("%j", (text) => {
    expectOwn(text, remarkDirective);
    expectOwn(text, remarkDirective, remarkMath, remarkMdx);
  });

  test("any such file", () => {
    const withoutTags = anyDocument.map((text) => text.replace(/(?<=\$\$)(?=\w)/g, "x"));
    fc.assert(
      fc.property(withoutTags, (text) => expectOwn(text, remarkDirective)),
      runs(200),
    );
  });
});

describe("where both parsers know the Markdown, it makes no difference which of them reads it", () => {
  const wrappings = [
    (text) => text,
    // In a file with no tags, remark's offsets leave the byte-order mark out.
    (text) => `\uFEFF$$bold(a)$$\r\n\r\n${text.replaceAll("\n", "\r\n")}`,
    (text) => text.replace(/^/gm, "> "),
    (text) => `---\na: b\n---\n1. ${text.replaceAll("\n", "\n   ")}`,
  ];
  const placesOf = (tree) =>
    nodesOf(tree)
      .filter(({ type }) => /^(?:yume|emphasis|strong|link|heading|inlineCode)/.test(type))
      .map(({ type, position }) => [type, position]);

  test("to the elements and their positions, in any spelling", () => {
    const check = (outline, spelling, wrap) => {
      const text = wrap(sourceIn(spelling, outline));
      expect(
        asBrowserSees(htmlOf(beside(unknownSyntax, spelled), text.replaceAll("\r", ""))),
      ).toEqual(asBrowserSees(renderMarkdown(text, spelled)));
      expect(placesOf(beside(unknownSyntax, spelled).parse(text))).toEqual(
        placesOf(unified().use(remarkYume, spelled).parse(text)),
      );
    };
    fc.assert(
      fc.property(anyOutline, fc.constantFrom(...spellings), fc.constantFrom(...wrappings), check),
      runs(200),
    );
  });

  test.each([
    "$$bold(_a_)$$_b_ *c $$italic(d* e)$$ [f $$bold(g](h))$$",
    "$$bold(# a)$$ $$bold(1. b)$$ $$bold( c )$$ $$bold(https://d.org)$$ $$bold()$$",
    "$$link(/a | `b \\| c` d \\| e)$$`f`$$bold(g)$$$$bold(h)$$",
    "| a | b |\n| - | - |\n| $$link(/c | d)$$ | e |",
    "> a $$bold(b\n> c\nd)$$ e",
    "$$info()*\n---\na: b\n---\n*end$$",
    "[a] b[^c]\n\n$$info()*\n[a]: /a\n\n[^c]: [d]\n*end$$\n\n$$bold([d] [^e])$$\n\n[d]: /d\n[^e]: f",
    "https://a.org/b$$bold(c)$$ www.d.org.$$bold(e)$$",
    "$$info(a)*- b*end$$\nc",
    "[$$bold(a)$$](/b) $$link(/c | [d](/e))$$",
    "-\t$$info()*\n\t- a\n\n\t      b\n\t*end$$",
    "$$info()*\na\n*end$$\n===\n\nb\n$$info()*\n*end$$",
  ])("to %j", (text) => {
    expect(asBrowserSees(htmlOf(beside(unknownSyntax), text))).toEqual(
      asBrowserSees(renderMarkdown(text)),
    );
  });

  test.each([
    "a\n::toc\n::kbd[*b*]\nc",
    '<tabs>\n    <tab label="a">\n        b\n    </tab>\n    <tab label="c">d</tab>\n</tabs>',
  ])("to %j, in other spellings", async (text) => {
    const options = { ...docs, extensions: [...docs.extensions, xmlTags(["tabs", "tab"])] };
    expect(asBrowserSees(htmlOf(beside(unknownSyntax, options), text))).toEqual(
      asBrowserSees((await renderDocument(text, options)).html),
    );
  });

  test("to another prefix and escape", () => {
    const options = { syntax: { tagPrefix: "@@", escapeChar: "~" } };
    const text = "@@link(/a | b ~| *c*)@@";
    expect(htmlOf(beside(unknownSyntax, options), text)).toBe(renderMarkdown(text, options).trim());
  });

  test("to the tags of the sample document", () => {
    const text = readFileSync(new URL("../../../docs/sample.md", import.meta.url), "utf8");
    const heads = (tree) => tagsOf(tree).map(({ name, position }) => [name, position]);
    const found = heads(beside(remarkDirective).use(remarkMath).parse(text));
    expect(found.length).toBeGreaterThan(5);
    expect(found).toEqual(heads(unified().use(remarkYume).parse(text)));
  });
});

describe("beside remark-directive", () => {
  const outline = (text, options) =>
    nodesOf(beside(remarkDirective, options).parse(text))
      .filter(({ name }) => name)
      .map(({ type, name }) => `${type} ${name}`);

  test("a tag and a directive may hold one another", () => {
    expect(
      outline(":::note[$$bold(a)$$]\n$$info()*\n:::tip\n$$bold(:b[c])$$\n:::\n*end$$\n:::"),
    ).toEqual([
      "containerDirective note",
      "yumeTag bold",
      "yumeTag info",
      "containerDirective tip",
      "yumeTag bold",
      "textDirective b",
    ]);
  });

  test("with directives(), callouts and unknown names stay the host's, and are no problems", () => {
    const text = ":::tabs\n:::tab[a]\n:::note\n:badge[b]\n:::\n:::\n:::\n\n:::video\n:::";
    expect(outline(text, docs)).toEqual([
      "yumeTag tabs",
      "yumeTag tab",
      "containerDirective note",
      "yumeTag badge",
      "containerDirective video",
    ]);
    expect(beside(remarkDirective, docs).use(remarkStringify).processSync(text).messages).toEqual(
      [],
    );
  });

  test("a callout in a spelling that the host lacks is ours", () => {
    expect(outline("::: tip a\n:::\n\n:::tip b\n:::\n\n:tip[c]", docs)).toEqual(
      Array(3).fill("yumeTag tip"),
    );
  });

  test("the title of a fence is there for the stylesheet too", () => {
    expect(htmlOf(beside(remarkDirective, docs), '```js title="a"\nb\n```')).toBe(
      '<pre><code class="language-js yume-titled" data-title="a">b\n</code></pre>',
    );
  });

  test("a copy of a processor that has run sees syntax that is added to it", () => {
    const [node] = unified().use(remarkYume).freeze()().use(remarkDirective).parse("::a").children;
    expect(node.type).toBe("leafDirective");
  });

  test("it needs no remark-parse", () => {
    const { children } = unified()
      .use(remarkYume)
      .use(remarkDirective)
      .parse("::a\n\n$$info()*\n*end$$");
    expect(children.map(({ name }) => name)).toEqual(["a", "info"]);
  });

  test("remark-stringify writes both back", () => {
    const text =
      ":::note\n$$info(a)*\n:b[c] $$bold(*d*)$$\n*end$$\n:::\n\n$$code(ts | e)%\nf\n%end$$\n";
    expect(String(beside(remarkDirective).use(remarkStringify).processSync(text))).toBe(text);
  });

  test.each([
    ["ts | a.ts", "ts", 'title="a.ts"'],
    ['ts {1} | a "b"', "ts", `title='a "b"' {1}`],
    ["", null, null],
  ])("a raw code tag with (%s) is a fence for the host's highlighter", (head, lang, meta) => {
    const pipeline = beside(remarkDirective);
    const [code] = pipeline.runSync(pipeline.parse(`$$code(${head})%\n{a}\n%end$$`)).children;
    expect(bare(code)).toEqual({ type: "code", lang, meta, value: "{a}" });
  });

  test("the options for untrusted input still hold, in a tag and outside it", () => {
    const text =
      "<script>a</script>\n\n$$bold(<img src=b onerror=c> [d](javascript:e))$$ $$link(javascript:f | g)$$";
    for (const html of ["safe", "minimal", false]) {
      const raw = { allowDangerousHtml: true };
      const pipeline = beside(remarkDirective, { html })
        .use(remarkRehype, raw)
        .use(rehypeStringify, raw);
      expect(String(pipeline.processSync(text))).not.toMatch(
        /<script|<[^>]*(?:onerror|javascript:)/,
      );
    }
  });
});

test("without such syntax, the meta of a raw code tag is on its code element", () => {
  const pipeline = unified().use(remarkYume).use(remarkRehype);
  const [pre] = pipeline.runSync(pipeline.parse("$$code(ts | a.ts)%\nb\n%end$$")).children;
  expect([pre.properties.dataTitle, pre.children[0].data.meta]).toEqual(["a.ts", 'title="a.ts"']);
});

describe("in MDX", () => {
  const Box = ({ label, children }) => createElement("section", { title: label }, children);
  const optionsOf = (options) => ({ remarkPlugins: [[remarkYume, options]] });

  async function shown(text, options) {
    const { default: Page } = await evaluate(text, { ...runtime, ...optionsOf(options) });
    return renderToStaticMarkup(createElement(Page, { components: { Box } })).replace(
      />\n+</g,
      "><",
    );
  }

  test.each([
    ["$$bold({1 + 1} <Box>a</Box>)$$", "<p><strong>2 <section>a</section></strong></p>"],
    [
      "$$bold({1})$$ $$bold(<Box />)$$",
      "<p><strong>1</strong> <strong><section></section></strong></p>",
    ],
    [
      "$$center()*\n<Box>\n  *a* {2}\n</Box>\n*end$$",
      '<div class="yume-center"><section><p><em>a</em> 2</p></section></div>',
    ],
    [
      "$$ruby(a | {b} <c>)$$ $$code({ <)$$",
      "<p><ruby>a<rt>{b} &lt;c&gt;</rt></ruby> <code>{ &lt;</code></p>",
    ],
    ["$$code()%\nimport {\n<a\n%end$$", "<pre><code>import {\n&lt;a\n</code></pre>"],
    [
      "<Box>\n  <Box>\n\n    $$center()*\n    a\n\n        $$bold(b)$$\n    *end$$\n  </Box>\n</Box>",
      '<section><section><div class="yume-center"><p>a</p><p><strong>b</strong></p></div></section></section>',
    ],
    [
      "<Box>\n\n    ```\n    $$bold(a)$$\n    ```\n</Box>",
      "<section><pre><code>$$bold(a)$$\n</code></pre></section>",
    ],
  ])("%j", async (text, html) => expect(await shown(text)).toBe(html));

  test("a Markdown title is no MDX, and registered XML tags are ours", async () => {
    const options = { ...docs, extensions: [...docs.extensions, xmlTags(["tip"])] };
    expect(await shown('## A {#b}\n\n<tip title="*c* {d}">{1}</tip> e', options)).toBe(
      '<h2 id="b">A</h2><div class="yume-callout yume-tip" role="note"><div class="yume-title"><em>c</em> {d}</div>1</div><p>e</p>',
    );
  });

  test("a tag in an import, an expression or an attribute is not ours, and no problem", async () => {
    const text = [
      'export const a = "$$bold(b)$$ $$blod(c)$$";',
      "export const d = `\n$$info()*\n*end$$`;",
      '<Box label="$$bold(e)$$ $$blod(f)$$">$$italic(g {"$$bold(h)$$"})$$</Box>',
      "{a}{d} $$bold(i)$$ {/* $$blod(j)$$ */}",
    ].join("\n\n");
    expect(await shown(text)).toBe(
      '<section title="$$bold(e)$$ $$blod(f)$$"><em>g $$bold(h)$$</em></section>' +
        "<p>$$bold(b)$$ $$blod(c)$$\n$$info()*\n*end$$ <strong>i</strong> </p>",
    );
    expect((await compile(`${text}\n\n$$blod(k)$$`, optionsOf())).messages).toMatchObject([
      { ruleId: "UNKNOWN_TAG", line: 11 },
    ]);
  });

  test("attributes and JavaScript have their places in the file", () => {
    const text = "$$bold(a)$$\n\n> $$info()*\n> b $$bold(<Box c={d.e} />)$$\n> *end$$";
    const element = nodesOf(beside(remarkMdx).parse(text)).find(({ name }) => name === "Box");
    const [{ position, value }] = element.attributes;
    const { expression } = value.data.estree.body[0];
    expect(text.slice(position.start.offset, position.end.offset)).toBe("c={d.e}");
    expect(text.slice(...expression.range)).toBe("d.e");
    expect(expression.loc.start).toMatchObject({ line: 4, column: 19 });
  });

  test.each([
    ["$$bold(a)$$\n\n$$info()*\nb\n\n{c d}\n*end$$", { line: 6, column: 3 }],
    ["a\n\n$$info()*\n<Box>\n*end$$", { message: expect.stringContaining("`<Box>` (4:1-4:6)") }],
    ["$$info()*\na\n*end$$\n\n$$bold(b)$$ <1", { line: 5, column: 14 }],
  ])("an error of MDX in %j has its place in the file", async (text, error) => {
    await expect(compile(text, optionsOf())).rejects.toMatchObject(error);
  });

  test("the host parses no more text than there is", () => {
    let parsed = 0;
    function counting() {
      const { parser } = this;
      this.parser = (text, file) => ((parsed += text.length), parser(text, file));
    }
    const text = `${"$$info()*\n".repeat(40)}${"[a] $$bold([b])$$ c\n\n".repeat(200)}${"*end$$\n".repeat(40)}\n[a]: /a\n[b]: /b`;
    expect(tagsOf(host(counting, remarkMdx).use(remarkYume).parse(text))).toHaveLength(240);
    expect(parsed).toBeLessThan(2 * text.length);
  });
});
