import { readFileSync } from "node:fs";
import { join } from "node:path";
import spec from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTree } from "@yume-dsl/markdown-next";
import { pages, root } from "../../../docs/test/pages";
import { runs } from "../../rich-text/test/support/runs";
import { joined, nodesOf, oneOf } from "./support/documents";
import { differences, remark } from "./support/remark";

/** In a blockquote remark gives a blank line to the wrong list, and CommonMark's examples hold ours. */
function withoutQuotedSpread(tree) {
  for (const blockquote of nodesOf(tree).filter(({ type }) => type === "blockquote")) {
    for (const node of nodesOf(blockquote)) delete node.spread;
  }
  return tree;
}

/** Ruby, alerts and emphasis beside CJK are ours alone. */
function compare(source, math = true) {
  const options = { html: true, math, ruby: false, alerts: false, cjk: false };
  const trees = [parseTree(source, options), remark({ math }).parse(source)];
  return differences(...trees.map(withoutQuotedSpread), source).map(
    ({ what, ours }) => `${what} of ${ours.type} at line ${ours.position.start.line}`,
  );
}

test("the CommonMark examples give remark's tree", () => {
  const found = spec.tests.flatMap(({ number, markdown }) =>
    compare(markdown.replaceAll("→", "\t")).map((difference) => `${number}: ${difference}`),
  );
  expect(found).toEqual([
    // remark takes any text between two rules for front matter.
    "96: children of root at line 1",
    // remark starts the heading at the definition before it, so that the two overlap.
    "215: start of heading at line 2",
    // remark keeps the indentation of a paragraph's second line, which CommonMark takes off.
    "541: fields of definition at line 1",
  ]);
});

test("the pages of our manual give remark's tree", () => {
  expect(pages.length).toBeGreaterThan(30);
  // remark takes prices and shell variables for formulae.
  const found = pages.flatMap(({ path }) =>
    compare(readFileSync(join(root, path), "utf8"), false).map((each) => `${path}: ${each}`),
  );
  expect(found).toEqual([]);
});

const inline = oneOf(
  "word¦two words¦*em*¦**strong *in* it**¦~~gone~~¦`co|de`¦[text](/u 'title')¦![alt *a*](/i)¦[r]¦[text][r]¦![r][]¦" +
    "[^n]¦[^none]¦$x_1$¦&amp; &copy;¦\\*¦<b>¦<https://a.example>¦www.a.example¦me@a.example¦* loose¦_¦海😀",
);
const line = joined(inline, 4, " ", 1).map((words) => `a ${words}`);
const paragraph = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 3 }), oneOf("\n¦  \n¦\\\n¦\n  "))
  .map(([lines, between]) => lines.join(between));
const under = (marker, indent) => (text) =>
  marker + text.replace(/\n(?=.)/g, `\n${indent}`).replace(/\n(?=\n)/g, `\n${indent.trim()}`);

const { leaf, blocks } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    paragraph,
    line.map((text) => `## ${text} ##`),
    line.map((text) => `${text}\n===`),
    fc.tuple(line, line).map(([a, b]) => `| ${a} | b |\n| :- | -: |\n${b} | c | spare\n| short |`),
    oneOf(
      "***¦```js meta\na\n\n  b\n```¦$$\na\n\nb\n$$¦<div>\n*a*\n</div>¦<!-- a\n\nb -->¦[r]: /r 't'",
    ),
  ),
  list: fc
    .tuple(
      fc.array(tie("blocks"), { minLength: 1, maxLength: 3 }),
      oneOf("- ¦+   ¦7. "),
      oneOf("\n¦\n\n"),
    )
    .map(([items, marker, gap]) => items.map(under(marker, " ".repeat(marker.length))).join(gap)),
  block: fc.oneof(
    { maxDepth: 3, depthIdentifier: "blocks" },
    tie("leaf"),
    tie("leaf"),
    tie("list"),
    paragraph.map(under("- [x] ", "  ")),
    tie("blocks").map(under("> ", "> ")),
  ),
  blocks: joined(tie("block"), 3, "\n\n", 1),
}));

test("generated documents give remark's tree", () => {
  const matter = oneOf("¦¦---\na: b\n---\n¦+++\na = 1\n+++\n");
  const note = fc.option(joined(leaf, 2, "\n\n", 1).map(under("\n\n[^n]: ", "    ")), { nil: "" });
  const property = fc.property(matter, blocks, note, (start, body, end) => {
    expect(compare(`${start}${body}${end}\n`)).toEqual([]);
  });
  fc.assert(property, runs(200));
});
