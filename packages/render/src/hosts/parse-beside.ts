// Gives a tree with our tags and all the syntax of someone else's parser, the host.
//
// Our parser has found the tags. In the text that the host gets, each is a placeholder that every
// Markdown parser makes one node of: a thematic break among blocks, and an image in a line. That node
// is then swapped for the tag. The content of each tag goes to the host in the same way, as a text
// of its own, so no construct can begin inside a tag and end outside it. Params and raw bodies never
// reach the host. A placeholder that does not come back as its node was in the host's code, such as
// an expression of MDX. Its tag is then not ours, and the host parses that text again.

import type { MarkdownTreeNode, Point, Root, YumeTag } from "@yume-dsl/markdown-next";
import { allChildrenOf, frontMatterOf, visit } from "@yume-dsl/markdown-next/internal";
import { buildPositionTracker } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import type { Heading, Paragraph, Parent, PhrasingContent } from "mdast";
import { type MaybeAsync, resultOf, runSteps, type Steps } from "../document/maybe-async";
import type { TagRules } from "../tags/token-node";
import {
  contentOf,
  definitionsFor,
  type Hidden,
  isLeafDirective,
  linesOf,
  type Part,
  type Range,
  rangeOf,
  type Survey,
  survey,
} from "./parts";
import { Patchwork } from "./patchwork";
import { Relocation } from "./relocate";

type Node = MarkdownTreeNode;

/** Someone else's Markdown parser. */
export interface HostParser {
  /** Gives an mdast tree with offsets. */
  parse(text: string): MaybeAsync<Root>;
  /** Whether to hide a node of our tree. A tag that is not hidden is syntax of the host's. */
  hides(node: Node): boolean;
  /** Whether the content of a tag is to go to the host. Default: always. */
  takesContent?(tag: YumeTag): boolean;
}

const BLOCK = "___";
const INLINE = "![]()";

/** Taking one placeholder away may put another in the host's code. After so many tries, none is left. */
const MOST_ROUNDS = 8;

const REST_OF_LINE = /[ \t]*(?:[\r\n]|$)/y;

/** The text that the host is given for one part. */
interface Request {
  patchwork: Patchwork;
  /** By the offset of each placeholder. */
  placed: Map<number, Hidden>;
  /** Where the text has definitions that are not the author's. */
  preamble: Range;
}

/** Takes off what stands around inline content so that the host reads no block in it. */
function inlinesOf({ children }: Root): PhrasingContent[] | undefined {
  const inlines =
    children.length === 1 &&
    children[0].type === "paragraph" &&
    (children[0] as Paragraph).children;
  if (!inlines || inlines[0].type !== "image" || inlines.at(-1)!.type !== "image") return undefined;
  const content = inlines.slice(1, -1);
  const [first, last] = [content[0], content.at(-1)];
  if (first?.type === "text") first.value = first.value.replace(/^ /, "");
  if (last?.type === "text") last.value = last.value.replace(/ $/, "");
  return content.filter((node) => node.type !== "text" || node.value !== "");
}

/** A byte-order mark is in no line. */
const startOfText = (source: string): number => (source.startsWith("\uFEFF") ? 1 : 0);

function holdsDefinition({ node }: Hidden): boolean {
  let holds = false;
  visit(node, ({ type }) => (holds ||= type === "definition" || type === "footnoteDefinition"));
  return holds;
}

/** Gives what the host must read first: a definition for each reference whose own it may not see. */
function preambleOf(part: Part, { hidden, references }: Survey): string {
  // The host may have front matter that we do not know, which nothing may precede.
  if (part.type === "root" && !hidden.some(holdsDefinition)) return "";
  // The thematic break ends a footnote. The blank lines keep a body from beginning with front matter.
  return `${definitionsFor(references)}\n\n${references.length > 0 ? `${BLOCK}\n\n` : ""}`;
}

const endsInUrl = (text: string): boolean => /www\.|:\/\//i.test(text.split(/\s/).at(-1)!);

function swap(siblings: Node[], index: number, { node, isSpaced }: Hidden): void {
  siblings[index] = node;
  const before = siblings[index - 1];
  if (!isSpaced || before?.type !== "text") return;
  before.value = before.value.slice(0, -1);
  if (before.value === "") siblings.splice(index - 1, 1);
}

class Beside {
  private readonly pointAt: (offset: number) => Point;

  constructor(
    private readonly source: string,
    private readonly rules: TagRules,
    private readonly host: HostParser,
  ) {
    const start = startOfText(source);
    const lines = buildPositionTracker(withoutLoneCr(source.slice(start)));
    this.pointAt = (offset) => {
      const { line, column } = lines.resolve(offset - start);
      return { line, column, offset };
    };
  }

  /** Gives nothing for a part that has nothing to hide, if it is the whole document. */
  *parse(part: Part, lines: Range[], undoesEscapes = false): Steps<Root | undefined> {
    const surveyed = survey(
      part,
      this.source,
      (node) => this.host.hides(node) || (undoesEscapes && this.hasEscape(node)),
    );
    const preamble = preambleOf(part, surveyed);
    let { hidden } = surveyed;
    for (let round = 1; ; round++) {
      if (part.type === "root" && hidden.length === 0) return undefined;
      const request = this.requestOf(part, lines, hidden, preamble);
      const { tree, found } = yield* this.ask(request, hidden);
      if (found.size === hidden.length) {
        for (const { node } of hidden)
          yield* this.parseContent(isLeafDirective(node) ? node.children[0] : node);
        return tree;
      }
      hidden = round < MOST_ROUNDS ? hidden.filter((each) => found.has(each)) : [];
    }
  }

