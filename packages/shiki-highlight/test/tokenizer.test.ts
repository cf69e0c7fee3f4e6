import { createParser, createSyntax, DEFAULT_SYNTAX, parseStructural } from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/shiki-highlight";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-shiki-highlight";
import { cases } from "../../rich-text/test/support/cases";
import {
  allSyntaxes,
  hasTag,
  soup,
  strewn,
  syntaxes,
  wellFormed,
} from "../../rich-text/test/support/documents";
import { handlers } from "../../rich-text/test/support/handlers";
import { runs, shareOf } from "../../rich-text/test/support/runs";

const { createTokenizer, DARK_COLORS, DEFAULT_COLORS, tokenizeRichText, tokenizeRichTextLines } =
  ours;

const textOf = (tokens) => tokens.map(({ content }) => content).join("");
const roles = Object.fromEntries(Object.keys(DEFAULT_COLORS).map((role) => [role, role]));
const rolesIn = (text, options) =>
  tokenizeRichText(text, { ...options, colors: roles }).map((t) => `${t.color}:${t.content}`);
const expectSame = (observe) => expect(observe(ours)).toStrictEqual(observe(published));

describe("no character is lost", () => {
  function expectLossless(text, options) {
    const tokens = tokenizeRichText(text, options);
    expect(textOf(tokens)).toBe(text);
    expect(tokens.filter(({ content }) => content === "")).toEqual([]);
    expect(tokenizeRichTextLines(text, options).map(textOf)).toEqual(text.split(/\r?\n/));
  }
  const gates = fc.constantFrom({}, { handlers, implicitInlineShorthand: true }, { depthLimit: 1 });

  test("in the language's cases", () => {
    for (const { input, options } of cases) expectLossless(input, options);
  });

  test.each(Object.entries(allSyntaxes))("among stray delimiters: %s", (_, syntax) => {
    const property = fc.property(soup(syntax), gates, (text, gate) =>
      expectLossless(text, { ...gate, syntax }),
    );
    fc.assert(property, runs(400));
  });

  test("in a syntax of any tokens", () => {
    const token = fc.string({
      unit: fc.constantFrom(..."$%)(*e\r\n😀"),
      minLength: 1,
      maxLength: 3,
    });
    const anySyntax = fc
      .record(Object.fromEntries(Object.keys(DEFAULT_SYNTAX).map((field) => [field, token])), {
        requiredKeys: [],
      })
      .map(createSyntax)
      .map((syntax) =>
        createSyntax({ ...syntax, endTag: syntax.tagClose + syntax.endTag.slice(1) }),
      );
    const document = anySyntax.chain((syntax) =>
      fc.tuple(fc.constant(syntax), fc.oneof(soup(syntax), strewn(syntax), wellFormed(syntax))),
    );
    expect(shareOf(document, ([syntax, text]) => hasTag(text, syntax))).toBeGreaterThan(0.4);
    const property = fc.property(document, gates, ([syntax, text], gate) =>
      expectLossless(text, { ...gate, syntax }),
    );
    fc.assert(property, runs(400));
  });

  test("100,000 tags deep", () => {
    expectLossless("$$a(".repeat(100_000) + ")$$".repeat(100_000), { depthLimit: Infinity });
  });

  test("inside a handler of a parser with another syntax", () => {
    const inline = () => ({ type: "a", value: textOf(tokenizeRichText("@@b<<x>>@@ $$c(y)$$")) });
    const parser = createParser({ syntax: syntaxes.wide, handlers: { a: { inline } } });
    expect(parser.parse("@@a<<>>@@")[0].value).toBe("@@b<<x>>@@ $$c(y)$$");
  });
});

