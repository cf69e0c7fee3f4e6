// One loop over the tree inside, which gives each node its position and drops what mdast lacks.
// Text has no offsets of its own: it fills the gaps between its neighbours.

import type * as Mdast from "mdast";
import { isSpace } from "./core/block/line";
import { Spacing } from "./core/block/tape";
import { BUDGET_PER_CHARACTER } from "./core/context";
import type { Excerpt } from "./core/excerpt";
import type { Settings } from "./core/extension";
import type { Position, Root, YumeArgument, YumeBody, YumeTag } from "./core/mdast-types";
import type { Argument, Block, Body, InlineNode, Inlines, Tag } from "./core/nodes";
import type { TreeOptions } from "./core/options";
import type { ChildConverter } from "./core/output/output";
import { ParseResult } from "./core/parse-result";
import { asPending } from "./core/pending";
import type { Siblings } from "./core/records";
import type { SourceMap } from "./core/source-map";
import { resolveTreeOptions } from "./dialects";

/** What a stream adds to the making of a tree. */
export interface Growth {
  /** Gives the children of a container, with those that it has kept from earlier frames. */
  childrenOf(siblings: Siblings): Mdast.RootContent[];
  /** The inlines that are shown as if they were closed. */
  readonly pending: ReadonlySet<object>;
}

export class Converter implements ChildConverter {
  /** Nested block bodies repeat their source. So much more of it may go into the tree. */
  roomForSources: number;

  constructor(
    private readonly source: SourceMap,
    private readonly settings: Settings,
    private readonly growth?: Growth,
  ) {
    this.roomForSources = growth ? Infinity : BUDGET_PER_CHARACTER * source.length;
  }

  blocks<Child = Mdast.BlockContent>(nodes: Iterable<Block>): Child[] {
    if (this.growth && !Array.isArray(nodes))
      return this.growth.childrenOf(nodes as Siblings) as Child[];
    const children: Child[] = [];
    for (const node of nodes) children.push(this.block(node) as Child);
    return children;
  }

  private position(start: number, end: number): Position {
    const { source } = this;
    return { start: source.pointAt(start), end: source.pointAt(end) };
  }

  /** Only an inline node has a `text`, and needs one. */
  private ofExtension(node: Block | InlineNode, position: Position, text?: Excerpt): unknown {
    return this.settings.nodeTypes.get(node.type)?.toMdast?.(node as never, position, this, text!);
  }

  block(node: Block): Mdast.RootContent {
    const position = this.position(node.start, node.end);
    switch (node.type) {
      case "paragraph":
        return { type: node.type, children: this.inlines(node, node.content), position };
      case "heading": {
        const { type, explicitId } = node;
        const depth = node.depth as Mdast.Heading["depth"];
        const children = this.inlines(node, node.content);
        return explicitId
          ? { type, depth, explicitId, children, position }
          : { type, depth, children, position };
      }
      case "thematicBreak":
        return { type: node.type, position };
      case "code": {
        const { type, lang, meta, value, data } = node;
        return data
          ? { type, lang, meta, value, data, position }
          : { type, lang, meta, value, position };
      }
      case "html":
        return { type: node.type, value: node.value, position };
      case "definition": {
        const { type, identifier, label, title, url } = node;
        return { type, identifier, label, title, url, position };
      }
      case "list": {
        const { type, number: start } = node;
        const spread = (node.spacing & Spacing.Spread) !== 0;
        const children = this.blocks<Mdast.ListItem>(node.children);
        return { type, ordered: start !== null, start, spread, children, position };
      }
      case "listItem": {
        const { type, spread, checked } = node;
        return { type, spread, checked, children: this.blocks(node.children), position };
      }
      case "yumeTag":
        return this.tag(node, position);
    }
    const own = this.ofExtension(node, position) as Mdast.RootContent | false;
    return own || { type: "blockquote", children: this.blocks(node.children!), position };
  }

  private tag(
    { type, name, form, spelling, attributes, children: parts }: Tag,
    position: Position,
  ): YumeTag {
    const children = parts.map((part) =>
      part.type === "yumeBody" ? this.body(part) : this.argument(part),
    );
    if (!spelling) return { type, name, form, children, position };
    return { type, name, form, spelling, ...(attributes && { attributes }), children, position };
  }

  private argument(node: Argument): YumeArgument {
    const { type, value, data } = node;
    const position = this.position(node.start, node.end);
    const children = this.inlines(node, node.content);
    return data ? { type, value, children, data, position } : { type, value, children, position };
  }

  private body(node: Body): YumeBody {
    const { type, value, start, end } = node;
    const position = this.position(start, end);
    if (value !== undefined) return { type, value, children: [], position };
    const data = (this.roomForSources -= end - start) >= 0 ? { source: node.readSource() } : {};
    return { type, children: this.blocks(node.children), data, position };
  }

  inlines(
    node: Pick<Inlines, "children"> & Partial<Inlines>,
    text: Excerpt,
  ): Mdast.PhrasingContent[] {
    const { children, contentStart = 0, contentEnd = text.text.length } = node;
    return children.map((child, index) => {
      if (typeof child !== "string") {
        const node = this.inline(child, text);
        return this.growth?.pending.has(child) ? asPending(node) : node;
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

  private inline(node: InlineNode, text: Excerpt): Mdast.PhrasingContent {
    const position = this.position(text.originOf(node.start), text.originOfEnd(node.end));
    switch (node.type) {
      case "break":
        return { type: node.type, position };
      case "inlineCode":
      case "html":
        return { type: node.type, value: node.value, position };
      case "emphasis":
      case "strong":
        return { type: node.type, children: this.inlines(node, text), position };
      case "link": {
        const { type, title, url } = node;
        return { type, title, url, children: this.inlines(node, text), position };
      }
      case "image": {
        const { type, title, url, alt } = node;
        return { type, title, url, alt, position };
      }
      case "linkReference": {
        const { type, identifier, label, referenceType } = node;
        const children = this.inlines(node, text);
        return { type, identifier, label, referenceType, children, position };
      }
      case "imageReference": {
        const { type, identifier, label, referenceType, alt } = node;
        return { type, identifier, label, referenceType, alt, position };
      }
      case "yumeTag":
        return this.tag(node, position);
      default:
        return this.ofExtension(node, position, text) as Mdast.PhrasingContent;
    }
  }
}

export function rootOf(children: Mdast.RootContent[], result: ParseResult): Mdast.Root {
  const position = result.source.positionOf({ start: 0, end: result.source.length });
  return { type: "root", children, data: { problems: [...result.problems()] }, position };
}

export const toMdast = (result: ParseResult, settings: Settings): Mdast.Root =>
  rootOf(new Converter(result.source, settings).blocks(result.blocks), result);

export const treeOf = (source: string, settings: Settings): Mdast.Root =>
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
