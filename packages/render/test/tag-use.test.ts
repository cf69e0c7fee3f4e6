import { yumePlugin } from "@yume-dsl/markdown-it";
import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import { directives, xmlTags } from "@yume-dsl/markdown-next/extensions";
import {
  createHtmlRenderer,
  createMarkdownItOptions,
  defineTag,
  element,
  renderHtml,
  resolveTags,
  showsContentAsWritten,
  standardTags,
} from "@yume-dsl/render";
import { createMarkdownRenderer, renderMarkdown } from "@yume-dsl/render/markdown";
import MarkdownIt from "markdown-it";
import { Children, createElement } from "react";
import { describe, expect, test, vi } from "vitest";
import { h } from "vue";
import { componentTags } from "../../markdown-next/test/support/components";
import { toHtml as remarkToHtml } from "../../remark/test/support/pipelines";
import { readHtml } from "./support/dom";
import { documentOf, frameworks } from "./support/frameworks";

const inMarkdownIt = (markdown) => (source, options) =>
  new MarkdownIt()
    .use(yumePlugin, {
      ...createMarkdownItOptions({ ...options, markdown }),
      onRenderFailure: "throw",
    })
    .render(source);

const inFramework = (framework, name) => (source, options) =>
  frameworks[framework].toHtml(name, { source, ...options });

const markdownHosts = {
  renderMarkdown,
  "a tree": (source, options) =>
    renderMarkdown(parseTree(source, { tags: resolveTags(options.tags) }), options),
  remark: (source, options) => String(remarkToHtml(options).processSync(source)),
  "markdown-it": inMarkdownIt(true),
  "React's Markdown": inFramework("react", "Markdown"),
  "Vue's Markdown": inFramework("vue", "Markdown"),
};

const hosts = {
  ...markdownHosts,
  renderHtml,
  "markdown-it without Markdown": inMarkdownIt(false),
  "React's RichText": inFramework("react", "RichText"),
  "Vue's RichText": inFramework("vue", "RichText"),
};

const FORMS = ["inline", "raw", "block"];

/** A tag that shows what it is told, as JSON in an attribute. */
const telling = (pick, definition) =>
  defineTag({
    forms: FORMS,
    ...definition,
    render: (use) =>
      element("span", { "data-told": JSON.stringify(pick(use) ?? null) }, use.children),
  });

async function toldIn(host, source, options) {
  const { elements } = readHtml(await host(source, options));
  return elements.flatMap(({ attributes }) =>
    attributes["data-told"] ? [JSON.parse(attributes["data-told"])] : [],
  );
}

