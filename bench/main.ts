import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { type Table, toMarkdown } from "./table";

type Suite = () => Promise<{ default: () => Iterable<Table> | AsyncIterable<Table> }>;

const suites: Record<string, Suite> = {
  parse: () => import("./suites/parse"),
  floor: () => import("./suites/floor"),
  interpret: () => import("./suites/interpret"),
  html: () => import("./suites/html"),
  memory: () => import("./suites/memory"),
  size: () => import("./suites/size"),
  linear: () => import("./suites/linear"),
  query: () => import("./suites/query"),
  lint: () => import("./suites/lint"),
  editors: () => import("./suites/editors"),
  edit: () => import("./suites/edit"),
  stream: () => import("./suites/stream"),
  chat: () => import("./suites/chat"),
  "chat-page": () => import("./suites/chat-page"),
  answer: () => import("./suites/answer"),
  highlight: () => import("./suites/highlight"),
  grammar: () => import("./suites/grammar"),
  "markdown-it": () => import("./suites/markdown-it"),
  markdown: () => import("./suites/markdown"),
  documents: () => import("./suites/documents"),
  release: () => import("./suites/release"),
  waits: () => import("./suites/waits"),
  astro: () => import("./suites/astro"),
  prettier: () => import("./suites/prettier"),
  playground: () => import("./suites/playground"),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(", ")}.`);
  process.exit(2);
}

if (!process.env.BENCH_CHILD) {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}.\n`);
}
if (asked.length === 1) {
  const { default: run } = await suites[asked[0]]();
  for await (const table of run()) console.log(toMarkdown(table));
} else {
  // What the engine learns in one suite would change the figures of the next.
  for (const name of asked.length > 0 ? asked : Object.keys(suites)) {
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name], {
      stdio: "inherit",
      env: { ...process.env, BENCH_CHILD: "1" },
    });
  }
}
