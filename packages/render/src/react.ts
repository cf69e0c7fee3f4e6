import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
// React's build for server components has no state hooks, and importing one by name would fail.
import React, {
  type ComponentClass,
  type ComponentProps,
  type ComponentType,
  type JSX,
  type JSXElementConstructor,
  type ReactElement,
  type ReactNode,
} from "react";
import { elementNameOf } from "./components/attributes";
import { type MarkdownInput, showMarkdown, type ShownMarkdown } from "./components/markdown/show";
import { reactPropsOf } from "./components/react-props";
import { showRichText, type RichTextInput, type ShownRichText } from "./components/rich-text";
import { type TagProp, tagPropOf } from "./components/tag-prop";
import { isSkippable, losesLineBreak, onlyTextOf, type View } from "./components/view";
import type { TagDefinition } from "./tags/definition";

export type { MarkdownNode } from "./compat/element-tree";

/** What one of your `components` is given. `Fields` names the params of its tag. */
export interface TokenProps<Fields = unknown> {
  /** Its fields are the author's text, unchecked: pass an address through `isSafeUrl`. */
  token: TextToken & Fields;
  /** The rendered content. */
  children?: ReactNode;
}

/** What one of your `components` is given, typed by the definition of its tag: `TagProps<typeof card>`. */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> extends TokenProps {
  /** What `render` would be told. An attribute is the author's text: pass a URL through `isSafeUrl`. */
  tag: TagProp<Definition, ReactNode>;
}

// The parameter of a method is bivariant, which lets a component name the fields that it expects.
type ComponentFor<Props> =
  ComponentType<Props> | { render(props: Props): ReactNode | Promise<ReactNode> }["render"];

/** With two signatures it does not type the props of a component that is written in place. */
interface TakingToken {
  render(props: TokenProps): ReactNode | Promise<ReactNode>;
  render<Fields>(props: TokenProps, fields?: Fields): ReactNode | Promise<ReactNode>;
}

type TokenComponent = ComponentFor<TagProps> | TakingToken["render"] | ComponentClass<TokenProps>;

/** A component that has a prop `tag` must take that of the definition with its name. */
type CheckedComponents<Tags, Components> = {
  readonly [Name in keyof Components & keyof Tags]?: Components[Name] extends JSXElementConstructor<
    infer Props
  >
    ? Props extends { tag: infer Wanted }
      ? Tags[Name] extends TagDefinition
        ? string extends keyof TagProps<Tags[Name]>["tag"]["attributes"]
          ? unknown
          : TagProps<Tags[Name]>["tag"] extends Wanted
            ? unknown
            : ComponentType<TagProps<Tags[Name]>>
        : unknown
      : unknown
    : unknown;
};

/** Lets TypeScript compare the props `tags` and `components`. */
interface MatchingProps<Tags, Components> {
  tags?: Tags;
  components?: Components & NoInfer<CheckedComponents<Tags, Components>>;
}

/**
 * The props of `RichText`. Every option of `renderHtml` is one.
 * @interface
 */
export type RichTextProps = RichTextInput<TokenComponent>;

/** What one of your `elements` is given: the props of the element that it replaces, and the node. */
export type ElementProps<Name extends keyof JSX.IntrinsicElements = "div"> =
  ComponentProps<Name> & {
    /** The rendered content. */
    children: ReactNode;
    /** The mdast node that gives the element. The tree of `asAST` has none. */
    node?: MarkdownTreeNode;
    "data-pending"?: "";
  };

type ElementComponents = {
  readonly [Name in keyof JSX.IntrinsicElements]?: ComponentFor<ElementProps<Name>>;
} & { readonly [customElement: `${string}-${string}`]: ComponentFor<ElementProps> | undefined };

/**
 * The props of `Markdown`. Every option of `renderMarkdown` is one.
 * @interface
 */
export type MarkdownProps = MarkdownInput<TokenComponent, ElementComponents>;

const { createElement, Fragment } = React;

function renderChildren(view: View): ReactNode {
  if (view.children.length === 0) return undefined;
  const text = onlyTextOf(view);
  if (text !== undefined) return text;
  return view.children.map((child) =>
    isSkippable(child) ? renderSkippable(child) : renderView(child),
  );
}

const CLIENT_REFERENCE = Symbol.for("react.client.reference");

function renderComponent(view: View): ReactElement {
  const { draft, key } = view;
  const component = draft.component as ComponentType<TagProps> & { $$typeof?: symbol };
  const [tag, content] = tagPropOf(view, renderChildren);
  // A server component cannot pass a function to a client component.
  if (component.$$typeof === CLIENT_REFERENCE) delete (tag as { text?: unknown }).text;
  return createElement(component, { key, token: draft.token!, tag }, renderChildren(content));
}

function renderView(view: View): ReactElement {
  const { draft, key } = view;
  if (draft.kind === "text") return createElement(Fragment, { key }, draft.text);
  if (draft.use) return renderComponent(view);
  let children = renderChildren(view);
  // React looks at each child of what it skips, so a group has only one.
  if (draft.kind === "group") {
    return createElement(Fragment, { key }, createElement(Fragment, { key }, children));
  }
  const name = elementNameOf(view);
  if (name === "textarea") children = undefined;
  // React protects the line break only when it is in the sole child.
  if (Array.isArray(children) && losesLineBreak(view)) {
    children = [createElement("span", { key: "first" }, children[0]), ...children.slice(1)];
  }
  const props = reactPropsOf(view);
  if (draft.component) props.node = draft.node;
  return createElement((draft.component as ComponentType | undefined) ?? name, props, children);
}

// React skips an element that it was given last time. Unlike `memo`, that adds nothing to its stack.
const elementsByView = new WeakMap<View, ReactElement>();

function renderSkippable(view: View): ReactElement {
  const element = elementsByView.get(view) ?? renderView(view);
  elementsByView.set(view, element);
  return element;
}

const renderViews = (views: readonly View[]): ReactElement =>
  createElement(Fragment, null, views.map(renderSkippable));

/** Makes a value from the one last committed. A server component renders once, so it has none. */
function useSuccessor<Value>(make: (last?: Value) => Value): Value {
  if (!("useRef" in React)) return make();
  const last = React.useRef<Value | undefined>(undefined);
  const value = make(last.current);
  React.useEffect(() => {
    last.current = value;
  });
  return value;
}

/** Shows source text or tokens as React elements, with no element around them. */
export function RichText<
  Tags extends RichTextProps["tags"],
  Components extends RichTextProps["components"],
>(
  props: Omit<RichTextProps, "tags" | "components"> & MatchingProps<Tags, Components>,
): ReactElement;
export function RichText(props: RichTextProps): ReactElement {
  return renderViews(useSuccessor<ShownRichText>((last) => showRichText(props, last)).views);
}

/** Shows Markdown with tags as React elements, also as it streams. It is safe with anyone's text. */
export function Markdown<
  Tags extends MarkdownProps["tags"],
  Components extends MarkdownProps["components"],
>(
  props: Omit<MarkdownProps, "tags" | "components"> & MatchingProps<Tags, Components>,
): ReactElement;
export function Markdown(props: MarkdownProps): ReactElement {
  return renderViews(useSuccessor<ShownMarkdown>((last) => showMarkdown(props, last)).views);
}
