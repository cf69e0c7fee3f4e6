// A glob is matched one name at a time, so that a search enters only the folders that can match, and
// no spelling of the way to its first folder (`../`, a link, brackets in a name) can make it miss.

import { statSync } from "node:fs";
import { isAbsolute, join, parse, posix } from "node:path";
import { expand } from "brace-expansion";
import picomatch from "picomatch";
import { wayFrom } from "@yume-dsl/render/internal/files";

const ANY_DEPTH = "**";

type Part = typeof ANY_DEPTH | ((name: string) => boolean);

/** Which parts of a glob may match the next name. One past the last stands for a whole match. */
export type Progress = readonly number[];

export const isGlob = (text: string): boolean => picomatch.scan(text).isGlob;

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function partOf(written: string): Part {
  if (written === ANY_DEPTH) return written;
  // To the library any brackets are a group, but `(v2)` and `(1)` are common in names.
  const glob = written.replace(/(?<![\\@!+*?])\(([^()|\\]*)\)/g, "\\($1\\)");
  // Without the flag, a wildcard misses a name that starts with a line break.
  const pattern = picomatch.makeRe(glob, {
    dot: true,
    nonegate: true,
    fastpaths: false,
    flags: "s",
  });
  return (name) => name === written || pattern.test(name);
}

export class Glob {
  readonly start: Progress;

  /** @param base The path that `parts` go on from. Without any, the glob matches that alone. */
  constructor(
    readonly base: string,
    private readonly parts: Part[] = [],
  ) {
    this.start = this.withSkips([0]);
  }

  /** One glob for each choice in braces. A leading name that exists is taken as it is. */
  static parse(pattern: string, from = "."): Glob[] {
    const whole = Glob.parseOne(pattern, from);
    return whole.rest.includes("{")
      ? expand(whole.rest).map((rest) => Glob.parseOne(rest, whole.glob.base).glob)
      : [whole.glob];
  }

  private static parseOne(pattern: string, from: string): { glob: Glob; rest: string } {
    const { root } = parse(pattern);
    const names = posix.normalize(pattern.slice(root.length)).split("/").filter(Boolean);
    let base = isAbsolute(pattern) ? root : from;
    for (; names.length > 0; names.shift()) {
      const [name] = names;
      if (isFolder(join(base, name))) base = join(base, name);
      else if (isGlob(name) || name.includes("{")) break;
      else base = join(base, name.replace(/\\(.)/g, "$1"));
    }
    return { glob: new Glob(base, names.map(partOf)), rest: names.join("/") };
  }

  advance(progress: Progress, name: string): Progress {
    return this.withSkips(
      progress.flatMap((index) => {
        const part = this.parts[index];
        return part === ANY_DEPTH ? index : part?.(name) ? index + 1 : [];
      }),
    );
  }

  isMatch(progress: Progress): boolean {
    return progress.includes(this.parts.length);
  }

  /** Whether it matches a path, or a folder above it. */
  covers(path: string, reachesOutside: boolean): boolean {
    const { names, leaves } = wayFrom(this.base, path);
    if (leaves && !reachesOutside) return false;
    let progress = this.start;
    for (const name of names) {
      if (this.isMatch(progress)) return true;
      if (name !== "..") progress = this.advance(progress, name);
    }
    return this.isMatch(progress);
  }

  private withSkips(indexes: number[]): Progress {
    const all = new Set(indexes);
    for (const index of all) if (this.parts[index] === ANY_DEPTH) all.add(index + 1);
    return [...all].sort((a, b) => a - b);
  }
}

/** Whether an argument or pattern takes files away. `!(a|b)` is a glob of its own. */
export const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);

/** Tells whether some patterns ignore a path. The last that covers it decides. */
export function ignoring(patterns: readonly string[], from: string): (path: string) => boolean {
  const rules = patterns.flatMap((pattern) => {
    const takesBack = isNegated(pattern);
    const written = takesBack ? pattern.slice(1) : pattern;
    // A search may start above the folder of the patterns, and "at any depth" is meant there too.
    const anywhere = written.startsWith(ANY_DEPTH);
    const globs = written === "" ? [] : Glob.parse(written, from);
    return globs.map((glob) => ({ glob, takesBack, anywhere }));
  });
  return (path) =>
    rules.findLast(({ glob, anywhere }) => glob.covers(path, anywhere))?.takesBack === false;
}