describe.each(Object.entries(hosts))("in %s", (_, host) => {
  const told = (source, options) => toldIn(host, source, options);

  test("attributes have their types in every form, and params stay where they were", async () => {
    const attributes = {
      id: {},
      type: { values: ["a", "b"], default: "a" },
      size: { type: "number" },
      open: { type: "boolean" },
    };
    const x = telling((use) => [use.params.title, use.attributes, use.text()], {
      params: ["title"],
      attributes,
    });
    const source =
      '$$x(size=2 | T | id="\\|" | b | open=yes | c)$$\n\n$$x(type=b | T)%\nb\n%end$$\n\n$$x(open=false | size=1e999 | type=c)*\nb\n*end$$';
    expect(await told(source, { tags: { x } })).toEqual([
      ["T", { id: "|", type: "a", size: 2 }, "b | c"],
      ["T", { type: "b" }, "b"],
      ["", { type: "a", open: false }, "b"],
    ]);
  });

  test("a tag without a required attribute is shown as an unknown one is", async () => {
    const render = vi.fn();
    const x = defineTag({
      forms: FORMS,
      attributes: { to: { type: "number", required: true } },
      render,
    });
    const source = "a $$xxxx(b | to=c)$$\n\n$$xxxx(d)*\ne\n*end$$\n\n$$xxxx()%\nf\n%end$$\n\ng";
    expect(await host(source, { tags: { xxxx: x } })).toBe(await host(source, {}));
    expect(render).not.toHaveBeenCalled();
  });

  test("a parent has its items, and they have it", async () => {
    const tags = {
      list: telling(
        ({ items }) =>
          items.map(({ name, params, attributes }) => [name, params.label, attributes.n]),
        { params: ["title"], childTags: ["item"] },
      ),
      item: telling(({ parent, index }) => [parent?.params.title, index], {
        params: ["label"],
        attributes: { n: { type: "number" } },
      }),
    };
    const source =
      "$$list(T)*\n$$item(a | n=1)*\n$$item(deep)$$\n*end$$\n\n$$item(b | c)$$ $$bold($$item(inner)$$)$$\n\n$$item(d)%\ne\n%end$$\n*end$$\n\n$$list(U | $$item(f)$$)$$";
    expect(await told(source, { tags })).toEqual([
      [
        ["item", "a", 1],
        ["item", "b", null],
        ["item", "d", null],
      ],
      ["T", 0],
      [null, null],
      ["T", 1],
      [null, null],
      ["T", 2],
      [["item", "f", null]],
      ["U", 0],
    ]);
  });

  test("each uid is unique, has the prefix, and is the one that a parent is told", async () => {
    const x = telling(
      ({ uid, items, parent }) => ({
        uid,
        items: items.map((item) => item.uid),
        parent: parent?.uid,
      }),
      { childTags: ["x"] },
    );
    const source = "$$x($$x(a)$$)$$ $$x(b)$$\n\n$$x()*\n$$x(c)$$\n*end$$";
    const uses = await told(source, { tags: { x }, idPrefix: "p-" });
    expect(new Set(uses.map(({ uid }) => uid)).size).toBe(5);
    for (const { uid } of uses) expect(uid).toMatch(/^p-[\w-]+$/);
    expect([uses[0].items, uses[3].items, uses[4].parent]).toEqual([
      [uses[1].uid],
      [uses[4].uid],
      uses[3].uid,
    ]);
    expect(await told(source.replaceAll("\n", "\r\n"), { tags: { x }, idPrefix: "p-" })).toEqual(
      uses,
    );
  });

  test("context is given as it is, also to a tag in a param", async () => {
    const context = { url: "/a" };
    const home = defineTag({
      forms: ["inline"],
      render: (use) => (use.context === context ? use.context.url : ""),
    });
    expect(await host("$$link($$home()$$ | b $$home()$$)$$", { tags: { home }, context })).toMatch(
      /href="\/a">(<!--.*?-->)*b \/a/,
    );
  });

  test("a slot has the tags of its param, and the param its plain text", async () => {
    const x = defineTag({
      forms: FORMS,
      params: ["title"],
      paramSchema: { title: { markdown: true } },
      render: ({ params, slots, children }) =>
        element("div", { title: params.title }, element("h3", null, slots.title), children),
    });
    for (const rest of [" | c)$$", ")*\nc\n*end$$", ")%\nc\n%end$$"]) {
      const html = documentOf(await host(`$$x(a \\| $$bold(b)$$${rest}`, { tags: { x } }));
      expect(html).toContain('<div title="a | b"><h3>a | <strong>b</strong></h3>');
    }
  });

  test("a tag without render shows its content, and one with no content has none", async () => {
    const tags = { x: { forms: ["inline"] }, y: defineTag({ forms: ["inline"], content: "none" }) };
    expect(readHtml(await host("$$x(a)$$$$y(b)$$", { tags })).text.trim()).toBe("a");
  });

  test("a render that is async, or a load, is an error that says what to do", async () => {
    const failure = async (x) => host("$$x(a)$$", { tags: { x: { forms: ["inline"], ...x } } });
    await expect(failure({ render: () => Promise.reject(new Error()) })).rejects.toThrow(
      /"x": render returned a promise.* load/,
    );
    if (host !== hosts.remark)
      await expect(failure({ load: () => 1 })).rejects.toThrow(/"x".*renderDocument/);
  });

  test("a spread of what render gets still has the token", async () => {
    const x = {
      ...standardTags.image,
      render: (use) => standardTags.image.render({ ...use, params: { src: "/b" } }),
    };
    expect(await host("$$x(/a | c)$$", { tags: { x } })).toMatch(/src="\/b" alt="c"/);
  });
});

