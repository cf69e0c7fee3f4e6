// Times markdown-it with and without the plugin. Each has a copy of markdown-it's code to itself, as in
// a user's program: instances that share it slow each other, and the plugin then looks cheaper.

import { createRequire } from "node:module";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import { createEasySyntax } from "@yume-dsl/rich-text";
import type { MarkdownIt } from "markdown-it";
import anchor from "markdown-it-anchor";
import { yumePlugin as publishedPlugin } from "yume-dsl-markdown-it";
import * as publishedRichText from "yume-dsl-rich-text";
import { dense } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { mixedMarkdown } from "../inputs/markdown";
import { readmes } from "../inputs/real";
import { fastestOf, time } from "../measure";
import { readText } from "../read";

const require = createRequire(import.meta.url);
const [name, ...flags] = process.argv.slice(2);
const tagPrefix = flags.includes("prefix") ? "§§" : "$$";

const note = (index: number): string =>
  `A $$bold(*claim* ${index})$$[^${index}].\n\n[^${index}]: Its source.\n\n`;

const DOCUMENTS: Record<string, () => string[]> = {
  readmes,
  tagged: () => [mixedMarkdown(100_000, { tags: true }).replaceAll("$$", () => tagPrefix)],
  dense: () => [dense(100_000)],
  notes: () => [Array.from({ length: 2000 }, (_, index) => note(index)).join("")],
};

function createHost(): MarkdownIt {
  delete require.cache[require.resolve("markdown-it")];
  const md: MarkdownIt = new (require("markdown-it"))();
  if (flags.includes("site")) md.set({ linkify: true, typographer: true }).use(anchor);
  if (flags.includes("footnotes")) md.use(require("markdown-it-footnote"));
  return md;
}

const texts = DOCUMENTS[name]();
const [ours, alone] = [createHost(), createHost()];
const [runOurs, runAlone] = [ours, alone].map(
  (md) => () => texts.map((text) => readText(md.render(text))),
);
const options = createMarkdownItOptions({ syntax: createEasySyntax({ tagPrefix }) });

if (flags.includes("published")) {
  const parser = publishedRichText.createParser({ handlers: handlersOf(publishedRichText) });
  ours.use(publishedPlugin, { parser, ruleset: options.ruleset, env: undefined });
  console.log(JSON.stringify([fastestOf(2, runOurs), ...time([runAlone])]));
} else {
  ours.use(yumePlugin, { ...options, markdown: flags.includes("markdown") });
  console.log(JSON.stringify(time([runOurs, runAlone])));
}