describe("the same as the published package", () => {
  test.each([
    ...Object.entries(syntaxes).map(([name, syntax]) => [`${name} syntax`, { syntax }, {}]),
    ["handlers", { handlers }, {}],
    ["inline only", { handlers, allowForms: ["inline"] }, {}],
    [
      "shorthand and CRLF",
      { handlers, implicitInlineShorthand: true },
      { shorthand: true, eol: "\r\n" },
    ],
  ])("tokens of well-formed documents: %s", (_, options, style) => {
    const property = fc.property(wellFormed(options.syntax, style), (text) => {
      expectSame((library) => library.tokenizeRichText(text, options));
      if (!style.eol) expectSame((library) => library.tokenizeRichTextLines(text, options));
    });
    fc.assert(property, runs(150));
  });

  test("escapes in any string and in a raw body", () => {
    const piece = fc.constantFrom("\\", "\\", "a", ...syntaxes.default.escapableTokens);
    const property = fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join("");
      expectSame((library) => library.colorizeEscapes(text, "text", "escape", syntaxes.default));
      expectSame((library) => library.tokenizeRichText(`$$code()%\nx${text}\n%end$$`));
    });
    fc.assert(property, runs(300));
  });

  test("a tree with a colour for its text, and a part of a tree", () => {
    const nodes = parseStructural("a $$bold(b | italic(c))$$", {
      handlers,
      implicitInlineShorthand: true,
    });
    for (const tree of [nodes, nodes[1].children]) {
      expectSame((library) => library.renderStructuralTree(tree, roles, syntaxes.default, "grey"));
    }
  });

  test("layers of colours and options", () => {
    const defaults = { handlers, colors: { punct: "a", tagName: "a", bracket: "a" } };
    const text = "$$bold(x)$$ $$code(y)%\nz\n%end$$";
    for (const overrides of [undefined, { colors: { bracket: "c" } }, { allowForms: ["raw"] }]) {
      expectSame((library) => library.createTokenizer(defaults).tokenize(text, overrides));
      expectSame((library) =>
        library
          .createTokenizerFromParser({ handlers }, { tagName: "b" })
          .tokenizeLines(text, overrides),
      );
    }
    expectSame((library) => library.resolveColors({ end: "red" }));
    expectSame((library) => [library.tokenizeRichText(""), library.tokenizeRichTextLines("")]);
  });
});

test("a closer that shares nothing with its opener is one word", () => {
  const syntax = { rawOpen: ")~~", rawClose: "FIN" };
  expect(rolesIn("$$a()~~\nFIN", { syntax }).slice(3)).toEqual([
    "bracket:)",
    "operator:~~",
    "contentText:\n",
    "end:FIN",
  ]);
});

test("a syntax given for one call is laid over the bound one, for that call", () => {
  const { tokenize } = createTokenizer({ syntax: { tagPrefix: "@@" } });
  const contents = (...args) => tokenize("@@a(b;c)$$", ...args).map(({ content }) => content);
  expect(contents({ syntax: { tagDivider: ";" } })).toEqual([
    "@@",
    "a",
    "(",
    "b",
    ";",
    "c",
    ")",
    "$$",
  ]);
  expect(contents({ syntax: undefined })).toEqual(["@@", "a", "(", "b;c", ")", "$$"]);
});

test("a CRLF that lies across two tokens is one line end, and a lone CR is none", () => {
  const tokens = ["a\rb\r", "", "\nc\r\r\n", "\n"].map((content) => ({ content, color: "red" }));
  const before = structuredClone(tokens);
  expect(ours.splitTokensByLineBreak(tokens).map(textOf)).toEqual(["a\rb", "c\r", "", ""]);
  expect(tokens).toEqual(before);
});

test("changing a token changes no other", () => {
  const { tokenize } = createTokenizer();
  for (const token of tokenize("$$a()$$")) token.content = "changed";
  expect(textOf(tokenize("$$a()$$"))).toBe("$$a()$$");
});

test("the colours of createTokenizerFromParser are laid over those in its options", () => {
  const { tokenize } = ours.createTokenizerFromParser({ colors: roles }, { tagName: "red" });
  expect(tokenize("$$a()$$").map(({ color }) => color)).toEqual([
    "punct",
    "red",
    "bracket",
    "bracket",
    "punct",
  ]);
});

test("an undefined colour is the default one", () => {
  expect(ours.resolveColors({ end: undefined })).toEqual(DEFAULT_COLORS);
});

test("bad input is refused with its cause", () => {
  expect(() => tokenizeRichText(7)).toThrow("must be a string, but got number");
  expect(() => tokenizeRichText("a", { syntax: { tagOpen: "" } })).toThrow(
    "tagOpen must be a non-empty",
  );
  expect(() => tokenizeRichText("a", { syntax: { rawOpen: 7 } })).toThrow(
    "rawOpen must be a non-empty",
  );
});

test.each(Object.entries(DARK_COLORS))("the dark %s has a contrast of 4.5 on grey", (_, color) => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const channel = parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return sum + weight * ((channel + 0.055) / 1.055) ** 2.4;
    }, 0);
  expect((luminance(color) + 0.05) / (luminance("#333333") + 0.05)).toBeGreaterThan(4.5);
});
