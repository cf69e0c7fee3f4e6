import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { describe } from "vitest";

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));

const executablePath = [process.env.CHROMIUM ?? ["chromium", "chromium-browser"].flatMap(onPath)]
  .flat()
  .find((path) => existsSync(path));

/** Like `describe`, but skips its tests, and says so, on a machine with no browser. */
export function describeInBrowser(name, body) {
  if (executablePath) return describe(name, body);
  const reason = "Chromium is not on the PATH, and CHROMIUM does not name it";
  if (process.env.REQUIRE_BROWSER) throw new Error(reason);
  process.stderr.write(`Skipped the browser tests "${name}": ${reason}.\n`);
  return describe.skip(name, body);
}

/** Starts a headless browser that does not call home. */
export const launchBrowser = () =>
  chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
