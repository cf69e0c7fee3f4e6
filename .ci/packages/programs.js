import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { manifestIn, npmInstall, root, run, tool } from "./projects.js";

const CODEMIRROR = ["autocomplete", "language", "lint", "state", "view"].map(
  (name) => `@codemirror/${name}`,
);
const PEERS = [
  "markdown-it",
  "prettier",
  "react",
  "react-dom",
  "shiki",
  "vite",
  "vue",
  ...CODEMIRROR,
];
const TYPES = ["@types/node", "@types/react", "@types/react-dom"];
/** Programs that reach a dependency which is an ES module only, as Node 20.19 lets `require` do. */
const NEED_REQUIRE_ESM = ["chat", "cli", "react", "remark", "vue"];

/** A program that loads each entry point of `folders`, but for those with a program of their own. */
const programLoading = (folders) =>
  folders
    .map(manifestIn)
    .flatMap(({ name, exports }) =>
      Object.keys(exports)
        .filter(
          (subpath) =>
            exports[subpath].import &&
            !/\/(chat\/\w+|components|react|remark|vue)$/.test(name + subpath.slice(1)),
        )
        .map((subpath) => name + subpath.slice(1)),
    )
    .map(
      (entry, index) => `
        import * as entry${index} from "${entry}";
        if (Object.keys(entry${index}).length === 0) throw new Error("${entry} is empty");`,
    )
    .join("");

/** The programs in `.ci/programs` by name, with their imports as `rename` gives them. */
const readPrograms = (rename) =>
  readdirSync(join(root, ".ci/programs")).map((file) => [
    basename(file, ".ts"),
    rename(readFileSync(join(root, ".ci/programs", file), "utf8")),
  ]);

/** The root package has each library as a subpath, and the files of `render` and the grammar at its top. */
export const forRootPackage = (code) =>
  code.replace(/@yume-dsl\/((?!chat)[\w-]+\/(?=[\w.]+\.(css|json)"))?/g, "yume-dsl/");

/** Adds the hosts to a project that has the packages of `folders`, then compiles and runs each program. */
export function tryPrograms(project, folders, rename = (code) => code) {
  const { dependencies, devDependencies } = manifestIn(root);
  const ranges = { ...dependencies, ...devDependencies };
  const others = [...PEERS, ...TYPES].map((each) => `${each}@${ranges[each]}`);
  npmInstall(project, ...others);

  const programs = [["entry-points", programLoading(folders)], ...readPrograms(rename)];
  const files = programs.flatMap(([program, code]) =>
    [`${program}.mts`, `${program}.cts`].map((file) => {
      writeFileSync(join(project, file), code);
      return file;
    }),
  );
  // The CJS types of markdown-it 15 do not compile under `node16`. attw checks ours there.
  const options = ["--strict", "--module", "node20", "--target", "esnext"];
  run(project, tool("tsc"), [...options, ...files]);
  // The resolution that predates `exports`. Some hosts' own types do not compile under it.
  const older = ["--module", "commonjs", "--moduleResolution", "node10", "--esModuleInterop"];
  const checked = ["--strict", "--skipLibCheck", "--noEmit", "--target", "esnext"];
  run(project, tool("tsc"), [...older, ...checked, "entry-points.cts", "react.cts"]);
  for (const [program] of programs) {
    // Without this flag, Node would let CJS load an ESM build by mistake.
    const flags = NEED_REQUIRE_ESM.includes(program) ? [] : ["--no-experimental-require-module"];
    run(project, "node", [`${program}.mjs`]);
    run(project, "node", [...flags, `${program}.cjs`]);
  }
  console.log(`${basename(project)}: ${programs.length} programs work as ESM and as CJS.`);
}
