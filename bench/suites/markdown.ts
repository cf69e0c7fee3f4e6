import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { asAST, asHTML, Parser, type Plugin } from "@yume-dsl/markdown-next";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardMarkdown, mixedMarkdown, pathologicalMarkdown } from "../inputs/markdown";
import { time } from "../measure";
import { ms, times, type Table } from "../table";

function speed(): Table {
  const specification = createRequire(import.meta.url).resolve("commonmark-spec/spec.txt");
  const texts = [mixedMarkdown(100_000), readFileSync(specification, "utf8")];
  const markdownIt = new MarkdownIt({ html: true });
  const html = new Parser({ export: asHTML });
  const tree = new Parser({ export: asAST });
  const commonmark = new Parser({ export: asHTML, dialect: "commonmark" });
  const gfm = new Parser({ export: asHTML, dialect: "gfm" });
  // Counting the bytes joins the pieces of a string, which the engine would otherwise put off.
  const parsers: [string, (text: string) => unknown][] = [
    ["markdown-it", (text) => Buffer.byteLength(markdownIt.render(text))],
    ["marked", (text) => Buffer.byteLength(marked.parse(text, { async: false }))],
    ["`asHTML`", (text) => Buffer.byteLength(html.parse(text))],
    ["`asHTML`, `commonmark`", (text) => Buffer.byteLength(commonmark.parse(text))],
    ["`asHTML`, `gfm`", (text) => Buffer.byteLength(gfm.parse(text))],
    ["`asAST`", (text) => tree.parse(text)],
  ];
  const columns = texts.map((text) =>
    time(
      parsers.map(
        ([, parse]) =>
          () =>
            parse(text),
      ),
    ),
  );
  return {
    title: "Markdown: time over that of markdown-it",
    head: ["Parser", "100 KB of mixed Markdown", "The CommonMark specification"],
    rows: parsers.map(([name], row) => [
      name,
      ...columns.map((column) => `${times(column[row] / column[0])} (${ms(column[row])})`),
    ]),
  };
}

function growth(): Table {
  const wrap: Plugin<string> = (_, content, mapper) => mapper("span")(content);
  const plugins = { a: wrap, bold: wrap, italic: wrap, code: wrap, info: wrap };
  const html = new Parser({ export: asHTML, plugins, syntax: {} });
  const gfm = new Parser({ export: asHTML, dialect: "gfm" });
  const tree = new Parser({ export: asAST, ruby: "implicit" });
  return {
    title: "Pathological Markdown: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [
      growthRow("`asHTML`", pathologicalMarkdown, (text) => html.parse(text)),
      growthRow("`asHTML`, `gfm`", pathologicalMarkdown, (text) => gfm.parse(text)),
      growthRow("`asAST`, implicit ruby", pathologicalMarkdown, (text) => tree.parse(text)),
      growthRow("`asHTML`, awkward tags", awkwardMarkdown, (text) => html.parse(text)),
    ],
  };
}

export default function* (): Iterable<Table> {
  yield speed();
  yield growth();
}
