// Markdown that people wrote. The lock file fixes the versions, so every run reads the same text.

import { readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

const read = (path: string): string =>
  readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

export const specification = (): string => read("node_modules/commonmark-spec/spec.txt");

/** The READMEs of the packages that this one depends on, each a document of its own. */
export function readmes(): string[] {
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  return Object.keys({ ...dependencies, ...devDependencies }).flatMap((name) =>
    readdirSync(new URL(`../../node_modules/${name}`, import.meta.url))
      .filter((file) => file.toLowerCase() === "readme.md")
      .map((file) => read(`node_modules/${name}/${file}`)),
  );
}

const documentsAt = (path: string): string[] =>
  path.endsWith(".json")
    ? JSON.parse(readFileSync(path, "utf8"))
    : readdirSync(path).map((file) => readFileSync(join(path, file), "utf8"));

/** `BENCH_TEXTS` lists them, as `PATH` lists folders: a folder of Markdown, or a JSON list of strings. */
export const givenTexts = (): Record<string, string[]> =>
  Object.fromEntries(
    (process.env.BENCH_TEXTS?.split(delimiter) ?? []).map((path) => [
      basename(path),
      documentsAt(path),
    ]),
  );
