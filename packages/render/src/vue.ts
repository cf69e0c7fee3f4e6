import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
import { type Component, defineComponent, type DefineComponent, type VNode } from "vue";
import { type MarkdownInput, showMarkdown, type ShownMarkdown } from "./components/markdown/show";
import { showRichText, type RichTextInput, type ShownRichText } from "./components/rich-text";
import type { TagProp } from "./components/tag-prop";
import { FLAG, markdownProps, withPreparedTree } from "./components/vue/props";
import { renderSkippable } from "./components/vue/views";
import { ALL_TABLES } from "./markdown/all-tables";
import type { TagDefinition } from "./tags/definition";

export type { MarkdownNode } from "./compat/element-tree";

/**
 * The props that a component in your `components` receives. The tag's content is the default slot.
 * `Fields` is the type of the tag's params.
 */
export interface TokenProps<Fields = unknown> {
  /** The tag's token. Its fields are untrusted input, so check any URL with `isSafeUrl`. */
  token: TextToken & Fields;
}

/**
 * The props that a component in your `components` receives. Pass the tag's definition to type them,
 * as in `TagProps<typeof card>`. Each entry of `tag.slots` is also a named slot.
 */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> {
  /**
   * The argument that the tag's `render` function would receive. Its attributes are untrusted
   * input, so check any URL with `isSafeUrl`.
   */
  tag: TagProp<Definition, () => VNode[]>;
}

/**
 * The props of `RichText`, which include every option of `renderHtml`.
 * @interface
 */
export type RichTextProps = RichTextInput<Component>;

/**
 * The props that a component in your `elements` receives. The element's attributes are passed as
 * fallthrough attributes, and the element's content is the default slot.
 */
export interface ElementProps {
  /**
   * The mdast node that the element was rendered from. A tree from `asAST` has no such nodes.
   * Default: none.
   */
  node?: MarkdownTreeNode;
}

/**
 * The props of `Markdown`, which include every option of `renderMarkdown`.
 * @interface
 */
export type MarkdownProps = MarkdownInput<
  Component,
  Readonly<Record<string, Component | undefined>>
>;

const richTextProps = {
  source: null,
  tokens: null,
  components: null,
  tags: null,
  allowUrl: null,
  context: null,
  idPrefix: null,
  parser: null,
  handlers: null,
  blockTags: null,
  allowForms: null,
  syntax: null,
  tagName: null,
  depthLimit: null,
  createId: null,
  onError: null,
  baseOffset: null,
  tracker: null,
  mode: null,
  trackPositions: FLAG,
  allowTrailingSpaces: FLAG,
  implicitInlineShorthand: { ...FLAG, type: [Boolean, Array] },
} satisfies Record<keyof RichTextProps, unknown>;

/** Renders source text or tokens as Vue elements, with no wrapper element. */
export const RichText = /* @__PURE__ */ defineComponent({
  name: "RichText",
  props: richTextProps,
  setup(props) {
    let shown: ShownRichText | undefined;
    return () => (shown = showRichText(props as RichTextProps, shown)).views.map(renderSkippable);
  },
}) as DefineComponent<RichTextProps>;

/**
 * Renders Markdown with tags as Vue elements, either complete or while it streams. It is safe for
 * untrusted input.
 */
export const Markdown = /* @__PURE__ */ defineComponent({
  name: "Markdown",
  props: /* @__PURE__ */ markdownProps(),
  setup(props) {
    let shown: ShownMarkdown | undefined;
    return () =>
      (shown = showMarkdown(ALL_TABLES, withPreparedTree(props as MarkdownProps), shown)).views.map(
        renderSkippable,
      );
  },
}) as DefineComponent<MarkdownProps>;
