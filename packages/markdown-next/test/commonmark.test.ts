import { HtmlRenderer, Parser } from "commonmark";
import spec from "commonmark-spec";
import { expect, test } from "vitest";
import { parse } from "@yume-dsl/markdown-next";

// The specification draws a tab as an arrow.
const withTabs = (text) => text.replaceAll("→", "\t");

test("the specification has all its examples", () => {
  expect(spec.tests).toHaveLength(652);
});

test.each(spec.tests)("example $number, $section", ({ markdown, html }) => {
  expect(parse(withTabs(markdown), { dialect: "commonmark" }), markdown).toBe(withTabs(html));
});

test("each element name in the specification starts an HTML block just where commonmark.js does", () => {
  const names = new Set([...spec.text.matchAll(/`([a-z][a-z\d]*)`/g)].map(([, name]) => name));
  expect([...names]).toEqual(expect.arrayContaining(["address", "ul", "textarea"]));
  for (const name of [...names, "url", "span"]) {
    const source = `a\n<${name}>*b*\n`;
    const html = new HtmlRenderer().render(new Parser().parse(source));
    expect(parse(source, { dialect: "commonmark" })).toBe(html);
  }
});
