import { explicitHeadingIds } from "@yume-dsl/markdown-next/extensions";
import { defineTag, element } from "@yume-dsl/render";
import { renderDocument } from "@yume-dsl/render/document";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { describe, expect, test, vi } from "vitest";
import { toHtml as remarkToHtml } from "../../remark/test/support/pipelines";
import { asBrowserSees } from "./support/browser-view";
import { documentOf, frameworks } from "./support/frameworks";

const pause = (milliseconds = 0) => new Promise((done) => setTimeout(done, milliseconds));

const loading = (load, definition) =>
  defineTag({
    forms: ["inline", "block"],
    params: ["key"],
    load,
    render: ({ data, children }) => [data, children],
    ...definition,
  });

const toc = defineTag({
  forms: ["inline"],
  content: "none",
  render: ({ document }) =>
    document?.headings.map(({ text, id }) => element("a", { href: `#${id}` }, text)),
});

describe("front matter", () => {
  test.each([
    ["---\ntitle: A\nn: [1]\n---\nb", { title: "A", n: [1] }],
    ["\uFEFF---\r\ntitle: A\r\n---\r\nb", { title: "A" }],
    ['+++\ntitle = "A"\n+++\nb', { title: "A" }],
    ["---\n---\nb", {}],
    ["b", {}],
  ])("of %j", async (source, frontMatter) => {
    expect(await renderDocument(source)).toMatchObject({
      html: "<p>b</p>\n",
      frontMatter,
      problems: [],
    });
  });

  test.each([
    "---\na: [\n---",
    "---\na: 1\na: 2\n---",
    "+++\na = \n+++",
    `---\na: ${"b".repeat(70_000)}\n---`,
  ])("an error in it is a problem, %#", async (source) => {
    const { frontMatter, problems, html } = await renderDocument(`${source}\nb`);
    expect([frontMatter, html]).toEqual([{}, "<p>b</p>\n"]);
    expect(problems).toMatchObject([
      { code: "INVALID_FRONT_MATTER", position: { start: { line: 1 } } },
    ]);
  });
});

