// Prints, for each case of one kind of work, the time of this checkout and that of the last release.
// Each kind has a process of its own, as it would in a program that does only that.

import { pathToFileURL } from "node:url";
import * as parser from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import * as renderer from "@yume-dsl/render/markdown";
import { givenTexts, readmes } from "../inputs/real";
import { fastestOf, time } from "../measure";
import { readText } from "../read";
import { LAST_RELEASE, releasedFile } from "../release";
import { chunksOf } from "../streams/frames";

type Libraries = typeof parser & typeof renderer;

const load = (path: string): Promise<object> =>
  import(pathToFileURL(releasedFile(`packages/${path}`, LAST_RELEASE)).href);
const both = [
  { ...parser, ...renderer },
  { ...(await load("markdown-next/dist/index.js")), ...(await load("render/dist/markdown.js")) },
] as Libraries[];

const corpora = Object.entries({ ...givenTexts(), READMEs: readmes().slice(0, 20) });

function stream({ createTreeStream }: Libraries, chunks: string[]): unknown {
  const { push, end } = createTreeStream({ tags: standardTags });
  for (const chunk of chunks) push(chunk);
  return end();
}

const WORKS: Record<string, () => [string, number[]][]> = {
  render: () =>
    corpora.map(([name, texts]) => [
      `\`renderMarkdown\` on ${name}`,
      time(both.map((each) => () => texts.map((text) => readText(each.renderMarkdown(text))))),
    ]),
  push: () =>
    corpora.map(([name, texts]) => {
      const streams = texts.map((text) => chunksOf(text));
      const tasks = both.map((each) => () => streams.map((chunks) => stream(each, chunks)));
      return [`Streaming ${name}`, time(tasks)];
    }),
  awkward: () =>
    ["[a](", "$$bold("].map((piece) => {
      const chunks = chunksOf(piece.repeat(4096 / piece.length));
      const durations = both.map((each) => fastestOf(2, () => stream(each, chunks)));
      return [`Streaming 4 KB of \`${piece}\``, durations];
    }),
  options() {
    const [[name, texts]] = corpora;
    const reused = new parser.Parser({ export: parser.asHTML, dialect: "gfm" });
    const tasks = [
      () => texts.map((text) => readText(parser.parse(text, { dialect: "gfm" }))),
      () => texts.map((text) => readText(reused.parse(text))),
    ];
    return [
      [`\`parse(text, options)\` on ${name}, against today's reused \`Parser\``, time(tasks)],
    ];
  },
};

console.log(JSON.stringify(WORKS[process.argv[2]]()));
