import { buildPositionTracker, createParser } from "@yume-dsl/rich-text";
import { findAll, findFirst, parseSlice } from "@yume-dsl/token-walker";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as published from "yume-dsl-token-walker";
import { wellFormed } from "../../rich-text/test/support/documents";
import { handlers } from "../../rich-text/test/support/handlers";
import { runs } from "../../rich-text/test/support/runs";
import { span } from "./support/spans";

const parser = createParser({ handlers, implicitInlineShorthand: true });
const treeOf = (text) => parser.structural(text, { trackPositions: true });
const typesOf = (tokens) => tokens.map((token) => token.type);
const italicIn = (tree) => findFirst(tree, (node) => node.tag === "italic").position;

test("offsets refer to the document, and with a tracker so do lines", () => {
  const text = "one\ntwo $$bold(x)$$";
  const startOf = (tracker) => parseSlice(text, span(8, 19), parser, tracker)[0].position.start;
  expect(startOf()).toEqual({ offset: 8, line: 1, column: 1 });
  expect(startOf(buildPositionTracker(text))).toEqual({ offset: 8, line: 2, column: 5 });
});

test.each([
  ["a $$bold(b italic(c))$$", "bold"],
  ["$$bold(any(italic(c)))$$", "bold"],
  ["$$info(italic(c))*\nbody\n*end$$", "info"],
])("the shorthand in %j gives the full tag around it", (text, type) => {
  const tree = treeOf(text);
  for (const fullTree of [tree, undefined, parser.structural(text)]) {
    expect(typesOf(parseSlice(text, italicIn(tree), parser, undefined, fullTree))).toEqual([type]);
  }
});

test("with the tree, so does a shorthand that holds a full tag", () => {
  const text = "$$any(italic($$bold(c)$$))$$";
  const tree = treeOf(text);
  expect(typesOf(parseSlice(text, italicIn(tree), parser, undefined, tree))).toEqual(["any"]);
});

test("with the tree, only the slice is parsed, once", () => {
  const text = "a $$bold(b italic(c))$$";
  const spy = { parse: vi.fn(parser.parse), structural: vi.fn(parser.structural) };
  const tree = treeOf(text);
  for (const part of [span(0, 2), italicIn(tree)]) parseSlice(text, part, spy, undefined, tree);
  expect(spy.parse.mock.calls.map(([input]) => input)).toEqual(["a ", "$$bold(b italic(c))$$"]);
  expect(spy.structural).not.toHaveBeenCalled();
});

test("a shorthand stays text if there is no way to get the tree", () => {
  const text = "$$bold(italic(c))$$";
  const tokens = parseSlice(text, italicIn(treeOf(text)), { parse: parser.parse });
  expect(tokens).toMatchObject([{ type: "text", value: "italic(c)" }]);
});

test("is as published for the span of a node and for any other span", () => {
  const documents = wellFormed(undefined, { shorthand: true });
  fc.assert(
    fc.property(documents, fc.nat(), fc.nat(), fc.boolean(), (text, a, b, hasTree) => {
      const tree = treeOf(text);
      const nodes = findAll(tree, () => true);
      const shorthand = nodes.filter((node) => node.implicitInlineShorthand).slice(0, 3);
      const spans = [nodes[a % nodes.length], ...shorthand].map((node) => node.position);
      spans.push(span(a % (text.length + 3), b % (text.length + 3)));
      const rest = hasTree ? [buildPositionTracker(text), tree] : [];
      for (const part of spans) {
        expect(parseSlice(text, part, parser, ...rest)).toEqual(
          published.parseSlice(text, part, parser, ...rest),
        );
      }
    }),
    runs(200),
  );
});
