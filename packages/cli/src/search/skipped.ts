import { join } from "node:path";
import { wayFrom } from "@yume-dsl/render/internal/files";
import type { Configs } from "../config/load";
import { ConfigIgnores } from "./config-ignores";
import { GitIgnores } from "./gitignore";
import { SKIPPED_FOLDERS } from "./targets";

/** Whether a search of `root` would pass over a file that lies in it. */
export async function isSkipped(path: string, root: string, configs: Configs): Promise<boolean> {
  const folders = wayFrom(root, path).names;
  const name = folders.pop()!;
  // A `.gitignore` that cannot be read hides nothing.
  let gitIgnores = GitIgnores.at(root, () => {});
  let reached = root;
  for (const folder of folders) {
    if (SKIPPED_FOLDERS.includes(folder) || gitIgnores.ignores(folder, true)) return true;
    gitIgnores = gitIgnores.enter((reached = join(reached, folder)));
  }
  return gitIgnores.ignores(name, false) || new ConfigIgnores(root, configs).ignores(path);
}
