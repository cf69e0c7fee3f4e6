import * as ours from "@yume-dsl/rich-text";
import { GROWTH_HEAD, growthRow } from "../growth";
import { Author, dense, prose, upTo } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { fastestOf } from "../measure";
import { chunksOf } from "../streams/frames";
import { repeated } from "../streams/shapes";
import { ms, type Table, times } from "../table";

const SIZE = 200_000;
const CHUNK = 20;
/** Parsing afresh at all 10,000 chunks would take minutes, so it is timed at evenly spread ones. */
const SAMPLE = 20;
const options = { handlers: handlersOf(ours) };

function inputs(): Record<string, string> {
  const author = new Author();
  const plain = upTo(SIZE, () => `${author.words(8, 14)}\n`);
  return {
    "Dense Latin": dense(SIZE),
    Prose: prose(SIZE),
    "One open block": `$$info(Title)*\n${dense(SIZE)}`,
    "One open raw tag": `$$code(ts)%\n${plain}`,
    "One open inline tag": `$$bold(${dense(SIZE)}`,
    "Plain text": plain,
  };
}

const openFamilies = {
  "a long name": repeated("$$", "a"),
  "a long name in a tag": repeated("$$bold($$", "a"),
  "words in a tag": repeated("$$bold(", "ab c"),
  "escapes in a tag": repeated("$$bold(", "a\\|b"),
  "escapes in a link": repeated("$$link(", "a\\|b"),
  "dividers in a link": repeated("$$link(", "a| b"),
  "escapes in a title": repeated("$$info(", "a\\|b"),
};

type Reader = (tokens: ours.TextToken[]) => unknown;

/** Looks into the text that is growing, which makes the engine join its pieces. */
const readLastText: Reader = (tokens) => {
  let value = tokens.at(-1)?.value;
  while (Array.isArray(value)) value = value.at(-1)?.value;
  return value?.charCodeAt(value.length >> 1);
};

function streamed(chunks: string[], read?: Reader): void {
  const stream = ours.createStream(options);
  for (const chunk of chunks) {
    const tokens = stream.push(chunk);
    read?.(tokens);
  }
  stream.end();
}

function afresh(chunks: string[]): void {
  const parser = ours.createParser(options);
  let text = "";
  chunks.forEach((chunk, index) => {
    text += chunk;
    if (index % SAMPLE === SAMPLE / 2) parser.parse(text);
  });
}

export default function* (): Iterable<Table> {
  yield {
    title: `Streaming 200 KB in chunks of ${CHUNK} characters, against our own parse at every chunk`,
    head: [
      "Text",
      `Afresh (1 in ${SAMPLE} timed, scaled)`,
      "Stream",
      "Stream, reading the last text",
    ],
    rows: Object.entries(inputs()).map(([name, text]) => {
      const chunks = chunksOf(text, CHUNK);
      const peer = SAMPLE * fastestOf(2, () => afresh(chunks));
      const cells = [undefined, readLastText].map((read) => {
        const time = fastestOf(5, () => streamed(chunks, read));
        return `${times(peer / time)} (${ms(time)})`;
      });
      return [name, ms(peer), ...cells];
    }),
  };
  yield {
    title: "Streaming what stays open: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [growthRow("`createStream`", openFamilies, (text) => streamed(chunksOf(text, CHUNK)))],
  };
}
