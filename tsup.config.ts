import { existsSync, readdirSync, readFileSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { tsImport } from "tsx/esm/api";
import { defineConfig, type Options } from "tsup";
import ts from "typescript";
import { stylesheet } from "./packages/render/src/html/stylesheet";

interface Manifest {
  private?: boolean;
  bin?: Record<string, string>;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const libraries = readdirSync("packages")
  .map((name) => {
    const folder = `packages/${name}`;
    const manifest = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Manifest;
    return { name, folder, manifest };
  })
  .filter(({ manifest }) => !manifest.private);

type Library = (typeof libraries)[number];

/** Maps each output name to its source: `.` is `src/index.ts`, and `./x` is `src/x.ts`. */
function entriesOf({ folder, manifest }: Library, main: string): Record<string, string> {
  const entries: Record<string, string> = { [main]: `${folder}/src/index.ts` };
  for (const subpath of Object.keys(manifest.exports)) {
    const source = `${folder}/src/${subpath.slice(2)}.ts`;
    if (existsSync(source)) entries[subpath.slice(2)] = source;
  }
  return entries;
}

const commandOf = ({ folder, manifest }: Library): Record<string, string> =>
  manifest.bin ? { bin: `${folder}/src/bin.ts` } : {};

type Highlighting = typeof import("./packages/shiki-highlight/src/index");

/** Exported files that are not compiled but made by the libraries themselves. */
const generated: Record<string, () => Promise<string>> = {
  "style.css": async () => stylesheet,
  "yume.tmLanguage.json": async () => {
    // A plain import would look for the packages that this one needs in their unbuilt `dist`.
    const source = "./packages/shiki-highlight/src/index.ts";
    const options = { parentURL: import.meta.url, tsconfig: "tsconfig.json" };
    const { createRichTextGrammar } = (await tsImport(source, options)) as Highlighting;
    return `${JSON.stringify({ ...createRichTextGrammar(), fileTypes: ["yume"] }, null, 2)}\n`;
  },
};

const generatedWriter = (outDir: string, owners: Library[]) => async (): Promise<void> => {
  await mkdir(outDir, { recursive: true });
  for (const [file, generate] of Object.entries(generated)) {
    if (owners.some(({ manifest }) => `./${file}` in manifest.exports)) {
      await writeFile(`${outDir}/${file}`, await generate());
    }
  }
};

/**
 * A build joins many source files into one, and a user's bundler keeps every call at the top of that,
 * such as those that make a grammar. So each constant is marked as one that it may drop if unused.
 */
const pureConstants: NonNullable<Options["esbuildPlugins"]>[number] = {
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

/** CommonJS cannot load these ES modules everywhere, so that build has copies, with their licences. */
const copiesForCommonJs: Options = {
  noExternal: [/^entities\b/, "character-entities-html4"],
  esbuildPlugins: [
    {
      name: "licences",
      setup(build) {
        const filter = /(?:entities.dist.(?:decode|escape)|entities-html4.index)\.js$/;
        build.onLoad({ filter }, async ({ path }) => {
          const licence = join(path, path.endsWith("index.js") ? "../license" : "../../LICENSE");
          const [terms, code] = await Promise.all([readFile(licence), readFile(path)]);
          return { contents: `/*!\n${terms}*/\n${code}` };
        });
      },
    },
  ],
};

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
    builds(entriesOf(library, "index"), commandOf(library), {
      outDir: `${library.folder}/dist`,
      external: Object.keys({
        ...library.manifest.dependencies,
        ...library.manifest.peerDependencies,
      }),
      dts,
      onSuccess: generatedWriter(`${library.folder}/dist`, [library]),
    }),
  );

/** The root package holds every library as a subpath. Shared chunks keep one copy of each. */
const rootBuilds = (): Options[] =>
  builds(
    Object.fromEntries(
      libraries
        .flatMap((each) => Object.entries(entriesOf(each, each.name)))
        .filter(([name]) => name !== "internal"),
    ),
    Object.fromEntries(libraries.flatMap((each) => Object.entries(commandOf(each)))),
    { outDir: "dist", splitting: true, dts: true, onSuccess: generatedWriter("dist", libraries) },
  );

// `--env.BUILD root` builds the root package; `--env.BUILD code` builds the others without types.
export default defineConfig(({ env }) =>
  env?.BUILD === "root" ? rootBuilds() : packageBuilds(env?.BUILD !== "code"),
);
