// Makes the tree that Prettier prints: its own, with our tags as nodes that carry their source.

import type { MarkdownTreeNode, Root, YumeTag } from "@yume-dsl/markdown-next";
import { visit } from "@yume-dsl/markdown-next/internal";
import {
  contentOf,
  HOLD_INLINES,
  type HostParser,
  isLeafDirective,
  parseBeside,
  type Range,
  rangeOf,
  roleOf,
} from "@yume-dsl/render/internal/hosts";
import { isTagLikeFormula, type Language, UNKNOWN } from "./document";
import { markersOf } from "./markers";
import { endOfPrefix, withoutPrefix } from "./prefixes";
import type { Node, Source } from "./printer";

// Prettier would change nothing in such content, so parsing it would only take time.
const PLAIN_WORD = /^[A-Za-z\d]+$/;
const PLAIN_WORDS = /^[\p{L}\d]+(?:[,.]? [\p{L}\d]+)*$/u;

class Conversion {
  constructor(
    private readonly source: string,
    private readonly language: Language,
    private readonly ours: ReadonlySet<object>,
  ) {}

  /** @param holder The paragraph, heading or cell that the children are in, if they are inlines. */
  convertChildren(parent: Node, holder?: MarkdownTreeNode): void {
    const inner = HOLD_INLINES.includes(parent.type) ? (parent as MarkdownTreeNode) : holder;
    parent.children &&= parent.children.map((child) => {
      const node = child as MarkdownTreeNode;
      if (this.ours.has(node)) return this.convert(node, inner);
      this.convertChildren(child, inner);
      return child;
    });
  }

  private convert(node: MarkdownTreeNode, holder: MarkdownTreeNode | undefined): Node {
    const { source, language } = this;
    const { position } = node;
    const type = holder ? "liquidNode" : "blockquote";
    const linesOf = (range: Range): string[] => this.linesOf(range, holder ?? node);
    const keepsSpacing = node.type === "yumeTag" && this.keepsSpacing(node);
    const markers = node.type === "yumeTag" && markersOf(node, source, language);
    const content = markers && contentOf(node, language.tags);
    if (!content || this.ours.has(content.children))
      return {
        type,
        position,
        children: [],
        yume: { before: linesOf(rangeOf(node)), after: [], keepsSpacing },
      };

    const yume: Source = {
      before: linesOf(markers.opener),
      after: linesOf(markers.closer),
      keepsSpacing,
    };
    const inner: Node = { type: "root", children: content.children, position: content.position };
    this.convertChildren(inner, holder);
    if (holder) return { type, position, children: inner.children, yume };
    // A root ends its last line. A blank line inside the opener or the closer is the author's choice.
    const [first, last] = [content.children[0], content.children.at(-1)!];
    yume.before.push("", ...(this.hasBlankLine(markers.opener[1], rangeOf(first)[0]) ? [""] : []));
    if (this.hasBlankLine(rangeOf(last)[1], markers.closer[0])) yume.after.unshift("");
    return { type, position, children: [inner], yume };
  }

  private hasBlankLine(from: number, to: number): boolean {
    return /\n[ \t>]*\n/.test(this.source.slice(from, to));
  }

  /** @param block The node whose first line has the markers that the later lines repeat. */
  private linesOf(range: Range, block: MarkdownTreeNode): string[] {
    const [first, ...others] = this.source.slice(...range).split("\n");
    if (others.length === 0) return [first];
    const { offset, column } = block.position!.start;
    const prefix = this.source.slice(offset! - column + 1, offset);
    return [first, ...others.map((line) => withoutPrefix(line, prefix))];
  }

  /** Some tags mean something else at the start of a line, or alone on it. Others are meant to be alone. */
  private keepsSpacing(node: YumeTag): boolean {
    const tag = this.language.tags.get(node.name)!;
    const mayBeBlock =
      node.form === "raw" || (node.spelling?.type === "xml" && tag.forms.includes("block"));
    if (mayBeBlock || roleOf(tag) === "include") return true;
    if (tag.display !== "block" && tag !== UNKNOWN) return false;
    const { source } = this;
    const [start, end] = rangeOf(node);
    const lineStart = start - node.position!.start.column + 1;
    return (source[end] ?? "\n") === "\n" && endOfPrefix(source, lineStart) === start;
  }
}

export const isHidden = (node: MarkdownTreeNode, source: string, language: Language): boolean =>
  node.type === "yumeTag" || isTagLikeFormula(node, source, language);

/** What Prettier does with the content of tags. */
export interface Host extends Pick<HostParser, "parse"> {
  formatsInlines: boolean;
  wraps: boolean;
}

/** @param tree Our tree of the source, which is used up. */
export async function printableTreeOf(
  source: string,
  tree: Root,
  language: Language,
  { parse, formatsInlines, wraps }: Host,
): Promise<Node> {
  const { settings, tags } = language;
  const ours = new Set<object>();
  function addOurs(node: MarkdownTreeNode): void {
    ours.add(node);
    // A tag's content has another list of children once Prettier has parsed it.
    if ("children" in node) ours.add(node.children);
  }
  visit<MarkdownTreeNode>(tree, (node) => {
    if (!ours.has(node) && (isHidden(node, source, language) || isLeafDirective(node)))
      visit(node, addOurs);
    // To Prettier, `{#id}` is a word like any other.
    if (node.type === "heading") delete node.explicitId;
  });

  function takesContent(tag: YumeTag): boolean {
    const markers = (formatsInlines || tag.form !== "inline") && markersOf(tag, source, language);
    return (
      !!markers &&
      !(wraps ? PLAIN_WORD : PLAIN_WORDS).test(source.slice(markers.opener[1], markers.closer[0]))
    );
  }
  const hides = (node: MarkdownTreeNode): boolean => isHidden(node, source, language);
  const rules = { tags, context: { syntax: settings.tags!.finder.syntax } };
  const root = await parseBeside(source, tree, rules, { parse, hides, takesContent });
  new Conversion(source, language, ours).convertChildren(root as Node);
  return root;
}
