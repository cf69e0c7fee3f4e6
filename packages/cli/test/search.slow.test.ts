import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { createFolder, refused } from "./support/command";
import { filesOf, reportOf } from "./support/lint";

const ERROR = "$$blod(a)$$\n";
const isRoot = process.getuid?.() === 0;
const folderOf = (names, others = {}) =>
  createFolder({ ...Object.fromEntries(names.map((name) => [name, ERROR])), ...others });

describe("finding files", () => {
  const tree = () =>
    folderOf([
      "b.yume",
      "a.yume",
      "notes.txt",
      ".hidden/c.yume",
      "docs/[draft].yume",
      "docs/photo.png",
      "docs/deep (1)/d.yume",
      "docs/node_modules/e.yume",
      "node_modules/x/f.yume",
    ]);
  const inDocs = ["docs/[draft].yume", "docs/deep (1)/d.yume"];

  test.each([
    [[], [".hidden/c.yume", "a.yume", "b.yume", ...inDocs]],
    [["docs/"], inDocs],
    [["docs/deep (1)"], [inDocs[1]]],
    [["docs/[draft].yume"], [inDocs[0]]],
    [["docs/*"], inDocs],
    [["docs/**"], inDocs],
    [["d?cs"], inDocs],
    [["**/*.txt"], ["notes.txt"]],
    [["**/{d,e,f}.yume"], [inDocs[1]]],
    [["node_modules/x"], ["node_modules/x/f.yume"]],
    [["node_modules/**/*.yume"], ["node_modules/x/f.yume"]],
    ["notes.txt b.yume *.yume ./a.yume".split(" "), ["notes.txt", "b.yume", "a.yume"]],
  ])("%j", (args, files) => {
    expect(filesOf(tree(), args)).toEqual(files);
  });

  test("skips node_modules outside the working directory too", () => {
    const folder = tree();
    const options = { cwd: folder.path(".hidden") };
    for (const pattern of ["../docs", "../docs/**/*.yume"]) {
      expect(filesOf(folder, [pattern], options)).toEqual(inDocs.map((name) => `../${name}`));
    }
    expect(filesOf(folder, [folder.path("docs/**/*.yume")], options)).toEqual(
      inDocs.map((name) => folder.path(name)),
    );
  });

  test("finds names with odd characters", () => {
    const names = ["\na.yume", "b\nc/d.yume", "e\u2028/f.yume", "g\\h/i\\j.yume"];
    const folder = folderOf(names);
    expect(filesOf(folder)).toEqual(names);
  });

  test("lints a linked file once, and survives a loop of links", () => {
    const folder = createFolder({ "a/a.yume": ERROR });
    symlinkSync("a.yume", folder.path("a/b.yume"));
    symlinkSync("..", folder.path("a/up"));
    expect(filesOf(folder)).toEqual(["a/a.yume"]);
  });

  test.each([
    [[], "no *.yume, *.md or *.markdown files in ."],
    [["x/*.yume"], "no files match x/*.yume"],
    [["a.yume"], "cannot read a.yume: no such file or directory"],
  ])("%j finds nothing, which is an error", (args, message) => {
    expect(createFolder().yume(["lint", ...args])).toEqual(refused(message));
  });

  test.skipIf(isRoot)("reports a folder that it cannot list", () => {
    const folder = createFolder({ "a.yume": "", "closed/b.yume": "" });
    chmodSync(folder.path("closed"), 0);
    const result = folder.yume(["lint"]);
    chmodSync(folder.path("closed"), 0o700);
    expect(result).toEqual(refused("cannot read closed: permission denied"));
  });
});

test("a search finds every extension in any letter case, but MDX only by name", () => {
  const names = ["a.MD", "b.Markdown", "c.YUME", "d.markdown"];
  const folder = folderOf([...names, "e.mdx"]);
  expect(filesOf(folder)).toEqual(names);
  expect(filesOf(folder, ["*"])).toEqual(names);
  const text = "`$$blod(a)$$` a$$bold()$$";
  folder.write("e.mdx", text);
  expect(reportOf(folder, ["--fix", "e.mdx"]).diagnostics).toMatchObject([
    { ruleId: "no-empty-tag", fixable: false },
  ]);
  expect(folder.read("e.mdx")).toBe(text);
});

