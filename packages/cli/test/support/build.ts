import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Vitest's global setup: the command is tested as it ships, so build it first. */
export default function build() {
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  execFileSync(process.execPath, [tsup, "--env.BUILD", "code", "--silent"], {
    cwd: fileURLToPath(new URL("../../../..", import.meta.url)),
    stdio: "inherit",
  });
}
