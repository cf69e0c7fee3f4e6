import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, root } from "./pages";

const anchorsOf = (path) =>
  [...(pages.find((page) => page.path === path)?.prose.matchAll(/^#+ (.*)/gm) ?? [])].map(
    ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
  );

test.each(pages)("the links in $path resolve", ({ path, prose }) => {
  const links = [...prose.replace(/`.*?`/g, "").matchAll(/\]\((?!https?:)([^)]+)\)/g)];
  const broken = links.filter(([, link]) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([, link]) => link)).toEqual([]);
});
