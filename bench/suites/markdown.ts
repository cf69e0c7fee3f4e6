import ox from "@ox-content/napi";
import { asAST, asHTML, Parser, type Plugin } from "@yume-dsl/markdown-next";
import { createMarkdownRenderer, renderMarkdown } from "@yume-dsl/render/markdown";
import * as commonmark from "commonmark";
import { createMarkdownExit } from "markdown-exit";
import markdownItTs from "markdown-it-ts";
import * as md4x from "md4x/wasm";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardMarkdown, mixedMarkdown, pathologicalMarkdown, textbook } from "../inputs/markdown";
import { readmes, specification } from "../inputs/real";
import { time } from "../measure";
import { readText } from "../read";
import { ms, times, type Table } from "../table";

type Renderers = Record<string, (text: string) => string>;

/** Each with all of GFM that it has built in: commonmark.js has none, and the others have tables. */
function peers(): Renderers {
  const [reader, writer] = [new commonmark.Parser(), new commonmark.HtmlRenderer()];
  const [ts, exit] = [markdownItTs({ html: true }), createMarkdownExit({ html: true })];
  return {
    "commonmark.js": (text) => writer.render(reader.parse(text)),
    "markdown-it-ts": (text) => ts.render(text),
    "markdown-exit": (text) => exit.render(text),
  };
}

function speed(): Table {
  const documents: Record<string, string[]> = {
    Mixed: [mixedMarkdown(200_000)],
    "With tags": [mixedMarkdown(200_000, { tags: true })],
    "With formulae": [textbook(200_000)],
    Specification: [specification()],
    READMEs: readmes(),
  };
  const gfm = new Parser({ export: asHTML, dialect: "gfm" });
  const inJavaScript = peers();
  const renderers: Renderers = {
    ...inJavaScript,
    "`parse`, `gfm`": (text) => gfm.parse(text),
    "`renderMarkdown`": (text) => renderMarkdown(text),
    "`renderMarkdown`, all on": createMarkdownRenderer({
      math: "latex",
      html: "safe",
      ruby: "implicit",
      headingIds: true,
    }),
    "md4x, WebAssembly": (text) => md4x.renderToHtml(text),
    "ox-content, native": (text) => ox.parseAndRender(text, { gfm: true }).html,
  };
  const columns = Object.values(documents).map((texts) => {
    const durations = time(
      Object.values(renderers).map((render) => () => texts.map((text) => readText(render(text)))),
    );
    const fastest = Math.min(...durations.slice(0, Object.keys(inJavaScript).length));
    return durations.map((duration) => `${times(duration / fastest)} (${ms(duration)})`);
  });
  return {
    title: "Markdown to HTML: time over that of the fastest peer in JavaScript",
    head: ["Parser", ...Object.keys(documents)],
    rows: Object.keys(renderers).map((name, row) => [name, ...columns.map((cells) => cells[row])]),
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

export default async function* (): AsyncIterable<Table> {
  await md4x.init();
  yield speed();
  yield growth();
}
