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
  ["markdown-next", "*", 83],
  ["markdown-next/extensions", "*", 50],
  ["markdown-next/hosts", "*", 2],
  ["render", "{ renderHtml }", 18],
  ["render/markdown", "{ renderMarkdown }", 86],
  ["render/markdown/core", "*", 50],
  ["render/react", "{ RichText }", 26],
  ["render/react", "{ Markdown }", 105],
  ["render/vue", "{ RichText }", 26],
  ["render/vue", "{ Markdown }", 105],
  ["remark", "{ default }", 105],
  ["language-service", "*", 120],
  ["codemirror", "*", 125],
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
