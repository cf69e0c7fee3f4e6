import type { MarkdownTreeNode } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
import type {
  ComponentClass,
  ComponentProps,
  ComponentType,
  JSX,
  JSXElementConstructor,
  ReactNode,
} from "react";
import type { TagDefinition } from "../../tags/definition";
import type { MarkdownInput } from "../markdown/show";
import type { RichTextInput } from "../rich-text";
import type { TagProp } from "../tag-prop";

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
export type ComponentFor<Props> =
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
export interface MatchingProps<Tags, Components> {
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
