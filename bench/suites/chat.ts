import { createTreeStream } from "@yume-dsl/markdown-next";
import { fastestOf, mediansOf } from "../measure";
import { corpora, textOfSize } from "../streams/corpora";
import { CHUNK, chunksOf, lagsOf, OPTIONS, withoutSpace } from "../streams/frames";
import { ours, PEERS, type Stream } from "../streams/peers";
import { LONG_BLOCKS, LONG_LISTS } from "../streams/shapes";
import { ms, type Table, times } from "../table";

/** At 200 KB a peer would take up to an hour, so only so many pushes are timed, in evenly spread runs. */
const SAMPLED = { runs: 20, pushes: 10 };

const TURN_MS = 2000;

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

async function flashesOf(start: () => Stream, documents: string[]): Promise<string> {
  const flashes: number[] = [];
  for (const document of documents) {
    const stream = start();
    const frames: string[] = [];
    for (const chunk of chunksOf(document)) frames.push(withoutSpace((await stream.push(chunk))()));
    const finished = withoutSpace((await stream.end())());
    for (const frame of frames) flashes.push(Number(!finished.startsWith(frame)));
  }
  return `${(100 * mean(flashes)).toFixed(2)}%`;
}

async function timeOf(stream: Stream, chunks: string[]): Promise<number> {
  const start = performance.now();
  for (const chunk of chunks) {
    const frame = stream.push(chunk);
    if (frame instanceof Promise) await frame;
  }
  return performance.now() - start;
}

/** The mean of as many streams as fit into a turn, so that none pays for the garbage of another reader. */
async function totalOf(start: () => Stream, chunks: string[]): Promise<number> {
  const began = performance.now();
  let count = 0;
  for (; performance.now() - began < TURN_MS; count++) {
    const stream = start();
    await timeOf(stream, chunks);
    await stream.end();
  }
  return (performance.now() - began) / count;
}

async function sampledTotalOf(start: () => Stream, chunks: string[]): Promise<number> {
  const stream = start();
  let total = 0;
  for (let run = 0, sent = 0; run < SAMPLED.runs; run++) {
    const from = Math.floor(((run + 0.5) * chunks.length) / SAMPLED.runs);
    await stream.push(chunks.slice(sent, from).join(""));
    total += await timeOf(stream, chunks.slice(from, (sent = from + SAMPLED.pushes)));
  }
  return (total * chunks.length) / (SAMPLED.runs * SAMPLED.pushes);
}

async function totalsAt(size: number, roundCount: number, samples: boolean): Promise<string[]> {
  const chunks = chunksOf(textOfSize(size));
  const rounds: number[][] = [];
  while (rounds.length < roundCount) {
    const round = [await totalOf(ours, chunks)];
    for (const [name, start] of Object.entries(PEERS)) {
      const isSlow = samples && !name.includes("no tree");
      round.push(await (isSlow ? sampledTotalOf : totalOf)(start, chunks));
    }
    rounds.push(round);
  }
  const [own, ...others] = mediansOf(rounds);
  return [ms(own), ...others.map((time) => `${times(time / own)} (${ms(time)})`)];
}

function growthOf(generate: (size: number) => string): string[] {
  const [small, large] = [100_000, 1_000_000].map((size) => {
    const chunks = chunksOf(generate(size));
    return fastestOf(size < 1_000_000 ? 3 : 1, () => {
      const stream = createTreeStream(OPTIONS);
      for (const chunk of chunks) stream.push(chunk);
      stream.end();
    });
  });
  return [times(large / small), ms(large)];
}

export default async function* (): AsyncIterable<Table> {
  const names = ["`createTreeStream`", ...Object.keys(PEERS)];
  const columns = [
    await totalsAt(2000, 3, false),
    await totalsAt(20_000, 5, false),
    await totalsAt(200_000, 1, true),
  ];
  yield {
    title: `Streaming Markdown in chunks of ${CHUNK} characters: total time over ours`,
    head: ["Reader", "2 KB", "20 KB", "200 KB"],
    rows: names.map((name, index) => [name, ...columns.map((column) => column[index])]),
  };

  const rows: string[][] = [];
  for (const [name, documents] of Object.entries(corpora())) {
    const row = [
      name,
      mean(documents.flatMap(lagsOf)).toFixed(1),
      await flashesOf(ours, documents),
    ];
    for (const start of Object.values(PEERS)) {
      row.push(name.includes("tags") ? "" : await flashesOf(start, documents));
    }
    rows.push(row);
  }
  yield {
    title: "Frames that flash, and by how many characters ours lag on average",
    head: ["Texts", "Our lag", "Ours", ...Object.keys(PEERS)],
    rows,
  };

  yield {
    title: "Streaming Markdown that stays open: time for 1 MB over time for 100 KB",
    head: ["Text", "Ratio", "1 MB"],
    rows: Object.entries({ ...LONG_BLOCKS, ...LONG_LISTS }).map(([name, generate]) => [
      name,
      ...growthOf(generate),
    ]),
  };
}
