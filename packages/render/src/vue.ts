import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import { RENDERER_OPTIONS } from "@yume-dsl/markdown-next/internal";
import type { TextToken } from "@yume-dsl/rich-text";
import {
  createCommentVNode,
  defineComponent,
  Fragment,
  h,
  Text,
  toRaw,
  type Component,
  type DefineComponent,
  type FunctionalComponent,
  type VNode,
} from "vue";
import { attributesOf, elementNameOf } from "./components/attributes";
import { type MarkdownInput, showMarkdown, type ShownMarkdown } from "./components/markdown/show";
import { showRichText, type RichTextInput, type ShownRichText } from "./components/rich-text";
import { type TagProp, tagPropOf } from "./components/tag-prop";
import { isSkippable, losesLineBreak, onlyTextOf, type View } from "./components/view";
import type { TagDefinition, TagUse } from "./tags/definition";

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

/** Vue 3.3 would set these as properties, which take only whole numbers. */
const SIZE_OF_MEDIA = /^(?:img|video|canvas|source) (?:width|height)$/;

const renderChildren = (view: View): VNode[] =>
  view.children.map((child) => (isSkippable(child) ? renderSkippable(child) : renderView(child)));

/** As much of a component as says which props it takes. */
interface Declaring {
  props?: readonly string[] | object;
  extends?: Declaring;
  mixins?: Declaring[];
  __vccOpts?: Declaring;
}

const declares = ({ props = [], mixins = [], ...others }: Declaring, name: string): boolean =>
  (Array.isArray(props) ? props.includes(name) : name in props) ||
  [...mixins, others.extends, others.__vccOpts].some((base) => base && declares(base, name));

/** Vue would write a prop that a component does not declare into its element, as an attribute. */
function renderComponent(view: View): VNode {
  const { token, use, component: given } = view.draft;
  const component = toRaw(given) as Component & Declaring;
  const [tag, content] = tagPropOf(view, (slot) => () => renderChildren(slot));
  const takesAny = typeof component === "function" && !component.props && !component.__vccOpts;
  // What an async component declares is not known yet.
  const mayTakeTag = "__asyncLoader" in component && !isPlainUse(use!);
  const takesTag = declares(component, "tag");
  const props =
    takesTag && !declares(component, "token")
      ? { tag }
      : takesTag || takesAny || mayTakeTag
        ? { token, tag }
        : { token };
  return h(component, props, { ...tag.slots, default: () => renderChildren(content) });
}

const isPlainUse = ({ attributes, slots, items, parent, data }: TagUse): boolean =>
  Object.keys({ ...attributes, ...slots }).length + items.length === 0 &&
  !parent &&
  data === undefined;

function renderView(view: View): VNode {
  const { draft, key } = view;
  if (draft.kind === "text") return h(Text, { key }, draft.text);
  if (draft.kind === "group") return h(Fragment, renderChildren(view));
  if (draft.use) return renderComponent(view);
  const name = elementNameOf(view);
  const props: Record<string, unknown> = { key };
  for (const [{ attribute, boolean }, value] of attributesOf(view)) {
    // No property has a name in capitals, and the DOM and the server both write it in lower case.
    const isSize = !draft.component && SIZE_OF_MEDIA.test(`${name} ${attribute}`);
    props[isSize ? attribute.toUpperCase() : attribute] = boolean ? "" : value;
  }
  const content = (): VNode[] =>
    losesLineBreak(view) ? [createCommentVNode(), ...renderChildren(view)] : renderChildren(view);
  if (draft.component) {
    return h(toRaw(draft.component as Component), { ...props, node: draft.node }, content);
  }
  return h(name, props, (!losesLineBreak(view) && onlyTextOf(view)) || content());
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

const FLAG_OR_WORD = { type: [Boolean, String], default: undefined };

/** Vue makes `true` of a bare attribute only for a prop that is declared as a flag. */
function markdownProps(): Record<string, object | null> {
  const options = Object.entries(RENDERER_OPTIONS).map(([name, type]) => {
    const values: readonly unknown[] = typeof type === "string" ? [] : type;
    return [name, values.includes(true) ? (values.length > 2 ? FLAG_OR_WORD : FLAG) : null];
  });
  const own = { source: null, tree: null, components: null, elements: null };
  return { ...own, streaming: FLAG, trusted: FLAG, ...Object.fromEntries(options) };
}

/** What `renderDocument` keeps beside its tree is not found by a proxy of that. */
function withPreparedTree(props: MarkdownProps): MarkdownProps {
  const tree = toRaw(props.tree);
  return tree && "data" in tree && tree.data?.document ? { ...props, tree } : props;
}

/** Shows Markdown with tags as Vue elements, also as it streams. It is safe with anyone's text. */
export const Markdown = /* @__PURE__ */ defineComponent({
  name: "Markdown",
  props: /* @__PURE__ */ markdownProps(),
  setup(props) {
    let shown: ShownMarkdown | undefined;
    return () =>
      (shown = showMarkdown(withPreparedTree(props as MarkdownProps), shown)).views.map(
        renderSkippable,
      );
  },
}) as DefineComponent<MarkdownProps>;
