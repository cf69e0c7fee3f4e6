import { parseTree } from "@yume-dsl/markdown-next";
import { defineTag, describeTags, element, renderHtml } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderDocument } from "@yume-dsl/render/document";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { asBrowserSees } from "./support/browser-view";
import { frameworks } from "./support/frameworks";

const docs = { tags: docsTags, ...docsMarkdown };
const html = (source) =>
  renderMarkdown(source, { ...docs, idPrefix: "" }).replace(/\n(?=<|$)/g, "");
const page = (source, options) => renderDocument(source, { ...docs, ...options });
const summaryOf = ({ problems }) =>
  problems.map(({ code, position, message }) => `${code} ${position.start.line}: ${message}`);

describe("the tags that need no document", () => {
  test.each([
    [
      ":::tabs\n:::tab[*a*]\nb\n:::\n:::tab\n:::\n:::",
      '<div class="yume-tabs"><div class="yume-tab"><input type="radio" name="tag-1-1" id="tag-2-1" checked=""><label for="tag-2-1"><em>a</em></label><div class="yume-tab-panel"><p>b</p></div></div>' +
        '<div class="yume-tab"><input type="radio" name="tag-1-1" id="tag-5-1"><label for="tag-5-1">Tab 2</label><div class="yume-tab-panel"></div></div></div>',
    ],
    [":::tab[a]\nb\n:::", '<div><div class="yume-title">a</div><p>b</p></div>'],
    [
      "$$card(*a* | href=/b | icon=🌊 | [c](/d))$$",
      '<div class="yume-card"><div class="yume-card-title"><span class="yume-card-icon" aria-hidden="true">🌊</span><a href="/b"><em>a</em></a></div><a href="/d">c</a></div>',
    ],
    [
      "$$card(a | href=javascript:b | icon=mine)$$",
      '<div class="yume-card"><div class="yume-card-title"><span class="yume-card-icon" data-icon="mine" aria-hidden="true"></span>a</div></div>',
    ],
    [":::steps\n3. a\n:::", '<div class="yume-steps"><ol start="3"><li>a</li></ol></div>'],
    [
      ":::details[*a*]{open}\nb\n:::",
      '<details class="yume-collapse yume-details" open=""><summary><em>a</em></summary><p>b</p></details>',
    ],
    [
      "==a== :kbd[b] :badge[c]{tone=bad}",
      '<p><mark class="yume-mark">a</mark> <kbd class="yume-kbd">b</kbd> <span class="yume-badge" data-tone="bad">c</span></p>',
    ],
    [
      '```js title="<a>"\nb\n```',
      '<div class="yume-code" data-title="&lt;a&gt;"><pre><code class="language-js">b</code></pre></div>',
    ],
    ["```js\nb\n```", '<pre><code class="language-js">b</code></pre>'],
  ])("%j", (source, expected) => expect(html(source)).toBe(expected));

  test.each(["note", "tip", "warning", "caution"])("%s is the alert of its name", (name) => {
    expect(html(`::: ${name} *a*\nb\n:::`)).toBe(html(`> [!${name}] *a*\n> b`));
    expect(html(`:::${name}\nb\n:::`)).toBe(html(`> [!${name}]\n> b`));
  });

  test("info and warning keep the meaning of the standard tags", () => {
    const source = "$$info(a)$$\n\n$$warning(b | c)$$\n\n$$info(d)%\n*e*\n%end$$";
    expect(renderMarkdown(source, docs)).toBe(renderMarkdown(source));
  });

  test("a model can be told about them", () => {
    expect(describeTags(docsTags)).toContain("$$card(");
  });
});

describe("toc, var and include stay text in a synchronous renderer", () => {
  test.each([
    "$$toc()$$",
    "$$toc(depth=2)$$",
    "::toc",
    "a $$var(b.c)$$",
    ":var[b]",
    "$$include(a.md)$$",
    "::include[a.md]",
  ])("%s", async (source) => {
    expect(html(source)).toBe(`<p>${source}</p>`);
    expect(
      renderMarkdown(
        parseTree(source, { tags: docsTags, extensions: docs.extensions }),
        docs,
      ).trim(),
    ).toBe(`<p>${source}</p>`);
    for (const { toHtml } of Object.values(frameworks))
      expect((await toHtml("Markdown", { source, ...docs })).replace(/<!--.*?-->/g, "")).toBe(
        `<p>${source}</p>`,
      );
  });

  test("without Markdown, and with another prefix", () => {
    expect(renderHtml("$$var(a)$$ $$kbd(b)$$", { tags: docsTags })).toBe(
      '$$var(a)$$ <kbd class="yume-kbd">b</kbd>',
    );
    expect(renderMarkdown("@@var(a)@@", { ...docs, syntax: { tagPrefix: "@@" } })).toBe(
      "<p>@@var(a)@@</p>\n",
    );
  });
});

