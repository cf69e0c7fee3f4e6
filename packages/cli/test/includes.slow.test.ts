import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { createFolder, printed } from "./support/command";

const DOCS = new URL("../../render/dist/docs.js", import.meta.url).href;

function project(files = {}) {
  const folder = createFolder({
    "outside.md": "secret",
    "site/.env": "secret",
    "site/folder.md/a": "",
    "site/yume.config.mjs": `
      import { docsMarkdown, docsTags } from ${JSON.stringify(DOCS)};
      export default { tags: docsTags, markdown: { ...docsMarkdown, variables: { a: "b" } } };`,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`site/${name}`, text])),
  });
  for (const [link, target] of [
    ["link.md", "outside.md"],
    ["up", "."],
    ["env.md", "site/.env"],
    ["inner.md", "site/part.md"],
  ])
    symlinkSync(folder.path(target), folder.path(`site/${link}`));
  symlinkSync(folder.path("site"), folder.path("alias"));
  return folder;
}

test("includes and variables come through the config, by any path to the project", () => {
  const part = Buffer.from("\uFEFF海 $$var(a)$$\r\n", "utf16le");
  const folder = project({
    "docs/page.md": "::include[../part.md]\n::include[../inner.md]",
    "part.md": part,
  });
  for (const path of ["site/docs/page.md", "alias/docs/page.md", folder.path("site/docs/page.md")])
    expect(folder.yume(["render", path])).toEqual(printed("<p>海 b</p>\n<p>海 b</p>"));
  expect(
    folder.yume(["render", "-", "--from", "markdown"], {
      cwd: folder.path("site"),
      input: "::include[part.md]",
    }),
  ).toEqual(printed("<p>海 b</p>"));
  expect(folder.yume(["lint", "site/docs", "--max-warnings", "0"]).status).toBe(0);
});

test.each([
  ["../outside.md", "it is outside the project's folder"],
  ["../none.md", "it is outside the project's folder"],
  ["link.md", "it is outside the project's folder"],
  ["up/none.md", "it is outside the project's folder"],
  ["up/outside.md", "it is outside the project's folder"],
  [".env", "only files that end in .md, .markdown or .mdx are read"],
  [
    "env.md",
    "it links to another kind of file, and only files that end in .md, .markdown or .mdx are read",
  ],
  ["folder.md", "it is not a file"],
  ["none.md", "there is no such file"],
  ["page.md", "it would include itself, in a cycle"],
  ["0.md", "includes may add at most 50 MB to a document"],
])("%s is refused", (path, reason) => {
  const tenfold = Array.from({ length: 10 }, (_, index) => [
    `${index}.md`,
    `$$include(${index + 1}.md)$$\n`.repeat(10),
  ]);
  const folder = project({ "page.md": `\n$$include(${path})$$`, ...Object.fromEntries(tenfold) });
  expect(folder.yume(["render", "site/page.md"])).toEqual({
    ...printed(`<p>$$include(${path})$$</p>`),
    stderr: `site/page.md:2:1: warning: Cannot include "${path}": ${reason}.\n`,
  });
});
