import type { YumeConfig } from "@yume-dsl/language-service";

export type { YumeConfig };

/**
 * Returns its argument unchanged, so that an editor knows the type of a config. The config is
 * validated later, when the command loads it.
 */
export const defineConfig = (config: YumeConfig): YumeConfig => config;

/**
 * Runs the `yume` command with the given arguments on this process's standard streams, and returns
 * its exit status.
 */
export async function run(args: readonly string[]): Promise<number> {
  // Every config file imports this entry, so the command is loaded only when it is asked for.
  const command = await import("./run");
  return command.run(args);
}
