import {
  createParser,
  extractText,
  findProblems,
  parseRichText,
  parseStructural,
  walkTokens,
} from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { awkwardFamilies } from "../../../bench/inputs/awkward";
import { allSyntaxes, soup, tangles, withTypo } from "./support/documents";
import { handlers } from "./support/handlers";
import { modelNodes } from "./support/model";
import { runs } from "./support/runs";
import { joinText } from "./support/trees";

function errorsOf(text, options) {
  const errors = [];
  const onError = ({ code, line, column }) => errors.push(`${code} ${line}:${column}`);
  parseRichText(text, { handlers, onError, ...options });
  return errors;
}

function expectContiguous(nodes, start, end) {
  for (const { position } of nodes) {
    expect(position.start.offset).toBe(start);
    start = position.end.offset;
  }
  expect(start).toBe(end);
}

describe("any string of delimiters", () => {
  const options = fc.record({
    handlers: fc.constantFrom(handlers, undefined),
    implicitInlineShorthand: fc.boolean(),
    depthLimit: fc.constantFrom(0, 1, 2, 50, 50),
  });

  test.each(Object.entries(allSyntaxes))("parses and prints back: %s syntax", (_, syntax) => {
    const property = fc.property(soup(syntax), options, (text, options) => {
      const parser = createParser({ ...options, syntax, trackPositions: true });
      const nodes = parser.structural(text);
      expect(parser.print(nodes)).toBe(text);
      expectContiguous(nodes, 0, text.length);

      const errors = [];
      const ids = [];
      const tokens = parser.parse(text, { onError: (error) => errors.push(error.message) });
      walkTokens(tokens, (token) => ids.push(token.id));
      expect(new Set(ids).size).toBe(ids.length);
      expect(new Set(errors).size).toBe(errors.length);
      expect(parser.parse(text)).toEqual(tokens);
    });
    fc.assert(property, runs(600));
  });

  test.each(Object.entries(allSyntaxes))(
    "leaves no registered head as text without a reason: %s syntax",
    (_, syntax) => {
      const heads = Object.keys(handlers).map((name) => syntax.tagPrefix + name + syntax.tagOpen);
      const headsIn = (nodes) =>
        joinText(nodes).flatMap(({ type, value, position, args = [], children = [] }) =>
          type === "text"
            ? [...value.split("").keys()]
                .filter((at) => heads.some((head) => value.startsWith(head, at)))
                .map((at) => position.start.offset + at)
            : [...headsIn(args), ...headsIn(children)],
        );
      let count = 0;
      const texts = fc.oneof(soup(syntax), soup(syntax), withTypo(syntax));
      const property = fc.property(texts, options, (text, given) => {
        const all = { ...given, handlers, syntax, trackPositions: true };
        const spans = findProblems(text, all).flatMap(({ tag }) => tag?.span ?? []);
        for (const at of headsIn(parseStructural(text, all))) {
          count++;
          expect(spans.some(({ start, end }) => start.offset <= at && at < end.offset)).toBe(true);
        }
      });
      fc.assert(property, runs(600));
      expect(count).toBeGreaterThan(300);
    },
  );

  test("reads as it would if the parser went back after each broken opener", () => {
    const property = fc.property(fc.oneof(soup(), tangles), (text) => {
      expect(joinText(parseStructural(text))).toEqual(joinText(modelNodes(text)));
    });
    fc.assert(property, runs(3000));
  });

  test.each([
    "$$a($$a($$a())*\n)$$a()*\n*end$$\n",
    "$$a($$a()*\n)* x *end$$",
    "$$a()*$$a()**end$$",
    "$$a($$a()*\n)$$a()*\n$$a(\n*end$$\n)$$",
    "$$a($$a())*\n)*$$a($$a(*end$$\n%end$$\n)*\n",
  ])("a tag around an unclosed block may still find its closer: %j", (text) => {
    const nodes = joinText(parseStructural(text));
    expect(nodes).toEqual(joinText(modelNodes(text)));
    expect(nodes[0].tag).toBe("a");
  });
});

// Long enough to overflow the stack, if a list were spread into a call.
test.each(Object.entries(awkwardFamilies))("nothing is lost in %s", (_, generate) => {
  const text = generate(200_000);
  const parser = createParser({ handlers, implicitInlineShorthand: true, trackPositions: true });
  expect(parser.print(parser.structural(text)) === text).toBe(true);
  expect(parser.parse(text, { onError() {} }).at(-1).position.end.offset).toBe(text.length);
});

describe("errors", () => {
  test("name a body on one line whose only closer is escaped", () => {
    expect(errorsOf("$$code(a)% b \\%end$$")).toEqual(["RAW_NOT_CLOSED 1:1"]);
  });

  test("past the depth limit are one for each whole tag", () => {
    const options = { depthLimit: 1, implicitInlineShorthand: true };
    expect(errorsOf("$$bold(bold(bold(x)))$$", options)).toEqual(["DEPTH_LIMIT 1:8"]);
  });

  test("name the outer tag if the one in its title may have the body as well", () => {
    expect(errorsOf("$$any(a $$any(b))*\nbody\n*end$$")).toEqual(["INLINE_NOT_CLOSED 1:1"]);
  });

  test("in a title leave the body standing, though a later block is unclosed", () => {
    expect(errorsOf("$$info($$bold(a))*\n*end$$\n$$info()*")).toEqual([
      "INLINE_NOT_CLOSED 1:8",
      "BLOCK_NOT_CLOSED 3:1",
    ]);
  });

  test("inside unclosed arguments come before that tag's own", () => {
    expect(errorsOf("$$info(t)*\n$$bold(a $$any(b)%\n*end$$\n)$$")).toEqual([
      "RAW_NOT_CLOSED 2:10",
      "INLINE_NOT_CLOSED 2:1",
      "UNEXPECTED_CLOSE 4:1",
    ]);
  });

  test("inside a tag that is text are not reported", () => {
    expect(errorsOf("$$nope(t)*\n)$$ $$bold(a\n*end$$")).toEqual([]);
  });

  test("do not stop the parse when the listener throws", () => {
    const onError = () => {
      throw new Error("listener");
    };
    expect(extractText(parseRichText("a )$$ b", { onError }))).toBe("a )$$ b");
  });

  test("do not count an unclosed tag toward the depth of the next", () => {
    expect(errorsOf("$$bold(a $$italic(b)$$", { depthLimit: 1 })).toEqual([
      "INLINE_NOT_CLOSED 1:1",
    ]);
  });
});

test("no handler runs for a tag that turns out to be text", () => {
  const calls = [];
  const inline = (value) => (calls.push(extractText(value)), { type: "b", value });
  const text = "$$nope(t)*\n$$b(no)$$\n*end$$\n$$b($$b(once)$$ $$b($$b(no)$$)%\n";
  parseRichText(text, { handlers: { b: { inline } } });
  expect(calls).toEqual(["once"]);
});
