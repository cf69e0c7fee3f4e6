import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import MarkdownIt from "markdown-it";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardMarkdown } from "../inputs/markdown";
import { inProcess } from "../measure";
import { readText } from "../read";
import { ms, times, type Table } from "../table";

const SITE = "`markdown: true`, `linkify`, `typographer` and anchors";

/** A row's name, and the arguments of its process. */
const ROWS = [
  ["READMEs, which have no tags", "readmes"],
  ["With tags", "tagged"],
  ["With tags, prefix `§§`", "tagged", "prefix"],
  ["With tags, `markdown: true`", "tagged", "markdown"],
  [`With tags, ${SITE}`, "tagged", "markdown", "site"],
  ["A tag every few words", "dense"],
  ["A tag every few words, `markdown: true`", "dense", "markdown"],
  [`A tag every few words, ${SITE}`, "dense", "markdown", "site"],
  ["2,000 footnotes and tags, `markdown: true`", "notes", "markdown", "footnotes"],
  ["With tags, yume-dsl-markdown-it", "tagged", "published"],
];

export default function* (): Iterable<Table> {
  yield {
    title: "markdown-it with the standard tags: time with the plugin over time without it",
    head: ["Document", "Ratio", "Time"],
    rows: ROWS.map(([name, ...setup]) => {
      const [withPlugin, alone] = inProcess<number[]>("markdown-it-cost", ...setup);
      return [name, times(withPlugin / alone), ms(withPlugin)];
    }),
  };
  const plain = new MarkdownIt();
  const [whole, withMarkdown] = [false, true].map((markdown) =>
    new MarkdownIt().use(yumePlugin, { ...createMarkdownItOptions(), markdown }),
  );
  yield {
    title: "Awkward Markdown: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [
      growthRow("markdown-it alone", awkwardMarkdown, (text) => readText(plain.render(text))),
      growthRow("With the plugin", awkwardMarkdown, (text) => readText(whole.render(text))),
      growthRow("With `markdown: true`", awkwardMarkdown, (text) =>
        readText(withMarkdown.render(text)),
      ),
    ],
  };
}
