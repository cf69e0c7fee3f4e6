import { cpus } from "node:os";
import { type Table, toMarkdown } from "./table";

type Suite = () => Promise<{ default: () => Iterable<Table> | AsyncIterable<Table> }>;

const suites: Record<string, Suite> = {
  parse: () => import("./suites/parse"),
  floor: () => import("./suites/floor"),
  interpret: () => import("./suites/interpret"),
  html: () => import("./suites/html"),
  size: () => import("./suites/size"),
  query: () => import("./suites/query"),
  stream: () => import("./suites/stream"),
  memory: () => import("./suites/memory"),
  linear: () => import("./suites/linear"),
  edit: () => import("./suites/edit"),
  lint: () => import("./suites/lint"),
  grammar: () => import("./suites/grammar"),
  "markdown-it": () => import("./suites/markdown-it"),
  markdown: () => import("./suites/markdown"),
  playground: () => import("./suites/playground"),
  highlight: () => import("./suites/highlight"),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}.\n`);
for (const name of asked.length > 0 ? asked : Object.keys(suites)) {
  const { default: run } = await suites[name]();
  for await (const table of run()) console.log(toMarkdown(table));
}
