// Uses the built packages as a user would, outside the checkout: each from its tarball, and the root
// from git. An install from git sees committed files only.

import assert from "node:assert/strict";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { followGuide, GUIDES } from "./packages/guides.js";
import { tryOverrides } from "./packages/overrides.js";
import { forRootPackage, tryPrograms } from "./packages/programs.js";
import {
  createProject,
  manifestIn,
  npmInstall,
  pnpm,
  root,
  run,
  scratch,
  tool,
} from "./packages/projects.js";

function lintTarball(tarball) {
  run(root, tool("publint"), ["run", tarball, "--strict"]);
  // The first three are data with no types, and the others are types with no module.
  const data = ["style.css", "chat/style.css", "yume.tmLanguage.json", "client", "vite/client"];
  run(root, tool("attw"), [tarball, "--exclude-entrypoints", ...data]);
}

function tryTarballs() {
  const folders = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => !manifestIn(folder).private);
  const vendor = createProject("vendor");
  pnpm(root, "run", "pack:all", vendor);
  const tarballs = readdirSync(vendor).map((name) => join(vendor, name));
  assert.equal(tarballs.length, folders.length);
  tarballs.forEach(lintTarball);
  const project = createProject("tarballs", {});
  npmInstall(project, ...tarballs);
  tryPrograms(project, folders);
  tryOverrides(vendor);
}

const clone = `git+${pathToFileURL(resolve(root))}`;

async function tryRootTarball() {
  const tarball = join(scratch, "root.tgz");
  // Its scripts would only build it again.
  pnpm(root, "pack", "--config.ignore-scripts=true", "--out", tarball);
  lintTarball(tarball);
  for (const guide of GUIDES) await followGuide(guide, createProject(guide), tarball);
}

/** Each install from git builds the package, so only the guide that installs nothing else is followed. */
async function tryGitWithNpm() {
  const project = createProject("git");
  await followGuide("guide-comments", project, clone);
  tryPrograms(project, [root], forRootPackage);
}

function tryGitWithPnpm() {
  const project = createProject("git-pnpm", {});
  // pnpm calls itself by name to build the package.
  const shims = createProject("shims");
  run(root, "corepack", ["enable", "--install-directory", shims, "pnpm"]);
  process.env.PATH = shims + delimiter + process.env.PATH;
  const commit = run(root, "git", ["rev-parse", "HEAD"]).trim();
  const url = `${clone}#${commit}`;
  pnpm(project, "add", `--allow-build=yume-dsl@${url}`, url);
  writeFileSync(join(project, "a.md"), "$$bold(a)$$");
  assert.equal(pnpm(project, "exec", "yume", "render", "a.md"), "<p><strong>a</strong></p>\n");
  console.log("pnpm installs from git.");
}

const checks = {
  tarballs: tryTarballs,
  root: tryRootTarball,
  npm: tryGitWithNpm,
  pnpm: tryGitWithPnpm,
};

try {
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : Object.keys(checks)) await checks[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
