import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";
import { CONFIG_NAMES, wayFrom } from "@yume-dsl/render/internal/files";
import { Watch } from "../files/watch";
import { isSkipped } from "../search/skipped";
import { forgetModules, withFreshModules } from "./fresh-modules";
import { Configs, loadConfig } from "./load";

/** The settings that `yume lint` would use for one file. */
export interface Project {
  config: ResolvedConfig;
  /** Whether a search for files skips this file. */
  isIgnored: boolean;
}

/** The options of `Projects`. */
export interface ProjectsOptions {
  /** Whether config files may be run. If `false`, every file gets the standard tags. */
  runsConfig: boolean;
  /**
   * The path of a config to use for every file. Default: the config that is nearest to each file.
   */
  config?: string | undefined;
  /** Is called when earlier results of `of` may be out of date. */
  onChange(): void;
  /**
   * Is called once when a config fails to load. Until the config is fixed, its last working version
   * is used, or no config if there is no such version. Default: none.
   */
  onFailure?(message: string): void;
}

function holds(folder: string, path: string): boolean {
  const { names, leaves } = wayFrom(folder, path);
  return names.length > 0 && !leaves;
}

/** Files get their answers after this long, even if their config still waits for something. */
const PATIENCE_SECONDS = 5;

/** Finds the config and the ignore rules for each file in an editor, and keeps them up to date. */
export class Projects {
  private readonly standard = resolveConfig();
  private readonly lastGood = new Map<string, ResolvedConfig>();
  /** Those that have finished loading after the wait for them had ended. */
  private readonly late = new Map<string, ResolvedConfig>();
  private readonly failures = new Map<string, string>();
  private readonly watch = new Watch(() => this.startAgain());
  private configs: Configs;

  constructor(private readonly options: ProjectsOptions) {
    this.configs = this.createConfigs();
  }

  /**
   * Returns the config of a file, and whether the file is ignored.
   *
   * @param path The absolute path of the file, which need not exist.
   * @param roots The folders that are open in the editor. The search starts from the innermost
   * folder that contains the file.
   */
  async of(path: string, roots: readonly string[]): Promise<Project> {
    const { configs } = this;
    this.watchAbove(path);
    const root =
      roots.filter((each) => holds(each, path)).sort((a, b) => b.length - a.length)[0] ??
      [dirname(configs.locate(dirname(path)) ?? path), dirname(path)].find((each) =>
        holds(each, path),
      );
    const isIgnored = await isSkipped(path, root, configs);
    // No config is run in a folder that is ignored.
    const config = await configs.load(configs.locate(isIgnored ? root : dirname(path)));
    return { config, isIgnored };
  }

  /** Checks for changes now, instead of at the next poll. */
  refresh(): void {
    this.watch.poll();
  }

  dispose(): void {
    this.watch.stop();
  }

  private watchAbove(path: string): void {
    for (let folder = path; folder !== (folder = dirname(folder));) {
      for (const name of [...CONFIG_NAMES, ".gitignore"]) this.watch.add(join(folder, name));
    }
  }

  private createConfigs(): Configs {
    return new Configs(this.options.config, (path) => this.load(path));
  }

  private startAgain(): void {
    forgetModules();
    this.late.clear();
    this.configs = this.createConfigs();
    this.options.onChange();
  }

  private async load(path: string | undefined): Promise<ResolvedConfig> {
    if (path === undefined || !this.options.runsConfig) return this.standard;
    const { configs } = this;
    const onFile = (file: string): void => this.watch.add(file);
    const loading = this.late.get(path) ?? withFreshModules(path, () => loadConfig(path), onFile);
    try {
      const timeout = setTimeout(PATIENCE_SECONDS * 1000, undefined, { ref: false });
      const config = await Promise.race([loading, timeout]);
      if (config) {
        this.lastGood.set(path, config);
        this.failures.delete(path);
      } else {
        this.fail(
          path,
          `${path} is still loading after ${PATIENCE_SECONDS} seconds, and is not used until it has loaded`,
        );
        void this.useWhenLoaded(path, loading, configs);
      }
    } catch (error) {
      this.fail(path, (error as Error).message);
    }
    return this.lastGood.get(path) ?? this.standard;
  }

  /** @param configs Those that it was loaded for. If they are gone, so is the version that it has run. */
  private async useWhenLoaded(
    path: string,
    loading: ResolvedConfig | Promise<ResolvedConfig>,
    configs: Configs,
  ): Promise<void> {
    try {
      const config = await loading;
      if (configs !== this.configs) return;
      this.late.set(path, config);
      configs.forget(path);
      this.options.onChange();
    } catch (error) {
      if (configs === this.configs) this.fail(path, (error as Error).message);
    }
  }

  private fail(path: string, message: string): void {
    if (this.failures.get(path) !== message) this.options.onFailure?.(message);
    this.failures.set(path, message);
  }
}
