import { defineTag, element } from "@yume-dsl/render";
import { withYume } from "@yume-dsl/vitepress";
import MarkdownIt from "markdown-it-14";
import { expect, test, vi } from "vitest";

function render({ markdown }, text) {
  const md = new MarkdownIt();
  markdown.config(md);
  return md.renderInline(text);
}

test("the site's own settings stay, and its config is not changed", () => {
  const config = vi.fn();
  const site = {
    title: "a",
    markdown: { math: true, config, languages: ["b"] },
    vite: { base: "/", plugins: ["c"] },
  };
  const result = withYume(site);
  expect(result).toMatchObject({
    title: "a",
    markdown: { math: true, languages: ["b", { aliases: expect.arrayContaining(["yume"]) }] },
    vite: { base: "/", plugins: ["c", { name: "yume-dsl:stylesheet" }] },
  });
  expect(render(result, "$$bold(d)$$")).toBe("<strong>d</strong>");
  expect(config).toHaveBeenCalledOnce();
  expect([site.markdown.languages, site.vite.plugins]).toEqual([["b"], ["c"]]);
});

test.each([
  ["extends a config", (base) => ({ extends: { extends: base } })],
  ["extends a function", (base) => ({ extends: async () => base })],
  ["is a function", (base) => () => base],
  ["is a promise", (base) => Promise.resolve(base)],
])("a config that %s keeps its Markdown plugins", async (_, siteOf) => {
  const config = vi.fn();
  expect(render(await withYume(siteOf({ markdown: { config } })), "$$bold(a)$$")).toBe(
    "<strong>a</strong>",
  );
  expect(config).toHaveBeenCalledOnce();
});

test("it takes tags, a syntax and a policy for URLs", () => {
  const badge = defineTag({
    forms: ["inline"],
    params: ["type_"],
    render: ({ params, children }) => element("Badge", { type: params.type_ }, children),
  });
  const site = withYume(
    {},
    { tags: { badge }, syntax: { tagPrefix: "@@" }, allowUrl: () => false },
  );
  expect(render(site, "@@badge(tip | *a*)@@ @@link(/b | c)@@")).toBe(
    '<Badge type="tip"><em>a</em></Badge> c',
  );
});

test("a tag that cannot be rendered is an error, and so is a missing config", () => {
  const bad = defineTag({ forms: ["inline"], render: () => element("script") });
  expect(() => render(withYume({}, { tags: { bad } }), "$$bad()$$")).toThrow(
    /\$\$bad\(\)\$\$: .*<script>/,
  );
  expect(() => withYume()).toThrow("takes the site's config");
});
