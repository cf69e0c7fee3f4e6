import { readdirSync } from "node:fs";
import { configDefaults, type TestProjectConfiguration } from "vitest/config";

/** These drive a browser or an editor, build a site, run the type checker, or start many processes. */
const SLOW = "{docs,packages/*}/test/*.slow.test.ts";
/** Steps are counted only in code that is loaded after the counter, so each needs a new process. */
const GROWTH = "packages/*/test/growth.test.ts";
const BUILD = "packages/cli/test/support/build.ts";

const project = (name: string, folder: string): TestProjectConfiguration => ({
  extends: true,
  test: {
    name,
    include: [`${folder}/test/**/*.test.{ts,tsx}`],
    exclude: [...configDefaults.exclude, SLOW, GROWTH],
    // Loading the packages anew for each file is slow.
    isolate: false,
    globalSetup: name === "cli" ? BUILD : [],
  },
});

export default [
  ...readdirSync(new URL("packages", import.meta.url)).map((name) =>
    project(name, `packages/${name}`),
  ),
  project("docs", "docs"),
  { extends: true, test: { name: "growth", include: [GROWTH] } },
  // One file at a time, so that a busy machine does not make a page seem stuck.
  {
    extends: true,
    test: {
      name: "slow",
      include: [SLOW],
      globalSetup: BUILD,
      maxWorkers: 1,
      sequence: { groupOrder: 1 },
    },
  },
] satisfies TestProjectConfiguration[];
