import type { YumeConfig } from "@yume-dsl/language-service";

export type { YumeConfig };

/** Gives a config its type, for an editor's sake. It is checked when the command loads it. */
export const defineConfig = (config: YumeConfig): YumeConfig => config;

/** Runs `yume` with the given arguments on this process's streams, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  // Every config file imports this entry, so the command is loaded only when it is asked for.
  const command = await import("./run");
  return command.run(args);
}
