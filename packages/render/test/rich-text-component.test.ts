import { createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { defineTag, element, renderHtml } from "@yume-dsl/render";
import { documentOf, frameworks, richTexts } from "./support/frameworks";

const tagOf = (render) => defineTag({ forms: ["inline"], render });

describe.each(Object.entries(frameworks))("RichText in %s", (_, { toHtml, component }) => {
  const show = async (props) => documentOf(await toHtml("RichText", props));
  const mark = component((h, token, children) => h("mark", { title: token.type }, children));

  test("gives the document that renderHtml does", () =>
    fc.assert(
      fc.asyncProperty(richTexts, async (source) => {
        expect(await show({ source })).toBe(documentOf(renderHtml(source)));
      }),
      runs(200),
    ));

  test("lets spaces follow an opener and a closer", async () => {
    const source = "$$center()* \na\n*end$$\t";
    expect(await show({ source })).toBe('<div class="yume-center">a</div>');
  });

  test("takes tokens, or nothing, and shows the content of an unknown type", async () => {
    const tokens = [{ type: "constructor", value: [{ type: "bold", value: "a", id: "" }], id: "" }];
    expect(await show({ tokens, source: "b", components: {} })).toBe("<strong>a</strong>");
    expect(await show({})).toBe("");
  });

  test("takes another parser, tag set, syntax or URL policy", async () => {
    const handlers = createSimpleInlineHandlers(["bold", "x"]);
    const parser = createParser({ handlers, implicitInlineShorthand: true });
    expect(await show({ source: "$$x(bold(a))$$", parser })).toBe("<strong>a</strong>");
    const tags = { x: tagOf(({ children }) => element("kbd", null, children)), bold: false };
    expect(await show({ source: "$$x($$bold(a)$$)$$", tags })).toBe("<kbd>a</kbd>");
    expect(await show({ source: "@@bold(a)$$", syntax: { tagPrefix: "@@" } })).toBe(
      "<strong>a</strong>",
    );
    expect(await show({ source: "$$link(/a | b)$$", allowUrl: () => false })).toBe("b");
  });

  test("gives a component its token and rendered children", async () => {
    expect(await show({ source: "$$bold(a $$italic(b)$$)$$", components: { bold: mark } })).toBe(
      '<mark title="bold">a <em>b</em></mark>',
    );
  });

  test("a component in a link or pre keeps that context", async () => {
    const source = "$$link(/a | $$bold($$link(/b | c)$$)$$)$$ $$x($$bold(a\nb)$$)$$";
    const tags = { x: tagOf(({ children }) => element("pre", null, children)) };
    expect(await show({ source, tags, components: { bold: mark } })).toBe(
      '<a href="/a"><mark title="bold">c</mark></a> <pre><mark title="bold">a\nb</mark></pre>',
    );
  });

  test("a component that replaces code gets its line breaks as text", async () => {
    expect(await show({ source: "$$code(ts)%\na\nb\n%end$$", components: { code: mark } })).toBe(
      '<mark title="code">a\nb</mark>',
    );
  });

  test.each(["innerHTML", "dangerouslySetInnerHTML", "Children", "textContent", "ref", "is"])(
    "a tag's attribute %s gives no order to the framework",
    async (name) => {
      const tags = { x: tagOf(() => element("b", { [name]: "<i>" }, "a")) };
      expect(await show({ source: "$$x()$$", tags })).toBe("<b>a</b>");
    },
  );

  test.each([false, true])("keeps the text beyond 100 levels (components: %s)", async (own) => {
    const source = `${"$$bold(a".repeat(20_000)}${")$$".repeat(20_000)}`;
    const html = await show({ source, depthLimit: 30_000, components: own ? { bold: mark } : {} });
    expect(html.match(/<\//g)).toHaveLength(own ? 50 : 100);
    expect(html.replace(/<.*?>/g, "")).toBe("a".repeat(20_000));
  });
});
