import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const paths = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((path) => /(?<!sample)\.md$/.test(path) && existsSync(join(root, path)));

/** Every page of the manual, with its fenced blocks set apart from its prose. */
export const pages = paths.map((path) => {
  const text = readFileSync(join(root, path), "utf8");
  const fence = /^(`{3,})(\w*).*\n([^]*?)^\1$/gm;
  const blocks = [...text.matchAll(fence)].map((match) => ({
    language: match[2],
    code: match[3],
    line: text.slice(0, match.index).split("\n").length,
  }));
  return { path, blocks, prose: text.replace(fence, "") };
});
