import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The commit of the first release, which some suites have as their peer and tests hold us to. */
export const FIRST_RELEASE = "a11dfdf";

/** The commit of the latest release, whose Markdown results and speed the parser must keep. */
export const LAST_RELEASE = "d9471cf";

/** The path of a built file of a release. It is built once, in the system's temporary folder. */
export function releasedFile(path: string, commit = FIRST_RELEASE): string {
  const folder = join(tmpdir(), `yume-release-${commit}`);
  const built = join(folder, "built");
  if (!existsSync(built)) {
    mkdirSync(folder, { recursive: true });
    const archive = join(folder, "source.tar");
    const run = (cwd: string, command: string, ...args: string[]): void =>
      void execFileSync(command, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
    const repository = fileURLToPath(new URL("..", import.meta.url));
    run(repository, "git", "archive", `--output=${archive}`, commit);
    run(folder, "tar", "-xf", archive);
    run(folder, "corepack", "pnpm", "install", "--frozen-lockfile", "--ignore-scripts");
    run(folder, "corepack", "pnpm", "exec", "tsup", "--env.BUILD", "code", "--silent");
    writeFileSync(built, "");
  }
  return join(folder, path);
}
