// A stream needs a page, so these take the step that all three hosts take for an update.

import { growthOf } from "../../rich-text/test/support/steps";
import { code } from "@yume-dsl/chat/code";
import { math } from "@yume-dsl/chat/math";
import { expect, test } from "vitest";
import { definePlugin } from "../src/plugin";
import { showAnswer } from "../src/show";

const options = {
  plugins: [code(), math()],
  caret: true,
  animate: true,
  citations: () => ({ href: "/" }),
};
const host = { idPrefix: "", revision: 0, mayUseLoaded: true };

for (let round = 0; round < 2; round++) {
  const { memory } = showAnswer({ ...options, source: "$a$\n```json\n1" }, host);
  await Promise.all(Array.from(memory.wanted, (resource) => resource.load()));
}

function stream(text, own) {
  let shown;
  for (let end = 0; end < text.length; end += 16)
    shown = showAnswer(
      { ...options, ...own, source: text.slice(0, end), streaming: true },
      host,
      shown,
    );
  return showAnswer({ ...options, ...own, source: text }, host, shown);
}

const fill = (size, unit) => unit.repeat(size / unit.length);

test("the plugins have loaded", () => {
  expect(JSON.stringify(stream("$a$\n```json\n1").markdown.views)).toMatch(/katex[^]*shiki-dark/);
});

/** Four times the text takes 4 times the steps if the work is linear, and 16 if it is quadratic. */
test.each([
  [
    "paragraphs with citations and formulae",
    (size) => fill(size, "Some words [1], and $x^2$ too.\n\n"),
  ],
  ["a list in reasoning", (size) => `<think>\n${fill(size, "- A step that is taken next.\n")}`],
  ["a table", (size) => `| a | b |\n|-|-|\n${fill(size, "| some words | `more` |\n")}`],
])("streaming %s is linear", async (_, generate) => {
  expect(await growthOf(4000, (size) => stream(generate(size)))).toBeLessThan(5.5);
});

test.each([
  ["citations", (size) => fill(size, "[1, 2")],
  ["open braces", (size) => `$$a${fill(size, "\\begin{a}{")}$$`],
  ["images", (size) => fill(size, "![a](//b)")],
])("a finished answer of %s is linear", async (_, generate) => {
  const show = (size) => showAnswer({ ...options, source: generate(size) }, host);
  expect(await growthOf(4000, show)).toBeLessThan(5.5);
});

test("a line of a fence is coloured while it arrives and when it ends, and never again", () => {
  const coloured = [];
  const colour = (text) => (coloured.push(text), { tokens: [{ text, style: "" }] });
  const lines = Array.from({ length: 300 }, (_, index) => `line ${index}`.padEnd(31, "."));
  stream(`\`\`\`a\n${lines.join("\n")}\n\`\`\``, {
    plugins: [definePlugin({ colourOf: () => colour })],
  });
  expect(coloured).toEqual(expect.arrayContaining(lines));
  // Each line takes two pushes.
  expect(coloured.length).toBeLessThan(4 * lines.length);
});
