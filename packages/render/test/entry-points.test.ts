import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { build } from "tsup";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import configure from "../../../tsup.config";

const folder = fileURLToPath(new URL("..", import.meta.url));
let outDir;

// The project's own build settings, into a folder that no other test writes to. The other packages
// are bundled in, as they may not be built yet.
beforeAll(async () => {
  mkdirSync(join(folder, "node_modules/.cache"), { recursive: true });
  outDir = mkdtempSync(join(folder, "node_modules/.cache/built-"));
  for (const options of await configure({ env: { BUILD: "code" } })) {
    if (options.outDir !== "packages/render/dist") continue;
    await build({ ...options, outDir, noExternal: [/^@yume-dsl/], config: false, silent: true });
  }
});
afterAll(() => rmSync(outDir, { recursive: true }));

const run = (script, ...flags) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [...flags, "-e", `(async () => console.log(JSON.stringify(await (${script})())))()`],
      {
        cwd: outDir,
        encoding: "utf8",
      },
    ),
  );

test.each([
  ["renderHtml", "index", false],
  ["RichText", "react", false],
  ["RichText", "vue", false],
  ["renderMarkdown", "markdown", true],
])("whether a bundle of %s from %s has the Markdown parser", (name, entry, expected) => {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${name} } from "./src/${entry}";`, resolveDir: folder },
    bundle: true,
    format: "esm",
    external: ["react", "vue"],
    metafile: true,
    write: false,
  });
  const bundled = Object.keys(Object.values(metafile.outputs)[0].inputs);
  expect(bundled.some((path) => /markdown-next\/|parsimmon|slugger/.test(path))).toBe(expected);
});

test.each(["index", "markdown", "markdown/core", "react", "vue", "document"])(
  "%s has a YAML or TOML library only if it is the entry for documents",
  (entry) => {
    const { metafile } = buildSync({
      entryPoints: [join(folder, `src/${entry}.ts`)],
      bundle: true,
      external: ["react", "vue"],
      metafile: true,
      write: false,
    });
    const hasOne = Object.keys(metafile.inputs).some((path) => /\/(?:yaml|smol-toml)\//.test(path));
    expect(hasOne).toBe(entry === "document");
  },
);

describe.each([
  ["js", (name) => `(await import("./${name}.js"))`],
  ["cjs", (name) => `require("./${name}.cjs")`],
])("the built .%s files", (_, load) => {
  test.each([
    ["index", []],
    ["markdown", []],
    ["react", ["react"]],
    ["vue", ["vue"]],
  ])("%s loads only %j", (entry, expected) => {
    // In Node both frameworks are CommonJS underneath, so they show in this cache either way.
    const files = run(`async () => (${load(entry)}, Object.keys(require.cache))`);
    const loaded = ["react", "react-dom", "vue"].filter((name) =>
      files.some((file) => file.replaceAll("\\", "/").includes(`/node_modules/${name}/`)),
    );
    expect(loaded).toEqual(expected);
  });

  test("entry points share their modules", () => {
    const results = run(`async () => {
      const { element } = ${load("index")};
      const render = ({ children }) => element("kbd", children);
      const props = { source: "$$x(a)$$", tags: { x: { forms: ["inline"], render } } };
      const renders = [${load("react")}.RichText, ${load("vue")}.RichText];
      return [
        async () => require("react-dom/server").renderToString(require("react").createElement(renders[0], props)),
        async () => renders[1].setup(props)(),
      ].reduce(async (all, attempt) => [...(await all), await attempt().catch((error) => error.message)], []);
    }`);
    // `element` notices the misplaced children only if it knows them as its own placeholder.
    expect(results).toEqual(
      Array(2).fill(expect.stringContaining("pass null before the children")),
    );
  });

  test("the React components work with React's build for server components", () => {
    const result = run(
      `async () => {
        const { RichText, Markdown } = ${load("react")};
        const expand = (node) => {
          if (Array.isArray(node)) return node.map(expand).join("");
          if (typeof node !== "object") return node ?? "";
          const component = node.type.type ?? node.type;
          if (typeof component === "function") return expand(component(node.props));
          const inner = expand(node.props.children);
          return typeof component === "string" ? component + "[" + inner + "]" : inner;
        };
        return [
          typeof require("react").useState,
          expand(RichText({ source: "a $$bold(b)$$" })),
          expand(Markdown({ tree: [["p", null, ["c"]]] })),
          expand(Markdown({ source: "*d", streaming: true })),
        ];
      }`,
      "--conditions=react-server",
    );
    expect(result).toEqual(["undefined", "a strong[b]", "p[c]", "p[em[d]]"]);
  });
});
