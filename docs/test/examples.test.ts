import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { expect, test } from "vitest";
import { expectToRun, writeExamples } from "./example-modules";
import { pages, root } from "./pages";

test.each(writeExamples(pages, "run"))("the example at %s runs", (_, file) => expectToRun(file));

test("the README's document gives the HTML beside it", () => {
  const rows = pages[0].blocks[0].code.trim().split("\n");
  const [source, html] = [0, 1].map((side) => rows.map((row) => row.split("│")[side].trim()));
  expect(renderMarkdown(source.join("\n")).replaceAll("\n", "")).toBe(html.join(""));
});

test("the documents among the examples have no mistake, unless they are meant to", () => {
  const documents = pages
    .flatMap(({ blocks }) => blocks)
    .filter(({ language, code }) => ["md", "yume"].includes(language) && !code.includes("$$hint("));
  expect(documents.length).toBeGreaterThan(3);
  for (const { language, code } of documents) {
    const kind = language === "md" ? "markdown" : "yume";
    const config = code.includes(":::tabs") ? { tags: docsTags, markdown: docsMarkdown } : {};
    expect(lintDocument(code, kind, resolveConfig(config)).diagnostics, code).toEqual([]);
  }
});

test.each([
  "remark/example/astro.config.js",
  "remark/starlight-example/astro.config.js",
  "vite/example/vite.config.js",
  "vite/example/main.js",
])("the manual shows %s, which the slow tests build", (path) => {
  const blocks = pages.flatMap((page) => page.blocks.map(({ code }) => code.trim()));
  expect(blocks).toContain(readFileSync(join(root, "packages", path), "utf8").trim());
});
