import { expect, test } from "vitest";
import { asAST, parse, Parser } from "@yume-dsl/markdown-next";
import cases from "./fixtures/cases.json";

const plugins = { box: (args, content, mapper) => mapper("div", { title: args })(content) };

test.each(cases)("$name, as HTML", ({ input, options, html }) => {
  expect(parse(input, { plugins, ...options })).toBe(html);
});

test.each(cases.filter(({ ast }) => ast))("$name, as a tree", ({ input, options, ast }) => {
  expect(new Parser({ export: asAST, plugins, ...options }).parse(input)).toEqual(ast);
});
