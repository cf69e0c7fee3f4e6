import { existsSync, readdirSync, readFileSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { tsImport } from "tsx/esm/api";
import { defineConfig, type Options } from "tsup";
import ts from "typescript";
import { stylesheet } from "./packages/render/src/html/stylesheet";

interface Conditions {
  import?: { node?: string; default: string };
  types?: string;
}

interface Manifest {
  private?: boolean;
  bin?: Record<string, string>;
  exports: Record<string, string | Conditions | undefined>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Manifest;

const rootManifest = manifestIn(".");

const libraries = readdirSync("packages")
  .map((name) => {
    const folder = `packages/${name}`;
    return { name, folder, manifest: manifestIn(folder) };
  })
  .filter(({ manifest }) => !manifest.private);

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

type Library = (typeof libraries)[number];

/** The path in `dist` of each of a package's exports, without the ending of a script. */
function outputOf({ exports }: Manifest, subpath: string): string | undefined {
  const target = exports[subpath];
  const path = typeof target === "string" ? target : (target?.import?.default ?? target?.types);
  return path?.replace(/^\.\/dist\/|\.js$/g, "");
}

/** Where a build puts an export of a library, if it has that. */
type Placing = (library: Library, subpath: string) => string | undefined;

const inOwnPackage: Placing = ({ manifest }, subpath) => outputOf(manifest, subpath);

/** The root package has each library as a subpath, and some of their other files at its top. */
const inRootPackage: Placing = ({ name }, subpath) =>
  outputOf(rootManifest, `./${name}${subpath.slice(1)}`) ??
  (subpath.includes(".", 1) ? outputOf(rootManifest, subpath) : undefined);

/** `.` is `src/index.ts`, and `./x` is `src/x.ts`. */
const sourceOf = ({ folder }: Library, subpath: string): string =>
  `${folder}/src/${subpath.slice(2) || "index"}.ts`;

/** Maps each output name to its source. */
function entriesOf(library: Library, place: Placing): Record<string, string> {
  const entries: Record<string, string> = {};
  for (const subpath of Object.keys(library.manifest.exports)) {
    const source = sourceOf(library, subpath);
    const output = place(library, subpath);
    if (output && existsSync(source)) entries[output] = source;
  }
  return entries;
}

const commandOf = ({ folder, manifest }: Library): Record<string, string> =>
  manifest.bin ? { bin: `${folder}/src/bin.ts` } : {};

type Highlighting = typeof import("./packages/shiki-highlight/src/index");

/** Exported files that are not compiled, by their library and name. */
const generated: Record<string, (mainEntry: string) => Promise<string>> = {
  "render/style.css": async () => stylesheet,
  "chat/style.css": () => readFile("packages/chat/src/style.css", "utf8"),
  // A bundler of types drops the declaration of a module, and the root package has another path.
  "vite/client": async (mainEntry) =>
    (await readFile("packages/vite/client.d.ts", "utf8")).replace("./src/index", `./${mainEntry}`),
  "shiki-highlight/yume.tmLanguage.json": async () => {
    // A plain import would look for the packages that this one needs in their unbuilt `dist`.
    const source = "./packages/shiki-highlight/src/index.ts";
    const options = { parentURL: import.meta.url, tsconfig: "tsconfig.json" };
    const { createRichTextGrammar } = (await tsImport(source, options)) as Highlighting;
    return `${JSON.stringify({ ...createRichTextGrammar(), fileTypes: ["yume"] }, null, 2)}\n`;
  },
};

const generatedWriter =
  (outDir: string, owners: Library[], place: Placing) => async (): Promise<void> => {
    for (const [key, generate] of Object.entries(generated)) {
      const [name, file] = key.split("/");
      const owner = owners.find((library) => library.name === name);
      if (!owner) continue;
      const path = join(outDir, place(owner, `./${file}`)!);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, await generate(place(owner, ".")!));
    }
  };

/**
 * A build joins many source files into one, and a user's bundler keeps every call at the top of that,
 * such as those that make a grammar. So each constant is marked as one that it may drop if unused.
 */
const pureConstants: Plugin = {
  name: "pure-constants",
  setup(build) {
    build.onLoad(
      { filter: /[\\/](?:rich-text|markdown-next|render)[\\/]src[\\/]/ },
      async ({ path }) => {
        let contents = await readFile(path, "utf8");
        const values = ts
          .createSourceFile(path, contents, ts.ScriptTarget.Latest, true)
          .statements.filter(ts.isVariableStatement)
          .flatMap(({ declarationList }) => declarationList.declarations)
          .flatMap(({ initializer }) => initializer ?? [])
          .filter((value) => !ts.isFunctionLike(value) && !ts.isLiteralExpression(value));
        for (const value of values.reverse()) {
          const pure = `/* @__PURE__ */ (() => (${value.getText()}))()`;
          contents = contents.slice(0, value.getStart()) + pure + contents.slice(value.end);
        }
        return { contents, loader: "ts" };
      },
    );
  },
};

/** Adds its licence to each dependency that a build holds a copy of. */
const licences: Plugin = {
  name: "licences",
  setup(build) {
    const filter =
      /(?:entities.dist.(?:decode|escape)|(?:entities(?:-html4)?|slugger).index|src.parsimmon)\.js$/;
    build.onLoad({ filter }, async ({ path }) => {
      const folder = join(path, path.endsWith("index.js") ? ".." : "../..");
      const licence = readdirSync(folder).find((name) => /^licen[cs]e$/i.test(name))!;
      const [terms, code] = await Promise.all([readFile(join(folder, licence)), readFile(path)]);
      return { contents: `/*!\n${terms}*/\n${code}` };
    });
  },
};

/** CommonJS cannot load these ES modules everywhere, so that build has copies. */
const copiesForCommonJs: Options = {
  noExternal: [/^entities\b/, /^character-entities\b/],
  esbuildPlugins: [licences],
};

/**
 * Node takes longer to load the two dozen modules of the Markdown renderer than to render a book. So an
 * export with the condition `node` is also built as one file that imports nothing. Bundlers pass it by,
 * since the condition `module` comes first.
 */
function singleFiles(outDir: string, owners: Library[], place: Placing): Options[] {
  const entries = owners.flatMap((library) =>
    Object.entries(library.manifest.exports)
      .filter(([, target]) => (target as Conditions).import?.node)
      .map(([subpath]) => [`${place(library, subpath)}.node`, sourceOf(library, subpath)]),
  );
  if (entries.length === 0) return [];
  return [
    {
      entry: Object.fromEntries(entries),
      outDir,
      target: "es2022",
      tsconfig: "tsconfig.json",
      format: "esm",
      splitting: false,
      noExternal: [/./],
      minify: true,
      sourcemap: true,
      esbuildPlugins: [pureConstants, licences],
      // Node prints the line of an uncaught error.
      esbuildOptions: (options) =>
        Object.assign(options, { lineLimit: 200, sourcesContent: false }),
    },
  ];
}

/** Builds `entries` as ESM and CJS. The command is ESM only and has no types. */
function builds(
  entries: Record<string, string>,
  command: Record<string, string>,
  { onSuccess, ...options }: Options,
): Options[] {
  const shared: Options = {
    target: "es2022",
    tsconfig: "tsconfig.json",

    ...options,
  };
  return [
    {
      ...shared,
      format: "esm",
      entry: { ...entries, ...command },
      dts: false,
      onSuccess,
      esbuildPlugins: [pureConstants],
    },
    // Without splitting, each CJS entry point would have its own copy of the modules they share.
    {
      splitting: Object.keys(entries).length > 1,
      ...shared,
      ...copiesForCommonJs,
      format: "cjs",
      // It is only given to `createRequire`, which takes a path too.
      define: { "import.meta.url": "__filename" },
      entry: entries,
      dts: false,
    },
    ...(options.dts
      ? [{ ...shared, format: ["esm", "cjs"], entry: entries, dts: { only: true } } as Options]
      : []),
  ];
}

const packageBuilds = (dts: boolean): Options[] =>
  libraries.flatMap((library) =>
    builds(entriesOf(library, inOwnPackage), commandOf(library), {
      outDir: `${library.folder}/dist`,
      external: Object.keys({
        ...library.manifest.dependencies,
        ...library.manifest.peerDependencies,
      }),
      dts,
      // Its one entry point loads most of its code only when Prettier meets Markdown.
      ...(library.name === "prettier-plugin" && { splitting: true }),
      onSuccess: generatedWriter(`${library.folder}/dist`, [library], inOwnPackage),
    }),
  );

/** The root package holds every library as a subpath. Shared chunks keep one copy of each. */
const rootBuilds = (): Options[] =>
  builds(
    Object.fromEntries(libraries.flatMap((each) => Object.entries(entriesOf(each, inRootPackage)))),
    Object.fromEntries(libraries.flatMap((each) => Object.entries(commandOf(each)))),
    {
      outDir: "dist",
      splitting: true,
      dts: true,
      onSuccess: generatedWriter("dist", libraries, inRootPackage),
    },
  );

// `--env.BUILD root` builds the root package; `--env.BUILD code` builds the others without types.
export default defineConfig(({ env }) =>
  env?.BUILD === "root"
    ? [...rootBuilds(), ...singleFiles("dist", libraries, inRootPackage)]
    : [
        ...packageBuilds(env?.BUILD !== "code"),
        ...libraries.flatMap((each) => singleFiles(`${each.folder}/dist`, [each], inOwnPackage)),
      ],
);