  /** A host undoes a backslash in text, but no other escape of the tag language. */
  private hasEscape(node: Node): boolean {
    const { escapeChar } = this.rules.context.syntax;
    const mayHave = node.type === "inlineCode" || (node.type === "text" && escapeChar !== "\\");
    return mayHave && this.source.slice(...rangeOf(node)).includes(escapeChar);
  }

  /** Where the host cannot parse the content as it stands, that keeps the nodes of our parser. */
  private *parseContent(node: Node): Steps<void> {
    if (node.type !== "yumeTag" || this.host.takesContent?.(node) === false) return;
    const { form, spelling } = node;
    const part = contentOf(node, this.rules.tags);
    if (!part?.children.length) return;
    const lines = linesOf(part, node, this.source);
    const tree = lines && (yield* this.parse(part, lines, form === "inline" && !spelling));
    const nodes = tree && (form === "inline" ? inlinesOf(tree) : tree.children);
    if (nodes) (part as Parent).children = nodes;
  }

  private requestOf(part: Part, lines: Range[], hidden: Hidden[], preamble: string): Request {
    const patchwork = new Patchwork(this.source);
    const placed = new Map<number, Hidden>();
    const isInline = part.type === "yumeArgument";
    let copied = lines[0][0];
    if (part.type === "root" && frontMatterOf(part)) {
      const end = rangeOf(part.children[0])[1];
      patchwork.copy(copied, end);
      copied = end;
    }
    const start = patchwork.add(preamble, copied);
    if (isInline) patchwork.add(`${INLINE} `, copied);
    let next = 0;
    for (const [from, to] of lines) {
      copied = Math.max(copied, from);
      for (let each; (each = hidden[next]) && each.range[0] < to; next++) {
        const before = this.source.slice(copied, each.range[0]);
        if (!each.isChild || before.trim() !== "") patchwork.copy(copied, each.range[0]);
        each.isSpaced = !each.isBlock && endsInUrl(before);
        if (each.isSpaced) patchwork.add(" ", each.range[0]);
        if (each.node.type !== "heading") placed.set(this.addPlaceholder(each, patchwork), each);
        copied = each.range[1];
      }
      patchwork.copy(copied, to);
    }
    if (isInline) patchwork.add(` ${INLINE}`, lines.at(-1)![1]);
    return { patchwork, placed, preamble: [start, start + preamble.length] };
  }

  private addPlaceholder({ range, isBlock }: Hidden, patchwork: Patchwork): number {
    const markers = patchwork.lastLine;
    const offset = patchwork.add(isBlock ? BLOCK : INLINE, ...range);
    REST_OF_LINE.lastIndex = range[1];
    // What follows the closer of an XML tag is a line of its own, in the same containers.
    if (isBlock && !REST_OF_LINE.test(this.source))
      patchwork.add(`\n${markers.replace(/[^>\t]/g, " ")}`, range[1]);
    return offset;
  }

  private *ask(
    { patchwork, placed, preamble }: Request,
    hidden: Hidden[],
  ): Steps<{ tree: Root; found: Set<Hidden> }> {
    const relocation = new Relocation(patchwork, this.pointAt);
    let tree: Root;
    try {
      tree = yield* resultOf(this.host.parse(patchwork.text));
    } catch (error) {
      if (error instanceof Error) relocation.moveError(error);
      throw error;
    }
    const startOf = (node: Node): number => node.position?.start.offset ?? -1;
    tree.children = tree.children.filter(
      (node) => startOf(node) < preamble[0] || startOf(node) >= preamble[1],
    );

    const headings = new Map(
      hidden
        .filter(({ node }) => node.type === "heading")
        .map((each) => [startOf(each.node), each]),
    );
    const found = new Set<Hidden>();
    const swaps: (() => void)[] = [];
    const all: Node[] = [tree];
    for (const parent of all) {
      allChildrenOf(parent).forEach((node, index) => {
        all.push(node);
        const isHeading = node.type === "heading";
        const each = isHeading
          ? headings.get(patchwork.originOf(startOf(node)))
          : placed.get(startOf(node));
        if (!each || !(isHeading || node.type === (each.isBlock ? "thematicBreak" : "image")))
          return;
        found.add(each);
        const { explicitId, position } = each.node as Heading;
        if (isHeading) swaps.push(() => Object.assign(node, { explicitId, position }));
        else swaps.push(() => swap((parent as Parent).children, index, each));
      });
    }
    for (const node of all) relocation.moveNode(node);
    // From the last, since a swap may remove the sibling before its node.
    for (const each of swaps.reverse()) each();
    return { tree, found };
  }
}

function* stepsOf(source: string, ours: Root, rules: TagRules, host: HostParser): Steps<Root> {
  const tree = yield* new Beside(source, rules, host).parse(ours, [
    [startOfText(source), source.length],
  ]);
  return tree ? { ...tree, position: ours.position } : yield* resultOf(host.parse(source));
}

/**
 * Has a host parse a document whose tags it does not know. Without tags, the tree is the host's own.
 * It gives a promise only if the host does.
 * @param ours Our tree of the source, whose tags become part of the result.
 */
export const parseBeside = (
  source: string,
  ours: Root,
  rules: TagRules,
  host: HostParser,
): MaybeAsync<Root> => runSteps(stepsOf(source, ours, rules, host));
