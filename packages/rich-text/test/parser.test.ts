import {
  buildZones,
  createEasyStableId,
  createEasySyntax,
  createParser,
  createTagNameConfig,
  createTextToken,
  createToken,
  createTokenGuard,
  getSyntax,
  mapTokens,
  parsePipeTextList,
  parseRichText,
  parseStructural,
  printStructural,
  resetTokenIdSeed,
  stripRichText,
  walkTokens,
  withSyntax,
  withTagNameConfig,
} from "@yume-dsl/rich-text";
import { describe, expect, test, vi } from "vitest";
import { handlers } from "./support/handlers";

const semicolons = createEasySyntax({ tagPrefix: "@@", tagDivider: ";" });

describe("input", () => {
  test.each([null, undefined, ""])("%j gives an empty result", (text) => {
    expect([parseRichText(text), parseStructural(text), stripRichText(text)]).toEqual([[], [], ""]);
  });

  test.each([
    [0, "number"],
    [["a"], "object"],
    [Buffer.from("a"), "bytes"],
  ])("%j is refused", (text, kind) => {
    for (const parse of [parseRichText, parseStructural, stripRichText, createParser({}).parse]) {
      expect(() => parse(text)).toThrow(TypeError);
      expect(() => parse(text)).toThrow(`must be a string, but got ${kind}`);
    }
  });
});

describe("options", () => {
  test.each([
    [{ tagDivider: "" }, /^Invalid structural syntax: tagDivider /],
    [{ tagClose: ">" }, /^Invalid structural syntax: endTag "\)\$\$" must start with tagClose ">"/],
  ])("the syntax %j is refused when it is first used", (syntax, message) => {
    const parser = createParser({ syntax });
    expect(() => parser.parse("a")).toThrow(message);
  });

  test("syntax and name rules merge with their overrides", () => {
    const parser = createParser({
      syntax: { tagPrefix: "@@" },
      tagName: { isTagStartChar: (char) => char === "1" },
    });
    const nodes = parser.structural("@@1:(a;b)$$", {
      syntax: { tagDivider: ";" },
      tagName: { isTagChar: (char) => char === ":" },
    });
    expect(nodes).toMatchObject([{ tag: "1:", children: [{}, { type: "separator" }, {}] }]);
    expect(parser.print(nodes, { syntax: { tagDivider: "/" } })).toBe("@@1:(a/b)$$");
    expect(parser.structural("@@1(a;b)$$")[0].children).toHaveLength(1);
  });

  test("a handler or token that changes between parses counts", () => {
    const late = {};
    const parser = createParser({ handlers: late });
    expect(parser.parse("$$b(x)$$")[0].type).toBe("text");
    late.b = {};
    expect(parser.parse("$$b(x)$$")[0].type).toBe("b");

    const syntax = { tagPrefix: "@@" };
    expect(stripRichText("@@a(x)$$", { syntax })).toBe("x");
    syntax.tagPrefix = "##";
    expect(stripRichText("##a(x)$$", { syntax })).toBe("x");
  });

  test("the longer of two overlapping tokens wins", () => {
    const syntax = createEasySyntax({ tagPrefix: "::", tagDivider: ":", tagClose: ">>" });
    expect(parseStructural("::a(x:::b(y>>>::>>::", { syntax })[0].children).toMatchObject([
      { value: "x" },
      { type: "separator" },
      { tag: "b", children: [{ value: "y>" }] },
    ]);
  });
});