describe("load", () => {
  test("is called once for each use, in order, with at most 8 running", async () => {
    const [keys, counts] = [[], { running: 0, most: 0 }];
    const x = loading(async ({ params: { key } }) => {
      keys.push(key);
      counts.most = Math.max(counts.most, ++counts.running);
      await pause(Number(key) % 3);
      counts.running--;
      return `(${key})`;
    });
    const numbers = Array.from({ length: 30 }, (_, index) => String(index));
    const source = `# $$x(0)$$\n\n$$x(1)*\n${numbers
      .slice(2)
      .map((key) => `$$x(${key})$$`)
      .join("")}\n*end$$`;
    const { html } = await renderDocument(source, { tags: { x }, headingIds: true });
    expect([keys, counts.most]).toEqual([numbers, 8]);
    expect(html.match(/(?<=\()\d+/g)).toEqual(numbers);
  });

  test("is told about the use and the document", async () => {
    const load = vi.fn();
    const [context, readFile] = [{}, () => ""];
    const x = loading(load, { attributes: { n: { type: "number" } } });
    await renderDocument("---\na: 1\n---\n$$x(k | *b* | n=2)$$", {
      tags: { x },
      context,
      file: "a.md",
      readFile,
    });
    const [[{ text, ...told }]] = load.mock.calls;
    expect([text(), told]).toEqual([
      "b",
      {
        params: { key: "k" },
        attributes: { n: 2 },
        context,
        frontMatter: { a: 1 },
        file: "a.md",
        readFile,
      },
    ]);
  });

  test("has the result of a tag in a param, and is not called for code or a plain title", async () => {
    const load = vi.fn(async ({ params }) => `${params.key}!`);
    const source = "$$x($$x(a)$$)$$ $$code($$x(b)$$)$$ `$$x(c)$$`\n\n$$info($$x(d)$$)*\n*end$$";
    expect((await renderDocument(source, { tags: { x: loading(load) } })).html).toMatch(/^<p>a!! /);
    expect(load).toHaveBeenCalledTimes(2);
  });

  test.each([() => Promise.reject(new Error("no network")), () => JSON.parse("no network")])(
    "that fails names its tag and line, and no other is begun, %#",
    async (fail) => {
      const load = vi.fn(fail);
      const rendered = renderDocument(`a\n\n${"$$x()$$\n".repeat(20)}`, {
        tags: { x: loading(load) },
      });
      await expect(rendered).rejects.toThrow(/^Cannot load the tag "x" on line 3: .*no network/);
      expect(load.mock.calls.length).toBeLessThanOrEqual(8);
    },
  );
});

const page = {
  source:
    "---\nname: Yume\n---\n$$toc()$$\n\n# About $$x(name)$$ $$toc()$$\n\n$$info()*\n## A\n*end$$\n\n## A\n\n## B {#own}\n\n```js\nc\n```\n\n$d$",
  options: {
    tags: { toc, x: loading(async ({ params, frontMatter }) => frontMatter[params.key]) },
    extensions: [explicitHeadingIds()],
    headingIds: true,
    highlight: async (code) => `<pre>${code}!</pre>`,
    typeset: async (tex) => `<i>${tex}</i>`,
  },
};

test("headings have the ids of the HTML, and the text of their tags after load", async () => {
  const { html, headings } = await renderDocument(page.source, page.options);
  expect(headings).toEqual([
    { depth: 1, text: "About Yume", id: "about-yume-" },
    { depth: 2, text: "A", id: "a" },
    { depth: 2, text: "A", id: "a-1" },
    { depth: 2, text: "B", id: "own" },
  ]);
  expect(html.match(/(?<= id=")[^"]+/g)).toEqual(headings.map(({ id }) => id));
  expect(html).toMatch(/^<p><a href="#about-yume-">About Yume<\/a>.*<pre>c!<\/pre>\n<p><i>d<\/i>/s);
  expect((await renderDocument("# A")).headings).toEqual([{ depth: 1, text: "A" }]);
});

test("its tree shows the same document anywhere, and remark gives that too", async () => {
  const { html, tree } = await renderDocument(page.source, page.options);
  const { tags } = page.options;
  const others = [
    renderMarkdown(tree, { tags }),
    await frameworks.react.toHtml("Markdown", { tree, tags }),
    await frameworks.vue.toHtml("Markdown", { tree, tags }),
    String(await remarkToHtml(page.options).process(page.source)),
  ];
  for (const other of others)
    expect(asBrowserSees(documentOf(other))).toEqual(asBrowserSees(documentOf(html)));
  const stored = renderMarkdown(JSON.parse(JSON.stringify(tree)), { tags });
  expect(stored.split("<pre>")[0]).toBe(html.split("<pre>")[0]);
});

test("remark stays synchronous unless the document needs something async", () => {
  const tags = { toc, now: loading(() => "a"), later: loading(async () => "b") };
  expect(String(remarkToHtml({ tags }).processSync("# $$now()$$\n\n$$toc()$$"))).toMatch(
    /<h1>a<\/h1>.*>a<\/a>/s,
  );
  expect(() => remarkToHtml({ tags }).processSync("$$later()$$")).toThrow("async");
});

test("a tag may count on the headings, and its own failure is still an error", async () => {
  const first = defineTag({
    forms: ["inline"],
    render: ({ document }) => document.headings[0].text,
  });
  expect((await renderDocument("$$first()$$\n# a", { tags: { first } })).html).toBe(
    "<p>a</p>\n<h1>a</h1>\n",
  );
  await expect(renderDocument("$$first()$$", { tags: { first } })).rejects.toThrow(TypeError);
});

test("its tree has the idPrefix", async () => {
  const tags = { x: defineTag({ forms: ["inline"], render: ({ uid }) => uid }) };
  const { html, tree } = await renderDocument("$$x()$$[^a]\n\n[^a]: b c", { tags, idPrefix: "p-" });
  expect(renderMarkdown(tree, { tags })).toBe(html);
  expect(await frameworks.react.toHtml("Markdown", { tree, tags })).not.toContain("user-content");
});

test("other renderers have no document", () => {
  expect(renderMarkdown("# a $$toc()$$", { tags: { toc } })).toBe("<h1>a </h1>\n");
});

test("a hook is asked once, and its failure or a wrong option is an error", async () => {
  const highlight = vi.fn(async () => undefined);
  expect((await renderDocument("    a", { highlight })).html).toBe(renderMarkdown("    a"));
  expect(highlight).toHaveBeenCalledOnce();
  await expect(
    renderDocument("    a", { highlight: () => Promise.reject(new Error("b")) }),
  ).rejects.toThrow("b");
  await expect(renderDocument("    a", { highlight: async () => 1 })).rejects.toThrow(
    "must return a string",
  );
  await expect(renderDocument("", { file: 1 })).rejects.toThrow("file must be a string");
});
