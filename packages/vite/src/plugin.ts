import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import {
  Configs,
  forgetModules,
  loadConfig,
  printableLine,
  withFreshModules,
} from "@yume-dsl/cli/internal";
import { CONFIG_NAMES } from "@yume-dsl/render/internal/files";
import type { Plugin, ViteDevServer } from "vite";
import { compile } from "./compile";

/** The options of the Vite plugin. Set all other options in `yume.config.js`. */
export interface YumeViteOptions {
  /**
   * The path of one config file to use for every document, relative to Vite's root. Default: the
   * `yume.config.js` that is nearest to each document.
   */
  config?: string;
}

/** An id with a query, such as `?raw`, and a virtual module are Vite's or another plugin's. */
const isDocument = (id: string): boolean =>
  /^[^?\0]*\.md$/i.test(id) && isAbsolute(id) && existsSync(id);

/**
 * Returns a Vite plugin that turns each `.md` file into a module. The module exports `html`,
 * `frontMatter`, `headings` and `tree`.
 * @example
 * export default defineConfig({ plugins: [yume()] });
 */
export function yume(options: YumeViteOptions = {}): Plugin {
  let root = "";
  let server: ViteDevServer | undefined;
  let configs: Configs | undefined;
  /** The configs, and the files that they import. */
  const configFiles = new Set<string>();
  /** For each document, the other files that it has asked for. */
  const dependencies = new Map<string, Set<string>>();

  const startConfigs = (): Configs =>
    new Configs(options.config && resolve(root, options.config), (path) =>
      path === undefined
        ? loadConfig(path)
        : withFreshModules(
            path,
            () => loadConfig(path),
            (file) => configFiles.add(file),
          ),
    );

  /** Gives the documents that must be compiled again. */
  function noteChange(given: string): string[] {
    const path = resolve(given);
    const isConfig = configFiles.has(path) || CONFIG_NAMES.includes(basename(path));
    if (isConfig) {
      forgetModules();
      configs = undefined;
    }
    return [...dependencies].filter(([, files]) => isConfig || files.has(path)).map(([id]) => id);
  }

  return {
    name: "yume-dsl",
    enforce: "pre",
    configResolved: (config) => void (root = config.root),
    configureServer(given) {
      const { watcher } = (server = given);
      // Every version of Vite then does all that it does for an edit, in each of its environments.
      watcher.on("all", (_, path) => noteChange(path).forEach((id) => watcher.emit("change", id)));
    },
    watchChange(path) {
      if (!server) noteChange(path);
    },
    async load(id) {
      if (!isDocument(id)) return undefined;
      const file = resolve(id);
      const files = new Set<string>();
      dependencies.set(file, files);
      function dependOn(path: string): void {
        files.add(resolve(path));
        if (existsSync(path)) files.add(realpathSync(path));
      }
      try {
        const configPath = (configs ??= startConfigs()).pathFor(file);
        const config = await configs.load(configPath);
        const folder = configPath ? dirname(configPath) : root;
        const { code, problems } = await compile(file, { config, folder, dependOn });
        for (const { message, position } of problems) {
          const place = position ? `:${position.start.line}:${position.start.column}` : "";
          this.warn(printableLine(`${relative(root, file)}${place}: ${message}`));
        }
        return { code, map: { mappings: "" } };
      } finally {
        for (const path of [...files, ...configFiles].filter(existsSync)) {
          if (server) server.watcher.add(path);
          else this.addWatchFile(path);
        }
      }
    },
  };
}
