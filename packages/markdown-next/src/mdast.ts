// One loop over the tree inside, which gives each node its position and drops what mdast lacks.
// Text has no offsets of its own: it fills the gaps between its neighbours.

import type * as Mdast from "mdast";
import type { RootContent } from "mdast";
import { isSpace } from "./core/block/line";
import { Spacing } from "./core/block/tape";
import { BUDGET_PER_CHARACTER } from "./core/context";
import type { Excerpt } from "./core/excerpt";
import type { Settings } from "./core/extension";
import type { Position, Root, YumeArgument } from "./core/mdast-types";
import type { Argument, Block, Body, Inline, InlineNode, Inlines, Leaf } from "./core/nodes";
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

  blocks<Child = Mdast.BlockContent>(nodes: Iterable<AnyNode>): Child[] {
    const { growth } = this;
    if (growth && !Array.isArray(nodes)) return growth.childrenOf(nodes as Siblings) as Child[];
    const children: Child[] = [];
    for (const node of nodes) children.push(this.block(node) as Child);
    return children;
  }

  // The commonest nodes are spelt out, which is faster than copying their fields by name.

  block(node: AnyNode, position = this.source.positionOf(node.start, node.end)): RootContent {
    const { type } = node;
    switch (type) {
      case "paragraph":
        return { type, children: this.inlines(node.children, node.content), position };
      case "heading": {
        const depth = node.depth as Mdast.Heading["depth"];
        const children = this.inlines(node.children, node.content);
        const heading = { type, depth, children, position };
        return node.explicitId ? { ...heading, explicitId: node.explicitId } : heading;
      }
      case "code": {
        const { lang, meta, value, data } = node;
        return data
          ? { type, lang, meta, value, data, position }
          : { type, lang, meta, value, position };
      }
      case "list": {
        const start = node.number;
        const children = this.blocks<Mdast.ListItem>(node.children);
        const spread = (node.spacing & Spacing.Spread) !== 0;
        return { type, ordered: start !== null, start, spread, children, position };
      }
      case "listItem": {
        const { spread, checked } = node;
        return { type, spread, checked, children: this.blocks(node.children), position };
      }
      case "yumeTag": {
        const { name, form, spelling, attributes } = node;
        const children = node.children.map((part) => this.block(part) as YumeArgument);
        if (!spelling && !attributes) return { type, name, form, children, position };
        const given = { ...(spelling && { spelling }), ...(attributes && { attributes }) };
        return { type, name, form, ...given, children, position };
      }
      case "yumeArgument": {
        const { value, data, content, contentStart, contentEnd } = node;
        const children = this.inlines(node.children, content, contentStart, contentEnd);
        return data
          ? { type, value, children, data, position }
          : { type, value, children, position };
      }
      case "yumeBody": {
        if (node.value !== undefined) return { type, value: node.value, children: [], position };
        const fits = (this.roomForSources -= node.end - node.start) >= 0;
        const data = fits ? { source: node.readSource() } : {};
        return { type, children: this.blocks(node.children), data, position };
      }
    }
    const { children, content } = node as Partial<Leaf>;
    const made =
      children && (content ? this.inlines(children, content) : this.blocks(children as Block[]));
    return this.copy(node, made, position) as RootContent;
  }

  private inline(node: InlineNode, text: Excerpt): object {
    const position = this.source.positionOf(text.originOf(node.start), text.originOfEnd(node.end));
    const { type } = node;
    switch (type) {
      case "inlineCode":
        return { type, value: node.value, position };
      case "emphasis":
      case "strong": {
        const children = this.inlines(node.children, text, node.contentStart, node.contentEnd);
        return { type, children, position };
      }
      case "link": {
        const children = this.inlines(node.children, text, node.contentStart, node.contentEnd);
        return { type, title: node.title, url: node.url, children, position };
      }
      case "yumeTag":
        return this.block(node, position);
    }
    const own = node as Partial<Inlines>;
    const children =
      own.children && this.inlines(own.children, text, own.contentStart, own.contentEnd);
    return this.copy(node, children, position);
  }

  private copy(node: AnyNode, children: object[] | undefined, position: Position): object {
    const { type } = node;
    const fields = this.settings.nodeTypes.get(type)?.fields;
    if (!fields) {
      const { value, data } = node as Partial<Mdast.Literal>;
      if (children) return data ? { type, children, data, position } : { type, children, position };
      return value === undefined ? { type, position } : { type, value, position };
    }
    const copy: Record<string, unknown> = { type };
    for (const field of fields) {
      const own: unknown = field === "children" ? children : node[field as keyof AnyNode];
      const leaf = own as Leaf | null | undefined;
      if (own !== undefined)
        copy[field] = leaf?.content ? this.inlines(leaf.children, leaf.content) : own;
    }
    copy.position = position;
    return copy;
  }

  /** The inlines fill their text, unless they have a range of their own. */
  private inlines(
    children: Inline[],
    text: Excerpt,
    from = 0,
    to = text.text.length,
  ): Mdast.PhrasingContent[] {
    return children.map((child, index) => {
      if (typeof child !== "string") {
        const node = this.inline(child, text) as Mdast.PhrasingContent;
        return this.growth?.pending.has(child) ? asPending(node) : node;
      }
      let start = index > 0 ? (children[index - 1] as InlineNode).end : from;
      const end = index + 1 < children.length ? (children[index + 1] as InlineNode).start : to;
      // The spaces before a line ending are no part of any text.
      if (child[0] === "\n") while (isSpace(text.text[start])) start++;
      const position = this.source.positionOf(text.originOf(start), text.originOfEnd(end));
      return { type: "text", value: child, position };
    });
  }
}

export function rootOf(children: RootContent[], result: ParseResult): Root {
  const position = result.source.positionOf(0, result.source.length);
  return { type: "root", children, data: { problems: [...result.problems()] }, position };
}

export const toMdast = (result: ParseResult, settings: Settings): Root =>
  rootOf(new Converter(result.source, settings).blocks(result.blocks), result);

export const treeOf = (source: string, settings: Settings): Root =>
  toMdast(ParseResult.of(source, settings), settings);

let standardSettings: Settings | undefined;

/**
 * Parses Markdown into an mdast tree with positions. Every string is a valid document.
 * `data.problems` lists anything that looks like a tag but stays text, and any markup that nests
 * too deeply or expands to too much text. As in remark, the URLs and raw HTML in the tree are not
 * sanitised.
 */
export function parseTree(source: string, options?: TreeOptions): Root {
  // A number is the index from `sources.map(parseTree)`.
  const isStandard = options === undefined || typeof options === "number";
  return treeOf(
    source,
    isStandard ? (standardSettings ??= resolveTreeOptions({})) : resolveTreeOptions(options),
  );
}
