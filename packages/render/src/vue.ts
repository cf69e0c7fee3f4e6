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

/** The props of one of your `components`; its default slot is the content. `Fields` names the params of its tag. */
export interface TokenProps<Fields = unknown> {
  /** Its fields are the author's text, unchecked: pass an address through `isSafeUrl`. */
  token: TextToken & Fields;
}

/**
 * The prop of one of your `components`, typed by the definition of its tag: `TagProps<typeof card>`.
 * Each of `tag.slots` is a named slot too.
 */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> {
  /** What `render` would be told. An attribute is the author's text: pass a URL through `isSafeUrl`. */
  tag: TagProp<Definition, () => VNode[]>;
}

/**
 * The props of `RichText`. Every option of `renderHtml` is one.
 * @interface
 */
export type RichTextProps = RichTextInput<Component>;

/** The props of one of your `elements`. The element's attributes fall through, and its content is the default slot. */
export interface ElementProps {
  /** The mdast node that gives the element. The tree of `asAST` has none. */
  node?: MarkdownTreeNode;
}

/**
 * The props of `Markdown`. Every option of `renderMarkdown` is one.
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

/** Shows source text or tokens as Vue elements, with no element around them. */
export const RichText = /* @__PURE__ */ defineComponent({
  name: "RichText",
  props: richTextProps,
  setup(props) {
    let shown: ShownRichText | undefined;
    return () => (shown = showRichText(props as RichTextProps, shown)).views.map(renderSkippable);
  },
}) as DefineComponent<RichTextProps>;

/** Shows Markdown with tags as Vue elements, also as it streams. It is safe with anyone's text. */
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
