// What a run must not lose: a file that is saved meanwhile, and the results of the other files.

import { expect, test } from "vitest";
import { bin, createFolder, node } from "./support/command";

test.each([
  ["saved", 'writeFileSync("a.md", "new $$bold()$$")', "new $$bold()$$"],
  ["removed", 'rmSync("a.md", { force: true })', undefined],
])("--fix leaves a file that is %s while it runs", (_, action, text) => {
  const folder = createFolder({
    "a.md": "old $$bold()$$",
    "b.md": "b$$bold()$$",
    "yume.config.mjs": `import { rmSync, writeFileSync } from "node:fs";
      export default { rules: [{ id: "save", check: ({ source }) => void (source.startsWith("old") && ${action}) }] };`,
  });
  const { status, stderr } = folder.yume(["lint", "--fix"]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("a.md: it has changed since it was read"),
  ]);
  if (text) expect(folder.read("a.md")).toBe(text);
  else expect(() => folder.read("a.md")).toThrow("ENOENT");
  expect(folder.read("b.md")).toBe("b");
});

test.each([
  ["a.md", "a\n\n"],
  ["a.md", "*a* "],
  ["a.md", "- a\n"],
  ["a.md", ">\n"],
  ["a.md", "[a]: b\n"],
  ["a.md", "a [^b]\n\n"],
  ["a.md", `${"\\|".repeat(100)}\n\n`],
  ["a.yume", "$$bold()$$"],
])(
  "%s of %j that is too large for the heap is refused, and the others are linted",
  (name, piece) => {
    const folder = createFolder({
      [name]: piece.repeat(5e6 / piece.length),
      "b.md": "$$blod(a)$$",
    });
    const { status, stdout, stderr } = node(["--max-old-space-size=200", bin, "lint"], {
      cwd: folder.path(),
    });
    expect(stderr).toMatch(
      /^error: cannot lint a\.\w+: it has more than [\d,]+ nodes.*max-old-space-size/,
    );
    expect([status, stdout]).toEqual([2, expect.stringContaining("b.md:1:1")]);
  },
);

test("a long file of few nodes is linted in the same heap", () => {
  const folder = createFolder({
    "a.md": `\`\`\`\n${"[a] *b* | $c\n".repeat(400_000)}\`\`\`\n\n$$blod(a)$$`,
  });
  const { status, stdout } = node(["--max-old-space-size=200", bin, "lint"], {
    cwd: folder.path(),
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining("a.md:400004:1")]);
});

test.each(["Icon\r\r\n", "Icon[\r]\n"])("%j in a .gitignore skips no folder Icon", (line) => {
  const folder = createFolder({
    ".gitignore": `.DS_Store\n${line}._*\n`,
    "Icon/a.md": "$$blod(a)$$",
  });
  expect(folder.yume(["lint"]).stdout).toContain("a.md:1:1");
});

test("a config that waits for ever is an error", () => {
  const folder = createFolder({ "a.md": "a", "yume.config.mjs": "await new Promise(() => {});" });
  expect(folder.yume(["lint"])).toMatchObject({
    status: 2,
    stderr: "error: cannot use yume.config.mjs: it waits for a promise that never settles\n",
  });
});
