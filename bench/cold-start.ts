import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { mixedMarkdown } from "./inputs/markdown";
import { mediansOf } from "./measure";

const ROUNDS = 15;

const folder = fileURLToPath(new URL(".", import.meta.url));

/** The median milliseconds that a new process takes to import each parser and render 2 KB. */
export function coldStartsOf(names: string[]): number[] {
  // A loader of TypeScript would slow every import down.
  const [{ text: program }] = buildSync({
    entryPoints: [`${folder}processes/first-render.ts`],
    bundle: true,
    packages: "external",
    format: "esm",
    tsconfigRaw: {},
    write: false,
  }).outputFiles;
  const args = ["--input-type=module", "--eval", program, "--", mixedMarkdown(2000)];
  const timeOf = (name: string): number =>
    Number(execFileSync(process.execPath, [...args, name], { cwd: folder, encoding: "utf8" }));
  return mediansOf(Array.from({ length: ROUNDS }, () => names.map(timeOf)));
}
