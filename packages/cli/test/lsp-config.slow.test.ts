import { existsSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, range, startServer } from "./support/client";

const TEXT = "$$first(a)$$ $$second(b)$$";
const tagsWith = (name) => `{ ${name}: { forms: ["inline"], render: () => "" } }`;
const configWith = (name) => `export default { tags: ${tagsWith(name)} };`;
const unknownIn = (file) => () =>
  file
    .messages()
    ?.map((message) => /\$\$(\w+)/.exec(message)[1])
    .join();
const LEAVES_A_MARK = `import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); ${configWith("first")}`;

test("each file gets the nearest config, or the one that is named", async () => {
  const files = {
    "yume.config.mjs": configWith("first"),
    "b/yume.config.ts": configWith("second"),
  };
  const server = await startServer(files);
  await eventually(unknownIn(server.open("a/a.md", TEXT))).toBe("second");
  await eventually(unknownIn(server.open("b/c/a.md", TEXT))).toBe("first");
  const rootless = await startServer(files, { rootUri: null });
  await eventually(unknownIn(rootless.open("b/c/a.md", TEXT))).toBe("first");
  const named = await startServer(files, { args: ["--config", "b/yume.config.ts"] });
  await eventually(unknownIn(named.open("a.md", TEXT))).toBe("first");
});

test("a config is noticed when it appears, changes and goes", async () => {
  const server = await startServer();
  const unknown = unknownIn(server.open("a/a.md", TEXT));
  await eventually(unknown).toBe("first,second");
  server.write("yume.config.mjs", configWith("first"));
  await eventually(unknown).toBe("second");
  server.write("yume.config.mjs", configWith("second"));
  await eventually(unknown).toBe("first");
  rmSync(server.path("yume.config.mjs"));
  await eventually(unknown).toBe("first,second");
  expect(server.heard.refreshes).toBeGreaterThanOrEqual(3);
  expect(server.heard.messages).toEqual([]);
});

const asModule = (name) => `export default ${tagsWith(name)};`;
const asCommonJs = (name) => `module.exports = ${tagsWith(name)};`;
const importing = (path) => `import tags from "./${path}"; export default { tags };`;

test.each([
  ["yume.config.mjs", importing("tags.mjs"), "tags.mjs", asModule],
  ["yume.config.mjs", importing("tags.cjs"), "tags.cjs", asCommonJs],
  ["yume.config.cjs", `module.exports = { tags: require("./tags.cjs") };`, "tags.cjs", asCommonJs],
  ["yume.config.js", `module.exports = { tags: require("./tags") };`, "tags.js", asCommonJs],
  ["yume.config.ts", importing("tags"), "tags.ts", asModule],
  ["yume.config.ts", importing("tags.mjs"), "tags.mjs", asModule],
])("%s follows what it imports: %s", async (config, source, imported, write) => {
  const server = await startServer({ [config]: source, [imported]: write("first") });
  const unknown = unknownIn(server.open("a.md", TEXT));
  await eventually(unknown).toBe("second");
  server.write(imported, "not a script");
  await eventually(() => server.heard.messages.length).toBe(1);
  server.write(imported, write("second"));
  await eventually(unknown).toBe("first");
});

test("a broken config is one message, and the server goes on", async () => {
  const server = await startServer({ "yume.config.mjs": "export default { depthLimit: '3' };" });
  const [a, b] = [server.open("a.md", TEXT), server.open("b.yume", TEXT)];
  await eventually(unknownIn(a)).toBe("first,second");
  await b.change(range(0, 0), "c");
  await b.diagnostics();
  server.write(".gitignore", "b.yume");
  await eventually(b.messages).toEqual([]);
  expect(server.heard.messages).toEqual([
    'yume: cannot use yume.config.mjs: depthLimit must be a whole number, 0 or more, not "3"',
  ]);

  server.write("yume.config.mjs", configWith("first"));
  await eventually(unknownIn(a)).toBe("second");
  server.write("yume.config.mjs", importing("missing.mjs"));
  await eventually(() => server.heard.messages.length).toBe(2);
  await a.change(range(0, 0), "c");
  expect(await a.diagnostics()).toHaveLength(1);
  server.write("missing.mjs", asModule("second"));
  await eventually(unknownIn(a)).toBe("first");
});

test("a config that prints, fails later or has a broken rule does no harm", async () => {
  const server = await startServer({
    "yume.config.mjs": `console.log("one"); process.stdout.write("two");
      Promise.reject(new Error("later"));
      export default { rules: [{ id: "mine", check() { throw new Error("no"); } }] };`,
  });
  const file = server.open("a.md", TEXT);
  expect(await file.diagnostics()).toHaveLength(2);
  await file.change(range(0, 0), "c");
  expect(await file.diagnostics()).toHaveLength(2);
  expect(server.heard).toMatchObject({
    stderr: "one\ntwo",
    messages: ["yume: the rule mine failed: no"],
  });
});

test("what yume lint skips gets no diagnostics, and no config is run there", async () => {
  const names = [
    "a.md",
    "drafts/a.md",
    "drafts/kept.md",
    "out/a.md",
    "b/x.md",
    "b/y.md",
    "node_modules/a/a.md",
    "vendor/a.md",
  ];
  const server = await startServer({
    ...Object.fromEntries(names.map((name) => [name, TEXT])),
    "yume.config.mjs": `export default { ignores: ["drafts", "!drafts/kept.md", "vendor"] };`,
    ".gitignore": "out/",
    "b/.gitignore": "x.md",
    "vendor/yume.config.mjs": LEAVES_A_MARK,
    "out/yume.config.mjs": LEAVES_A_MARK,
  });
  const marked = [];
  for (const name of names)
    if ((await server.open(name).diagnostics()).length > 0) marked.push(name);
  const { diagnostics } = JSON.parse(server.yume(["lint", "--format", "json"]).stdout);
  expect(marked.sort()).toEqual([...new Set(diagnostics.map(({ file }) => file))]);
  expect(marked).toEqual(["a.md", "b/y.md", "drafts/kept.md"]);
  expect(existsSync(server.path("ran"))).toBe(false);
});

test("ignores count from the folders that are open", async () => {
  const server = await startServer({ ".gitignore": "out/" });
  const unknown = unknownIn(server.open("out/a.md", TEXT));
  await eventually(unknown).toBe("");
  const event = { added: [{ uri: server.uriOf("out"), name: "out" }], removed: [] };
  await server.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  await eventually(unknown).toBe("first,second");
});

test.each([
  [true, "second"],
  [false, "first,second"],
  ["false", "first,second"],
])("with runConfig: %j, unknown tags are %s", async (runConfig, unknown) => {
  const server = await startServer(
    { "yume.config.mjs": LEAVES_A_MARK },
    { initializationOptions: { runConfig } },
  );
  await eventually(unknownIn(server.open("a.md", TEXT))).toBe(unknown);
  expect(existsSync(server.path("ran"))).toBe(runConfig === true);
});

test("a file is answered while its config waits, and gets that config once it has loaded", async () => {
  const server = await startServer({
    "a.md": "$$bold(a)$$ $$blod(b)$$",
    "yume.config.mjs": `import { existsSync } from "node:fs";
      while (!existsSync("go")) await new Promise((resolve) => setTimeout(resolve, 20));
      export default { severities: { "no-unknown-tag": "off" } };`,
  });
  const file = server.open("a.md");
  expect(await file.diagnostics()).toHaveLength(1);
  expect(server.heard.messages).toEqual([
    expect.stringContaining("is still loading after 5 seconds"),
  ]);
  server.write("go", "");
  await eventually(file.messages).toEqual([]);
});
