// The parser's rules on where a tag ends, for a plugin of another Markdown parser. Nothing here
// brings our own parser into a bundle.

import type { ArgumentsLookup } from "@yume-dsl/rich-text";
import type { KnownTags } from "./core/context";
import { splitRow } from "./extensions/tables/cells";
import { TagText } from "./extensions/tags/tag-text";

export type { KnownTags };
export { bindFoundArguments } from "./extensions/tags/attributes";
export type { WrittenPart, WrittenTag } from "./core/output/tags";

/** Finds the tags in one text. A formula such as `$$f(x) + 1$$` does not count as a tag. */
export interface TagsInText {
  readonly lookup: ArgumentsLookup;
  /**
   * Returns whether the text at `offset` looks like the head of a tag, but begins a formula and so
   * takes no end tag.
   */
  isNoTag(offset: number): boolean;
  /**
   * Returns where the tag's name ends, if the author meant to write a tag at `offset`. The tag may
   * be misspelt or escaped.
   * @param closesLater Returns whether a closer of any form comes later in the document.
   * Default: none, so an unknown name can only belong to an inline tag.
   */
  headAt(offset: number, closesLater?: () => boolean): { nameEnd: number } | undefined;
}

/**
 * Returns an object that finds the tags in one text. Reuse the object, because it caches its
 * searches.
 */
export const tagsInText = (text: string, tags: KnownTags): TagsInText => new TagText(text, tags);

/**
 * Returns the offsets of the pipes that divide a table row into cells. A pipe inside an inline tag
 * or after a backslash does not divide the row.
 */
export function findCellDividers(row: string, tags: KnownTags): number[] {
  const cells = splitRow(row, { tags, pairsBackslashes: false });
  const edges = [0, ...cells.map(({ contentEnd }) => contentEnd)];
  return edges.filter((at) => row[at] === "|");
}
