// Reads every file that an include would bring, each once, and adds up their sizes. So files that
// include one another many times over are refused before any of them is copied.

import type { Root } from "@yume-dsl/markdown-next";
import { allChildrenOf } from "@yume-dsl/markdown-next/internal";
import { isAbsolute, normalize } from "pathe";
import type { TagLoad } from "../../tags/definition";
import { resultOf, type Steps } from "../maybe-async";
import { pathOf } from "../paths";
import { messageOf, MOST_ADDED, type Reason } from "../problems";

const MOST_LEVELS = 16;

/** To include a short file takes about as long as to parse so many characters. */
const LEAST_SIZE = 1000;

/** A file that has been read. */
export interface IncludedFile {
  /** Its path from the folder of the document. */
  name: string;
  source: string;
  /** How many nodes deep its tree is. */
  height: number;
  /** The path in each of its includes, as it was written. */
  requests: string[];
  /** Its tree, until the first use takes it. */
  tree: Root | undefined;
}

/** What one include brings. */
export interface Plan {
  file: IncludedFile;
  /** In characters, with all that the file includes. */
  size: number;
  /** One for each of the file's `requests`. */
  inner: (Plan | Reason)[];
}

/** What planning needs from the document. */
export interface Reading extends Pick<TagLoad, "file" | "readFile"> {
  parse(source: string, path: string): Root;
  requestsIn(tree: Root): string[];
}

export const refusal = (
  request: string,
  reason: string,
  code: Reason["code"] = "INVALID_INCLUDE",
): Reason => ({
  code,
  message: `Cannot include ${JSON.stringify(request)}: ${reason.replace(/\.$/, "")}.`,
});

export const TOO_LARGE = "includes may add at most 50 MB to a document";

const heightOf = (node: object): number =>
  1 + allChildrenOf(node).reduce((most, child) => Math.max(most, heightOf(child)), 0);

export class Planner {
  /** By path. A string says why the file cannot be read. */
  private readonly files = new Map<string, IncludedFile | string>();
  /** By level and path, since the level decides how much of a file's includes is read. */
  private readonly plans = new Map<string, Plan>();
  /** The paths of the document, and of the files that lead from it to the one at hand. */
  private readonly open: string[];
  /** Symbolic links can give one file any number of paths. */
  private charactersRead = 0;

  constructor(private readonly reading: Reading) {
    this.open = [reading.file === undefined ? "" : normalize(reading.file)];
  }

  /** @param from The name of the file that has the include, unless that is the document. */
  *plan(request: string, from?: string): Steps<Plan | Reason> {
    const { open, plans, files } = this;
    if (request === "") return refusal(request, "the tag needs the path of a file");
    if (isAbsolute(request)) return refusal(request, "the path must be relative to this file");
    const name = pathOf(request, from);
    const path = pathOf(name, this.reading.file);
    if (open.includes(path)) return refusal(request, "it would include itself, in a cycle");
    if (open.length > MOST_LEVELS)
      return refusal(request, `includes may be at most ${MOST_LEVELS} levels deep`, "DEPTH_LIMIT");
    const key = `${open.length} ${path}`;
    if (plans.has(key)) return plans.get(key)!;
    if (!files.has(path)) {
      if (this.charactersRead > MOST_ADDED) return refusal(request, TOO_LARGE, "BUDGET_LIMIT");
      files.set(path, yield* this.read(name, path));
    }
    const file = files.get(path)!;
    if (typeof file === "string") return refusal(request, file);

    const plan: Plan = { file, size: Math.max(LEAST_SIZE, file.source.length), inner: [] };
    open.push(path);
    for (const each of file.requests) {
      const inner = yield* this.plan(each, file.name);
      plan.inner.push(inner);
      if ("size" in inner) plan.size += inner.size;
    }
    open.pop();
    plans.set(key, plan);
    return plan;
  }

  private *read(name: string, path: string): Steps<IncludedFile | string> {
    const { readFile, parse, requestsIn } = this.reading;
    if (!readFile) return "the option `readFile` is not set";
    try {
      const source: unknown = yield* resultOf(readFile(path));
      if (typeof source !== "string") return "`readFile` did not return a string";
      this.charactersRead += Math.max(LEAST_SIZE, source.length);
      // It will be refused for its size, and parsing it would take long.
      const tree = parse(source.length > MOST_ADDED ? "" : source, path);
      return { name, source, tree, height: heightOf(tree), requests: requestsIn(tree) };
    } catch (error) {
      return messageOf(error);
    }
  }
}
