import nodeFs, { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { fdir } from "fdir";
import { globSync, isDynamicPattern } from "tinyglobby";
import { describeFailure } from "../errors";
import { STANDARD_INPUT } from "../files/read";

/** The files that a search of a folder finds. */
const EXTENSIONS = [".yume", ".md"];
const SKIPPED_FOLDERS = ["node_modules", ".git"];

const DOCUMENT_NAMES = EXTENSIONS.map((extension) => `*${extension}`);
const isDocument = (path: string): boolean => EXTENSIONS.some((ending) => path.endsWith(ending));

type FileSystem = typeof nodeFs;

/** A file to lint or, with `failure`, a place that gave no files and the reason. */
export interface Target {
  path: string;
  failure?: string;
}

/** The result of a file system call, whose failure will be reported when the file is read. */
function ifPossible<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The libraries pass over folders that they cannot list, which would hide their mistakes. */
function notingFailures(failures: Target[]): FileSystem {
  const list = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const path = relative("", folder) || ".";
      if (code !== "ENOENT" && code !== "ENOTDIR") {
        failures.push({ path, failure: `cannot read ${path}: ${describeFailure(error)}` });
      }
      return [];
    }
  };
  return { ...nodeFs, readdirSync: list as unknown as typeof readdirSync };
}

/** Needs no pattern, which is as well: a wildcard misses a name that starts with a line break. */
function searchFolder(folder: string, fs: FileSystem): string[] {
  const root = resolve(folder);
  return new fdir({ fs })
    .withFullPaths()
    .withSymlinks({ resolvePaths: false })
    .exclude((name) => SKIPPED_FOLDERS.includes(name))
    .filter(isDocument)
    .crawl(root)
    .sync()
    .map((path) => join(folder, relative(root, path)));
}

function searchPattern(pattern: string, fs: FileSystem): string[] {
  const skipped = SKIPPED_FOLDERS.filter((name) => !pattern.split("/").includes(name));
  const inMatchedFolders = DOCUMENT_NAMES.map((name) => `${pattern}/**/${name}`);
  const paths = globSync([pattern, ...inMatchedFolders], {
    dot: true,
    expandDirectories: false,
    absolute: isAbsolute(pattern),
    // The library matches paths from the working directory, and `**` does not match `..`.
    ignore: skipped.map((name) => `${stepsUp(pattern)}**/${name}/**`),
    fs,
  });
  // `docs/**` asks for the documents there, not for the pictures beside them.
  return pattern.endsWith("*") ? paths.filter(isDocument) : paths;
}

/** The `../` steps that lead from the working directory to where a pattern starts. */
const stepsUp = (pattern: string): string =>
  /^(?:\.\.\/)*/.exec(relative("", pattern).replaceAll("\\", "/"))![0];

function targetsOf(argument: string): Target[] {
  if (argument === STANDARD_INPUT) return [{ path: argument }];
  // A name that exists is taken as it is, even if it looks like a pattern: `[draft].yume`.
  const stats = ifPossible(() => statSync(argument));
  if (stats ? !stats.isDirectory() : !isDynamicPattern(argument)) return [{ path: argument }];

  const failures: Target[] = [];
  const paths = (stats ? searchFolder : searchPattern)(argument, notingFailures(failures));
  if (paths.length + failures.length > 0) {
    // A file that is named `-` is not standard input.
    return [
      ...failures,
      ...paths.sort().map((path) => ({ path: path === STANDARD_INPUT ? "./-" : path })),
    ];
  }
  const failure = stats
    ? `no ${DOCUMENT_NAMES.join(" or ")} files in ${argument}`
    : `no files match ${argument}`;
  return [{ path: argument, failure }];
}

/** Expands files, folders, globs and `-`, in the order given. Each file comes once. */
export function findTargets(args: readonly string[]): Target[] {
  const seen = new Set<string>();
  return args.flatMap(targetsOf).filter(({ path }) => {
    const identity =
      (path !== STANDARD_INPUT && ifPossible(() => realpathSync.native(path))) || path;
    return !seen.has(identity) && seen.add(identity);
  });
}
