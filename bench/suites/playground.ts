import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import { CHROMIUM, launchBrowser } from "../../packages/playground/scripts/chromium";
import { serveBuild } from "../../packages/playground/scripts/serve-build";
import { dense, prose } from "../inputs/documents";
import { mixedMarkdown } from "../inputs/markdown";
import { ms, type Table, times } from "../table";

const KEY_GAP = 90;
const WORD = "stars ";
/** Pauses between words, so that some keys arrive while the preview is being made. */
const PAUSES = [0, 150, 170, 190, 220, 260, 320, 350, 450, 700];

const cases: [name: string, mode: string, make: (size: number) => string][] = [
  ["Prose", "tags", prose],
  ["Dense tags", "tags", dense],
  ["markdown-it", "markdown-it", (size) => mixedMarkdown(size, { tags: true })],
  ["Markdown", "markdown", (size) => mixedMarkdown(size, { tags: true })],
];

const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Keys go out by the clock, as a person's do, whether or not the page has dealt with the last. */
async function typeWords(page: Page): Promise<number[]> {
  const sent: Promise<void>[] = [];
  for (const pause of PAUSES) {
    for (const key of WORD) {
      sent.push(page.keyboard.press(key));
      await sleep(KEY_GAP);
    }
    await sleep(pause);
  }
  await Promise.all(sent);
  const latencies = await page.evaluate<number[]>("probe.takeLatencies()");
  if (latencies.length !== sent.length) throw new Error("Some keys did not reach the editor");
  return latencies;
}

async function catchUp(page: Page): Promise<number> {
  const durations: number[] = [];
  for (const mark of ["1", "12", "123"]) {
    await sleep(600);
    await page.evaluate(`void (window.caughtUp = probe.untilPreviewHas("${WORD}${mark}"))`);
    await page.keyboard.press(mark.at(-1)!);
    durations.push(await page.evaluate<number>("caughtUp"));
  }
  return percentile(durations, 0.5);
}

async function measure(browser: Browser, url: string, mode: string, text: string) {
  const saved = { version: 1, text: `Typed:\n\n${text}`, mode, prefix: "$$", shorthand: false };
  const value = JSON.stringify({ ...saved, off: [] });
  const origins = [
    { origin: new URL(url).origin, localStorage: [{ name: "yume-playground", value }] },
  ];
  const page = await browser.newPage({ storageState: { cookies: [], origins } });
  await page.addInitScript({
    path: fileURLToPath(new URL("../pages/key-probe.js", import.meta.url)),
  });
  await page.goto(url);
  // At the top, where an edit moves everything else.
  await page.locator(".source .cm-line", { hasText: "Typed:" }).click();
  await sleep(1000);
  const latencies = await typeWords(page);
  const result = [percentile(latencies, 0.5), percentile(latencies, 0.95), await catchUp(page)];
  await page.close();
  return result;
}

export default async function* (): AsyncIterable<Table> {
  if (!CHROMIUM.path) return console.error(`Skipped the playground: ${CHROMIUM.missing}.`);
  const [site, browser] = await Promise.all([serveBuild(), launchBrowser()]);
  try {
    const rows: string[][] = [];
    for (const [name, mode, make] of cases) {
      const small = await measure(browser, site.url, mode, make(1000));
      const large = await measure(browser, site.url, mode, make(200_000));
      rows.push([name, ...large.map((time, i) => `${ms(time)} (${times(time / small[i])})`)]);
    }
    yield {
      title: `Typing in 200 KB in the playground, and as a multiple of the time in 1 KB (Chromium ${browser.version()})`,
      head: ["Text", "Key to paint, median", "95th percentile", "Last key to visible preview"],
      rows,
    };
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
