import { createRequire } from "node:module";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import { createEasySyntax } from "@yume-dsl/rich-text";
import MarkdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import footnote from "markdown-it-footnote";
import { yumePlugin as publishedPlugin } from "yume-dsl-markdown-it";
import * as publishedRichText from "yume-dsl-rich-text";
import { GROWTH_HEAD, growthRow } from "../growth";
import { dense } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { awkwardMarkdown, mixedMarkdown } from "../inputs/markdown";
import { readmes } from "../inputs/real";
import { fastestOf, time } from "../measure";
import { readText } from "../read";
import { ms, times, type Table } from "../table";

type Render = (text: string) => number;

const readerOf =
  (md: InstanceType<typeof MarkdownIt>): Render =>
  (text) =>
    readText(md.render(text));

type Host = () => InstanceType<typeof MarkdownIt>;

const require = createRequire(import.meta.url);

/** Instances that share their code slow each other, as the engine then meets the rules of them all. */
function ownCopy(): typeof MarkdownIt {
  delete require.cache[require.resolve("markdown-it")];
  return require("markdown-it") as typeof MarkdownIt;
}

const bare: Host = () => new (ownCopy())();
/** With a core rule from elsewhere, the content of every tag must become tokens. */
const ofSite: Host = () => new (ownCopy())({ linkify: true, typographer: true }).use(anchor);
const withNotes: Host = () => bare().use(footnote);

/** markdown-it with the plugin and the standard tags. */
function withPlugin(markdown: boolean, host = bare, tagPrefix?: string): Render {
  const syntax = tagPrefix ? createEasySyntax({ tagPrefix }) : undefined;
  return readerOf(host().use(yumePlugin, { ...createMarkdownItOptions({ syntax }), markdown }));
}

const notes = (count: number): string =>
  Array.from(
    { length: count },
    (_, index) => `A $$bold(*claim* ${index})$$[^${index}].\n\n[^${index}]: Its source.\n\n`,
  ).join("");

function cost(): Table {
  const tagged = mixedMarkdown(100_000, { tags: true });
  const tagsAlone = dense(100_000);
  const plain = readerOf(bare());
  const site = "`markdown: true`, with `linkify`, `typographer` and anchors";
  const setups: [string, string[], Render, Host?][] = [
    ["READMEs, which have no tags", readmes(), withPlugin(false)],
    ["With tags", [tagged], withPlugin(false)],
    ["With tags, prefix `§§`", [tagged.replaceAll("$$", "§§")], withPlugin(false, bare, "§§")],
    ["With tags, `markdown: true`", [tagged], withPlugin(true)],
    [`With tags, ${site}`, [tagged], withPlugin(true, ofSite), ofSite],
    ["A tag every few words", [tagsAlone], withPlugin(false)],
    ["A tag every few words, `markdown: true`", [tagsAlone], withPlugin(true)],
    [`A tag every few words, ${site}`, [tagsAlone], withPlugin(true, ofSite), ofSite],
    ["2,000 footnotes and tags, `markdown: true`", [notes(2000)], withPlugin(true, withNotes), withNotes],
  ];
  const rows = setups.map(([name, texts, render, host = bare]) => {
    const [ours, alone] = time([render, readerOf(host())].map((each) => () => texts.map(each)));
    return [name, times(ours / alone), ms(ours)];
  });

  const { ruleset } = createMarkdownItOptions();
  const parser = publishedRichText.createParser({ handlers: handlersOf(publishedRichText) });
  const published = new MarkdownIt().use(publishedPlugin, { parser, ruleset, env: undefined });
  const theirs = fastestOf(2, () => readText(published.render(tagged)));
  const [alone] = time([() => plain(tagged)]);
  return {
    title: "markdown-it with the standard tags: time with the plugin over time without it",
    head: ["Document", "Ratio", "Time"],
    rows: [...rows, ["With tags, yume-dsl-markdown-it", times(theirs / alone), ms(theirs)]],
  };
}

export default function* (): Iterable<Table> {
  yield cost();
  const plain = new MarkdownIt();
  yield {
    title: "Awkward Markdown: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [
      growthRow("markdown-it alone", awkwardMarkdown, (text) => plain.render(text)),
      growthRow("With the plugin", awkwardMarkdown, withPlugin(false)),
      growthRow("With `markdown: true`", awkwardMarkdown, withPlugin(true)),
    ],
  };
}
