// Which files of a project a document may read. The command and the plugins share it. The remark
// plugin also runs in browsers, so Node's modules are asked for only when a function here is called.

import type * as Fs from "node:fs";
import type * as Path from "node:path";
import { MOST_ADDED } from "../document/problems";

interface NodeModules {
  "node:fs": typeof Fs;
  "node:path": typeof Path;
}

const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };

const builtIn = <Name extends keyof NodeModules>(name: Name): NodeModules[Name] =>
  process?.getBuiltinModule?.(name) as NodeModules[Name];

export const hasFiles = (): boolean => builtIn("node:fs") !== undefined;

export const CONFIG_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (ending) => `yume.config.${ending}`,
);

/** The nearest config in a folder or above it. */
export function findConfig(folder: string): string | undefined {
  const { dirname, join } = builtIn("node:path");
  const found = CONFIG_NAMES.map((name) => join(folder, name)).find(builtIn("node:fs").existsSync);
  return found ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

/** The names that lead from a folder to a path, and whether they leave that folder or its drive. */
export function wayFrom(folder: string, path: string): { names: string[]; leaves: boolean } {
  const { isAbsolute, relative, sep } = builtIn("node:path");
  const way = relative(folder, path);
  const names = way.split(sep).filter(Boolean);
  return { names, leaves: names[0] === ".." || isAbsolute(way) };
}

/** The files that may be read, by their endings. */
export interface FileKind {
  pattern: RegExp;
  /** What to say of any other file. */
  refusal: string;
}

export const MARKDOWN_FILES: FileKind = {
  pattern: /\.(?:md|markdown|mdx)$/i,
  refusal: "only files that end in .md, .markdown or .mdx are read",
};

/** Gives a path with its symbolic links resolved, or throws an error that says why it may not be read. */
export function checkedPath(path: string, folder: string, { pattern, refusal }: FileKind): string {
  const { existsSync, realpathSync, statSync } = builtIn("node:fs");
  const { dirname } = builtIn("node:path");
  if (!pattern.test(path)) throw new Error(refusal);
  // Of a missing file too, an author learns first that it is outside.
  let existing = path;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  const real = realpathSync(existing);
  if (wayFrom(realpathSync(folder), real).leaves)
    throw new Error("it is outside the project's folder");
  if (existing !== path) throw new Error("there is no such file");
  if (!pattern.test(real)) throw new Error(`it links to another kind of file, and ${refusal}`);
  const stats = statSync(real);
  if (!stats.isFile()) throw new Error("it is not a file");
  if (stats.size > MOST_ADDED) throw new Error("it is larger than 50 MB");
  return real;
}

/**
 * Makes a `readFile` for a document, which reads Markdown in UTF-8 from the folder of its config.
 * @param cwd Is what the paths are relative to, and the project's folder if there is no config.
 */
export function readerFor(file: string, cwd: string): (path: string) => string {
  const { dirname, resolve } = builtIn("node:path");
  return (path) => {
    const config = findConfig(dirname(resolve(cwd, file)));
    const real = checkedPath(resolve(cwd, path), config ? dirname(config) : cwd, MARKDOWN_FILES);
    return builtIn("node:fs").readFileSync(real, "utf8");
  };
}
