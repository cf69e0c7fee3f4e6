import { describe } from "vitest";
import { executablePath, NO_BROWSER } from "../../scripts/chromium";

export { launchBrowser } from "../../scripts/chromium";

/** Like `describe`, but skips its tests, and says so, on a machine with no browser. */
export function describeInBrowser(name, body) {
  if (executablePath) return describe(name, body);
  if (process.env.REQUIRE_BROWSER) throw new Error(NO_BROWSER);
  process.stderr.write(`Skipped the browser tests "${name}": ${NO_BROWSER}.\n`);
  return describe.skip(name, body);
}
