import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { docsMarkdown } from "@yume-dsl/render/docs";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { expect, test } from "vitest";
import homeConfig from "../yume.config.js";
import { expectToRun, writeExamples } from "./example-modules";
import { pages, root } from "./pages";

test.each(writeExamples(pages, "run"))("the example at %s runs", (_, file) => expectToRun(file));

test("the README's document gives the HTML beside it", () => {
  const rows = pages[0].blocks[0].code.trim().split("\n");
  const [source, html] = [0, 1].map((side) => rows.map((row) => row.split("│")[side].trim()));
  expect(renderMarkdown(source.join("\n")).replaceAll("\n", "")).toBe(html.join(""));
});

test("the documents among the examples have no error, unless they are meant to", () => {
  const documents = pages
    .flatMap(({ blocks }) => blocks)
    .filter(({ language, code }) => ["md", "yume"].includes(language) && !code.includes("$$hint("));
  expect(documents.length).toBeGreaterThan(3);
  for (const { language, code } of documents) {
    const kind = language === "md" ? "markdown" : "yume";
    const config = /:::tabs|\$\$sky/.test(code) ? { ...homeConfig, markdown: docsMarkdown } : {};
    expect(lintDocument(code, kind, resolveConfig(config)).diagnostics, code).toEqual([]);
  }
});

test("the front page shows the source of its example, and the definition of its tag", () => {
  const { blocks, prose } = pages.find(({ path }) => path === "docs/home.md");
  expect(prose).toContain(blocks[0].code);
  expect(readFileSync(join(root, "docs/yume.config.js"), "utf8")).toContain(blocks[1].code);
});

test.each(pages.filter(({ path }) => path.includes("/guide-")))(
  "$path shows a result within twenty lines",
  ({ blocks }) => {
    const { line, code } = blocks.find(({ language }) => language === "sh");
    expect(code).toMatch(/^(?:npx|node) /m);
    expect(line + code.trim().split("\n").length).toBeLessThanOrEqual(20);
  },
);

test.each([
  "remark/example/astro.config.js",
  "remark/starlight-example/astro.config.js",
  "vite/example/vite.config.js",
  "vite/example/main.js",
])("the manual shows %s, which the slow tests build", (path) => {
  const blocks = pages.flatMap((page) => page.blocks.map(({ code }) => code.trim()));
  expect(blocks).toContain(readFileSync(join(root, "packages", path), "utf8").trim());
});
