import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import * as richText from "@yume-dsl/rich-text";
import type { InterpretRuleset } from "@yume-dsl/token-walker";
import MarkdownIt from "markdown-it";
import { yumePlugin as publishedPlugin } from "yume-dsl-markdown-it";
import * as publishedRichText from "yume-dsl-rich-text";
import { GROWTH_HEAD, growthRow } from "../growth";
import { dense } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { awkwardMarkdown, mixedMarkdown } from "../inputs/markdown";
import { fastestOf, time } from "../measure";
import { ms, times, type Table } from "../table";

const ruleset: InterpretRuleset<string, undefined> = {
  createText: (text) => text,
  interpret: (token, helpers) => ({
    type: "nodes",
    nodes: [`<span class="${token.type}">`, ...helpers.interpretChildren(token.value), "</span>"],
  }),
};

function withPlugin(markdown: boolean, tagPrefix?: string): (text: string) => string {
  const syntax = tagPrefix ? richText.createEasySyntax({ tagPrefix }) : undefined;
  const parser = richText.createParser({ handlers: handlersOf(richText), syntax });
  const md = new MarkdownIt().use(yumePlugin, { parser, ruleset, markdown });
  return (text) => md.render(text);
}

function cost(): Table {
  const tagged = mixedMarkdown(100_000, { tags: true });
  const untagged = mixedMarkdown(100_000);
  const plain = new MarkdownIt();
  const standard = new MarkdownIt().use(yumePlugin, createMarkdownItOptions());
  const setups: [string, string, (text: string) => string][] = [
    ["With tags", tagged, withPlugin(false)],
    ["With tags, the standard ones", tagged, (text) => standard.render(text)],
    ["With tags, prefix `§§`", tagged.replaceAll("$$", "§§"), withPlugin(false, "§§")],
    ["With tags, `markdown: true`", tagged, withPlugin(true)],
    ["Without tags", untagged, withPlugin(false)],
    ["A tag every few words, and no Markdown", dense(100_000), withPlugin(false)],
  ];
  const rows = setups.map(([name, text, render]) => {
    const [ours, alone] = time([() => render(text), () => plain.render(text)]);
    return [name, times(ours / alone), ms(ours)];
  });

  const parser = publishedRichText.createParser({ handlers: handlersOf(publishedRichText) });
  const published = new MarkdownIt().use(publishedPlugin, { parser, ruleset, env: undefined });
  const theirs = fastestOf(2, () => published.render(tagged));
  const [alone] = time([() => plain.render(tagged)]);
  return {
    title: "100 KB of Markdown: time with the plugin over time without it",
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
