// The parser's rules on where a tag ends, for a plugin of another Markdown parser. Nothing here
// brings our own parser into a bundle.

import type { ArgumentsLookup } from "@yume-dsl/rich-text";
import type { KnownTags } from "./core/context";
import { splitRow } from "./extensions/tables/cells";
import { TagText } from "./extensions/tags/tag-text";

export type { KnownTags };
export { bindFoundArguments } from "./extensions/tags/attributes";
export type { WrittenPart, WrittenTag } from "./core/output/tags";

/** The tags in one text, where a formula such as `$$f(x) + 1$$` is none. */
export interface TagsInText {
  readonly lookup: ArgumentsLookup;
  /** Whether what looks like a head at an offset takes no end tag, as it is that of a formula. */
  isNoTag(offset: number): boolean;
  /**
   * Gives where the name ends, if a tag is meant at an offset: it may be misspelt or escaped.
   * @param closesLater Whether a closer of some form comes later in the document.
   */
  headAt(offset: number, closesLater?: () => boolean): { nameEnd: number } | undefined;
}

/** Prepares to look for tags in one text. Keep the result: it remembers what it has searched. */
export const tagsInText = (text: string, tags: KnownTags): TagsInText => new TagText(text, tags);

/** The offsets of the bars that divide a table's row. One in an inline tag or after a backslash does not. */
export function findCellDividers(row: string, tags: KnownTags): number[] {
  const cells = splitRow(row, { tags, pairsBackslashes: false });
  const edges = [0, ...cells.map(({ contentEnd }) => contentEnd)];
  return edges.filter((at) => row[at] === "|");
}
