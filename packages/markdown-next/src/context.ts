import type { TagFinder } from "@yume-dsl/rich-text";
import type { Dialect } from "./dialects";

/** Containers, emphasis, links, tags and raw elements that nest deeper than this stay text. */
export const MAX_NESTING = 64;

/** A parser's options, as the grammar needs them. */
export interface Settings {
  dialect: Dialect;
  html: boolean;
  ruby: boolean | "implicit";
  hasPlugin(name: string): boolean;
  /** Finds the tags that have a plugin, in any form. Absent without the `syntax` option. */
  tags: TagFinder | undefined;
}

/** A link reference definition. `url` is safe and percent-encoded. */
export interface Definition {
  url: string;
  title: string | undefined;
}

/** The state of one call of `parse`. */
export interface Context {
  settings: Settings;
  /** By normalised label. */
  definitions: Map<string, Definition>;
  /** How many more characters references, nested tags and padded table rows may add to the output. */
  budget: number;
}

/** Takes from the budget, if there is enough left. */
export function spend(context: Context, cost: number): boolean {
  if (cost > context.budget) return false;
  context.budget -= cost;
  return true;
}
