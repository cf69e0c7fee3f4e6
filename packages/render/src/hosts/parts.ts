// What a host is given of our tree: the document, or the content of one tag, without the tags in it.

import type {
  MarkdownTreeNode,
  Root,
  YumeArgument,
  YumeBody,
  YumeTag,
} from "@yume-dsl/markdown-next";
import { allChildrenOf, visit } from "@yume-dsl/markdown-next/internal";
import { divideArguments } from "@yume-dsl/rich-text/elements";
import type { Association, Paragraph } from "mdast";
import { showsMarkdown } from "../html/as-written";
import type { TagsByName } from "../tags/definition";

type Node = MarkdownTreeNode;

export type Part = Root | YumeBody | YumeArgument;

export type Range = [from: number, to: number];

/** A node of ours that the host must not read. Of a heading, that is only its `{#id}`. */
export interface Hidden {
  node: Node;
  range: Range;
  isBlock: boolean;
  /** Whether it is a block that stands directly in a body. An XML tag may be indented by any amount there. */
  isChild?: boolean;
  /** Whether a space before its placeholder keeps that out of a bare URL. */
  isSpaced?: boolean;
}

export const rangeOf = ({ position }: Node): Range => [
  position!.start.offset!,
  position!.end.offset!,
];

export const HOLD_INLINES = ["paragraph", "heading", "tableCell", "yumeArgument"];

/** Our parser makes a paragraph of a line such as `::toc`, whatever is on the lines around it. */
export function isLeafDirective(node: Node): node is Paragraph {
  const tag = node.type === "paragraph" ? node.children[0] : undefined;
  const spelling = tag?.type === "yumeTag" ? tag.spelling : undefined;
  return spelling?.type === "directive" && spelling.opener.startsWith("::");
}

/** The part of a tag that is shown as Markdown, if one is. */
export function contentOf(node: YumeTag, tags: TagsByName): YumeArgument | YumeBody | undefined {
  const { form, children, spelling, name } = node;
  const tag = tags.get(name)!;
  if (form === "raw" || spelling?.type === "pattern" || !showsMarkdown(tag, form)) return undefined;
  return form === "inline" ? divideArguments(tag, form, () => children).content : children.at(-1);
}

export interface Survey {
  /** The outermost nodes of a part that are to be hidden, in order. */
  hidden: Hidden[];
  /** The references to links and footnotes outside those. */
  references: Node[];
}

export function survey(part: Part, source: string, isHidden: (node: Node) => boolean): Survey {
  const hidden: Hidden[] = [];
  const references: Node[] = [];
  function list(parent: Node, areBlocks: boolean): void {
    const isBlock = areBlocks && !HOLD_INLINES.includes(parent.type);
    for (const node of allChildrenOf(parent)) {
      if (isHidden(node) || (isLeafDirective(node) && isHidden(node.children[0]))) {
        hidden.push({ node, range: rangeOf(node), isBlock, isChild: parent.type === "yumeBody" });
        continue;
      }
      if (node.type.endsWith("Reference")) references.push(node);
      list(node, isBlock);
      if (node.type !== "heading" || !node.explicitId) continue;
      const id = `{#${node.explicitId}}`;
      const start = source.lastIndexOf(id, rangeOf(node)[1] - id.length);
      hidden.push({ node, range: [start, start + id.length], isBlock: false });
    }
  }
  list(part, true);
  return { hidden: hidden.sort((a, b) => a.range[0] - b.range[0]), references };
}

/** A reference is only read as one if it is defined, so this gives a definition for each. */
export function definitionsFor(nodes: readonly object[]): string {
  const labels = new Set<string>();
  for (const each of nodes) {
    visit(each as Node, (node) => {
      const { identifier } = node as Partial<Association>;
      if (identifier) labels.add((node.type === "footnoteReference" ? "^" : "") + identifier);
    });
  }
  return Array.from(labels, (label) => `\n\n[${label}]: a`).join("");
}

const LINE = /([^\r\n]*)(\r\n?|\n|$)/g;
const CODE_INDENT = /^(?: {4}| *\t)[ \t]*/;
const MARKERS = /^[ \t>]*/;

const withoutMarkers = (text: string): string => text.replace(/[\s>]/g, "");

/** An attribute may stand in the middle of the content, of which it is no part. */
function isInOnePiece(
  { value, data }: YumeArgument,
  { attributes }: YumeTag,
  text: string,
): boolean {
  return !attributes || withoutMarkers(text) === withoutMarkers(data?.written ?? value);
}

/**
 * The lines of a tag's content in the source, without the markers of the blockquotes and list items
 * around the tag. Gives nothing if they cannot be told.
 */
export function linesOf(
  part: YumeBody | YumeArgument,
  tag: YumeTag,
  source: string,
): Range[] | undefined {
  const [from, to] = rangeOf(part);
  const text = source.slice(from, to);
  // Each line of a body's own source is the end of that line in the document.
  const own = part.type === "yumeBody" ? part.data?.source?.split("\n") : undefined;
  if (part.type === "yumeBody" ? !own : !isInOnePiece(part, tag, text)) return undefined;
  // The content of an XML tag may be indented as far as code is, and still be none.
  const isCode = part.children[0]?.type === "code";
  const indent = isCode
    ? 0
    : (CODE_INDENT.exec(own?.find((line) => line.trim()) ?? "")?.[0].length ?? 0);
  const lengthOf = (line = ""): number => line.length - Math.min(indent, line.search(/[^ \t]|$/));
  return Array.from(text.matchAll(LINE), ({ 0: all, 1: line, index }, number): Range => {
    const markers = own
      ? Math.max(0, line.length - lengthOf(own[number]))
      : number && MARKERS.exec(line)![0].length;
    return [from + index + markers, from + index + all.length];
  });
}
