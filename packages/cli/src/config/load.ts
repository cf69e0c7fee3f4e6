import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Command } from "commander";
import { describeFailure, describeThrown, UserError } from "../errors";
import { STANDARD_INPUT } from "../files/read";
import type { YumeConfig } from "./define";
import { resolveConfig, type ResolvedConfig } from "./resolve";

const FILE_NAMES = ["yume.config.js", "yume.config.mjs", "yume.config.cjs"];

/** Adds `--config`. */
export const addConfigOption = (command: Command): Command =>
  command.option("--config <file>", "use this config, not the nearest yume.config.js");

function findConfig(folder: string): string | undefined {
  const found = FILE_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

function importModule(path: string): Promise<{ default?: unknown }> {
  // The CommonJS build with shared chunks would turn a plain `import()` into `require()`.
  const load = new Function("url", "return import(url)") as (url: string) => Promise<object>;
  return load(pathToFileURL(path).href);
}

async function importConfig(path: string): Promise<unknown> {
  if (statSync(path).isDirectory()) throw new Error("it is a folder");
  const module = await importModule(path);
  if (!("default" in module)) throw new Error("it has no default export");
  // CommonJS that was compiled from a module has its default export one level down.
  const exported = module.default as { __esModule?: boolean; default?: unknown } | undefined;
  return exported?.__esModule ? exported.default : exported;
}

async function loadConfig(
  path: string | undefined,
  markdown: YumeConfig["markdown"],
): Promise<ResolvedConfig> {
  if (path === undefined) return resolveConfig({ markdown });
  // A run with no config does not pay for loading the checks.
  const { checkConfig } = await import("./check");
  try {
    const config = checkConfig(await importConfig(path));
    return resolveConfig(
      markdown ? { ...config, markdown: { ...config.markdown, ...markdown } } : config,
    );
  } catch (error) {
    const reason = error instanceof Error ? describeFailure(error) : describeThrown(error);
    throw new UserError(`cannot use ${relative(".", path) || "."}: ${reason}`, { cause: error });
  }
}

/**
 * Makes a function that gives a document's config: `explicitPath`, or the nearest one above it.
 * @param markdown Options from the command line, which come before the config's.
 */
export function createConfigLoader(
  explicitPath?: string,
  markdown?: YumeConfig["markdown"],
): (documentPath: string) => Promise<ResolvedConfig> {
  const loaded = new Map<string | undefined, Promise<ResolvedConfig>>();
  // Files come folder by folder, so remembering one search saves most, and memory stays flat.
  let last: { folder: string; path: string | undefined } | undefined;

  function locate(documentPath: string): string | undefined {
    if (explicitPath !== undefined) return resolve(explicitPath);
    const folder = resolve(documentPath === STANDARD_INPUT ? "." : dirname(documentPath));
    if (last?.folder !== folder) last = { folder, path: findConfig(folder) };
    return last.path;
  }

  return (documentPath) => {
    const path = locate(documentPath);
    const config = loaded.get(path) ?? loadConfig(path, markdown);
    loaded.set(path, config);
    return config;
  };
}
