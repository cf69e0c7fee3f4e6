import { growthOf, stepsOf } from "../../rich-text/test/support/steps";
import { asHTML, createTreeStream, Parser, parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import { describe, expect, test } from "vitest";
import {
  awkwardMarkdown,
  openAddedSyntax,
  openConstructs,
  openSpellings,
  pathologicalMarkdown,
} from "../../../bench/inputs/markdown";
import { added, parsing } from "./support/added-syntax";
import { spelled, spelledParsing } from "./support/components";

/** Four times the text takes 4 times the steps if the work is linear, and 16 if it is quadratic. */
const LINEAR = 5.5;

/** References multiply their text until the budget is spent, which takes a longer document. */
const sizeFor = (family) => (family.startsWith("references to one long") ? 20_000 : 3000);

const wrap = (_, content, mapper) => mapper("span")(content);
const plugins = { a: wrap, bold: wrap, italic: wrap, code: wrap, info: wrap };
const withPlugins = new Parser({ export: asHTML, plugins, syntax: {} });
const allOn = {
  math: "latex",
  html: "safe",
  ruby: "implicit",
  alerts: "markdown",
  unclosed: "close",
  headingIds: true,
};

/** Between them they have every rule on. */
const parsers = {
  parseTree: (text) => parseTree(text, { tags: standardTags }),
  renderMarkdown: createMarkdownRenderer(allOn),
  Parser: (text) => withPlugins.parse(text),
};

const families = { ...pathologicalMarkdown, ...awkwardMarkdown, ...openConstructs };

describe.each(Object.entries(parsers))("%s is linear", (_, parse) => {
  test.each(Object.entries(families))("on %s", async (family, generate) => {
    expect(await growthOf(sizeFor(family), (size) => parse(generate(size)))).toBeLessThan(LINEAR);
  });
});

test.each(Object.entries(openAddedSyntax))("added syntax is linear on %s", async (_, generate) => {
  const render = createMarkdownRenderer(added);
  const work = (size) => render(parseTree(generate(size), parsing));
  expect(await growthOf(4000, work)).toBeLessThan(LINEAR);
});

test.each(Object.entries(openSpellings))(
  "the three spellings are linear on %s",
  async (_, generate) => {
    const render = createMarkdownRenderer({ ...spelled, html: "safe" });
    const work = (size) => render(parseTree(generate(size), spelledParsing));
    expect(await growthOf(6000, work)).toBeLessThan(LINEAR);
  },
);

test.each([
  ["a fence", "```\n", "let a = 1;\n"],
  ["a formula", "$$\n", "a + b\n"],
  ["a list", "", "- a *b*\n"],
  ["a table", "a|b\n-|-\n", "c|d\n"],
  ["a block tag", "$$info(t)*\n", "a\n\n"],
  ["a directive", ":::think\n", "a\n\n"],
  ["an XML tag", "<tabs>\n", "<tab>a</tab>\n"],
  ["a raw tag", "$$code(ts)%\n", "a\n"],
])("a stream of %s is linear", async (_, opener, line) => {
  const pushLines = (count) => {
    const stream = createTreeStream(spelledParsing);
    stream.push(opener);
    for (let index = 0; index < count; index++) stream.push(line);
    stream.end();
  };
  expect(await growthOf(100, pushLines)).toBeLessThan(LINEAR);
});

function pushInFours(text) {
  const stream = createTreeStream({ tags: standardTags });
  for (let at = 0; at < text.length; at += 4) stream.push(text.slice(at, at + 4));
}

test.each(["[a](", "$$bold(", "*a ", "$a "])(
  "a stream of one short paragraph of %j makes its costly frames less often",
  async (piece) => {
    const pushAll = (size) => pushInFours(piece.repeat(size / piece.length));
    expect(await growthOf(1000, pushAll)).toBeLessThan(LINEAR);
  },
);

test.each([
  ["a paragraph", "", "The tide turns twice a day, and the moon pulls it. "],
  ["an item", "> 1. **Tides**: ", "The tide turns twice a day, and the moon pulls it. "],
  ["a tag's body", "$$info(t)*\n", "潮は一日に二回、満ちて引く。"],
  ["a fence", "```js\n", "  const tide = moon.pull(sea);\n"],
])(
  "a push of plain text into %s takes a fraction of the steps of a preview",
  async (_, head, piece) => {
    const text = head + piece.repeat(8);
    // No frame after a NUL, which must be replaced, is made without a preview.
    const withPreviews = head + piece.repeat(8).replace(/[^]{4}/g, "$&\0");
    pushInFours(text);
    const plain = await stepsOf(() => pushInFours(text));
    expect(plain / (await stepsOf(() => pushInFours(withPreviews)))).toBeLessThan(0.5);
  },
);
