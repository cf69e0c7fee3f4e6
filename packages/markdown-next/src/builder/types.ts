import type { Attributes } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import type { Root } from "../core/mdast-types";
import type { WriteOptions } from "../core/output/tags";

/**
 * The options of `MarkdownReader.createBuilder`. `Built` is the node type of the tree that you
 * build.
 */
export interface BuildOptions<Built extends object> extends Omit<WriteOptions, "headingId"> {
  /** Creates a text node. */
  text(text: string): Built;
  /**
   * Creates an element.
   * @param children The children, or `null` for a void element.
   * @param node The mdast node that the element is rendered from. The HTML that `highlight` and
   * `typeset` return arrives as elements, whose `node` is the code or the formula.
   */
  element(
    name: string,
    attributes: Attributes | undefined,
    children: Built[] | null,
    node: Nodes,
  ): Built;
  /** Creates a node that groups consecutive siblings. It is called only with `inGroups`. */
  group(children: Built[]): Built;
  /** Returns a new `headingId` function for each document. Default: none. */
  startHeadingIds?: () => (text: string) => string;
}

/**
 * Builds the elements of an mdast tree. For a block that was in an earlier tree, the builder
 * returns the same objects again, so do not change a node after you have passed it in. The
 * outermost elements of a pending node have the attribute `data-pending`.
 *
 * With `inGroups`, the blocks after the first 32 of any list of blocks are put into groups. A group
 * whose blocks have not changed is the same object as before.
 */
export type Builder<Built extends object> = (
  root: Root,
  options?: {
    /** Whether to put the blocks of long lists into groups. Default: `false`. */
    inGroups?: boolean;
  },
) => Built[];
