import { createEmitter, createSimpleInlineHandlers, parseRichText } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSyntaxes, soup, withTypo } from "../../rich-text/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import {
  createParseOptions,
  defineTag,
  element,
  renderHtml,
  resolveTags,
  standardTags,
} from "@yume-dsl/render";

const showsItsToken = defineTag({
  forms: ["inline", "raw", "block"],
  render: ({ token, children }) =>
    element("q", { id: token.id, title: token.position?.end.offset }, children),
});

const settings = fc.record(
  {
    tags: fc.constantFrom(
      { any: showsItsToken },
      { any: showsItsToken, italic: { ...standardTags.italic, params: ["first"] } },
      { any: { ...standardTags.bold, forms: ["inline", "block"], display: "block" } },
      { any: standardTags.thin, text: showsItsToken },
    ),
    handlers: fc.constant({ italic: { inline: () => ({ type: "text", value: "\\|\r" }) } }),
    implicitInlineShorthand: fc.boolean(),
    trackPositions: fc.boolean(),
    depthLimit: fc.constantFrom(1, 2, 50),
  },
  { requiredKeys: ["tags"] },
);

test.each(Object.entries(allSyntaxes))(
  "source renders as its tokens do: %s syntax",
  (_, syntax) => {
    const texts = fc.oneof(soup(syntax), withTypo(syntax));
    const property = fc.property(texts, settings, (text, { tags, ...options }) => {
      const { handlers, blockTags } = createParseOptions(resolveTags(tags));
      const tokens = parseRichText(text, {
        ...options,
        syntax,
        allowTrailingSpaces: true,
        handlers: { ...handlers, ...options.handlers },
        blockTags,
      });
      expect(renderHtml(text, { ...options, tags, syntax })).toBe(
        renderHtml(tokens, { tags, syntax }),
      );
    });
    fc.assert(property, runs(400));
  },
);

test("text is escaped and its lines are broken, wherever it stands among wrappers", () => {
  const pieces = ["$$bold(", "$$thin(", ")$$", ")$$", "\\|", "a", ..."<>&\u00a0\n\r"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" });
  const options = { ...createParseOptions(), allowTrailingSpaces: true };
  const property = fc.property(texts, (parts) => {
    const html = renderHtml(parts.join(""));
    expect(html).toBe(renderHtml(parseRichText(parts.join(""), options)));
    expect(html.replace(/<\/?(?:strong|span|br)[^<>]*>|&\w+;/g, "")).not.toMatch(/[<>&\u00a0\n\r]/);
  });
  fc.assert(property, runs(400));
});

test("createId is asked for every token", () => {
  const types = [];
  renderHtml("a $$bold(b)$$", { createId: ({ type }) => String(types.push(type)) });
  expect(types).toEqual(["text", "text", "bold"]);
});

test("an emitter makes no token of a wrapper, unless that is inside one", () => {
  const heard = [];
  const emit = createEmitter({ handlers: createSimpleInlineHandlers(["b", "i"]) });
  emit("$$b(x\\|)$$ $$i($$b(y)$$)$$", {
    wrappers: new Map([["b", "B"]]),
    open: (wrapper) => heard.push(`<${wrapper}`),
    close: (wrapper) => heard.push(`${wrapper}>`),
    text: (value) => heard.push(value),
    tokens: (tokens) => heard.push(tokens.map(({ type, value }) => [type, value[0].type])),
  });
  expect(heard).toEqual([
    "<B",
    "x|",
    "B>",
    [
      ["text", undefined],
      ["i", "b"],
    ],
  ]);
});
