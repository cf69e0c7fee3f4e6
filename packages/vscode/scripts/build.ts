// Builds the .vsix from the sources: `corepack pnpm vsix [file]`.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build, type Metafile } from "esbuild";
import { contributions } from "./contributions";

const folder = fileURLToPath(new URL("..", import.meta.url));
const root = join(folder, "../..");
const staged = join(folder, "dist/extension");
const [named] = process.argv.slice(2);
const packagePath = named
  ? resolve(process.env.INIT_CWD ?? ".", named)
  : join(folder, "dist/yume-dsl.vsix");

/** The licences of the bundled packages ask to go with them. */
function noticesOf({ outputs }: Metafile): string {
  const inputs = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const packages = inputs.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(packages)].map((path) => {
    const read = (name: string): string => readFileSync(join(root, path, name), "utf8");
    const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
    const file = readdirSync(join(root, path)).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version}\n\n${file ? read(file) : license}`;
  });
  return notices.sort().join("\n\n---\n\n");
}

rmSync(staged, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["extension", "server"].map((name) => join(folder, `src/${name}.ts`)),
  outdir: staged,
  outExtension: { ".js": ".cjs" },
  tsconfig: join(root, "tsconfig.json"),
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  // Its usual entry point looks for its compiler beside itself.
  alias: { jiti: "jiti/static" },
  logLevel: "warning",
});

const files = { ...contributions, "ThirdPartyNotices.txt": noticesOf(metafile) };
for (const [name, text] of Object.entries(files)) writeFileSync(join(staged, name), text);
copyFileSync(join(folder, "README.md"), join(staged, "README.md"));
copyFileSync(join(root, "LICENSE"), join(staged, "LICENSE.txt"));

mkdirSync(dirname(packagePath), { recursive: true });
await createVSIX({ cwd: staged, packagePath, dependencies: false, allowMissingRepository: true });
