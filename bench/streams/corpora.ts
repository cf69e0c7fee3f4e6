import { readFileSync } from "node:fs";
import { mixedMarkdown } from "../inputs/markdown";
import { givenTexts } from "../inputs/real";

const ourPages = (...paths: string[]): string[] =>
  paths.map((path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));

export const corpora = (): Record<string, string[]> => ({
  ...givenTexts(),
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
