import type { Attributes } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import type { Root } from "../core/mdast-types";
import type { WriteOptions } from "../core/output/tags";

/** The options of `MarkdownReader.createBuilder`. `Built` is a node of your own kind of tree. */
export interface BuildOptions<Built extends object> extends Omit<WriteOptions, "headingId"> {
  text(text: string): Built;
  /**
   * @param children `null` for a void element.
   * @param node The node that gives the element. The HTML of `highlight` and `typeset` comes as
   * elements of the code or formula.
   */
  element(
    name: string,
    attributes: Attributes | undefined,
    children: Built[] | null,
    node: Nodes,
  ): Built;
  /** Makes something that stands for a run of siblings, if the builder is asked for groups. */
  group(children: Built[]): Built;
  /** Gives a `headingId` for one document. */
  startHeadingIds?: () => (text: string) => string;
}

/**
 * Builds the elements of a tree. For a block that was in an earlier tree it gives the same objects as
 * then, so no node may be changed once it has been given. The outermost elements of a pending node
 * have `data-pending`. With `inGroups`, blocks past the first 32 in any list of them come in groups,
 * and a group whose blocks are the same is the same object.
 */
export type Builder<Built extends object> = (
  root: Root,
  options?: { inGroups?: boolean },
) => Built[];