describe("handlers", () => {
  test("may call the same parser again", () => {
    const parser = createParser({
      handlers: {
        ...handlers,
        quote: { raw: (_, text) => ({ type: "q", value: parser.parse(text) }) },
      },
    });
    const text = "$$quote()%\n$$bold(a)$$ $$bold(b\n%end$$\n$$italic(c)$$";
    for (let i = 0; i < 2; i++) expect(parser.strip(text)).toBe("a $$bold(bc");
  });

  test("that throw leave the parser and the helpers usable", () => {
    const inline = () => {
      throw new Error("handler");
    };
    const parser = createParser({ syntax: semicolons, handlers: { a: { inline } } });
    expect(() => parser.parse("@@a()@@")).toThrow("handler");
    expect(parser.strip("@@b(x)@@")).toBe("x");
    expect(parsePipeTextList("a;b|c")).toEqual(["a;b", "c"]);
  });

  test("that return nothing are named", () => {
    const options = { handlers: { a: { inline() {} } } };
    expect(() => parseRichText("$$a()$$", options)).toThrow('handler of "a" returned undefined');
  });

  test("may return one shared draft", () => {
    const draft = Object.freeze({ type: "rule", value: "" });
    const tokens = parseRichText("$$a()$$$$a()$$", { handlers: { a: { inline: () => draft } } });
    expect(tokens.map((token) => token.id)).toEqual(["rt-0", "rt-1"]);
  });

  test("that return text have it merged with its neighbours", () => {
    const inline = () => ({ type: "text", value: "☺" });
    expect(parseRichText("a $$s()$$ b", { handlers: { s: { inline } } })).toMatchObject([
      { value: "a ☺ b" },
    ]);
  });

  test("lend their parse's syntax and ids to helpers called without ctx", () => {
    const raw = (arg) => ({
      type: "a",
      list: parsePipeTextList(arg),
      value: [createTextToken("")],
    });
    const options = { syntax: semicolons, handlers: { a: { raw } }, createId: () => "mine" };
    expect(parseRichText("@@a(x;y)%\n%end@@", options)).toMatchObject([
      { list: ["x", "y"], value: [{ id: "mine" }] },
    ]);
  });
});

test.each([
  ["inline tags", "$$bold(a", ")$$"],
  ["blocks", "$$info()*\na\n", "*end$$\n"],
  ["links", "$$link(/ | a", ")$$"],
])("20,000 levels of %s parse, print, walk, map and strip", (_, opener, closer) => {
  const levels = 20_000;
  const text = opener.repeat(levels) + closer.repeat(levels);
  const parser = createParser({ handlers, depthLimit: Infinity, trackPositions: true });
  expect(parser.print(parser.structural(text)) === text).toBe(true);
  expect(parser.strip(text).replaceAll("\n", "")).toBe("a".repeat(levels));

  const tokens = parser.parse(text, { createId: createEasyStableId() });
  let deepest = 0;
  walkTokens(
    mapTokens(tokens, (token) => token),
    (_, { depth }) => (deepest = Math.max(deepest, depth)),
  );
  expect(deepest).toBe(levels);
});

test("stable ids count equal tokens per parse, or for the generator's lifetime", () => {
  const twice = (options) => {
    const parser = createParser({ createId: createEasyStableId(options) });
    return [parser.parse("a")[0].id, parser.parse("a")[0].id];
  };
  const [id, again] = twice();
  expect(again).toBe(id);
  expect(twice({ disambiguationScope: "lifetime" })).toEqual([id, `${id}-1`]);
  expect(twice({ fingerprint: () => "text:a" })).toEqual([id, id]);
});

test("a guard tests a token's type, and a visitor table has no inherited entries", () => {
  const token = createToken({ type: "__defineGetter__", value: "" });
  expect(createTokenGuard()(token, "__defineGetter__")).toBe(true);
  expect(createTokenGuard()(token, "text")).toBe(false);
  expect(() => walkTokens([token], {})).not.toThrow();
});

test("zones need positions", () => {
  expect(buildZones([])).toEqual([]);
  expect(() => buildZones(parseStructural("a"))).toThrow(/trackPositions/);
});

test("shorthand is printed in full outside arguments", () => {
  const node = { type: "inline", tag: "s", children: [], implicitInlineShorthand: true };
  const block = { type: "block", tag: "a", args: [node], children: [node] };
  expect(printStructural([node, block])).toBe("$$s()$$$$a(s())*$$s()$$*end$$");
});

test("the deprecated ambient functions work, and each warns once", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const digits = createTagNameConfig({ isTagStartChar: (char) => char === "1" });
  for (let i = 0; i < 2; i++) {
    const read = () => [getSyntax(), parsePipeTextList("a;b"), parseStructural("@@1()@@")[0].tag];
    expect(withSyntax(semicolons, () => withTagNameConfig(digits, read))).toEqual([
      semicolons,
      ["a", "b"],
      "1",
    ]);
    expect(getSyntax().tagPrefix).toBe("$$");
    resetTokenIdSeed();
    expect(createTextToken("a").id).toBe("rt-0");
  }
  expect(warn).toHaveBeenCalledTimes(5);
  warn.mockRestore();
});
