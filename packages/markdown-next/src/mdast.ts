// One loop over the tree inside, which gives each node its position and drops what mdast lacks.
// Text has no offsets of its own: it fills the gaps between its neighbours.

import type { RootContent } from "mdast";
import { isSpace } from "./core/block/line";
import { Spacing } from "./core/block/tape";
import { BUDGET_PER_CHARACTER } from "./core/context";
import type { Excerpt } from "./core/excerpt";
import type { Settings } from "./core/extension";
import type { Position, Root } from "./core/mdast-types";
import type { Argument, Block, Body, InlineNode, Inlines, Leaf } from "./core/nodes";
import type { TreeOptions } from "./core/options";
import { ParseResult } from "./core/parse-result";
import { asPending } from "./core/pending";
import type { Siblings } from "./core/records";
import type { SourceMap } from "./core/source-map";
import { resolveTreeOptions } from "./dialects";

/** What a stream adds to the making of a tree. */
export interface Growth {
  /** Gives the children of a container, with those that it has kept from earlier frames. */
  childrenOf(siblings: Siblings): RootContent[];
  /** The inlines that are shown as if they were closed. */
  readonly pending: ReadonlySet<object>;
}

/** The `fields` of CommonMark's nodes. */
const FIELDS = new Map(
  Object.entries({
    heading: "depth explicitId children",
    code: "lang meta value data",
    definition: "identifier label title url",
    image: "title url alt",
    linkReference: "identifier label referenceType children",
    imageReference: "identifier label referenceType alt",
    yumeArgument: "value children data",
  }).map(([type, fields]) => [type, fields.split(" ")]),
);

type AnyNode = Block | InlineNode | Argument | Body;

export class Converter {
  /** Nested block bodies repeat their source. So much more of it may go into the tree. */
  roomForSources: number;

  constructor(
    private readonly source: SourceMap,
    private readonly settings: Settings,
    private readonly growth?: Growth,
  ) {
    this.roomForSources = growth ? Infinity : BUDGET_PER_CHARACTER * source.length;
  }

  blocks(nodes: Iterable<AnyNode>): RootContent[] {
    if (this.growth && !Array.isArray(nodes)) return this.growth.childrenOf(nodes as Siblings);
    const children: RootContent[] = [];
    for (const node of nodes) children.push(this.block(node));
    return children;
  }

  block(node: AnyNode): RootContent {
    return this.node(node, this.position(node.start, node.end)) as RootContent;
  }

  private position(start: number, end: number): Position {
    const { source } = this;
    return { start: source.pointAt(start), end: source.pointAt(end) };
  }

  /**
   * The commonest nodes are spelt out, which is faster than copying their fields by name.
   * @param text What the node was parsed from, if it is an inline one.
   */
  private node(node: AnyNode, position: Position, text?: Excerpt): object {
    const { type } = node;
    switch (type) {
      case "paragraph":
        return { type, children: this.inlines(node, node.content), position };
      case "emphasis":
      case "strong":
        return { type, children: this.inlines(node, text!), position };
      case "link":
        return {
          type,
          title: node.title,
          url: node.url,
          children: this.inlines(node, text!),
          position,
        };
      case "list": {
        const { number: start, children } = node;
        const spread = (node.spacing & Spacing.Spread) !== 0;
        return {
          type,
          ordered: start !== null,
          start,
          spread,
          children: this.blocks(children),
          position,
        };
      }
      case "listItem": {
        const { spread, checked, children } = node;
        return { type, spread, checked, children: this.blocks(children), position };
      }
      case "yumeTag": {
        const { name, form, spelling, attributes } = node;
        const children = this.blocks(node.children);
        if (!spelling) return { type, name, form, children, position };
        return {
          type,
          name,
          form,
          spelling,
          ...(attributes && { attributes }),
          children,
          position,
        };
      }
      case "yumeBody": {
        if (node.value !== undefined) return { type, value: node.value, children: [], position };
        const fits = (this.roomForSources -= node.end - node.start) >= 0;
        const data = fits ? { source: node.readSource() } : {};
        return { type, children: this.blocks(node.children), data, position };
      }
    }
    const own = node as object as Partial<Leaf> & Record<string, unknown>;
    const fields = FIELDS.get(type) ?? this.settings.nodeTypes.get(type)?.fields;
    if (!fields && own.children) return { type, children: this.childrenOf(own, text), position };
    if (!fields)
      return own.value === undefined ? { type, position } : { type, value: own.value, position };
    const copy: Record<string, unknown> = { type };
    for (const field of fields) {
      const value = field === "children" ? this.childrenOf(own, text) : own[field];
      if (value !== undefined) copy[field] = value;
    }
    copy.position = position;
    return copy;
  }

  private childrenOf(node: Partial<Leaf>, outer: Excerpt | undefined): object[] {
    const text = node.content ?? outer;
    return text ? this.inlines(node as Leaf, text) : this.blocks(node.children as Block[]);
  }

  /** The inlines fill their text, unless they have a range of their own. */
  private inlines(node: Pick<Inlines, "children"> & Partial<Inlines>, text: Excerpt): object[] {
    const { children, contentStart = 0, contentEnd = text.text.length } = node;
    return children.map((child, index) => {
      if (typeof child !== "string") {
        const position = this.position(text.originOf(child.start), text.originOfEnd(child.end));
        const made = this.node(child, position, text);
        return this.growth?.pending.has(child) ? asPending(made) : made;
      }
      let start = index > 0 ? (children[index - 1] as InlineNode).end : contentStart;
      const end =
        index + 1 < children.length ? (children[index + 1] as InlineNode).start : contentEnd;
      // The spaces before a line ending are no part of any text.
      if (child[0] === "\n") while (isSpace(text.text[start])) start++;
      const position = this.position(text.originOf(start), text.originOfEnd(end));
      return { type: "text", value: child, position };
    });
  }
}

export function rootOf(children: RootContent[], result: ParseResult): Root {
  const position = result.source.positionOf({ start: 0, end: result.source.length });
  return { type: "root", children, data: { problems: [...result.problems()] }, position };
}

export const toMdast = (result: ParseResult, settings: Settings): Root =>
  rootOf(new Converter(result.source, settings).blocks(result.blocks), result);

export const treeOf = (source: string, settings: Settings): Root =>
  toMdast(ParseResult.of(source, settings), settings);

let standardSettings: Settings | undefined;

/**
 * Parses Markdown into an mdast tree with positions. Any string is a document: what looks like a tag
 * but stays text, and each limit that is reached, is listed in `data.problems`. As in remark, the
 * tree holds URLs and raw HTML unchecked.
 */
export function parseTree(source: string, options?: TreeOptions): Root {
  // A number is the index from `sources.map(parseTree)`.
  const isStandard = options === undefined || typeof options === "number";
  return treeOf(
    source,
    isStandard ? (standardSettings ??= resolveTreeOptions({})) : resolveTreeOptions(options),
  );
}
