import type { WrittenTag } from "@yume-dsl/markdown-next/hosts";
import type { Parser } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { YumePluginOptions } from "./options";

/**
 * The tag definitions that a parser and a ruleset were made from. `createMarkdownItOptions` puts
 * them on the ruleset's `interpret`, so that they are gone if a user replaces or wraps that.
 */
export interface Definitions<TEnv> {
  parser: Parser;
  shapes: ReadonlyMap<string, TagShape>;
  /** Gives a tag's HTML, cut where the `export` of each of its parts belongs. */
  piecesOf<Content>(tag: WrittenTag<Content>, env: TEnv): (string | Content)[];
}

/** The definitions, if they say all that the options do. */
export function definitionsOf<TEnv>({
  parser,
  ruleset,
}: YumePluginOptions<TEnv>): Definitions<TEnv> | undefined {
  const { definitions } = ruleset.interpret as { definitions?: Definitions<TEnv> };
  return definitions?.parser === parser && !ruleset.onError ? definitions : undefined;
}
