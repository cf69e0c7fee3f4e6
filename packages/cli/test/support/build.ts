import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Vitest's global setup: the command and the sites use the packages as they ship, so build those. */
export default function build() {
  // Each project that needs the build asks for it.
  if (globalThis.hasBuiltPackages) return;
  globalThis.hasBuiltPackages = true;
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  execFileSync(process.execPath, [tsup, "--env.BUILD", "code", "--silent"], {
    cwd: fileURLToPath(new URL("../../../..", import.meta.url)),
    stdio: "inherit",
  });
}
