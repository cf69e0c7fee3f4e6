// What users ship: the built packages with their dependencies, minified and gzipped.

import { expect, test } from "vitest";
import { sizeOf } from "../../bench/bundle";
import { entryPoints } from "../.vitepress/entry-points.js";

/** An entry point, what is imported from it, and its budget in kilobytes. */
const BUDGETS = [
  ["syntax", "*", 1.5],
  ["rich-text", "*", 25],
  ["rich-text/elements", "*", 4.5],
  ["token-walker", "*", 27],
  ["shiki-highlight", "*", 16.5],
  ["markdown-it", "*", 32],
  ["markdown-next", "*", 92],
  ["markdown-next/extensions", "*", 62],
  ["markdown-next/hosts", "*", 3.5],
  ["render", "{ renderHtml }", 21.5],
  ["render/markdown", "{ renderMarkdown }", 93],
  ["render/markdown/core", "*", 58],
  ["render/docs", "*", 26],
  ["render/document", "*", 136],
  ["render/react", "{ RichText }", 30],
  ["render/react", "{ Markdown }", 111],
  ["render/vue", "{ RichText }", 30],
  ["render/vue", "{ Markdown }", 111],
  ["chat", "*", 0.5],
  ["chat/react", "{ Answer }", 105.5],
  ["chat/vue", "{ Answer }", 105.5],
  ["chat/dom", "{ mountAnswer }", 105.5],
  ["chat/code", "*", 2],
  ["chat/math", "*", 14],
  ["chat/diagrams", "*", 1],
  ["remark", "{ default }", 182],
  ["language-service", "*", 141],
  ["codemirror", "*", 146],
];

test.each(BUDGETS)("%s, %s, is at most %d KB", (entry, exports, kilobytes) => {
  expect(sizeOf(`@yume-dsl/${entry}`, exports)).toBeLessThanOrEqual(kilobytes * 1000);
});

test("each entry point for browsers has a budget", () => {
  const forBrowsers = entryPoints
    .map(({ specifier }) => specifier.replace("@yume-dsl/", ""))
    .filter((entry) => !/^(?:cli|prettier-plugin|vite|vitepress)\b/.test(entry));
  expect(new Set(BUDGETS.map(([entry]) => entry))).toEqual(new Set(forBrowsers));
});
