import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardMarkdown, mixedMarkdown, openConstructs, textbook } from "../inputs/markdown";
import { specification } from "../inputs/real";
import { inProcessWithHeap, time } from "../measure";
import { withFolder } from "../scratch";
import { megabytes, ms, type Table, times } from "../table";

function speed(): Table {
  // To `remark-math` a block tag opens a formula that takes the rest of the document.
  const documents: [name: string, text: string, math: boolean][] = [
    ["100 KB of mixed Markdown", mixedMarkdown(100_000), true],
    ["100 KB with formulae and footnotes", textbook(100_000), true],
    ["100 KB with tags, formulae off", mixedMarkdown(100_000, { tags: true }), false],
    ["The CommonMark specification", specification(), true],
    ["One line of chat", "Yes: **nine** o'clock, see `notes.md`.", true],
  ];
  const rows = documents.map(([name, text, math]) => {
    const remark = unified()
      .use(remarkParse)
      .use(remarkGfm, { singleTilde: false })
      .use(remarkFrontmatter, ["yaml", "toml"])
      .use(math ? [remarkMath] : []);
    const [theirs, ours] = time([
      () => remark.parse(text),
      () => parseTree(text, { tags: standardTags, math }),
    ]);
    return [name, `${times(theirs / ours)} (${ms(ours)})`];
  });
  return { title: "`parseTree`: times as fast as remark", head: ["Document", "Result"], rows };
}

function growth(): Table {
  const render = createMarkdownRenderer({
    math: "latex",
    html: "safe",
    ruby: "implicit",
    headingIds: true,
  });
  const families = { ...openConstructs, ...awkwardMarkdown };
  return {
    title: "Constructs left open: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [
      growthRow("`parseTree`", families, (text) => parseTree(text, { tags: standardTags })),
      growthRow("`renderMarkdown`, all on", families, (text) => Buffer.byteLength(render(text))),
    ],
  };
}

const LARGE = 49_000_000;
const HEAP_MEGABYTES = 1024;

function memory(): Table {
  const documents = [
    ["A table", "a|b\n-|-\n", "a|b\n"],
    ["A list", "", "- a\n"],
  ];
  const rows = documents.map(([name, head, row]) =>
    withFolder((folder) => {
      const file = join(folder, "large.md");
      writeFileSync(file, head + row.repeat(LARGE / row.length));
      const run = inProcessWithHeap<{ duration: number; peak: number }>(
        HEAP_MEGABYTES,
        "command-run",
        "render",
        file,
        `--out=${file}.html`,
      );
      return [
        name,
        megabytes(statSync(`${file}.html`).size),
        ms(run.duration),
        megabytes(run.peak),
      ];
    }),
  );
  return {
    title: "`yume render` on 49 MB of the shortest rows, in a heap of 1 GB",
    head: ["Document", "HTML", "Time", "Peak memory, outside the heap too"],
    rows,
  };
}

export default function* (): Iterable<Table> {
  yield speed();
  yield growth();
  yield memory();
}
