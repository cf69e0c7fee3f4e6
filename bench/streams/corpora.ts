import { readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { mixedMarkdown } from "../inputs/markdown";

const read = (path: string | URL): string => readFileSync(path, "utf8");

const documentsAt = (path: string): string[] =>
  path.endsWith(".json")
    ? JSON.parse(read(path))
    : readdirSync(path).map((file) => read(join(path, file)));

const ourPages = (...paths: string[]): string[] =>
  paths.map((path) => read(new URL(`../../${path}`, import.meta.url)));

/** `BENCH_TEXTS` lists more of them, as `PATH` lists folders: a folder of Markdown, or a JSON list of strings. */
export const corpora = (): Record<string, string[]> => ({
  ...Object.fromEntries(
    (process.env.BENCH_TEXTS?.split(delimiter) ?? []).map((path) => [
      basename(path),
      documentsAt(path),
    ]),
  ),
  "Pages of this manual": ourPages("docs/writing.md", "docs/language.md", "docs/rendering.md"),
  "With tags": [
    mixedMarkdown(10_000, { tags: true }),
    ...ourPages(
      "packages/playground/samples/markdown-it.md",
      "packages/playground/samples/tour.yume",
    ),
  ],
  "With tags and footnotes": ourPages("docs/sample.md"),
});

/** The first of the corpora, repeated or cut to a size. */
export function textOfSize(size: number): string {
  const all = `${Object.values(corpora())[0].join("\n\n")}\n\n`;
  return all.repeat(Math.ceil(size / all.length)).slice(0, size);
}
