import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const onPath = (name: string): string[] =>
  (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));

export const executablePath = [
  process.env.CHROMIUM ?? ["chromium", "chromium-browser"].flatMap(onPath),
]
  .flat()
  .find((path) => existsSync(path));

export const NO_BROWSER = "Chromium is not on the PATH, and CHROMIUM does not name it";

/** Starts a headless browser that does not call home. */
export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
