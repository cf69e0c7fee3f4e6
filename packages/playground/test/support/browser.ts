import { describe } from "vitest";
import { CHROMIUM } from "../../scripts/chromium";

export { launchBrowser } from "../../scripts/chromium";

/** Like `describe`, but skips its tests, and says so, on a machine that lacks one of the programs. */
export function describeWith(programs, name, body) {
  const lacking = programs.find(({ path }) => !path);
  if (!lacking) return describe(name, body);
  if (process.env.REQUIRE_PROGRAMS) throw new Error(lacking.missing);
  process.stderr.write(`Skipped the tests "${name}": ${lacking.missing}.\n`);
  return describe.skip(name, body);
}

export const describeInBrowser = (name, body) => describeWith([CHROMIUM], name, body);

/** Has a bundler take the development builds of React and Vue, which are the ones that warn. */
export const DEVELOPMENT_BUILDS = {
  "process.env.NODE_ENV": '"development"',
  __VUE_OPTIONS_API__: "true",
  __VUE_PROD_DEVTOOLS__: "false",
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
};
