import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entryPoints } from "../.vitepress/entry-points.js";
import { root } from "./pages";

const SCOPE = "@yume-dsl/";
const LIBRARIES = {
  syntax: [],
  "rich-text": ["syntax"],
  "token-walker": ["rich-text"],
  render: ["rich-text", "markdown-next"],
  "shiki-highlight": ["rich-text"],
  "markdown-next": ["rich-text"],
  "markdown-it": ["rich-text", "token-walker", "markdown-next"],
  chat: ["rich-text", "markdown-next", "render"],
  remark: ["rich-text", "markdown-next", "render"],
  vitepress: ["rich-text", "shiki-highlight", "markdown-it", "render"],
  "language-service": ["rich-text", "token-walker", "shiki-highlight", "markdown-next", "render"],
};
const libraries = Object.keys(LIBRARIES);
const MAY_USE = {
  ...LIBRARIES,
  cli: libraries,
  codemirror: libraries,
  vite: [...libraries, "cli"],
  "prettier-plugin": [...libraries, "cli"],
  vscode: [...libraries, "cli"],
  playground: [...libraries, "codemirror"],
};

const folderOf = (name) => join(root, "packages", name);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (specifier) => specifier.startsWith(SCOPE);
const rootManifest = manifestIn(root);

/** Every import, re-export and `import()` of a package's source, those of types too. */
const importsIn = (source) =>
  readdirSync(source, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => join(source, path))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
    );

const withoutEnding = (path) => path.replace(/(?:[\\/]index)?(?:\.tsx?)?$/, "");

const edgesOf = (imports) =>
  imports
    .filter(({ specifier }) => specifier.startsWith("."))
    .map(({ file, specifier }) => [file, join(dirname(file), specifier)].map(withoutEnding));

/** What lies on a circle of imports: all that is left once whatever is at a dead end is gone. */
function onCircles(all) {
  let edges = all;
  for (let count; count !== edges.length;) {
    count = edges.length;
    const [importers, imported] = [0, 1].map((side) => new Set(edges.map((edge) => edge[side])));
    edges = edges.filter(([from, to]) => imported.has(from) && importers.has(to));
  }
  return [...new Set(edges.map(([from]) => relative(root, from)))];
}

describe.each(readdirSync(join(root, "packages")))("%s", (name) => {
  const folder = folderOf(name);
  const manifest = manifestIn(folder);
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const imports = importsIn(join(folder, "src"));
  const external = imports
    .map(({ specifier }) => specifier)
    .filter((specifier) => !/^(?:\.|node:)/.test(specifier))
    // There are no such packages, only their types.
    .map((specifier) => specifier.replace(/^(?:mdast|hast|vscode)$/, "@types/$&"));

  test("depends only on packages to its left", () => {
    const ours = declared.filter(isOurs).map((each) => each.slice(SCOPE.length));
    expect(MAY_USE[name]).toEqual(expect.arrayContaining(ours));
  });

  test("declares what it imports, and nothing else", () => {
    // What is never published may also use the development dependencies of the root.
    const tools = manifest.private ? rootManifest.devDependencies : {};
    const used = new Set(external.map(packageOf).filter((each) => !Object.hasOwn(tools, each)));
    expect([...used].sort()).toEqual([...declared].sort());
  });

  test("reaches our other packages only through their entry points", () => {
    expect(imports.length).toBeGreaterThan(0);
    for (const specifier of external.filter(isOurs)) {
      const target = packageOf(specifier);
      const { exports } = manifestIn(folderOf(target.slice(SCOPE.length)));
      expect(Object.keys(exports)).toContain(`.${specifier.slice(target.length)}`);
    }
    const leaving = imports.filter(
      ({ file, specifier }) =>
        specifier.startsWith(".") &&
        relative(folder, join(dirname(file), specifier)).startsWith(`..${sep}`),
    );
    expect(leaving).toEqual([]);
  });

  test("has no circle of imports, not even of types", () => {
    expect(onCircles(edgesOf(imports))).toEqual([]);
  });

  if (manifest.private) return;
  test("loads no entry point that has its own copy of the parser in Node", () => {
    const ofValues =
      /^(?:import|export) (?!type)[^;]*from "@yume-dsl\/(?:markdown-next|render\/markdown)"/m;
    const files = new Set(imports.map(({ file }) => file));
    expect([...files].filter((file) => ofValues.test(readFileSync(file, "utf8")))).toEqual([]);
  });

  test("has its entry points in the root package too", () => {
    const subpaths = entryPoints
      .filter(({ source }) => source.startsWith(`packages/${name}/`))
      .map(({ specifier }) => specifier.slice(SCOPE.length));
    expect(subpaths).toContain(name);
    for (const subpath of subpaths) {
      const { types } = rootManifest.exports[`./${subpath}`].require;
      expect(rootManifest.typesVersions["*"][subpath]).toEqual([types]);
    }
    expect(manifest.engines).toEqual(rootManifest.engines);
  });

  test("has its dependencies in the root package too", () => {
    const others = Object.entries(manifest.dependencies ?? {}).filter(([each]) => !isOurs(each));
    expect(rootManifest.dependencies).toMatchObject(Object.fromEntries(others));
    // Two packages may ask for different versions of a peer, and the command brings some along.
    const provided = Object.keys({
      ...rootManifest.dependencies,
      ...rootManifest.peerDependencies,
    });
    expect(provided).toEqual(expect.arrayContaining(Object.keys(manifest.peerDependencies ?? {})));
  });
});

describe("the Markdown parser", () => {
  const source = join(folderOf("markdown-next"), "src");
  const imports = importsIn(source);
  const inSource = (path) => relative(source, path).replaceAll(sep, "/");
  const files = readdirSync(source, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => inSource(join(source, path)));

  /** An import as one between the two files or folders at which the paths part. */
  function betweenSiblings(edge) {
    const [from, to] = edge.map((path) => path.split(sep));
    const fork = from.findIndex((name, level) => name !== to[level]);
    return fork < 0 || fork === to.length
      ? []
      : [[from, to].map((path) => path.slice(0, fork + 1).join(sep))];
  }

  test("has no folder that imports one that imports it, at any depth", () => {
    const edges = imports
      .filter(({ specifier }) => specifier.startsWith("."))
      .map(({ file, specifier }) => [file.replace(/\.ts$/, ""), join(dirname(file), specifier)]);
    expect(onCircles(edges.flatMap(betweenSiblings))).toEqual([]);
  });

  test("has a core that imports nothing else of the package", () => {
    const fromCore = edgesOf(imports).filter(([from]) => inSource(from).startsWith("core/"));
    expect(fromCore.length).toBeGreaterThan(50);
    expect(fromCore.filter(([, to]) => !inSource(to).startsWith("core/"))).toEqual([]);
  });

  test.each([
    ["footnote", "extensions/footnotes/", ["extensions.ts", "internal.ts"]],
    ["alert", "extensions/alerts.ts", ["extensions.ts", "index.ts"]],
  ])("names the feature %s only in %s, the lists and its exports", (word, home, entries) => {
    const naming = files.filter(
      (file) =>
        !file.startsWith(home) &&
        readFileSync(join(source, file), "utf8").toLowerCase().includes(word),
    );
    expect(naming.sort()).toEqual(["core/options.ts", "dialects.ts", ...entries]);
  });
});
