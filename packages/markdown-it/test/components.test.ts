import { createMarkdownItOptions } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { anyOutline, componentTags, sourceIn } from "../../markdown-next/test/support/components";
import cases from "../../render/test/fixtures/components.json";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { yumePlugin } from "../src";
import { versions } from "./support/setup";

describe.each(versions)("markdown-it %i", (_, MarkdownIt) => {
  const options = createMarkdownItOptions({ tags: componentTags, markdown: true });
  const md = new MarkdownIt().use(yumePlugin, options);

  test.each(cases.filter(({ input }) => input.startsWith("$$")))("$name", ({ input, html }) => {
    expect(asBrowserSees(md.render(input))).toEqual(asBrowserSees(html));
  });

  test("components are rendered as our own parser renders them", () => {
    const property = fc.property(anyOutline, (outline) => {
      const source = sourceIn("tags", outline);
      expect(asBrowserSees(md.render(source))).toEqual(
        asBrowserSees(renderMarkdown(source, { tags: componentTags })),
      );
    });
    fc.assert(property, runs(60));
  });

  test("a ruleset's onError changes nothing, and is told of a failure", () => {
    const onError = vi.fn();
    const bad = { forms: ["inline", "block"], render: () => JSON.parse("") };
    const own = createMarkdownItOptions({ tags: { bad }, markdown: true });
    const listening = new MarkdownIt().use(yumePlugin, {
      ...own,
      ruleset: { ...own.ruleset, onError },
    });
    expect(listening.render("$$info(`a|b`)$$")).toBe(md.render("$$info(`a|b`)$$"));
    expect(md.render("$$info(`a|b`)$$")).toContain("<code>a|b</code>");
    listening.render("$$bad(a)$$\n\n$$bad()*\nb\n*end$$");
    expect(onError.mock.calls.map(([{ error, token }]) => [error.name, token.type])).toEqual([
      ["SyntaxError", "bad"],
      ["SyntaxError", "bad"],
    ]);
  });

  test("each document has the same uids, however many came before", () => {
    const x = { forms: ["inline"], render: ({ uid }) => uid };
    const own = new MarkdownIt().use(yumePlugin, createMarkdownItOptions({ tags: { x } }));
    expect(own.render("$$x()$$")).toBe(own.render("$$x()$$"));
  });
});
