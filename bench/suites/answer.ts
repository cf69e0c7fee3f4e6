import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import tailwind from "@tailwindcss/vite";
import type { Browser, Page } from "playwright-core";
import { build, type InlineConfig, preview, type Rollup } from "vite";
import { CHROMIUM, launchBrowser } from "../../packages/playground/scripts/chromium";
import { median } from "../measure";
import { scratchFolder } from "../scratch";
import {
  answersWithCode,
  fenceOf,
  linesOfTypeScript,
  mixedAnswers,
  proseOfSize,
} from "../streams/answers";
import { ms, type Table, times } from "../table";

const root = fileURLToPath(new URL("../pages/answer/", import.meta.url));
const NAMES = ["ours", "streamdown"];

interface Pace {
  chunk: number;
  perFrame: number;
}

/** Both are about five tokens in each frame, or 300 a second. */
const BY_TOKEN: Pace = { chunk: 4, perFrame: 5 };
const BY_FRAME: Pace = { chunk: 20, perFrame: 1 };

const ROUNDS = 3;

/** The bytes, minified and gzipped, of an entry and of all that it imports before it can run. */
async function firstLoadOf(name: string): Promise<number> {
  const { output } = (await build({
    root,
    logLevel: "error",
    build: {
      write: false,
      rollupOptions: {
        input: `${root}${name}-bare.js`,
        external: /^react(?:-dom)?(?:\/|$)/,
        preserveEntrySignatures: "strict",
        onwarn() {},
      },
    },
  })) as Rollup.RollupOutput;
  const chunks = output.filter((file) => file.type === "chunk");
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of first)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  return [...first].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

interface Probe {
  page: Page;
  /** The time for which the main thread is busy while a part of a text streams: script, style, layout and paint. */
  time(text: string, pace: Pace, from?: number, to?: number): Promise<number>;
}

/** Its plugins have loaded, and it has streamed a text like this one. */
async function open(browser: Browser, url: string, text: string): Promise<Probe> {
  const page = await browser.newPage();
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    )!.value * 1000;
  // With other spaces, so that no renderer can answer the timed stream from a cache.
  const other = text.replaceAll("\n", " \n");
  await page.evaluate(`showAnew(${JSON.stringify(other)})`);
  if (text.includes("```")) await page.locator("pre span[style*='shiki-dark']").first().waitFor();
  if (text.includes("$$")) await page.locator(".katex").first().waitFor();
  await page.evaluate(
    `showAnew(""), warmUp(${JSON.stringify({ text: other, chunk: BY_FRAME.chunk })})`,
  );
  await page.waitForTimeout(1500);
  await page.evaluate("showAnew('')");
  return {
    page,
    async time(text, pace, from = 0, to = text.length) {
      const before = await busy();
      await page.evaluate(`stream(${JSON.stringify({ text, from, to, ...pace })})`);
      // Some work may have been put off.
      await page.waitForTimeout(200);
      return (await busy()) - before;
    },
  };
}

/** The same ten lines end at line 30 and at line 300. Gives the time of a push in each place. */
async function pushTimes(browser: Browser, url: string): Promise<number[]> {
  const lines = linesOfTypeScript(290);
  const timed = Array.from(
    { length: 10 },
    (_, index) => `const total${index} = add(items[${index}], "a", 1.5); // Sum.`,
  );
  const text = fenceOf([...lines.slice(0, 20), ...timed, ...lines.slice(20, 280), ...timed, ""]);
  const part = timed.join("\n");
  const { page, time } = await open(browser, url, text);
  const result: number[] = [];
  for (const from of [text.indexOf(part), text.lastIndexOf(part)]) {
    await time(text, { chunk: 1, perFrame: 1 }, from - 1, from);
    await page.waitForTimeout(1000);
    result.push(
      (await time(text, { chunk: 4, perFrame: 1 }, from, from + part.length)) /
        Math.ceil(part.length / 4),
    );
  }
  await page.close();
  return result;
}

export default async function* (): AsyncIterable<Table> {
  const [ourSize, theirSize] = [await firstLoadOf("ours"), await firstLoadOf("streamdown")];
  const kilobytes = (size: number): string => `${(size / 1000).toFixed(1)} KB`;
  yield {
    title: "First-load JavaScript, React aside, with no plugins",
    head: ["`Answer`", "Streamdown", "Ratio"],
    rows: [[kilobytes(ourSize), kilobytes(theirSize), times(ourSize / theirSize)]],
  };
  if (!CHROMIUM.path) return console.error(`Skipped the answers: ${CHROMIUM.missing}.`);

  const rollupOptions = { input: NAMES.map((name) => `${root}${name}.html`), onwarn() {} };
  const config: InlineConfig = {
    root,
    logLevel: "error",
    build: { outDir: scratchFolder(), rollupOptions },
  };
  await build({ ...config, plugins: [tailwind()] });
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const urls = NAMES.map((name) => `${server.resolvedUrls!.local[0]}${name}.html`);
  const browser = await launchBrowser();

  /** The two take turns, each in a new page. */
  async function mediansOf(measure: (url: string) => Promise<number[]>): Promise<number[][]> {
    const runs: number[][][] = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, url] of urls.entries()) runs[index].push(await measure(url));
    return runs.map((own) => own[0].map((_, column) => median(own.map((run) => run[column]))));
  }

  const texts = {
    "300 lines of TypeScript": fenceOf(linesOfTypeScript(300)),
    "10 KB of prose": proseOfSize(10_000),
    "5 KB of answers with code": answersWithCode(5000),
    "Code, a table and math": mixedAnswers(),
  };
  const rows: string[][] = [];
  for (const [name, text] of Object.entries(texts)) {
    const row = [name];
    for (const pace of [BY_TOKEN, BY_FRAME]) {
      const [[ours], [theirs]] = await mediansOf(async (url) => {
        const { page, time } = await open(browser, url, text);
        const total = await time(text, pace);
        await page.close();
        return [total];
      });
      row.push(`${times(ours / theirs)} (${ms(ours)})`);
    }
    rows.push(row);
  }
  yield {
    title: `Main-thread time of \`Answer\` over Streamdown's (Chromium ${browser.version()})`,
    head: ["Text", "A push for each token", "A push for each frame"],
    rows,
  };

  const pushes = await mediansOf((url) => pushTimes(browser, url));
  yield {
    title: "A push of 4 characters into a fence",
    head: ["Renderer", "At line 30", "At line 300", "Ratio"],
    rows: pushes.map(([early, late], index) => [
      ["`Answer`", "Streamdown"][index],
      ms(early),
      ms(late),
      times(late / early),
    ]),
  };
  await browser.close();
  await server.close();
}