describe.each(Object.entries(markdownHosts))("Markdown in %s", (_, host) => {
  test("text() and a Markdown param are plain text", async () => {
    const x = telling((use) => [use.params.title, use.text()], {
      params: ["title"],
      paramSchema: { title: { markdown: true } },
    });
    const source =
      "$$x(*t* | **a** `b` $$link(/c | _d_)$$ $$code(*e*)$$ &amp;)$$\n\n$$x()*\n# a\n\n- ![b](/c)\n- d\n\n$$info(T)*\n*e*\n*end$$\n*end$$";
    expect(await toldIn(host, source, { tags: { x } })).toEqual([
      ["t", "a b d *e* &"],
      ["", "a\nb\nd\ne"],
    ]);
  });

  test('content: "text" is shown as written', async () => {
    const x = telling((use) => use.text(), { content: "text" });
    const html = await host("$$x(*a* $$bold(b)$$)$$", { tags: { x } });
    expect(readHtml(html).text.trim()).toBe("*a* $$bold(b)$$");
  });

  test("a tag in a list or in code is no item", async () => {
    const source =
      "$$tabs()*\n- $$tab(a)*\n  *end$$\n\n```\n$$tab(b)*\n*end$$\n```\n\n$$tab(c)*\n*end$$\n*end$$";
    expect(documentOf(await host(source, { tags: componentTags }))).toMatch(
      /<h4>c<\/h4>.*data-at="none".*data-at="0"/s,
    );
  });

  test("text() at every level takes no more than a walk for each", async () => {
    const render = vi.fn(({ text, children }) => [text().length, children]);
    await host(`${"$$x(".repeat(12)}a${")$$".repeat(12)}`, {
      tags: { x: { forms: ["inline"], render } },
    });
    expect(render.mock.calls.length).toBeLessThanOrEqual(24);
  });
});

test.each([createHtmlRenderer, createMarkdownRenderer])(
  "a renderer takes a context for one call, %#",
  (create) => {
    const render = create({
      tags: { x: { forms: ["inline"], render: ({ context }) => context } },
      context: "a",
    });
    const texts = [
      render("$$link($$x()$$)$$", { context: "b" }),
      ...["$$x()$$", "$$x()$$"].map(render),
      render("$$x()$$", null),
    ];
    expect(texts.map((html) => readHtml(html).text.trim())).toEqual(["b", "a", "a", "a"]);
  },
);

test("a slot may be placed once", () => {
  const x = { ...componentTags.card, render: ({ slots }) => [slots.title, slots.title] };
  expect(() => renderMarkdown("$$x(a | to=b)*\n*end$$", { tags: { x } })).toThrow(
    "slots.title may be placed only once",
  );
});

test("render gets only declared values from a tree or from tokens that anyone has made", () => {
  const x = telling((use) => use.attributes, {
    attributes: { n: { type: "number", required: true }, s: {} },
  });
  const given = [{ n: "1", s: { a: 1 }, other: "b" }, { n: "a" }];
  const tokens = given.map((attributes) => ({ type: "x", value: "c", attributes }));
  expect(renderHtml(tokens, { tags: { x } })).toBe('<span data-told="{&quot;n&quot;:1}">c</span>c');
  const children = given.map((attributes) => ({
    type: "yumeTag",
    name: "x",
    form: "inline",
    attributes,
    children: [],
  }));
  expect(
    renderMarkdown({ type: "root", children }, { tags: { x } }).match(/data-told="[^"]*"/g),
  ).toEqual(['data-told="{&quot;n&quot;:1}"']);
});

