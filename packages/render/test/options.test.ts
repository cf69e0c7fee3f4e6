import { createEasySyntax, createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-rich-text";
import * as api from "@yume-dsl/render";
import { readHtml } from "./support/dom";

const { createHtmlRenderer, createParseOptions, defineTag, divideArguments, element } = api;
const { renderHtml, standardTags } = api;

test("element drops what is absent", () => {
  const attributes = { a: 0, b: true, c: false, d: null, e: undefined, f: "" };
  expect(element("p", attributes, "x", null, false, undefined, 0)).toEqual({
    name: "p",
    attributes: { a: "0", b: true, f: "" },
    children: ["x", 0],
  });
});

test.each(["text", ["text"], element("b")])("element refuses the child %j as attributes", (x) => {
  expect(() => element("p", x)).toThrow("is its attributes");
});

describe("tags", () => {
  const probe = defineTag({
    forms: ["inline", "raw", "block"],
    params: ["a", "b"],
    render: ({ params, form, empty, text, token }) =>
      [token.type, form, params.a, params.b, empty, text()].join(","),
  });

  test.each([
    ["$$probe(1 | 2 | x $$bold(y)$$)$$", "probe,inline,1,2,false,x y"],
    ["$$probe(1)$$", "probe,inline,1,,true,"],
    ["$$probe(1|2|3)%\nx\n%end$$", "probe,raw,1,2|3,false,x"],
    ["$$probe()*\n$$bold(x)$$\n*end$$", "probe,block,,,false,x"],
  ])("render is told about %j", (source, told) => {
    expect(renderHtml(source, { tags: { probe } })).toBe(told);
  });

  test("are added, replaced and turned off, for that renderer only", () => {
    const b = defineTag({ forms: ["inline"], render: (use) => element("b", null, use.children) });
    const render = createHtmlRenderer({ tags: { bold: b, ["__proto__"]: b, link: false } });
    expect(render("$$bold(a)$$$$__proto__(b)$$$$link(/c)$$$$italic(d)$$")).toBe(
      "<b>a</b><b>b</b>/c<em>d</em>",
    );
    expect(renderHtml("$$bold(a)$$")).toBe("<strong>a</strong>");
  });

  test.each([
    [{ forms: [] }, "forms must"],
    [{ forms: ["line"] }, "forms must"],
    [{ description: 1 }, "description must be a string"],
    [{ paramSchema: [] }, "paramSchema must be an object"],
    [{ params: ["a"], paramSchema: { b: {} } }, "paramSchema.b is not one of its params"],
    [{ params: ["a"], paramSchema: { a: true } }, "paramSchema.a must be an object"],
    [{ params: ["a"], paramSchema: { a: { values: "x" } } }, "a.values must be a list of strings"],
    [{ params: ["a"], paramSchema: { a: { required: 1 } } }, "a.required must be true or false"],
    [{ params: ["a"], paramSchema: { a: { enum: [] } } }, "a.enum is not one of description,"],
    [{ params: "url" }, "params must"],
    [{ params: ["id"] }, 'cannot use "id"'],
    [{ params: ["a", "a"] }, 'cannot use "a"'],
    [{ inlineContent: "x" }, "inlineContent must"],
    [{ display: "x" }, "display must"],
    [{ render: "x" }, "render must"],
  ])("with %j are refused", (invalid, message) => {
    const tag = { ...probe, ...invalid };
    expect(() => defineTag(tag)).toThrow(message);
    expect(() => renderHtml("", { tags: { mine: tag } })).toThrow('Invalid tag "mine"');
  });

  test.each([
    ["link", "inline", "a|b|c", { params: ["a"], content: "b|c" }],
    ["link", "inline", "a", { params: ["a"] }],
    ["info", "inline", "a", { params: [], content: "a" }],
    ["info", "block", "a|b", { params: ["a|b"] }],
    ["ruby", "inline", "a|b", { params: ["b"], content: "a" }],
    ["code", "inline", "a|b", { params: [], content: "a|b" }],
  ])("divideArguments works on source: %s %s %j", (name, form, source, divided) => {
    const split = (limit) => {
      const parts = source.split("|");
      return parts.length > limit ? [...parts.splice(0, limit - 1), parts.join("|")] : parts;
    };
    expect(divideArguments(standardTags[name], form, split)).toEqual(divided);
  });
});

describe("parsing", () => {
  test("takes the parser's options", () => {
    const codes = [];
    const html = renderHtml("@@link(/a :: bold(b) | c)@@ @@date(d)@@ @@bold(", {
      syntax: createEasySyntax({ tagPrefix: "@@", tagDivider: "::" }),
      implicitInlineShorthand: true,
      handlers: { date: { inline: () => ({ type: "italic", value: "today" }) } },
      onError: (error) => codes.push(error.code),
    });
    expect(html).toBe('<a href="/a"><strong>b</strong> | c</a> <em>today</em> @@bold(');
    expect(codes).toEqual(["INLINE_NOT_CLOSED"]);
  });

  test("can be left to a parser", () => {
    const parser = createParser({ handlers: createSimpleInlineHandlers(["bold"]) });
    const source = "$$bold($$italic(a)$$)$$";
    expect(renderHtml(source, { parser })).toBe("<strong>a</strong>");
    expect(renderHtml(source, { parser, depthLimit: 1 })).toBe("<strong>$$italic(a)$$</strong>");
  });

  test("gives tokens that render after a trip through JSON", () => {
    const source = "$$link(/a | b)$$";
    const tokens = JSON.parse(JSON.stringify(createParser(createParseOptions()).parse(source)));
    expect(tokens).toMatchObject([{ type: "link", form: "inline", url: "/a" }]);
    expect(renderHtml(tokens)).toBe('<a href="/a">b</a>');
  });
});

describe("tokens from other handlers", () => {
  test("simple handlers of the published parser", () => {
    const handlers = {
      ...published.createSimpleInlineHandlers(["bold"]),
      ...published.createSimpleRawHandlers(["code"]),
      ...published.createSimpleBlockHandlers(["info"]),
    };
    const source = "$$info(T)*\n$$bold(a)$$\n*end$$\n$$code(ts | b)%\nc\n%end$$";
    const html = renderHtml(published.parseRichText(source, { handlers }));
    expect(html).toBe(renderHtml(source));
    expect(readHtml(html).text).toBe("Tac");
  });

  test.each([
    [{ type: "link", url: "/a", value: [{ type: "text", value: "b" }] }, "$$link(/a | b)$$"],
    [{ type: "warning", title: "a", value: "b" }, "$$warning(a | b)$$"],
    [{ type: "raw-code", lang: "js", value: "a" }, "$$raw-code(js)%\na\n%end$$"],
    [{ type: "image", src: "/a", alt: "b", value: "" }, "$$image(/a | b)$$"],
    [{ type: "constructor", value: [{ type: "other", value: "<a>" }] }, "<a>"],
  ])("%j", (token, source) => {
    expect(renderHtml([token])).toBe(renderHtml(source));
  });
});

test("nothing renders as nothing, and wrong input is named", () => {
  expect([null, undefined, "", []].map((input) => renderHtml(input))).toEqual(["", "", "", ""]);
  expect(() => renderHtml(1)).toThrow("got number");
  expect(() => renderHtml([null])).toThrow("neither text nor a list");
  expect(() => renderHtml("", { allowUrl: true })).toThrow("allowUrl must be a function");
});

test("no param may be called pending, which is how a stream marks an open tag", () => {
  expect(() => api.defineTag({ forms: ["inline"], params: ["pending"], render: () => "" })).toThrow(
    'params cannot use "pending"',
  );
});
