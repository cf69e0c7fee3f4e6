import { lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { expect, test } from "vitest";
import { expectToRun, writeExamples } from "./example-modules";
import { pages } from "./pages";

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
    expect(lintDocument(code, kind, resolveConfig()).diagnostics, code).toEqual([]);
  }
});