test.each([
  [{ attributes: [] }, "attributes must be an object"],
  [{ params: ["a"], attributes: { a: {} } }, "attributes.a has the name of a param"],
  [{ attributes: { "a b": {} } }, "without white space"],
  [{ attributes: { a: { type: "date" } } }, "attributes.a.type must be"],
  [
    { attributes: { a: { type: "number", default: "1" } } },
    "attributes.a.default must be a number",
  ],
  [{ attributes: { a: { values: ["b"], default: "c" } } }, "one of its values"],
  [{ attributes: { a: { optional: true } } }, "attributes.a.optional is not one of"],
  [{ content: "html" }, "content must be"],
  [{ childTags: "tab" }, "childTags must be a list of strings"],
  [{ load: 1 }, "load must be a function"],
])("the definition %j is refused", (definition, message) => {
  expect(() => defineTag({ forms: ["inline"], ...definition })).toThrow(message);
});

describe("render is not a probe", () => {
  test.each(["renderMarkdown", "React's Markdown"])(
    "a heading's id and text come from one call, in %s",
    async (name) => {
      let count = 0;
      const n = defineTag({ forms: ["inline"], render: () => ++count });
      expect(
        documentOf(await hosts[name]("# $$n()$$", { tags: { n }, headingIds: true })).trim(),
      ).toBe('<h1 id="1">1</h1>');
    },
  );

  test("a definition with content is not called by tools, for a component, or twice while it is pending", async () => {
    const render = vi.fn(({ children }) => children);
    const x = defineTag({ forms: ["block"], content: "markdown", render });
    expect(showsContentAsWritten(x, "block")).toBe(false);
    const components = { x: frameworks.react.component((_, token, children) => children) };
    await frameworks.react.toHtml("Markdown", {
      source: "$$x()*\na",
      streaming: true,
      tags: { x },
      components,
    });
    expect(render).not.toHaveBeenCalled();
    await frameworks.react.toHtml("Markdown", {
      source: "$$x()*\na",
      streaming: true,
      tags: { x },
    });
    expect(render).toHaveBeenCalledOnce();
  });
});

test("a uid is the same from a source, from its tree, and in every frame", () => {
  const x = defineTag({
    forms: ["inline", "block"],
    render: ({ uid, children }) => element("i", { id: uid }, children),
  });
  const options = { tags: resolveTags({ x }), extensions: [directives(), xmlTags(["x"])] };
  const source = "> a :x[b $$x(c)$$][^n]\n\n<x>d <x>e</x></x>\n\n[^n]: $$x(f)$$\n\n|$$x(g)$$|\n|-|";
  const idsOf = (input) => renderMarkdown(input, options).match(/user-content-tag[\w-]+/g) ?? [];
  const ids = idsOf(source);
  expect(new Set(ids).size).toBe(6);
  const stream = createTreeStream(options);
  for (const character of source)
    expect(ids).toEqual(expect.arrayContaining(idsOf(stream.push(character))));
  expect(idsOf(stream.end())).toEqual(ids);
});

