import type { WrittenTag } from "@yume-dsl/markdown-next/hosts";
import type { Parser } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { MarkdownIt } from "markdown-it";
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

/** Gives the function that ends the document. */
type StartDocument = (acceptsUrl: (url: string) => boolean) => () => void;

/**
 * Has the tags of each document share a scope of their own, and the host check their URLs, if
 * `createMarkdownItOptions` made them.
 */
export function scopeDocuments<TEnv>(md: MarkdownIt, { ruleset }: YumePluginOptions<TEnv>): void {
  const { startDocument } = ruleset.interpret as { startDocument?: StartDocument };
  if (!startDocument) return;
  const { core } = md;
  const acceptsUrl = (url: string): boolean => md.validateLink(md.normalizeLink(url));
  const process = core.process.bind(core);
  let endDocument: (() => void) | undefined;
  core.process = (state) => {
    // A plugin may parse a part of the document on its own.
    if (endDocument) return process(state);
    endDocument = startDocument(acceptsUrl);
    try {
      process(state);
    } finally {
      endDocument();
      endDocument = undefined;
    }
  };
}

/** The definitions, if they say all that the options do. */
export function definitionsOf<TEnv>({
  parser,
  ruleset,
}: YumePluginOptions<TEnv>): Definitions<TEnv> | undefined {
  const { definitions } = ruleset.interpret as { definitions?: Definitions<TEnv> };
  return definitions?.parser === parser ? definitions : undefined;
}