describe("toc", () => {
  const HEADINGS = "\n# T\n### a\n## b {#c}\n#### d\n### :var[e]\n## b";
  const link = (id, text = id) => `<li><a href="#${id}">${text}</a>`;
  const navOf = async (tag) =>
    /<nav.*?>(.*)<\/nav>/.exec((await page(tag + HEADINGS, { variables: { e: "<f>" } })).html)?.[1];

  test("nests the headings from level 2 to its depth", async () => {
    const outline = (inner) =>
      `<ul>${link("a")}</li>${link("c", "b")}${inner}</li>${link("b")}</li></ul>`;
    expect(await navOf("::toc")).toBe(outline(`<ul>${link("f", "&lt;f&gt;")}</li></ul>`));
    expect(await navOf("::toc{depth=4}")).toBe(
      outline(`<ul>${link("d")}</li>${link("f", "&lt;f&gt;")}</li></ul>`),
    );
    expect(await navOf("$$toc(depth=1)$$")).toBeUndefined();
  });

  test("cannot multiply the headings without end", async () => {
    const result = await page("::toc\n## a\n".repeat(20));
    expect(result.html.match(/<nav/g)).toHaveLength(16);
    expect(result.problems.map(({ code }) => code)).toEqual(Array(4).fill("BUDGET_LIMIT"));
  });
});

describe("var", () => {
  const variables = { a: "mine", b: { c: 0, d: [false] }, e: "*f* <g> $$bold(h)$$" };

  test.each([
    ["$$var(a)$$ $$var(b.c)$$ :var[b.d.0] :var{name=a}", "mine 0 false mine"],
    ["---\na: theirs\nb: { x: 1 }\n---\n$$var(a)$$ $$var(b.c)$$", "theirs 0"],
    ["+++\nday = 2024-05-06\n+++\n$$var(day)$$", "2024-05-06"],
    ["$$var(e)$$", "*f* &lt;g&gt; $$bold(h)$$"],
    [
      "$$link(/$$var(a)$$ | i)$$ $$code($$var(none)$$)$$",
      '<a href="/mine">i</a> <code>$$var(none)$$</code>',
    ],
  ])("%j", async (source, text) => {
    expect(await page(source, { variables })).toMatchObject({
      html: `<p>${text}</p>\n`,
      problems: [],
    });
  });

  test.each(["none", "b", "a.length", "constructor", "__proto__", "b.toString.name", ""])(
    "%j is a problem",
    async (name) => {
      const result = await page(`\n$$var(${name})$$`, { variables });
      expect(result.html).toBe(`<p>$$var(${name})$$</p>\n`);
      expect(summaryOf(result)).toEqual([
        expect.stringMatching(`^UNKNOWN_VARIABLE 2: .*"${name}"`),
      ]);
    },
  );

  test("cannot multiply a value without end", async () => {
    const { problems } = await page("$$var(a)$$".repeat(3), { variables: { a: "b".repeat(20e6) } });
    expect(problems.map(({ code }) => code)).toEqual(["BUDGET_LIMIT"]);
  });

  test("the option must be an object", async () => {
    await expect(page("", { variables: "a" })).rejects.toThrow("variables must be an object");
  });
});