describe("the prop tag", () => {
  const source =
    "$$tabs()*\n$$tab(a)*\nb\n*end$$\n*end$$\n\n$$card(*T* $$bold(u)$$ | to=/c)*\nd\n*end$$";
  const shown = (tag) =>
    [
      tag.items.length,
      tag.parent?.name,
      tag.index,
      tag.attributes.to,
      tag.context,
      tag.text(),
    ].join();
  const components = {
    react: ({ tag, children }) =>
      createElement("div", { title: shown(tag) }, tag.slots.title, children),
    vue: {
      props: ["tag"],
      setup:
        (props, { slots }) =>
        () =>
          h("div", { title: shown(props.tag) }, [slots.title?.(), slots.default()]),
    },
  };

  test.each(Object.keys(components))("has what render gets, in %s", async (framework) => {
    const own = components[framework];
    const props = {
      source,
      tags: componentTags,
      components: { tabs: own, tab: own, card: own },
      context: "x",
    };
    expect(documentOf(await frameworks[framework].toHtml("Markdown", props))).toBe(
      '<div title="1,,,,x,b"><div title="0,tabs,0,,x,b"><p>b</p></div></div><div title="0,,,/c,x,d"><em>T</em> <strong>u</strong><p>d</p></div>',
    );
    expect(documentOf(await frameworks[framework].toHtml("RichText", props))).toBe(
      '<div title="1,,,,x,b"><div title="0,tabs,0,,x,b">b</div></div><br><div title="0,,,/c,x,d">*T* <strong>u</strong>d</div>',
    );
  });

  test("is not written into the element of a Vue component that takes only the token", async () => {
    const card = frameworks.vue.component((h, token) => h("b", null, token.title));
    const html = await frameworks.vue.toHtml("Markdown", {
      source: "$$card(a | to=b)*\n*end$$",
      tags: componentTags,
      components: { card },
    });
    expect(documentOf(html)).toBe("<b>a</b>");
  });

  test("has no function for a client component that a server component renders", async () => {
    const card = vi.fn(() => null);
    Object.assign(card, { $$typeof: Symbol.for("react.client.reference") });
    await frameworks.react.toHtml("Markdown", {
      source: "$$card(a | to=b)*\n*end$$",
      tags: componentTags,
      components: { card },
    });
    const [[{ tag }]] = card.mock.calls;
    expect([tag.attributes.to, "text" in tag]).toEqual(["b", false]);
  });

  test.each([33, 100])(
    "a streamed component has its %i children flat, as has an element",
    async (count) => {
      const counting = ({ children }) => createElement("b", null, Children.count(children));
      const source = `$$tabs()*\n${"$$tab(a)*\n*end$$\n".repeat(count)}*end$$\n\n${"- a\n".repeat(count)}`;
      const props = {
        source,
        streaming: true,
        tags: componentTags,
        components: { tabs: counting },
        elements: { ul: counting },
      };
      expect(documentOf(await frameworks.react.toHtml("Markdown", props))).toBe(
        `<b>${count}</b>`.repeat(2),
      );
    },
  );
});

test.each([
  ['```ts title="a b.ts" {1}\nc\n```', "ts", { meta: 'title="a b.ts" {1}', title: "a b.ts" }],
  ["```ts {1} [a.ts]\nc\n```", "ts", { meta: "{1} [a.ts]", title: "a.ts" }],
  ["```js:a.js\nc\n```", "js", { meta: "", title: "a.js" }],
  ["```js:line-numbers\nc\n```", "js", { meta: "" }],
  ["$$code(ts | a.ts)%\nc\n%end$$", "ts", { meta: "", title: "a.ts" }],
  ["    c", "", { meta: "" }],
])("highlight is told about %j", (source, lang, info) => {
  const highlight = vi.fn();
  renderMarkdown(source, { highlight });
  expect(highlight.mock.calls).toEqual([["c", lang, { ...info, pending: false }]]);
});

test.each(["```js\na\n```", "$$code(js)%\na\n%end$$", "$$\na\n$$"])(
  "a hook is told while %j is pending",
  async (source) => {
    const hook = vi.fn();
    const hooks = { highlight: hook, typeset: hook };
    const open = source.slice(0, source.lastIndexOf("\n"));
    await frameworks.react.toHtml("Markdown", { source: open, streaming: true, ...hooks });
    renderMarkdown(createTreeStream({ tags: standardTags }).push(open), hooks);
    renderMarkdown(source, hooks);
    expect(hook.mock.calls.map(([, , { pending }]) => pending)).toEqual([true, true, false]);
  },
);
