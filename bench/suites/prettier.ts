import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import plugin from "@yume-dsl/prettier-plugin";
import { format, type Options } from "prettier";
import { mixedMarkdown } from "../inputs/markdown";
import { mediansOf } from "../measure";
import { ms, type Table } from "../table";

const ROUNDS = 9;
const DOCS = fileURLToPath(new URL("../../docs/", import.meta.url));

const manual = readdirSync(DOCS)
  .filter((name) => name.endsWith(".md") && name !== "sample.md")
  .map((name) => readFileSync(DOCS + name, "utf8"));

/** Puts the first paragraph of each section in a callout, and makes a tag of each bold phrase and link. */
const withTags = (page: string): string =>
  page
    .replace(
      /(?<=^## .*\n\n)[A-Z].*(?:\n.+)*/gm,
      (paragraph) => `$$info(Note)*\n${paragraph}\n*end$$`,
    )
    .replace(/(?<=\s)\*\*([\w ]+)\*\*/g, (_, words: string) => `$$bold(${words})$$`)
    .replace(
      /(?<=\s)\[([\w ]+)\]\(([\w.#-]+)\)/g,
      (_, words: string, url: string) => `$$link(${url} | ${words})$$`,
    );

/** Prettier alone takes a block tag for math, and skips the rest. So it gets dollar signs that mean nothing. */
const disarmed = (page: string): string => page.replace(/\$\$(?=\w+\()|(?<=\)|end)\$\$/g, "@@");

const generated = Array.from({ length: 5 }, () => mixedMarkdown(20_000, { tags: true }));

const formatted = (pages: string[]): Promise<string[]> =>
  Promise.all(pages.map((page) => format(page, { filepath: `${DOCS}page.md`, plugins: [plugin] })));

const DOCUMENTS: [name: string, pages: string[]][] = [
  ["This manual, which has no tags", manual],
  ["The same, with callouts, links and bold as tags", manual.map(withTags)],
  ["That again, once it is formatted", await formatted(manual.map(withTags))],
  ["Generated, with tags in most paragraphs", generated],
  ["That again, once it is formatted", await formatted(generated)],
];

async function timeOf(page: string, options: Options): Promise<number> {
  const start = performance.now();
  await format(page, { filepath: `${DOCS}page.md`, ...options });
  return performance.now() - start;
}

/** The two take turns page by page, and at going first. */
async function roundOf(pages: string[], peers: string[], round: number): Promise<number[]> {
  const totals = [0, 0];
  for (let index = 0; index < pages.length; index++) {
    const tasks = [
      () => timeOf(peers[index], {}),
      () => timeOf(pages[index], { plugins: [plugin] }),
    ];
    for (const side of (round + index) % 2 ? [0, 1] : [1, 0]) totals[side] += await tasks[side]();
  }
  return totals;
}

export default async function* (): AsyncIterable<Table> {
  // A file that is left as it is would cost nothing.
  console.warn = (message: string) => {
    throw new Error(message);
  };
  const rows: string[][] = [];
  for (const [name, pages] of DOCUMENTS) {
    const peers = pages === manual ? pages : pages.map(disarmed);
    const rounds: number[][] = [];
    for (let round = 0; round <= ROUNDS; round++) rounds.push(await roundOf(pages, peers, round));
    const [own, ours] = mediansOf(rounds.slice(1));
    rows.push([name, ms(own), ms(ours), `${(ours / own).toFixed(2)}×`]);
  }
  yield {
    title: "Formatting with Prettier",
    head: ["Documents", "Prettier alone", "With the plugin", "Ratio"],
    rows,
  };
}
