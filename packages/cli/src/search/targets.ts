import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import type { Configs } from "../config/load";
import { describeFailure } from "../errors";
import { DOCUMENT_EXTENSIONS } from "../files/kind";
import { STANDARD_INPUT } from "../files/read";
import { ConfigIgnores } from "./config-ignores";
import { Glob, ignoring, isFolder, isGlob, isNegated } from "./glob";
import { search } from "./walk";

export const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** A file to lint or, with `failure`, a place that gave no files and the reason. */
export interface Target {
  path: string;
  failure?: string;
}

/** What a search leaves out. */
export interface Ignores {
  /** Globs from the command line. */
  patterns: string[];
  /** Without them, neither their `ignores` nor any `.gitignore` counts. */
  configs: Configs | undefined;
}

/** What one argument gives. If that is nothing, all that it matches is ignored. */
async function searchFor(argument: string, { patterns, configs }: Ignores): Promise<Target[]> {
  const isPattern = !isFolder(argument);
  const options = {
    // `docs/**` asks for the documents there, not for the pictures beside them.
    onlyDocuments: /\*\/?$/.test(argument),
    skipped: SKIPPED_FOLDERS.filter((name) => !isPattern || !argument.split("/").includes(name)),
    usesGitIgnore: configs !== undefined,
  };
  const shown = (path: string): string =>
    isPattern && !isAbsolute(argument) ? relative("", path) || "." : path;
  const isIgnoredByFlag = ignoring(patterns, ".");
  const targets: Target[] = [];
  let hasIgnored = false;
  for (const glob of isPattern ? Glob.parse(argument) : [new Glob(argument)]) {
    const found = search(glob, options);
    const fromConfigs = configs && new ConfigIgnores(glob.base, configs);
    hasIgnored ||= found.hasIgnored;
    for (const each of [...found.unreadable, ...found.files.map((path) => ({ path }))]) {
      const path = shown(each.path);
      if (isIgnoredByFlag(path) || (await fromConfigs?.ignores(path))) hasIgnored = true;
      else if ("error" in each)
        targets.push({ path, failure: `cannot read ${path}: ${describeFailure(each.error)}` });
      // A file that is named `-` is not standard input.
      else targets.push({ path: path === STANDARD_INPUT ? "./-" : path });
    }
  }
  if (targets.length > 0 || hasIgnored) return targets.sort((a, b) => (a.path < b.path ? -1 : 1));
  const names = DOCUMENT_EXTENSIONS.map((extension) => `*${extension}`);
  const failure = isPattern
    ? `no files match ${argument}`
    : `no ${names.slice(0, -1).join(", ")} or ${names.at(-1)} files in ${argument}`;
  return [{ path: argument, failure }];
}

/** A name that exists is taken as it is, even if it looks like a pattern: `[draft].yume`. */
const namesFile = (argument: string): boolean =>
  argument === STANDARD_INPUT || (existsSync(argument) ? !isFolder(argument) : !isGlob(argument));

function identityOf(path: string): string {
  try {
    return path === STANDARD_INPUT ? path : realpathSync.native(path);
  } catch {
    // The failure is reported when the file is read.
    return path;
  }
}

/** Expands files, folders, globs and `-`, in the order given. Each file comes once. */
export async function findTargets(args: readonly string[], ignores: Ignores): Promise<Target[]> {
  const negated = args.filter((each) => isNegated(each) && !existsSync(each));
  const named = args.filter((each) => !negated.includes(each));
  if (named.length === 0) named.push(".");
  const patterns = [...ignores.patterns, ...negated.map((each) => each.slice(1))];

  const targets = new Map<string, Target>();
  for (const argument of named) {
    const found = namesFile(argument)
      ? [{ path: argument }]
      : await searchFor(argument, { ...ignores, patterns });
    for (const target of found) {
      const identity = identityOf(target.path);
      if (!targets.has(identity)) targets.set(identity, target);
    }
  }
  if (targets.size > 0) return [...targets.values()];
  const advice = ignores.configs ? "; name a file, or see --no-ignore" : "";
  return named.map((path) => ({
    path,
    failure: `no file in ${path} is left after applying the ignore rules${advice}`,
  }));
}
