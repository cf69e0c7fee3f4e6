// Prints, by work and then by document, the time of this checkout over that of the last release.

import { pathToFileURL } from "node:url";
import * as parser from "@yume-dsl/markdown-next";
import * as plugin from "@yume-dsl/markdown-it";
import * as tags from "@yume-dsl/render";
import * as renderer from "@yume-dsl/render/markdown";
import MarkdownIt from "markdown-it";
import { mixedMarkdown, textbook } from "../inputs/markdown";
import { readmes, specification } from "../inputs/real";
import { time } from "../measure";
import { readText } from "../read";
import { LAST_RELEASE, releasedFile } from "../release";

type Libraries = typeof parser & typeof renderer & typeof tags & typeof plugin;

type Work = (libraries: Libraries) => (text: string) => unknown;

const CHUNK_LENGTH = 16;
const MOST_STREAMED = 4000;

/** The worst case for the work that each tag's `render` needs. */
const TAGS_WITH_PARAMS =
  "$$info(Note)*\nSee $$link(/a | this)$$, $$ruby(海 | うみ)$$ and $$code(x)$$.\n*end$$\n\n$$image(/b.png | A bay)$$\n\n";

const WORKS: Record<string, Work> = {
  "`parse`, `gfm`": ({ Parser, asHTML }) => {
    const gfm = new Parser({ export: asHTML, dialect: "gfm" });
    return (text) => readText(gfm.parse(text));
  },
  "`renderMarkdown`":
    ({ renderMarkdown }) =>
    (text) =>
      readText(renderMarkdown(text)),
  "`renderMarkdown`, all on":
    ({ renderMarkdown }) =>
    (text) =>
      readText(
        renderMarkdown(text, { math: "latex", html: "safe", ruby: "implicit", headingIds: true }),
      ),
  "`parseTree`":
    ({ parseTree, standardTags }) =>
    (text) =>
      parseTree(text, { tags: standardTags }),
  "A stream of the first 4 KB":
    ({ createTreeStream, standardTags }) =>
    (text) => {
      const stream = createTreeStream({ tags: standardTags });
      for (let at = 0; at < Math.min(text.length, MOST_STREAMED); at += CHUNK_LENGTH) {
        stream.push(text.slice(at, at + CHUNK_LENGTH));
      }
      return stream.end();
    },
  "`renderHtml`":
    ({ renderHtml }) =>
    (text) =>
      readText(renderHtml(text)),
  "markdown-it, `markdown: true`": ({ yumePlugin, createMarkdownItOptions }) => {
    const md = new MarkdownIt().use(yumePlugin, createMarkdownItOptions({ markdown: true }));
    return (text) => readText(md.render(text));
  },
};

const load = (path: string): Promise<object> =>
  import(pathToFileURL(releasedFile(`packages/${path}`, LAST_RELEASE)).href);
const released = {
  ...(await load("markdown-next/dist/index.js")),
  ...(await load("render/dist/markdown.js")),
  ...(await load("render/dist/index.js")),
  ...(await load("markdown-it/dist/index.js")),
} as Libraries;
const documents: Record<string, string[]> = {
  Mixed: [mixedMarkdown(200_000)],
  "With tags": [mixedMarkdown(200_000, { tags: true })],
  "Only tags with params": [TAGS_WITH_PARAMS.repeat(1000)],
  "With formulae": [textbook(200_000)],
  Specification: [specification()],
  READMEs: readmes().slice(0, 20),
  "One line": ["Yes: **nine** o'clock, see `notes.md`."],
};
const ratios = Object.entries(WORKS).map(([name, work]) => {
  const both = [work({ ...parser, ...renderer, ...tags, ...plugin }), work(released)];
  const byDocument = Object.entries(documents).map(([document, texts]) => {
    const [now, before] = time(
      both.map((run) => () => texts.map((text) => run(text))),
      40,
    );
    return [document, now / before];
  });
  return [name, Object.fromEntries(byDocument)];
});
console.log(JSON.stringify(Object.fromEntries(ratios)));
