// The crawlers that we tried pass over what they cannot list, and take some links for loops. A lint
// that skips a file must not succeed, so this walk is our own.

import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { isDocument } from "../files/kind";
import { GitIgnores } from "./gitignore";
import { type Glob, isFolder, type Progress } from "./glob";

export interface SearchOptions {
  /** Whether a file that the glob itself matches counts only if it is a document. */
  onlyDocuments: boolean;
  /** The names of folders to stay out of. */
  skipped: string[];
  usesGitIgnore: boolean;
}

export interface Found {
  files: string[];
  unreadable: { path: string; error: unknown }[];
  /** Whether a `.gitignore` has taken away something that might have counted. */
  hasIgnored: boolean;
}

interface Folder {
  path: string;
  progress: Progress;
  /** Whether the glob has matched it or one above it, which asks for all its documents. */
  isMatched: boolean;
  gitIgnores: GitIgnores | undefined;
}

/** A link that leads nowhere, as an editor's lock does, hides no file. */
const LEADS_NOWHERE = ["ENOENT", "ENOTDIR", "ELOOP"];

class Walk implements Found {
  readonly files: string[] = [];
  readonly unreadable: Found["unreadable"] = [];
  hasIgnored = false;
  private readonly folders: Folder[] = [];
  /** They come last, so that a folder is searched under its own name if it has one here. */
  private readonly links: Folder[] = [];
  private readonly searched = new Set<string>();
  private readonly fail = (path: string, error: unknown): void =>
    void this.unreadable.push({ path, error });

  constructor(
    private readonly glob: Glob,
    private readonly options: SearchOptions,
  ) {}

  run(): this {
    const { base: path, start: progress } = this.glob;
    const isMatched = this.glob.isMatch(progress);
    if (!isFolder(path)) {
      if (this.follow(path)?.isFile() && isMatched) this.files.push(path);
      return this;
    }
    const gitIgnores = this.options.usesGitIgnore ? GitIgnores.at(path, this.fail) : undefined;
    this.folders.push({ path, progress, isMatched, gitIgnores });
    let nextLink = 0;
    for (let folder; (folder = this.folders.pop() ?? this.links[nextLink++]);) {
      for (const entry of this.entriesOf(folder)) this.visit(entry, folder);
    }
    return this;
  }

  private entriesOf({ path, progress, isMatched }: Folder): Dirent[] {
    try {
      // Links may lead to a folder again, and only another part of the glob can then find more.
      const key = `${isMatched} ${progress} ${realpathSync.native(path)}`;
      if (this.searched.has(key)) return [];
      this.searched.add(key);
      return readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      this.fail(path, error);
      return [];
    }
  }

  private follow(path: string): Stats | undefined {
    try {
      return statSync(path);
    } catch (error) {
      if (!LEADS_NOWHERE.includes((error as NodeJS.ErrnoException).code!)) this.fail(path, error);
      return undefined;
    }
  }

  private visit(entry: Dirent, folder: Folder): void {
    const { name } = entry;
    const progress = this.glob.advance(folder.progress, name);
    if (progress.length === 0 && !folder.isMatched) return;
    const path = join(folder.path, name);
    const isMatch = this.glob.isMatch(progress);
    const isMatched = isMatch || folder.isMatched;
    const target = entry.isSymbolicLink() ? this.follow(path) : entry;
    const isWanted = target?.isDirectory()
      ? !this.options.skipped.includes(name)
      : target?.isFile() && (isDocument(name) ? isMatched : isMatch && !this.options.onlyDocuments);
    if (!isWanted) return;
    if (folder.gitIgnores?.ignores(name, target!.isDirectory())) this.hasIgnored = true;
    else if (target!.isFile()) this.files.push(path);
    else {
      const gitIgnores = folder.gitIgnores?.enter(path);
      (target === entry ? this.folders : this.links).push({
        path,
        progress,
        isMatched,
        gitIgnores,
      });
    }
  }
}

/** Finds the files that a glob matches, and the documents in the folders that it matches. */
export const search = (glob: Glob, options: SearchOptions): Found => new Walk(glob, options).run();
