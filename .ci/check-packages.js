// Uses the packages as a user would, outside the checkout: each from its tarball, and the root from
// git. The git install sees committed files only.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "yume-packages-"));
const tool = (name) => join(root, "node_modules/.bin", name);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function run(cwd, command, args, input) {
  try {
    return execFileSync(command, args, { cwd, input, encoding: "utf8" });
  } catch (error) {
    console.error(error.stdout);
    throw error;
  }
}

const entryPoints = ({ name, exports }) =>
  Object.keys(exports)
    .filter((subpath) => exports[subpath].import)
    .map((subpath) => name + subpath.slice(1));

/** Installs `sources` in an empty project, then loads each entry point from ESM, CJS and TypeScript. */
function tryInProject(name, sources, entries, scope) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(project, "npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...sources]);

  const program = [
    ...entries.map((entry, index) => `import * as entry${index} from "${entry}";`),
    `import { createParser, createSimpleInlineHandlers } from "${scope}/rich-text";`,
    `import { renderHtml } from "${scope}/render";`,
    `const entries = [${entries.map((_, index) => `entry${index}`)}];`,
    `const parser = createParser({ handlers: createSimpleInlineHandlers(["bold"]) });`,
    `const html: string = renderHtml(parser.parse("$$bold(a)$$"));`,
    `console.log(html, entries.every((entry) => Object.keys(entry).length > 0));`,
  ].join("\n");
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(project, file), program);
  run(project, tool("tsc"), [
    "--strict",
    "--module",
    "node16",
    "--target",
    "es2022",
    "use.mts",
    "use.cts",
  ]);
  for (const file of ["use.mjs", "use.cjs"]) {
    // Without this flag, a newer Node would let CJS load an ESM build by mistake.
    const output = run(project, "node", ["--no-experimental-require-module", file]);
    assert.equal(output, "<strong>a</strong> true\n");
  }
  const html = run(
    project,
    join(project, "node_modules/.bin/yume"),
    ["render", "-"],
    "$$bold(a)$$",
  );
  assert.equal(html.trim(), "<strong>a</strong>");
  console.log(`${name}: ${entries.length} entry points and the command work.`);
}

try {
  const folders = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => !manifestIn(folder).private);
  for (const folder of folders) {
    run(folder, "corepack", ["pnpm", "pack", "--pack-destination", scratch]);
  }
  const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
  for (const tarball of tarballs) run(root, tool("publint"), ["run", tarball, "--strict"]);
  tryInProject("tarballs", tarballs, folders.map(manifestIn).flatMap(entryPoints), "@yume-dsl");
  tryInProject("git", [`git+${pathToFileURL(root)}`], entryPoints(manifestIn(root)), "yume-dsl");
} finally {
  rmSync(scratch, { recursive: true });
}
