// What users ship: the built packages with their dependencies, minified and gzipped.

import { expect, test } from "vitest";
import { sizeOf } from "../../bench/bundle";
import { entryPoints } from "../.vitepress/entry-points.js";

/** An entry point, what is imported from it, and its budget in kilobytes. */
const BUDGETS = [
  ["syntax", "*", 1.5],
  ["rich-text", "*", 25],
  ["rich-text/elements", "*", 4],
  ["token-walker", "*", 27],
  ["shiki-highlight", "*", 16.5],
  ["markdown-it", "*", 29],
  ["markdown-next", "*", 89],
  ["markdown-next/hosts", "*", 2],
  ["render", "{ renderHtml }", 20],
  ["render/markdown", "{ renderMarkdown }", 96],
  ["render/react", "{ RichText }", 27],
  ["render/react", "{ Markdown }", 107],
  ["render/vue", "{ RichText }", 27],
  ["render/vue", "{ Markdown }", 107],
  ["remark", "{ default }", 130],
  ["language-service", "*", 132],
  ["codemirror", "*", 137],
];

test.each(BUDGETS)("%s, %s, is at most %d KB", (entry, exports, kilobytes) => {
  expect(sizeOf(`@yume-dsl/${entry}`, exports)).toBeLessThanOrEqual(kilobytes * 1000);
});

test("each entry point for browsers has a budget", () => {
  const forBrowsers = entryPoints
    .map(({ specifier }) => specifier.replace("@yume-dsl/", ""))
    .filter((entry) => !/^(?:cli|vitepress)\b/.test(entry));
  expect(new Set(BUDGETS.map(([entry]) => entry))).toEqual(new Set(forBrowsers));
});