describe("no way of naming a file makes a search miss it", () => {
  test("from above the working directory", () => {
    const folder = folderOf(["a.md", "in/b.md", "in/deep/c.md", "inner/d.md", "x/in/e.md"]);
    const from = (cwd, pattern) => filesOf(folder, [pattern], { cwd: folder.path(cwd) });
    expect(from("in", "../**/*.md")).toEqual([
      "../a.md",
      "../inner/d.md",
      "../x/in/e.md",
      "b.md",
      "deep/c.md",
    ]);
    expect(from("in/deep", "../../*/*.md")).toEqual(["../../inner/d.md", "../b.md"]);
    expect(from("in", folder.path("**/*.md"))).toHaveLength(5);
    expect(filesOf(folder, ["..", "!**/in*", "!a.md"], { cwd: folder.path("x") })).toEqual([
      "../a.md",
    ]);
  });

  test("through links in linked folders, whatever their names share", () => {
    const folder = folderOf(["real/doc/a.md", "real/docs/b.md"]);
    mkdirSync(folder.path("site"));
    symlinkSync("../real/doc", folder.path("site/l1"));
    symlinkSync("../docs", folder.path("real/doc/more"));
    symlinkSync("../doc", folder.path("real/docs/back"));
    symlinkSync("nowhere", folder.path("site/.#lock.md"));
    for (const argument of ["site", "site/**/*.md", "s*"]) {
      expect(reportOf(folder, [argument])).toMatchObject({
        diagnostics: [{ file: "site/l1/a.md" }, { file: "site/l1/more/b.md" }],
        failures: [],
      });
    }
  });

  test("through more ways of links than could be walked", () => {
    const folder = folderOf(["40/a.md"]);
    for (let level = 0; level < 30; level++) {
      mkdirSync(folder.path(`${level + 10}`));
      for (const name of "xy")
        symlinkSync(`../${level + 11}`, folder.path(`${level + 10}/${name}`));
    }
    expect(filesOf(folder, ["10"])).toEqual([`10/${"x/".repeat(30)}a.md`]);
  });

  const names = [
    "[id]/a.md",
    "api_(v2)/b.md",
    "api_v2/c.md",
    "i/d.md",
    "x/(old) 1/e.md",
    "{p,q}/f.md",
  ];
  test.each([
    ["api_(v2)/*.md", [1]],
    ["api_(v*)/*.md", [1]],
    ["api_\\(v2\\)/*.md", [1]],
    ["[id]/*.md", [0]],
    ["{p,q}/*.md", [5]],
    ["**/(old) */*.md", [4]],
    ["{i,x/*}/*.md", [3, 4]],
    ["@(i|x)/", [3, 4]],
    ["(i|api_v2)/*.md", [2, 3]],
    ["!(a*|[[{]*)/*.md", [3]],
  ])("with %s", (pattern, indexes) => {
    expect(filesOf(folderOf(names), [pattern])).toEqual(indexes.map((index) => names[index]));
  });
});

describe("ignores", () => {
  const project = () =>
    folderOf(
      ["a.md", "build/b.md", "docs/c.md", "docs/c.draft.md", "docs/build/d.md", "old/e.md"],
      {
        ".gitignore": "\ufeffbuild/\r\n*.draft.md\r\n",
        "docs/.gitignore": "!build\n",
        "yume.config.mjs": 'export default { ignores: ["old"] }',
        "old/yume.config.mjs": 'console.log("run"); export default {}',
      },
    );

  test.each([
    [[], "a.md docs/build/d.md docs/c.md"],
    [["**/*.md"], "a.md docs/build/d.md docs/c.md"],
    [["docs"], "docs/build/d.md docs/c.md"],
    [["build"], "build/b.md"],
    [["docs/c.draft.md", "--ignore", "docs", "!docs/*"], "docs/c.draft.md"],
    [["--ignore", "a.md", "--ignore", "**/build/**"], "docs/c.md"],
    [["!docs"], "a.md"],
    [[".", "docs", "!./docs/"], "a.md"],
    [["--ignore", "docs/**", "--ignore", "!**/c.md"], "a.md docs/c.md"],
    [["--ignore", "old", "--no-ignore", "!docs/b*"], "a.md build/b.md docs/c.draft.md docs/c.md"],
  ])("%j", (args, files) => expect(filesOf(project(), args).join(" ")).toBe(files));

  test("those above the working directory count, as far as the repository goes", () => {
    const folder = project();
    const options = { cwd: folder.path("docs") };
    folder.write("yume.config.mjs", 'export default { ignores: ["docs/build/*.md"] }');
    expect(filesOf(folder, [], options)).toEqual(["c.md"]);
    expect(filesOf(folder, ["--no-ignore"], options)).toHaveLength(3);
    mkdirSync(folder.path("docs/.git"));
    expect(filesOf(folder, [], options)).toEqual(["c.draft.md", "c.md"]);
  });

  test("a run that they leave nothing is a failure", () => {
    expect(project().yume(["lint", "**/*.draft.md"])).toEqual(
      refused(
        "no file in **/*.draft.md is left after applying the ignore rules; name a file, or see --no-ignore",
      ),
    );
  });

  test("a search leaves out what git does", () => {
    const name = fc.constantFrom("a", "b", "A", "c d");
    const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/"));
    const line = fc
      .tuple(
        fc.constantFrom("", "", "!", "/", "!/", "**/"),
        fc.array(fc.oneof(name, fc.constantFrom("*", "**", "[ab]")), {
          minLength: 1,
          maxLength: 2,
        }),
        fc.constantFrom("", "/", ".md"),
      )
      .map(([before, parts, after]) => before + parts.join("/") + after);
    const rules = fc.tuple(
      fc.constantFrom("", "a/", "b/", "a/b/"),
      fc.array(line, { minLength: 1, maxLength: 3 }),
    );
    // Each run is a process, so it gets many projects.
    const project = fc.tuple(
      fc.array(path, { minLength: 12, maxLength: 12 }),
      fc.array(rules, { minLength: 2, maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.array(project, { minLength: 25, maxLength: 25 }), (projects) => {
        const folder = folderOf(["top.md"]);
        projects.forEach(([paths, files], index) => {
          for (const each of paths) folder.write(`${index}/${each}.md`, ERROR);
          for (const [where, lines] of files)
            folder.write(`${index}/${where}.gitignore`, lines.join("\n"));
        });
        const git = (...args) =>
          spawnSync("git", args, { cwd: folder.path(), encoding: "utf8" }).stdout;
        git("init");
        const kept = git(
          "ls-files",
          "-z",
          "--others",
          "--exclude-per-directory=.gitignore",
          "*.md",
        );
        expect(filesOf(folder)).toEqual(kept.split("\0").filter(Boolean).sort());
      }),
      { ...runs(4), endOnFailure: true },
    );
  });
});
