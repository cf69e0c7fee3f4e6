/// <reference lib="dom" />

import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import type { TagDefinition } from "@yume-dsl/render";
import type { TagProp } from "@yume-dsl/render/internal/components";

/** What an action gives, to follow its props and to end. Without `update`, it is started anew for new props. */
export interface ActionHandle<Props> {
  update?(props: Props): void;
  destroy?(): void;
}

/**
 * A component of yours where there is no framework. Like a Svelte action, it is called once with an element
 * and its props.
 */
export type Action<Props> = {
  // The parameter of a method is bivariant, which lets an action name the tag that it expects.
  start(element: HTMLElement, props: Props): ActionHandle<Props> | void;
}["start"];

/** What one of your `components` is given, typed by the definition of its tag: `TagProps<typeof card>`. */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> {
  /** What `render` would be told. Each slot is an element for you to place. */
  tag: TagProp<Definition, HTMLElement>;
  /** An element for you to place, which holds the content and is kept up to date. */
  children: HTMLElement;
}

/** What one of your `elements` is given, with the element that the answer has made. */
export interface ElementProps {
  /** The mdast node that gives the element. The tree of `asAST` has none. */
  node?: MarkdownTreeNode;
}
