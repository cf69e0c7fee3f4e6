// Folders outside the checkout, and the commands that a user would run in them.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), "yume-packages-"));
export const tool = (name) => join(root, "node_modules/.bin", name);
export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function run(cwd, command, args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8" });
  } catch (error) {
    console.error(error.stdout);
    throw error;
  }
}

export const npmInstall = (project, ...sources) =>
  run(project, "npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...sources]);

/** Outside the checkout, corepack would choose a version of its own. */
export const pnpm = (project, ...args) =>
  run(project, "corepack", [manifestIn(root).packageManager, ...args]);

/** Makes a folder, which is empty unless it is given a manifest. */
export function createProject(name, manifest) {
  const project = join(scratch, name);
  mkdirSync(project);
  if (manifest) writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  return project;
}
