import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { decodeFile } from "../files/encoding";

/** Git's own default. The library's is to ignore case everywhere. */
const OPTIONS = {
  ignoreCase: ["darwin", "win32"].includes(process.platform),
  allowRelativePaths: true,
};

/** The rules of one file, and the way from its folder to the current one. */
interface Level {
  rules: Ignore;
  way: string;
}

export type OnFailure = (path: string, error: unknown) => void;

function textOf(bytes: Buffer): string {
  try {
    return decodeFile(bytes).text;
  } catch {
    // Git takes any bytes, and a comment in another encoding harms no rule.
    return bytes.toString();
  }
}

function readRules(folder: string, onFailure: OnFailure): Level[] {
  const path = join(folder, ".gitignore");
  try {
    // To git a lone CR is part of a name, as in the `Icon\r` of macOS.
    const text = textOf(readFileSync(path));
    return [{ rules: ignore(OPTIONS).add(text), way: "" }];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EISDIR" && existsSync(path)) onFailure(path, error);
    return [];
  }
}

/** The library ignores all that is under an ignored folder, even one that is entered after all. */
function descend({ rules, way }: Level, name: string): Level {
  const inner = `${way}${name}/`;
  if (!rules.ignores(inner)) return { rules, way: inner };
  const anyFolderThisDeep = `!/${inner.replace(/[^/]+/g, "*")}`;
  return { rules: ignore(OPTIONS).add(rules).add(anyFolderThisDeep), way: inner };
}

const isRepository = (folder: string): boolean => existsSync(join(folder, ".git"));

/** The `.gitignore` files that apply in one folder. */
export class GitIgnores {
  /** @param levels The innermost comes first, and has the last word. */
  private constructor(
    private readonly levels: Level[],
    private readonly onFailure: OnFailure,
  ) {}

  /** Reads those of a folder and of all above it, as far as the top of its repository. */
  static at(folder: string, onFailure: OnFailure): GitIgnores {
    const path = resolve(folder);
    const isTop = dirname(path) === path || isRepository(path);
    return (isTop ? new GitIgnores([], onFailure) : GitIgnores.at(dirname(path), onFailure)).enter(
      path,
    );
  }

  /** Those of a folder in this one. */
  enter(folder: string): GitIgnores {
    const outer = isRepository(folder)
      ? []
      : this.levels.map((each) => descend(each, basename(folder)));
    return new GitIgnores([...readRules(folder, this.onFailure), ...outer], this.onFailure);
  }

  ignores(name: string, isFolder: boolean): boolean {
    for (const { rules, way } of this.levels) {
      const { ignored, unignored } = rules.test(way + name + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
