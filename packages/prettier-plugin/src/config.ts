import { statSync } from "node:fs";
import { Configs, forgetModules, loadConfig, withFreshModules } from "@yume-dsl/cli/internal";
import type { ResolvedConfig } from "@yume-dsl/language-service";

/** By path. An editor keeps one Prettier running while its user changes the config. */
const loaded = new Map<string | undefined, { changed?: number; config: Promise<ResolvedConfig> }>();

/** Running a file again needs a hook in Node's loader, for which a single run should not pay. */
const loadAgain = (path: string): Promise<ResolvedConfig> =>
  withFreshModules(
    path,
    () => (forgetModules(), loadConfig(path)),
    () => {},
  );

/** The nearest config to a file, or to the working directory for a text that is no file. */
export function configOf(file: string | undefined): Promise<ResolvedConfig> {
  const configs = new Configs();
  const path = file ? configs.pathFor(file) : configs.locate(".");
  const changed = path === undefined ? undefined : statSync(path).mtimeMs;
  const last = loaded.get(path);
  if (last && last.changed === changed) return last.config;
  const config = last ? loadAgain(path!) : loadConfig(path);
  loaded.set(path, { changed, config });
  return config;
}
