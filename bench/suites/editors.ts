import { spawnSync } from "node:child_process";
import {
  type DocumentKind,
  lintDocument,
  openDocument,
  resolveConfig,
} from "@yume-dsl/language-service";
import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";
import { BIN } from "../command";
import { Author, dense } from "../inputs/documents";
import { mixedMarkdown } from "../inputs/markdown";
import { startServer } from "../language-server";
import { fastestOf, mediansOf } from "../measure";
import { megabytes, ms, type Table, times } from "../table";

const { tagPrefix, tagOpen, blockOpen, blockClose } = DEFAULT_SYNTAX;
const config = resolveConfig();

/** An edit has all of it parsed again. */
const oneBlock = (size: number): string =>
  `${tagPrefix}collapse${tagOpen}${blockOpen}\n${dense(size)}${blockClose}\n`;

const DOCUMENTS: [string, DocumentKind, (size: number) => string][] = [
  ["Markdown, mixed", "markdown", (size) => mixedMarkdown(size, { tags: true })],
  ["Markdown, dense with tags", "markdown", dense],
  ["Markdown, all in one block", "markdown", oneBlock],
  ["`.yume`, dense with tags", "yume", dense],
  ["`.yume`, all in one block", "yume", oneBlock],
];
const SIZES = { "20 KB": 20_000, "200 KB": 200_000, "2 MB": 2_000_000 };

/** A session starts afresh at every eighth edit in a new place, so a round has that many. */
const EDITS_IN_A_ROUND = 8;

/** Types a letter and deletes one by turns, each time in a word at a random place. */
function typist(first: string): () => { text: string; edit: [number, number, string] } {
  const author = new Author();
  let text = first;
  return () => {
    const word = /(?<= [a-z]{2})[a-z]+ /g;
    word.lastIndex = author.below(text.length);
    const offset = (word.exec(text) ?? word.exec(text)!).index;
    const [length, typed] = text.length > first.length ? [1, ""] : [0, "e"];
    text = text.slice(0, offset) + typed + text.slice(offset + length);
    return { text, edit: [offset, length, typed] };
  };
}

async function measure(source: string, kind: DocumentKind): Promise<string[]> {
  const server = await startServer(source, kind);
  const type = typist(source);
  let document = openDocument(source, kind, config);
  const rounds: number[][] = [];
  const count = source.length > 1e6 ? 4 : source.length > 1e5 ? 10 : 40;
  for (let round = 0; round < count; round++) {
    const steps = Array.from({ length: EDITS_IN_A_ROUND }, type);
    const inService = fastestOf(1, () => {
      for (const { text } of steps) (document = document.update(text)).diagnose();
    });
    const whole = fastestOf(1, () => {
      for (const { text } of steps) lintDocument(text, kind, config);
    });
    const start = performance.now();
    for (const { edit } of steps) {
      server.edit(...edit);
      await server.answer();
    }
    rounds.push([inService, whole, performance.now() - start].map((each) => each / steps.length));
  }
  server.stop();
  const [inService, whole, inServer] = mediansOf(rounds.slice(count / 4));
  const args = [BIN, "lint", "--from", kind, "-"];
  const command = fastestOf(3, () => spawnSync(process.execPath, args, { input: source }));
  const beside = (time: number): string => `${times(time / whole)} (${ms(time)})`;
  return [ms(whole), beside(inService), beside(inServer), ms(command)];
}

async function endure(kind: DocumentKind): Promise<string[]> {
  const source = dense(50_000);
  const server = await startServer(source, kind);
  const type = typist(source);
  for (let edit = 0; edit < 100; edit++) server.edit(...type().edit);
  await server.answer();
  const answersToBurst = server.answers - 1;

  const heaps: string[] = [];
  for (let edit = 1; edit <= 10_000; edit++) {
    server.edit(...type().edit);
    await server.askForActions();
    if ([1000, 5000, 10_000].includes(edit)) heaps.push(megabytes(await server.heapUsed()));
  }
  server.stop();
  return [kind, String(answersToBurst), ...heaps];
}

export default async function* (): AsyncIterable<Table> {
  const rows: string[][] = [];
  for (const [name, kind, make] of DOCUMENTS) {
    for (const [label, size] of Object.entries(SIZES)) {
      rows.push([name, label, ...(await measure(make(size), kind))]);
    }
  }
  yield {
    title: "From an edit to its diagnostics, over the time of a whole lint",
    head: [
      "Document",
      "Size",
      "`lintDocument`",
      "In the service",
      "Through `yume lsp`",
      "`yume lint`",
    ],
    rows,
  };
  yield {
    title: "`yume lsp` on 50 KB: a burst of 100 edits, and its heap over 10,000",
    head: ["Kind", "Answers to the burst", "After 1,000", "After 5,000", "After 10,000"],
    rows: [await endure("markdown"), await endure("yume")],
  };
}
