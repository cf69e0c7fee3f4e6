import {
  createParser,
  escapeText,
  extractText,
  materializeTextTokens,
  parsePipeArgs,
  parseRichText,
  unescapeInline,
} from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allSyntaxes, soup } from "./support/documents";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";

describe.each(Object.entries(allSyntaxes))("escapeText in %s syntax", (_, s) => {
  const head = (name) => s.tagPrefix + name + s.tagOpen;
  const inline = (text) => head("bold") + text + s.endTag;
  const block = (text) => `${head("info")}${s.blockOpen}\n${text}\n${s.blockClose}\n`;
  const raw = (text) => `${head("code")}${s.rawOpen}\n${text}\n${s.rawClose}\n`;
  const parser = createParser({
    handlers,
    syntax: s,
    implicitInlineShorthand: true,
    blockTags: [],
  });
  const shape = (tokens) =>
    tokens.flatMap(({ type, value }) =>
      type === "text" ? [] : [type, ...(Array.isArray(value) ? shape(value) : [])],
    );

  test.each([
    ["root", "at the top level", (text) => text, []],
    ["args", "in an inline tag", inline, ["bold"]],
    ["args", "in nested tags", (text) => inline(inline(text)), ["bold", "bold"]],
    ["args", "in an unknown tag", (text) => inline(head("x") + text + s.endTag), ["bold"]],
    [
      "args",
      "in a link",
      (t) => `${head("link")}/${s.tagDivider}${inline(t)}${s.endTag}`,
      ["link", "bold"],
    ],
    ["args", "in a tag in a block", (text) => block(inline(text)), ["info", "bold"]],
    ["block", "in a block", block, ["info"]],
    ["block", "in a block in a tag", (text) => inline(block(text)), ["bold", "info"]],
    ["raw", "in a raw tag", raw, ["code"]],
    ["raw", "in a raw tag in a tag", (text) => inline(raw(text)), ["bold", "code"]],
  ])("for %s reads back %s", (where, _, place, types) => {
    const property = fc.property(soup(s, 12), (text) => {
      // A body's last line break is trimmed, and a carriage return would become part of it.
      fc.pre(!text.endsWith("\r"));
      const errors = [];
      const tokens = parser.parse(place(escapeText(text, where, s)), {
        onError: (error) => errors.push(error),
      });
      expect([extractText(tokens), shape(tokens), errors]).toEqual([text, types, []]);
    });
    fc.assert(property, runs(150));
  });

  test("for the arguments of a body reads back once the handler unescapes them", () => {
    const property = fc.property(soup(s, 12), (text) => {
      const source = `${head("code")}[${escapeText(text, "args", s)}]${s.rawOpen}\n${s.rawClose}`;
      expect(unescapeInline(parser.parse(source)[0].arg, s)).toBe(`[${text}]`);
    });
    fc.assert(property, runs(150));
  });
});

test("escaped text that ends with a bracket leaves the next tag alone", () => {
  const tokens = parseRichText(`${escapeText("(see)")}$$bold(x)$$`, { handlers });
  expect(tokens).toMatchObject([{ value: "(see)" }, { type: "bold" }]);
});

test("escapeText names what is wrong with its arguments", () => {
  expect(() => escapeText(1)).toThrow(/expected a string, but got number/);
  expect(() => escapeText("a", "body")).toThrow(/but got body/);
});

test("an escape is undone once, however many helpers it passes", () => {
  const inline = (tokens, ctx) => {
    const args = parsePipeArgs(materializeTextTokens(materializeTextTokens(tokens, ctx), ctx), ctx);
    return { type: "a", text: args.text(0), value: args.materializedTailTokens(0) };
  };
  const source = `${"$$a(".repeat(9)}\\\\\\\\${")$$".repeat(9)}`;
  const [token] = parseRichText(source, { handlers: { a: { inline } } });
  expect([token.text, extractText(token)]).toEqual(["\\\\", "\\\\"]);
});
