import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import plugin from "@yume-dsl/prettier-plugin";
import { format, type Options } from "prettier";
import { mixedMarkdown } from "../inputs/markdown";
import { mediansOf } from "../measure";
import { ms, times, type Table } from "../table";

const ROUNDS = 11;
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

const DOCUMENTS: [name: string, pages: string[], peers: string[]][] = [
  ["This manual, which has no tags", manual, manual],
  [
    "The same, with callouts, links and bold as tags",
    manual.map(withTags),
    manual.map(withTags).map(disarmed),
  ],
  ["Generated, with tags in most paragraphs", generated, generated.map(disarmed)],
];

async function timeOf(pages: string[], options: Options): Promise<number> {
  const start = performance.now();
  for (const page of pages) await format(page, { filepath: `${DOCS}page.md`, ...options });
  return performance.now() - start;
}

export default async function* (): AsyncIterable<Table> {
  // A file that is left as it is would cost nothing.
  console.warn = (message: string) => {
    throw new Error(message);
  };
  const rows: string[][] = [];
  for (const [name, pages, peers] of DOCUMENTS) {
    const rounds: number[][] = [];
    for (let round = 0; round <= ROUNDS; round++)
      rounds.push([await timeOf(peers, {}), await timeOf(pages, { plugins: [plugin] })]);
    const [own, ours] = mediansOf(rounds.slice(1));
    rows.push([name, ms(own), ms(ours), times(ours / own)]);
  }
  yield {
    title: "Formatting with Prettier",
    head: ["Documents", "Prettier alone", "With the plugin", "Ratio"],
    rows,
  };
}
