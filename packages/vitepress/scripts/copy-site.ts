import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export interface Site {
  folder: string;
  /** Runs the `build` command of a script in `node_modules`, by default with the Node that is running. */
  build(script: string, node?: string): Promise<{ stdout: string; stderr: string }>;
  remove(): void;
}

// Under Vitest's variables a site would be built for tests.
const env = {
  PATH: process.env.PATH,
  // As pnpm sets it for a script. Starlight finds a native module there.
  NODE_PATH: fileURLToPath(new URL("../../../node_modules/.pnpm/node_modules", import.meta.url)),
  ASTRO_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
};

export const builderOf =
  (folder: string): Site["build"] =>
  (script, node = process.execPath) =>
    promisify(execFile)(node, [join("node_modules", script), "build"], { cwd: folder, env });

/** A copy of an example site, with some more files, that has the example's dependencies. */
export function copyOfSite(example: URL, files: Record<string, string> = {}): Site {
  const source = fileURLToPath(example);
  const folder = mkdtempSync(join(tmpdir(), "yume-site-"));
  const filter = (path: string): boolean => !/[\\/](?:node_modules|dist|cache|\.astro)$/.test(path);
  cpSync(source, folder, { recursive: true, filter });
  symlinkSync(join(source, "node_modules"), join(folder, "node_modules"), "junction");
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return { folder, build: builderOf(folder), remove: () => rmSync(folder, { recursive: true }) };
}
