// One loop over the tree inside, which gives each node its position and drops what mdast lacks.
// Text has no offsets of its own: it fills the gaps between its neighbours.

import type * as Mdast from "mdast";
import { isSpace } from "../block/line";
import { BUDGET_PER_CHARACTER } from "../context";
import type { Excerpt } from "../source/excerpt";
import type { SourceMap } from "../source/source-map";
import { Siblings } from "./blocks";
import type { Position, YumeArgument, YumeBody, YumeTag } from "./mdast";
import type { Argument, Block, Body, InlineNode, Inlines, Tag } from "./nodes";
import { asPending } from "./pending";
import type { Reading } from "./reading";

type Flow = Mdast.BlockContent | Mdast.DefinitionContent;

/** What a stream adds to the making of a tree. */
export interface Growth {
  /** Gives the children of a container, with those that it has kept from earlier frames. */
  childrenOf(siblings: Siblings): Mdast.RootContent[];
  /** The inlines that are shown as if they were closed. */
  readonly pending: ReadonlySet<object>;
}

export class Converter {
  /** Nested block bodies repeat their source. So much more of it may go into the tree. */
  roomForSources: number;

  constructor(
    private readonly source: SourceMap,
    private readonly growth?: Growth,
  ) {
    this.roomForSources = growth ? Infinity : BUDGET_PER_CHARACTER * source.length;
  }

  blocks<Child extends Mdast.RootContent = Flow>(nodes: Iterable<Block>): Child[] {
    if (this.growth && nodes instanceof Siblings) return this.growth.childrenOf(nodes) as Child[];
    const children: Child[] = [];
    for (const node of nodes) children.push(this.block(node) as Child);
    return children;
  }

  position(start: number, end: number): Position {
    const { source } = this;
    return { start: source.pointAt(start), end: source.pointAt(end) };
  }

  block(node: Block): Mdast.RootContent {
    const position = this.position(node.start, node.end);
    switch (node.type) {
      case "paragraph":
      case "tableCell":
        return { type: node.type, children: this.inlines(node, node.content), position };
      case "heading": {
        const depth = node.depth as Mdast.Heading["depth"];
        return { type: "heading", depth, children: this.inlines(node, node.content), position };
      }
      case "thematicBreak":
        return { type: node.type, position };
      case "code": {
        const { type, lang, meta, value, data } = node;
        return data
          ? { type, lang, meta, value, data, position }
          : { type, lang, meta, value, position };
      }
      case "math":
        return { type: node.type, meta: null, value: node.value, position };
      case "html":
      case "yaml":
      case "toml":
        return { type: node.type, value: node.value, position };
      case "definition": {
        const { type, identifier, label, title, url } = node;
        return { type, identifier, label, title, url, position };
      }
      case "footnoteDefinition": {
        const { type, identifier, label } = node;
        return { type, identifier, label, children: this.blocks(node.children), position };
      }
      case "blockquote": {
        const { type, alert, title } = node;
        const children = this.blocks(node.children);
        return alert ? { type, alert, title, children, position } : { type, children, position };
      }
      case "list": {
        const { type, ordered, number: start, spread } = node;
        const children = this.blocks<Mdast.ListItem>(node.children);
        return { type, ordered, start, spread, children, position };
      }
      case "listItem": {
        const { type, spread, checked } = node;
        return { type, spread, checked, children: this.blocks(node.children), position };
      }
      case "table": {
        const children = this.blocks<Mdast.TableRow>(node.children);
        return { type: node.type, align: node.align, children, position };
      }
      case "tableRow": {
        const { type, data } = node;
        const children = this.blocks<Mdast.TableCell>(node.children);
        return data ? { type, children, data, position } : { type, children, position };
      }
      case "yumeTag":
        return this.tag(node, position);
      case "marker":
        throw new Error("Only a parser with plugins reads markers");
    }
  }

  private tag({ type, name, form, children: parts }: Tag, position: Position): YumeTag {
    const children = parts.map((part) =>
      part.type === "yumeBody" ? this.body(part) : this.argument(part),
    );
    return { type, name, form, children, position };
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

  private inlines(
    { children, contentStart, contentEnd }: Inlines,
    text: Excerpt,
  ): Mdast.PhrasingContent[] {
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
      case "inlineMath":
      case "html":
        return { type: node.type, value: node.value, position };
      case "emphasis":
      case "strong":
      case "delete":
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
      case "footnoteReference":
        return { type: node.type, identifier: node.identifier, label: node.label, position };
      case "ruby":
        return {
          type: node.type,
          reading: node.reading,
          children: this.inlines(node, text),
          position,
        };
      case "yumeTag":
        return this.tag(node, position);
      case "divider":
      case "marker":
        throw new Error(`Only a parser with plugins keeps a ${node.type}`);
    }
  }
}

export function rootOf(
  children: Mdast.RootContent[],
  reading: Reading,
  converter: Converter,
): Mdast.Root {
  const data = { problems: [...reading.problems()] };
  return { type: "root", children, data, position: converter.position(0, reading.source.length) };
}

export function toMdast(reading: Reading): Mdast.Root {
  const converter = new Converter(reading.source);
  return rootOf(converter.blocks<Mdast.RootContent>(reading.blocks), reading, converter);
}
