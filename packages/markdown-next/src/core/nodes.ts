// The tree inside. It has mdast's names and fields, so that one mapping turns either into elements,
// but it is leaner: text is a string, positions are offsets, and a container's children are made
// only as they are walked. It records what was written, and no dialect's HTML.

import type * as Mdast from "mdast";
import type { ReferenceType } from "mdast";
import type { Excerpt } from "./excerpt";
import type { YumeArgumentData, YumeTag } from "./mdast-types";

/** A range of offsets. It includes `start` and excludes `end`. */
export interface Range {
  start: number;
  end: number;
}

/** Inline nodes with the range that they fill. Their offsets are into the text that they come from. */
export interface Inlines {
  children: Inline[];
  contentStart: number;
  contentEnd: number;
}

/** Inline nodes that fill a text. */
export interface Leaf {
  children: Inline[];
  content: Excerpt;
}

/** What a link or image leads to, with escapes and character references undone. */
export interface Target {
  url: string;
  title: string | null;
}

export interface Label {
  identifier: string;
  label: string;
}

export type Reference = Label & { referenceType: ReferenceType };

/** `isBare` marks a URL without brackets. */
export type Link = Range & Inlines & Target & { type: "link"; isBare: boolean };

/** An unescaped divider that ends an argument. */
export type Divider = Range & { type: "divider"; value: string };

/** All the arguments of a tag, with a divider between each two. Its range is in `source`. */
export interface Arguments extends Range {
  /** Without the escapes of the tag language. */
  content: Excerpt;
  /** The text of the paragraph, cell or opener, which is the parent of `content`. */
  source: Excerpt;
  inlines: Inline[];
}

export interface Argument extends Range, Inlines, Leaf {
  type: "yumeArgument";
  value: string;
  data: YumeArgumentData | undefined;
  /** With its escapes, but not the white space beside a divider. */
  source: string;
}

export interface Body extends Range {
  type: "yumeBody";
  value: string | undefined;
  children: Iterable<Block>;
  isEmpty: boolean;
  /** The body as written. For a block it may take time in proportion to that. */
  readSource(): string;
}

/** Its arguments and body have offsets into the document, wherever the tag stands. */
export interface Tag extends Range, Pick<YumeTag, "name" | "form" | "spelling" | "attributes"> {
  type: "yumeTag";
  /** Where it starts in the document. */
  origin: number;
  children: (Argument | Body)[];
  arguments: Arguments;
}

export type Emphasis = Range & Inlines & { type: "emphasis" | "strong" };

type CoreInline =
  | (Range &
      (
        | { type: "break"; isSoft: boolean }
        | { type: "inlineCode" | "html"; value: string }
        | (Inlines & Reference & { type: "linkReference" })
        | (Inlines & Target & { type: "image"; alt: string })
        | (Inlines & Reference & { type: "imageReference"; alt: string })
      ))
  | Emphasis
  | Link
  | Divider
  | Tag;

type CoreBlock =
  | (Range &
      (
        | (Leaf & { type: "paragraph" })
        | (Leaf & { type: "heading"; depth: number; explicitId: string | undefined })
        | { type: "thematicBreak" }
        | Pick<Mdast.Code, "type" | "lang" | "meta" | "value" | "data">
        | { type: "html"; value: string }
        | (Label & Target & { type: "definition" })
        | { type: "blockquote"; children: Iterable<Block> }
        | { type: "listItem"; spread: boolean; checked: boolean | null; children: Iterable<Block> }
        /** `start` is an offset here, so the first number has another name than in mdast. */
        | { type: "list"; number: number | null; spacing: number; children: Iterable<Block> }
      ))
  | Tag;

/** The node of an extension, which has the other fields too and says what becomes of it. */
interface ExtensionNode extends Range {
  type: Exclude<Mdast.Nodes["type"], `yume${string}` | "text" | (CoreInline | CoreBlock)["type"]>;
  /** What it gives in the `alt` of an image, if that is not its `value` or the text of its children. */
  alt?: string;
  value?: string;
}

export type InlineNode = CoreInline | (ExtensionNode & { children?: Inline[] });

/** A string is plain text, with its escapes and character references undone. */
export type Inline = string | InlineNode;

export type Block = CoreBlock | (ExtensionNode & { children?: Iterable<Block> });

type Branch = string | { type: string; spelling?: { type: string }; children?: Iterable<Branch> };

/**
 * The tags of the tag language among some inlines and their descendants that are in no other. An
 * image holds none. Any other spelling is Markdown, which a param does not read. The content of a
 * directive or an XML tag is a text of its own, and is passed over with it.
 */
export function outermostTags<Found>(nodes: Iterable<Branch>, tags: Found[] = []): Found[] {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (node.type === "yumeTag" && !node.spelling) tags.push(node as Found);
    else if (
      node.children &&
      !("alt" in node) &&
      (node.spelling?.type ?? "delimiter") === "delimiter"
    )
      outermostTags(node.children, tags);
  }
  return tags;
}

/** The children of a node of mdast, after those of its title if it has any. */
export function allChildrenOf<Node extends object>(node: Node): readonly Node[] {
  const { titleChildren, children = [] } = node as Record<string, Node[] | undefined>;
  return titleChildren ? [...titleChildren, ...children] : children;
}

/** Visits the nodes of an mdast tree, each before its children. Our trees have a stated limit on depth. */
export function visit<Node extends object>(node: Node, visitor: (node: Node) => void): void {
  visitor(node);
  for (const child of allChildrenOf(node)) visit(child, visitor);
}
