import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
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

test.each(pages)("a name in $path is declared in the file that it links to", ({ path, prose }) => {
  const undeclared = [...prose.matchAll(/\[`(\w+)`\]\(([^)]+\.ts)\)/g)].filter(([, name, file]) => {
    const source = readFileSync(join(root, dirname(path), file), "utf8");
    return !new RegExp(`^export \\w+ ${name}\\b`, "m").test(source);
  });
  expect(undeclared.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  const table = pages[0].prose.split("## Manual")[1];
  const unlisted = pages.filter(
    ({ path }) => path.startsWith("docs/") && !table.includes(`(${path})`),
  );
  expect(unlisted.map(({ path }) => path)).toEqual([]);
});

test("the files and folders that the architecture names are there", () => {
  const files = execFileSync("git", ["ls-files", "packages"], { cwd: root, encoding: "utf8" });
  const { prose } = pages.find(({ path }) => path === "docs/architecture.md");
  const named = prose.match(/(?<=`)[\w-]+(?:\/[\w./-]*|\.ts)(?=`)/g);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((path) => !files.includes(`/${path}`))).toEqual([]);
});
