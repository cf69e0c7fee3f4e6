import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { createFolder, node } from "../../cli/test/support/command";

const PLUGIN = fileURLToPath(new URL("../dist/index.js", import.meta.url));
const { resolve } = createRequire(import.meta.url);

const TEXT = "@@info(*a*)*\n* b @@link(/c | *d*)@@\n*end@@\n\n> @@code(js)%\n> *e*  \n> %end@@\n";
const FORMATTED = TEXT.replace("* b", "- b").replace("*d*", "_d_");

describe.each(["prettier", "prettier-oldest"])("the command of %s", (name) => {
  function project(files) {
    const folder = createFolder({
      ".prettierrc": JSON.stringify({ plugins: [PLUGIN] }),
      "docs/yume.config.ts": 'export default { syntax: { tagPrefix: "@@" as string } };',
      ...files,
    });
    const run = (...args) =>
      node([resolve(`${name}/bin/prettier.cjs`), ...args], { cwd: folder.path() });
    return { ...folder, run };
  }

  test("checks and writes each file by its nearest config", () => {
    const { run, read } = project({
      "docs/a.md": TEXT,
      "docs/b.mdx": TEXT,
      "c.md": TEXT.replaceAll("@@", "$$$$"),
      "d.js": "e( )",
    });
    const files = ["docs/a.md", "docs/b.mdx", "c.md", "d.js"];
    expect(run("--check", ...files).status).toBe(1);
    expect(run("--write", ...files)).toMatchObject({ status: 0, stderr: "" });
    expect(files.map(read)).toEqual([
      FORMATTED,
      FORMATTED,
      FORMATTED.replaceAll("@@", "$$$$"),
      "e();\n",
    ]);
    expect(run("--check", ...files).status).toBe(0);
  });

  test("says why it leaves a file as it is", () => {
    const { run, read } = project({ "a.md": "*a*  \n\n$$info()*\n" });
    expect(run("--write", "a.md")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("a.md:3 is not formatted"),
    });
    expect(read("a.md")).toBe("*a*  \n\n$$info()*\n");
  });
});

test.each([
  ["mjs", "export default"],
  ["cjs", "module.exports ="],
])("a Prettier that keeps running sees a change to a config in .%s", (ending, start) => {
  const folder = createFolder({
    "main.mjs": `
      import { utimesSync, writeFileSync } from "node:fs";
      import { format } from ${JSON.stringify(import.meta.resolve("prettier"))};
      for (const [time, tagPrefix] of ["@@", "%%", "@@"].entries()) {
        writeFileSync("yume.config.${ending}", \`${start} { syntax: { tagPrefix: "\${tagPrefix}" } };\`);
        utimesSync("yume.config.${ending}", time, time);
        process.stdout.write(await format("@@code(*a*)@@", { filepath: "a.md", plugins: [${JSON.stringify(PLUGIN)}] }));
      }`,
  });
  expect(node(["main.mjs"], { cwd: folder.path() })).toMatchObject({
    stdout: "@@code(*a*)@@\n@@code(_a_)@@\n@@code(*a*)@@\n",
    stderr: "",
  });
});
