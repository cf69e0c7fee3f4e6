// One walk over the tree, which lists what lint and editors need of it. The reader limits the tree's depth.

import type { Root, YumeTag } from "@yume-dsl/markdown-next";
import { firstPassing } from "@yume-dsl/rich-text/internal";
import type { Blockquote, Code, FootnoteDefinition, Heading, Nodes, Parent, Table } from "mdast";
import { endOf, type Range, rangeOf, spanOf, startOf } from "../ranges";
import { isMarkdownPart, type Language, partsInOrder } from "./language";

/** Each list is in the order of the document. */
export class Survey {
  readonly tags: YumeTag[] = [];
  /** Code, formulae and front matter. */
  readonly code: Range[] = [];
  /** The content of tags that show it as written. Nothing in it is listed. */
  readonly asWritten: Range[] = [];
  /** The outermost blockquotes, lists and footnotes, whose lines begin with markers. */
  readonly containers: Range[] = [];
  readonly itemStarts = new Set<number>();
  readonly headings: Heading[] = [];
  readonly tables: Table[] = [];
  readonly footnotes: FootnoteDefinition[] = [];
  /** Formulae, and text that holds the prefix of tags. */
  readonly lookalikes: Nodes[] = [];
  /** Where the last text ends in which a square bracket closes, or else -1. */
  lastBracket = -1;
  /** The blocks of code that stand directly in the body of a tag, each with that tag. */
  readonly codeInBodies: [Code, YumeTag][] = [];
  /** Raw HTML and, where that is text, the text that may hold a comment. */
  readonly html: Nodes[] = [];
  /** A param is plain text, so a tag in it that an extension spells is none. */
  private inParam = false;

  constructor(
    root: Root,
    private readonly language: Language,
  ) {
    for (const node of root.children) this.visit(node);
  }

  private visit(node: Nodes): void {
    switch (node.type) {
      case "text":
        if (node.value.includes(this.language.syntax.tagPrefix)) this.lookalikes.push(node);
        if (node.value.includes("]")) this.lastBracket = endOf(node);
        if (this.language.commentsAreText && node.value.includes("<!")) this.html.push(node);
        return;
      case "html":
        return void this.html.push(node);
      case "math":
      case "inlineMath":
        this.lookalikes.push(node);
        return void this.code.push(rangeOf(spanOf(node)));
      case "code":
      case "inlineCode":
      case "yaml":
      case "toml":
        return void this.code.push(rangeOf(spanOf(node)));
      case "yumeTag":
        return this.visitTag(node);
      case "heading":
        this.headings.push(node);
        break;
      case "table":
        this.tables.push(node);
        break;
      case "listItem":
        this.itemStarts.add(startOf(node));
        break;
      case "footnoteDefinition":
        this.footnotes.push(node);
        this.addContainer(node);
        break;
      case "blockquote":
      case "list":
        this.addContainer(node);
        for (const child of (node as Blockquote).titleChildren ?? []) this.visit(child);
    }
    // On nodes of so many shapes, `in` is several times as slow.
    const { children } = node as Partial<Parent>;
    if (children) for (const child of children) this.visit(child);
  }

  private addContainer(node: Nodes): void {
    if (startOf(node) >= (this.containers.at(-1)?.end ?? 0)) {
      this.containers.push(rangeOf(spanOf(node)));
    }
  }

  private visitTag(tag: YumeTag): void {
    const { inParam, language } = this;
    const isTag = !(inParam && tag.spelling);
    if (isTag) this.tags.push(tag);
    if (tag.spelling?.type === "pattern") return;
    const code = isTag && language.codeIn(tag);
    for (const part of partsInOrder(tag)) {
      this.inParam =
        inParam || !language.hasAddedSyntax || !isMarkdownPart(tag, part, language.tags);
      if (part === code) this.asWritten.push(rangeOf(spanOf(part)));
      else {
        for (const child of part.children) {
          if (child.type === "code") this.codeInBodies.push([child, tag]);
          this.visit(child);
        }
      }
    }
    this.inParam = inParam;
  }
}

/** An alert may have nodes in its title too. */
function childrenAround(node: Nodes, offset: number): readonly Nodes[] {
  const { titleChildren = [], children = [] } = node as Partial<Blockquote>;
  return titleChildren.length > 0 && offset < endOf(titleChildren.at(-1)!)
    ? titleChildren
    : children;
}

/** The nodes that hold an offset, from the root inwards. */
export function pathAt(root: Root, offset: number): Nodes[] {
  const path: Nodes[] = [];
  for (let node: Nodes | undefined = root; node && startOf(node) <= offset;) {
    path.push(node);
    const children: readonly Nodes[] =
      node.type === "yumeTag" ? partsInOrder(node) : childrenAround(node, offset);
    node = children[firstPassing(children, (child) => endOf(child) > offset)];
  }
  return path;
}

/** The innermost list item, footnote or blockquote at an offset. */
export const containerAt = (root: Root, offset: number): Nodes | undefined =>
  pathAt(root, offset).findLast(({ type }) =>
    ["listItem", "footnoteDefinition", "blockquote"].includes(type),
  );
