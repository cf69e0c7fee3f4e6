// `remark-rehype` takes no handlers from a plugin, but it makes any element that a node's `data`
// names. So a node of ours is replaced by nodes for its elements, around its own content.

import { wordSet } from "@yume-dsl/rich-text/elements";
import type { ElementContent, Properties } from "hast";
import type { Data, Nodes } from "mdast";

/** An element that is not the outermost of a node, and text that an element adds. */
export const ELEMENT = "yumeElement";
export const TEXT = "yumeText";
/** These two give no output. They stand around that of a node which is not one element. */
export const START = "yumeStart";
export const END = "yumeEnd";

/** The `holder` of a tag that shows a param and no content. */
export const NO_PART = -1;

/** What a node was before it was reshaped. */
export interface Origin {
  /** Without the content that has stayed in the tree. */
  node: AnyNode;
  /** Which of its children held that content, or `"self"`. Absent if none has stayed. */
  holder?: number | "self";
  /** Which child of its tag it was, if it is a param that is read as Markdown. */
  part?: number;
  /** The URL that a tag's `link` or `image` node was given. */
  url?: string;
}

/** A node of mdast, or one of the above. */
export interface AnyNode {
  type: string;
  value?: string;
  url?: string;
  children?: AnyNode[];
  titleChildren?: AnyNode[];
  position?: Nodes["position"];
  data?: Data & {
    hName?: string;
    hProperties?: Properties;
    hChildren?: ElementContent[];
    origin?: Origin;
    /** Set on what only stands for output. Its children may be content. */
    isOutput?: true;
  };
}

const HOLDS_BLOCKS = wordSet(
  "root blockquote listItem footnoteDefinition yumeBody containerDirective mdxJsxFlowElement",
);

export const holdsBlocks = ({ type }: AnyNode): boolean => HOLDS_BLOCKS.has(type);
