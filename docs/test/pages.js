import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../.vitepress/entry-points.js";

export { root };

function readPage(checkout, path) {
  const text = readFileSync(join(checkout, path), "utf8");
  const fence = /^(`{3,})(\w*).*\n([^]*?)^\1$/gm;
  const blocks = [...text.matchAll(fence)].map((match) => {
    const lines = text.slice(0, match.index).split("\n");
    return { language: match[2], code: match[3], line: lines.length, lead: lines.at(-3) };
  });
  return { path, blocks, prose: text.replace(fence, "") };
}

/** Every page of a checkout's manual, with its fenced blocks set apart from its prose. */
export const pagesOf = (checkout) =>
  [
    "README.md",
    ...readdirSync(join(checkout, "docs")).map((name) => `docs/${name}`),
    ...readdirSync(join(checkout, "packages")).map((name) => `packages/${name}/README.md`),
  ]
    .filter((path) => /(?<!sample)\.md$/.test(path) && existsSync(join(checkout, path)))
    .map((path) => readPage(checkout, path));

export const pages = pagesOf(root);

/** The file that lists what an entry point has promised. */
export const exportListOf = (specifier) =>
  join(root, `docs/test/exports/${specifier.split("/").slice(1).join("-")}.txt`);
