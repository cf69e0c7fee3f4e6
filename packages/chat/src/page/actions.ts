/// <reference lib="dom" />

import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import type { TagDefinition } from "@yume-dsl/render";
import type { TagProp } from "@yume-dsl/render/internal/components";

/** The object that an action may return, to receive new props and to clean up. */
export interface ActionHandle<Props> {
  /** Receives the new props. Without this method, the action is started again for new props. */
  update?(props: Props): void;
  /** Is called when the action ends. */
  destroy?(): void;
}

/**
 * Takes the place of a component when you use no framework. Like a Svelte action, it is a function
 * that is called once with an element and its props.
 */
export type Action<Props> = {
  // The parameter of a method is bivariant, which lets an action name the tag that it expects.
  start(element: HTMLElement, props: Props): ActionHandle<Props> | void;
}["start"];

/**
 * The props that an action in your `components` receives. Pass the tag's definition to type them,
 * as in `TagProps<typeof card>`.
 */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> {
  /**
   * The argument that the tag's `render` function would receive. Each slot is an element that you
   * must insert into the page.
   */
  tag: TagProp<Definition, HTMLElement>;
  /**
   * An element that contains the tag's content and is kept up to date. You must insert this element
   * into the page.
   */
  children: HTMLElement;
}

/**
 * The props that an action in your `elements` receives, together with the element that the answer
 * has created.
 */
export interface ElementProps {
  /**
   * The mdast node that the element was rendered from. A tree from `asAST` has no such nodes.
   * Default: none.
   */
  node?: MarkdownTreeNode;
}
