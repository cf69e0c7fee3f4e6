import { asAST, asHTML, Parser, type Plugin } from "@yume-dsl/markdown-next";
import { coldStartsOf } from "../cold-start";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardMarkdown, pathologicalMarkdown } from "../inputs/markdown";
import { inProcesses, median } from "../measure";
import { PARSERS, PEERS_IN_JAVASCRIPT } from "../parsers";
import { ms, type Table } from "../table";

const NAMES = Object.keys(PARSERS);

const fastestPeerIn = (durations: number[]): number =>
  Math.min(...durations.slice(0, Object.keys(PEERS_IN_JAVASCRIPT).length));

function speed(): Table {
  const runs = inProcesses<Record<string, number[]>>("markdown-speed");
  const documents = Object.keys(runs[0]);
  const starts = coldStartsOf(NAMES);
  const ratioOf = (row: number, document: string): number =>
    median(runs.map((run) => run[document][row] / fastestPeerIn(run[document])));
  return {
    title: "Markdown to HTML: time over that of the fastest peer in JavaScript",
    head: ["Parser", ...documents, "Cold start"],
    rows: [
      ...NAMES.map((name, row) => [
        name,
        ...documents.map((document) => `${ratioOf(row, document).toFixed(2)}×`),
        ms(starts[row]),
      ]),
      [
        "The fastest peer's time",
        ...documents.map((document) => ms(median(runs.map((run) => fastestPeerIn(run[document]))))),
        "",
      ],
    ],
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
