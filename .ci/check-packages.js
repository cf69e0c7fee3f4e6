// Uses the built packages as a user would, outside the checkout: each from its tarball, and the root
// from git. The git install sees committed files only.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "yume-packages-"));
const tool = (name) => join(root, "node_modules/.bin", name);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

const CODEMIRROR = ["autocomplete", "language", "lint", "state", "view"].map(
  (name) => `@codemirror/${name}`,
);
const PEERS = ["markdown-it", "react", "react-dom", "shiki", "vue", ...CODEMIRROR];
const TYPES = ["@types/node", "@types/react", "@types/react-dom"];
/** Programs that reach a dependency which is an ES module only, as Node 20.19 lets `require` do. */
const NEED_REQUIRE_ESM = ["cli", "react", "remark", "vue"];

function run(cwd, command, args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8" });
  } catch (error) {
    console.error(error.stdout);
    throw error;
  }
}

function packAndLint(folder) {
  const tarball = join(scratch, `${manifestIn(folder).name.replace(/\W/g, "")}.tgz`);
  // The root's `prepare` script would only build it again.
  run(folder, "corepack", ["pnpm", "pack", "--config.ignore-scripts=true", "--out", tarball]);
  run(root, tool("publint"), ["run", tarball, "--strict"]);
  // This profile leaves out the resolution that predates `exports`. A stylesheet has no types.
  run(root, tool("attw"), [tarball, "--profile", "node16", "--exclude-entrypoints", "style.css"]);
  return tarball;
}

/** A program that loads each entry point of `folders`, but for those with a program of their own. */
const programLoading = (folders) =>
  folders
    .map(manifestIn)
    .flatMap(({ name, exports }) =>
      Object.keys(exports)
        .filter(
          (subpath) =>
            exports[subpath].import && !/\/(react|remark|vue)$/.test(name + subpath.slice(1)),
        )
        .map((subpath) => name + subpath.slice(1)),
    )
    .map(
      (entry, index) => `
        import * as entry${index} from "${entry}";
        if (Object.keys(entry${index}).length === 0) throw new Error("${entry} is empty");`,
    )
    .join("");

/** The programs in `programs/` by name, with their imports as `rename` gives them. */
const readPrograms = (rename) =>
  readdirSync(join(root, ".ci/programs")).map((file) => [
    basename(file, ".ts"),
    rename(readFileSync(join(root, ".ci/programs", file), "utf8")),
  ]);

/** The root package has each library as a subpath, and their other files at its top. */
const forRootPackage = (code) =>
  code.replace(/@yume-dsl\/([\w-]+\/(?=[\w.]+\.(css|json)"))?/g, "yume-dsl/");

/** Installs `sources` in an empty project, then compiles and runs each program as ESM and as CJS. */
function tryInProject(name, sources, folders, rename = (code) => code) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  const { dependencies, devDependencies } = manifestIn(root);
  const ranges = { ...dependencies, ...devDependencies };
  const others = [...PEERS, ...TYPES].map((each) => `${each}@${ranges[each]}`);
  const quiet = ["--no-audit", "--no-fund", "--loglevel=error"];
  run(project, "npm", ["install", ...quiet, ...sources, ...others]);

  const programs = [["entry-points", programLoading(folders)], ...readPrograms(rename)];
  const files = programs.flatMap(([program, code]) =>
    [`${program}.mts`, `${program}.cts`].map((file) => {
      writeFileSync(join(project, file), code);
      return file;
    }),
  );
  // The CJS types of markdown-it 15 do not compile under `node16`. attw checks ours there.
  const options = ["--strict", "--module", "node20", "--target", "esnext"];
  run(project, tool("tsc"), [...options, ...files]);
  for (const [program] of programs) {
    // Without this flag, Node would let CJS load an ESM build by mistake.
    const flags = NEED_REQUIRE_ESM.includes(program) ? [] : ["--no-experimental-require-module"];
    run(project, "node", [`${program}.mjs`]);
    run(project, "node", [...flags, `${program}.cjs`]);
  }
  console.log(`${name}: ${programs.length} programs work as ESM and as CJS.`);
}

try {
  const folders = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => !manifestIn(folder).private);
  packAndLint(root);
  tryInProject("tarballs", folders.map(packAndLint), folders);
  tryInProject("git", [`git+${pathToFileURL(root)}`], [root], forRootPackage);
} finally {
  rmSync(scratch, { recursive: true });
}
