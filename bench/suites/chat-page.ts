import { fileURLToPath } from "node:url";
import { parseTree } from "@yume-dsl/markdown-next";
import { buildSync } from "esbuild";
import { CHROMIUM, launchBrowser } from "../../packages/playground/scripts/chromium";
import { mixedMarkdown } from "../inputs/markdown";
import { mediansOf } from "../measure";
import { textOfSize } from "../streams/corpora";
import { CHUNK, OPTIONS } from "../streams/frames";
import { LONG_BLOCKS, LONG_LISTS } from "../streams/shapes";
import { ms, type Table, times } from "../table";

const SIZE = 200_000;
/** The pushes of so many characters are timed. At the end they are the same as at the start. */
const TIMED = 4000;
const ROUNDS = 5;

const texts: Record<string, (size: number) => string> = {
  "Real text": textOfSize,
  "With tags": (size) => mixedMarkdown(size, { tags: true }),
  ...LONG_LISTS,
  "one fence": LONG_BLOCKS["one fence"],
};

/** The text ends with its own beginning, so that both ends have the same work. */
function withEqualEnds(name: string): string {
  const text = texts[name](SIZE);
  if (name in LONG_LISTS || name in LONG_BLOCKS) return text;
  const blocks = parseTree(text, OPTIONS).children.map(({ position }) => position!.start.offset!);
  return (
    text.slice(
      0,
      blocks.findLast((start) => start <= SIZE - TIMED),
    ) + text.slice(0, TIMED)
  );
}

const bundle = (): string =>
  buildSync({
    entryPoints: [fileURLToPath(new URL("../pages/chat.js", import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
    define: {
      "process.env.NODE_ENV": '"production"',
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  }).outputFiles[0].text;

export default async function* (): AsyncIterable<Table> {
  if (!CHROMIUM.path) return console.error(`Skipped the components: ${CHROMIUM.missing}.`);
  const browser = await launchBrowser();
  const script = bundle();

  async function measure(
    text: string,
    framework: string,
    feed: string,
    withLayout = false,
  ): Promise<number[][]> {
    const page = await browser.newPage();
    await page.route("**", (route) => route.fulfill({ status: 204 }));
    await page.setContent("<!doctype html><body>");
    await page.addScriptTag({ content: script });
    const given = JSON.stringify({ framework, feed, withLayout, text, timed: TIMED, chunk: CHUNK });
    const rounds: number[][] = [];
    while (rounds.length <= ROUNDS) rounds.push(await page.evaluate(`timePushes(${given})`));
    await page.close();
    // The first round warms the engine.
    return rounds.slice(1);
  }

  async function cellOf(...given: Parameters<typeof measure>): Promise<string> {
    const [start, end] = mediansOf(await measure(...given));
    return `${times(end / start)} (${ms(end)})`;
  }

  try {
    const rows: string[][] = [];
    for (const name of Object.keys(texts)) {
      const text = withEqualEnds(name);
      const row = [name];
      for (const feed of ["tree", "source"]) {
        for (const framework of ["React", "Vue"]) row.push(await cellOf(text, framework, feed));
      }
      const [joining] = mediansOf(
        (await measure(text, "nothing", "source")).map(([, end]) => [end]),
      );
      rows.push([
        ...row,
        ms(joining),
        rows.length === 0 ? await cellOf(text, "React", "tree", true) : "",
      ]);
    }
    yield {
      title: `A push to \`Markdown\` at the end of 200 KB, over one at its start (Chromium ${browser.version()})`,
      head: [
        "Text",
        "React, `tree`",
        "Vue, `tree`",
        "React, `source`",
        "Vue, `source`",
        "Joining `source`",
        "With layout",
      ],
      rows,
    };
  } finally {
    await browser.close();
  }
}