describe("include", () => {
  function including(source, files, options) {
    const readFile = vi.fn(
      async (path) => files[path] ?? Promise.reject(new Error("no such file")),
    );
    return page(source, { file: "page.md", readFile, ...options }).then((result) => ({
      ...result,
      readFile,
    }));
  }

  test.each([
    ["a\n$$include(b.md)$$\n::include[b.md]\nc", "a\n\n## B\n\nb\n\n## B\n\nb\n\nc"],
    ["a $$include(line.md)$$ $$bold($$include(line.md)$$)$$", "a *l* $$bold(*l*)$$"],
    ["- $$include(line.md)$$\n- a\n\n> $$include(b.md)$$", "- *l*\n- a\n\n> ## B\n>\n> b"],
    ["$$include(line.md)$$  \n$$include(empty.md)$$\na$$include(empty.md)$$", "*l*\n\na"],
    ["- a\n  $$include(line.md)$$\n- b", "- a\n\n  *l*\n- b"],
    [":::steps\n::include[list.md]\n:::", ":::steps\n1. a\n:::"],
    ["`$$include(b.md)$$` $$code($$include(b.md)$$)$$", "`$$include(b.md)$$` `$$include(b.md)$$`"],
  ])("%j is as if the text stood there", async (source, pasted) => {
    const files = {
      "b.md": "\uFEFF---\r\nx: y\r\n---\r\n## B\r\n\r\nb\r\n",
      "line.md": "*l*\n",
      "list.md": "1. a",
      "empty.md": "",
    };
    const { html, headings } = await page(pasted);
    expect(await including(source, files)).toMatchObject({ html, headings, problems: [] });
  });

  test.each([
    ["docs/page.md", "docs/a/b.md", "c.md"],
    ["/docs/page.md", "/docs/a/b.md", "/c.md"],
    ["C:\\docs\\page.md", "C:/docs/a/b.md", "C:/c.md"],
    [undefined, "a/b.md", "../c.md"],
  ])("is relative to the file that has it, from %s", async (file, b, c) => {
    const result = await including(
      "$$include(./a/b.md)$$",
      { [b]: "$$include(../../c.md)$$", [c]: "[d](d.md)" },
      { file },
    );
    expect(result.html).toBe('<p><a href="../d.md">d</a></p>\n');
  });

  test("each file keeps its own footnotes and link definitions", async () => {
    const own = (name) => `[l] a[^1]\n\n[l]: /${name}\n[^1]: ${name}`;
    const { html } = await including(`$$include(a.md)$$\n\n$$include(a.md)$$\n\n${own("page")}`, {
      "a.md": own("a"),
    });
    expect(html.match(/(?<=href=")\/\w+/g)).toEqual(["/a", "/a", "/page"]);
    expect(html.match(/(?<=<li id="user-content-fn-)[^]*?<p>\w+/g)).toEqual([
      '1_1">\n<p>a',
      '1_2">\n<p>a',
      '1">\n<p>page',
    ]);
  });

  test("its relative URLs point to the same files", async () => {
    const segments = fc.array(
      fc.constantFrom("a", "..", ".", "b c", "d#e", "f%g", "h:i", "海", "j'\"k"),
      { maxLength: 3 },
    );
    const url = fc.constantFrom(
      "x.png",
      "./x.png?y#z",
      "../x/",
      "..",
      "/x",
      "#x",
      "?x",
      "https://x.org/y",
      "//x.org",
    );
    const check = async (names, written) => {
      const part = `[a](${written}) ![b][c] $$link(${written} | d)$$ $$image(${written})$$ <img src='${written}' srcset="${written} 2x">\n\n$$card(e | href=${written})$$\n\n[c]: ${written}`;
      const path = [".", ...names, "part.md"].join("/");
      const { html } = await page(`::include[${path}]`, { readFile: () => part });
      const base = "https://site.org/1/2/3/4/5/";
      const from = /^[#?]/.test(written) ? base : new URL(path.replace(/[#%'"]/g, escape), base);
      const found = [...html.matchAll(/(?:href|src|srcset)="([^"]*?)(?: 2x)?"/g)].map(
        ([, each]) => new URL(each, base).href,
      );
      expect(found).toEqual(Array(7).fill(new URL(written, from).href));
    };
    await fc.assert(fc.asyncProperty(segments, url, check), runs(100));
  });

  test.each([
    ["$$link( v/$$var(v)$$.zip | a)$$", '<a href="p/v/1.zip">a</a>'],
    ["$$link($$var(v)$$ | a)$$", '<a href="1">a</a>'],
    ['a <img alt="b > c" SRC = "d&amp;e.png">', 'a <img alt="b &gt; c" src="p/d&amp;e.png" />'],
  ])("so does that of %s", async (part, expected) => {
    const { html } = await including(
      "::include[p/p.md]",
      { "p/p.md": part },
      { variables: { v: 1 } },
    );
    expect(html).toBe(`<p>${expected}</p>\n`);
  });

  test("its tabs have ids of their own, and its tags are loaded with its path", async () => {
    const where = defineTag({
      forms: ["inline"],
      load: ({ file }) => file,
      render: ({ data }) => element("i", null, data),
    });
    const tabs = ":::tabs\n:::tab[a]\n$$where()$$\n:::\n:::\n";
    const tags = { ...docsTags, where };
    const { html, tree } = await including(
      `${tabs}::include[b/c.md]\n::include[b/c.md]`,
      { "b/c.md": tabs },
      { tags },
    );
    expect(new Set(html.match(/ (?:name|id)="[^"]+"/g)).size).toBe(6);
    expect(html.match(/(?<=<i>)[^<]+/g)).toEqual(["page.md", "b/c.md", "b/c.md"]);
    const stored = JSON.parse(JSON.stringify(tree));
    for (const { toHtml } of Object.values(frameworks))
      expect(asBrowserSees(await toHtml("Markdown", { tree: stored, ...docs, tags }))).toEqual(
        asBrowserSees(html),
      );
  });

  test("a load that fails names the file", async () => {
    const fails = defineTag({ forms: ["inline"], load: () => Promise.reject(new Error("no")) });
    await expect(
      including("::include[a.md]", { "a.md": "\n$$fails()$$" }, { tags: { ...docsTags, fails } }),
    ).rejects.toThrow('Cannot load the tag "fails" on line 2 of a.md: no');
  });

  test.each([
    ["$$include(none.md)$$", 'Cannot include "none.md": no such file.'],
    ["$$include(page.md)$$", 'Cannot include "page.md": it would include itself, in a cycle.'],
    ["$$include(/a.md)$$", 'Cannot include "/a.md": the path must be relative to this file.'],
    ["$$include()$$", 'Cannot include "": the tag needs the path of a file.'],
    [
      "a $$include(two.md)$$",
      'Cannot include "two.md": the file is not one paragraph, so put the tag on its own line.',
    ],
  ])("%s stays text", async (source, message) => {
    const result = await including(source, { "two.md": "a\n\nb" });
    expect([result.html, summaryOf(result)]).toEqual([
      `<p>${source}</p>\n`,
      [`INVALID_INCLUDE 1: ${message}`],
    ]);
  });

  test("nothing is read without readFile", async () => {
    expect(summaryOf(await page("$$include(README.md)$$"))).toEqual([
      expect.stringContaining("`readFile`"),
    ]);
  });

  test("the problems of an included file stand at the include, with their own place", async () => {
    const files = {
      "a.md": "a\n\n::include[b/b.md]",
      "b/b.md": "$$blod(b)$$\n\n::include[../a.md]",
    };
    const result = await including("\n::include[a.md]", files);
    expect(result.html).toBe("<p>a</p>\n<p>$$blod(b)$$</p>\n<p>::include[../a.md]</p>\n");
    expect(summaryOf(result)).toEqual([
      expect.stringMatching(/^UNKNOWN_TAG 2: In b\/b\.md:1:1: /),
      'INVALID_INCLUDE 2: In b/b.md:3:1: Cannot include "../a.md": it would include itself, in a cycle.',
    ]);
  });

  const chain = (length, text) =>
    Object.fromEntries(
      Array.from({ length }, (_, index) => [`${index}.md`, text(`$$include(${index + 1}.md)$$\n`)]),
    );

  test("there may be 16 levels", async () => {
    const result = await including(
      "$$include(0.md)$$",
      chain(20, (next) => `a\n\n${next}`),
    );
    expect(result.html).toBe(`${"<p>a</p>\n".repeat(16)}<p>$$include(16.md)$$</p>\n`);
    expect(summaryOf(result)).toEqual([expect.stringMatching(/^DEPTH_LIMIT .* 16 levels/)]);
  });

  test("deep markup in each of them is a problem, and no error", async () => {
    const { problems } = await including(
      "$$include(0.md)$$",
      chain(16, (next) => `${"- ".repeat(50)}${next}`),
    );
    expect(problems.map(({ code }) => code)).toEqual(["DEPTH_LIMIT"]);
  });

  test("ten files that each include the next ten times are refused after one reading of each", async () => {
    const files = { ...chain(10, (next) => next.repeat(10)), "10.md": "a" };
    const result = await including("$$include(0.md)$$\n\n$$include(10.md)$$", files);
    expect(result.html).toBe("<p>$$include(0.md)$$</p>\n<p>a</p>\n");
    expect(summaryOf(result)).toEqual([
      'BUDGET_LIMIT 1: Cannot include "0.md": includes may add at most 50 MB to a document.',
    ]);
    expect(result.readFile).toHaveBeenCalledTimes(11);
  });

  test("so are five such files, however short", async () => {
    const { problems } = await including("$$include(0.md)$$", {
      ...chain(5, (next) => next.repeat(10)),
      "5.md": "",
    });
    expect(problems.map(({ code }) => code)).toEqual(["BUDGET_LIMIT"]);
  });

  test("so is one file under paths without end", async () => {
    const source = `::include[a/x.md]\n::include[b/x.md]\n\n\`\`\`\n${"c".repeat(1e6)}\n\`\`\``;
    const readFile = vi.fn(() => source);
    const { problems } = await page("::include[x.md]", { readFile });
    expect(problems.map(({ code }) => code)).toEqual(["BUDGET_LIMIT"]);
    expect(readFile.mock.calls.length).toBeLessThan(52);
  });
});
