import { dirname, relative, resolve } from "node:path";
import { resolveConfig, type ResolvedConfig, type YumeConfig } from "@yume-dsl/language-service";
import type { Extension } from "@yume-dsl/markdown-next/extensions";
import { findConfig } from "@yume-dsl/render/internal/files";
import type { Command } from "commander";
import { describeFailure, describeThrown, UserError } from "../errors";
import { STANDARD_INPUT } from "../files/read";
import { importConfig } from "./import";

/** Adds `--config`. */
export const addConfigOption = (command: Command): Command =>
  command.option("--config <file>", "use this config, not the nearest yume.config.js");

/** @param extension From the command line. It comes last, and so wins over the config. */
export async function loadConfig(
  path: string | undefined,
  extension?: Extension,
): Promise<ResolvedConfig> {
  function resolveWith(config: YumeConfig): ResolvedConfig {
    if (!extension) return resolveConfig(config);
    const extensions = [...(config.markdown?.extensions ?? []), extension];
    return resolveConfig({ ...config, markdown: { ...config.markdown, extensions } });
  }
  if (path === undefined) return resolveWith({});
  // A run with no config does not pay for loading the checks.
  const { checkConfig } = await import("./check");
  try {
    return resolveWith(checkConfig(await importConfig(path)));
  } catch (error) {
    const reason = error instanceof Error ? describeFailure(error) : describeThrown(error);
    throw new UserError(`cannot use ${relative(".", path) || "."}: ${reason}`, { cause: error });
  }
}

/** Finds and loads the configs of one run, each once. */
export class Configs {
  private readonly loaded = new Map<string | undefined, Promise<ResolvedConfig>>();
  /** Files come folder by folder, so remembering one search saves most, and memory stays flat. */
  private last: { folder: string; path: string | undefined } | undefined = undefined;

  /** @param explicitPath The config of every document. */
  constructor(
    private readonly explicitPath?: string,
    private readonly loadOne: (path: string | undefined) => Promise<ResolvedConfig> = loadConfig,
  ) {}

  /** The path of the config for the documents in a folder: the nearest one there or above. */
  locate(folder: string): string | undefined {
    if (this.explicitPath !== undefined) return resolve(this.explicitPath);
    if (this.last?.folder !== folder) this.last = { folder, path: findConfig(resolve(folder)) };
    return this.last.path;
  }

  load(path: string | undefined): Promise<ResolvedConfig> {
    if (!this.loaded.has(path)) this.loaded.set(path, this.loadOne(path));
    return this.loaded.get(path)!;
  }

  /** Has a config asked for again. */
  forget(path: string): void {
    this.loaded.delete(path);
  }

  pathFor(documentPath: string): string | undefined {
    return this.locate(documentPath === STANDARD_INPUT ? "." : dirname(documentPath));
  }

  of(documentPath: string): Promise<ResolvedConfig> {
    return this.load(this.pathFor(documentPath));
  }
}
