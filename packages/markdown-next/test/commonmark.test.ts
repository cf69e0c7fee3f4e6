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
