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

/**
 * The props that a component in your `components` receives. `Fields` is the type of the tag's
 * params.
 */
export interface TokenProps<Fields = unknown> {
  /** The tag's token. Its fields are untrusted input, so check any URL with `isSafeUrl`. */
  token: TextToken & Fields;
  /** The rendered content of the tag. Default: none. */
  children?: ReactNode;
}

/**
 * The props that a component in your `components` receives. Pass the tag's definition to type them,
 * as in `TagProps<typeof card>`.
 */
export interface TagProps<out Definition extends TagDefinition = TagDefinition> extends TokenProps {
  /**
   * The argument that the tag's `render` function would receive. Its attributes are untrusted
   * input, so check any URL with `isSafeUrl`.
   */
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

/** Lets TypeScript check that the props `tags` and `components` match. */
export interface MatchingProps<Tags, Components> {
  tags?: Tags;
  components?: Components & NoInfer<CheckedComponents<Tags, Components>>;
}

/**
 * The props of `RichText`, which include every option of `renderHtml`.
 * @interface
 */
export type RichTextProps = RichTextInput<TokenComponent>;

/**
 * The props that a component in your `elements` receives: the props of the HTML element that the
 * component replaces, and the mdast node.
 */
export type ElementProps<Name extends keyof JSX.IntrinsicElements = "div"> =
  ComponentProps<Name> & {
    /** The rendered content of the element. */
    children: ReactNode;
    /**
     * The mdast node that the element was rendered from. A tree from `asAST` has no such nodes.
     * Default: none.
     */
    node?: MarkdownTreeNode;
    /** Is set while a stream shows the element as if it were closed. Default: none. */
    "data-pending"?: "";
  };

type ElementComponents = {
  readonly [Name in keyof JSX.IntrinsicElements]?: ComponentFor<ElementProps<Name>>;
} & { readonly [customElement: `${string}-${string}`]: ComponentFor<ElementProps> | undefined };

/**
 * The props of `Markdown`, which include every option of `renderMarkdown`.
 * @interface
 */
export type MarkdownProps = MarkdownInput<TokenComponent, ElementComponents>;
