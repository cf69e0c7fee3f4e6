import type { TextToken } from "@yume-dsl/rich-text";
import {
  createCommentVNode,
  defineComponent,
  h,
  Text,
  toRaw,
  type Component,
  type DefineComponent,
  type FunctionalComponent,
  type VNode,
} from "vue";
import { attributesOf, elementNameOf } from "./components/attributes";
import { showMarkdown, type MarkdownProps } from "./components/markdown";
import { showRichText, type RichTextInput, type ShownRichText } from "./components/rich-text";
import { losesLineBreak, onlyTextOf, type View } from "./components/view";

export type { MarkdownNode, MarkdownProps } from "./components/markdown";

/** The props of one of your `components`; its default slot is the content. `Fields` names the params of its tag. */
export interface TokenProps<Fields = unknown> {
  /** Its fields are the author's text, unchecked: pass an address through `isSafeUrl`. */
  token: TextToken & Fields;
}

/** The props of `RichText`. Every option of `renderHtml` is one. */
export type RichTextProps = RichTextInput<Component>;

const renderChildren = (view: View): VNode[] =>
  view.children.map((child) =>
    child.draft.kind === "component" ? renderSkippable(child) : renderView(child),
  );

function renderView(view: View): VNode {
  const { draft, key } = view;
  if (draft.kind === "text") return h(Text, { key }, draft.text);
  if (draft.token) {
    return h(toRaw(draft.component as Component), { token: draft.token }, () =>
      renderChildren(view),
    );
  }
  const props: Record<string, string> = { key };
  for (const [info, value] of attributesOf(view)) props[info.attribute] = info.boolean ? "" : value;
  const children = losesLineBreak(view)
    ? [createCommentVNode(), ...renderChildren(view)]
    : (onlyTextOf(view) ?? renderChildren(view));
  return h(elementNameOf(view), props, children);
}

// Vue leaves a component alone while its props are the same.
const Part: FunctionalComponent<{ view: View }> = /* @__PURE__ */ Object.assign(
  ({ view }: { view: View }) => renderView(view),
  { props: ["view"] },
);

const renderSkippable = (view: View): VNode => h(Part, { key: view.key, view });

// Without the default, Vue would turn an absent flag into `false` and override a parser's own.
const FLAG = { type: Boolean, default: undefined };

const richTextProps = {
  source: null,
  tokens: null,
  components: null,
  tags: null,
  allowUrl: null,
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

/** Shows the tree of `@yume-dsl/markdown-next` as Vue elements. It is safe with anyone's text. */
export const Markdown = /* @__PURE__ */ defineComponent({
  name: "Markdown",
  props: { tree: null, trusted: FLAG, allowUrl: null },
  setup(props) {
    let views: readonly View[] | undefined;
    return () => (views = showMarkdown(props as MarkdownProps, views)).map(renderSkippable);
  },
}) as DefineComponent<MarkdownProps>;
