// Rules walk structural nodes, so these are made of the tags of the tree. All that Markdown has
// read between them is text, but for its markers, which are in no node.

import { bindHead, type NamedHead } from "@yume-dsl/markdown-next/internal";
import type { Problem, YumeBody, YumeTag } from "@yume-dsl/markdown-next";
import {
  closerOf,
  type LineIndex,
  openerOf,
  type SourcePosition,
  type SourceSpan,
  type StructuralNode,
} from "@yume-dsl/rich-text";
import { endOf, firstOverlapping, type Range, spanOf, startOf } from "../ranges";
import type { Delimiters, NamedNode, SpelledNode } from "../tag-parts";
import { contentOf, type Language, partsInOrder } from "./language";
import { namedHeadAt } from "./named-heads";

/** The reader limits the depth of its tags. Unknown ones stay text below this one. */
const MAX_DEPTH = 64;

const NO_OFFSETS: ReadonlySet<number> = new Set();

/** A tag of the tree, or an unknown inline one, which is a node in the tag language too. */
export type Listed = YumeTag | Problem;

/** @param text Ends where the tag does. */
function delimitersOfNamed(head: NamedHead, closerSource: string, text: string): Delimiters {
  const { start, nameEnd, end, label, type, isLeaf } = head;
  const isInlineDirective = type === "directive" && text[start + 1] !== ":";
  const opener = { start: type === "xml" ? end - (isLeaf ? 2 : 1) : end, end };
  if (isInlineDirective) {
    const closer = {
      start: label?.end ?? text.length,
      end: Math.min(text.length, (label?.end ?? end) + 1),
    };
    return { head: { start, end: label?.start ?? nameEnd }, opener: closer, closer };
  }
  if (closerSource === "") return { head: { start, end: nameEnd }, opener, closer: opener };
  const closerStart = type === "xml" ? text.lastIndexOf("</") : text.length - closerSource.length;
  const closer = { start: closerStart, end: text.length };
  return { head: { start, end: nameEnd }, opener, closer };
}

export class Structure {
  private nextTag = 0;
  private nextMarker = 0;
  private depth = 0;
  /** Where the last node ends. */
  private reached: SourcePosition;

  /** @param tags In the order of their heads. */
  constructor(
    private readonly source: string,
    private readonly tags: Listed[],
    private readonly markers: Range[],
    private readonly lines: LineIndex,
    private readonly language: Language,
    private readonly tables: Range[],
    private readonly withoutMarkers: () => string,
  ) {
    this.reached = lines.resolve(0);
  }

  build(): StructuralNode[] {
    return this.nodesIn(0, this.source.length, this.language.marks.root);
  }

  /** @param dividers Where the reader has divided a tag's arguments. */
  private nodesIn(
    from: number,
    to: number,
    marks: RegExp,
    dividers = NO_OFFSETS,
  ): StructuralNode[] {
    const nodes: StructuralNode[] = [];
    const { tags } = this;
    let at = from;
    this.depth++;
    while (this.nextTag < tags.length && startOf(tags[this.nextTag]) < to) {
      const tag = tags[this.nextTag++];
      if ("code" in tag && !this.fits(tag, at, to)) continue;
      this.addProse(nodes, at, startOf(tag), marks, dividers);
      const node =
        "code" in tag
          ? this.unknownNode(tag)
          : !tag.spelling
            ? this.tagNode(tag)
            : "opener" in tag.spelling
              ? this.namedNode(tag, tag.spelling)
              : this.spelledNode(tag, tag.spelling);
      nodes.push(node);
      this.reached = node.position!.end;
      at = this.reached.offset;
    }
    this.addProse(nodes, at, to, marks, dividers);
    this.depth--;
    return nodes;
  }

  private fits(unknown: Problem, from: number, to: number): boolean {
    return this.depth <= MAX_DEPTH && startOf(unknown) >= from && unknown.closer!.end.offset <= to;
  }

  private unknownNode({ position, closer }: Problem): StructuralNode {
    const { syntax, marks } = this.language;
    const { start, end } = position;
    const tag = this.source.slice(
      start.offset + syntax.tagPrefix.length,
      end.offset - syntax.tagOpen.length,
    );
    const children = this.nodesIn(end.offset, closer!.start.offset, marks.args);
    // A registered tag in it may have taken its end tag.
    const last = this.reached.offset > closer!.end.offset ? this.reached : closer!.end;
    return { type: "inline", tag, children, position: { start, end: last } };
  }

  /** Nothing need stand between the arguments of such a tag, so its separators have no length. */
  private spelledNode(node: YumeTag, spelling: SpelledNode["spelling"]): SpelledNode {
    const { name: tag, children: parts } = node;
    const content = contentOf(node, this.language.tags);
    const children: StructuralNode[] = [];
    let at = startOf(node) + (spelling.type === "delimiter" ? spelling.marker.length : 0);
    parts.forEach((part, index) => {
      if (index > 0) children.push({ type: "separator", position: this.spanOf(at, at) });
      if (spelling.type === "pattern") {
        children.push({ type: "text", value: part.value!, position: spanOf(part) });
        at = endOf(part);
      } else if (part === content) {
        const end = endOf(node) - spelling.marker.length;
        for (const child of this.nodesIn(at, end, this.language.marks.root)) children.push(child);
        at = end;
      }
    });
    return { type: "inline", tag, spelling, children, position: spanOf(node) };
  }

  /** Its arguments are in the order in which they are written, with no separators. */
  private namedNode(node: YumeTag, spelling: NamedNode["spelling"]): NamedNode {
    const { marks, tags, settings } = this.language;
    const { name: tag, form } = node;
    const text = this.withoutMarkers().slice(0, endOf(node));
    const content = contentOf(node, tags);
    const labelEnd = spelling.opener.endsWith("[") && content ? endOf(content) : undefined;
    const head = namedHeadAt(text, startOf(node), this.language, labelEnd)!;
    const delimiters = delimitersOfNamed(head, spelling.closer, text);
    const args = partsInOrder(node).flatMap((part) =>
      part.type === "yumeArgument" ? this.nodesIn(startOf(part), endOf(part), marks.root) : [],
    );
    const named = { head, delimiters, binding: bindHead(head, text, tags[tag], form, settings) };
    const own = { tag, spelling, named, position: spanOf(node) };
    if (form !== "inline") {
      const children = this.nodesIn(delimiters.opener.end, delimiters.closer.start, marks.block);
      return { type: "block", args, children, ...own };
    }
    // A tag with attributes is not empty, and nor is one that is written to have no content.
    if (args.length === 0 && (head.attributes.length > 0 || spelling.closer === ""))
      args.push({ type: "text", value: "", position: this.spanOf(head.nameEnd, head.nameEnd) });
    return { type: "inline", children: args, ...own };
  }

  private tagNode(node: YumeTag): StructuralNode {
    const { source } = this;
    const { syntax, marks } = this.language;
    const { name: tag, form } = node;
    const position = spanOf(node);
    const argumentsStart =
      position.start.offset + syntax.tagPrefix.length + tag.length + syntax.tagOpen.length;
    if (form === "inline") {
      const argumentsEnd = position.end.offset - syntax.endTag.length;
      const children = this.nodesIn(
        argumentsStart,
        argumentsEnd,
        marks.args,
        this.dividersOf(node),
      );
      return { type: "inline", tag, children, position };
    }
    const body = node.children.at(-1) as YumeBody;
    const [opener, closer] = [openerOf(form, syntax), closerOf(form, syntax)];
    const argumentsEnd = source.lastIndexOf(opener, startOf(body) - opener.length);
    const start = argumentsEnd + opener.length;
    const end = source.lastIndexOf(closer, position.end.offset - closer.length);
    const args = this.nodesIn(argumentsStart, argumentsEnd, marks.args);
    if (form === "block") {
      return {
        type: "block",
        tag,
        args,
        children: this.nodesIn(start, end, marks.block),
        position,
      };
    }
    const content = firstOverlapping(this.markers, start, end)
      ? `${startOf(body) > start ? "\n" : ""}${body.value}\n`
      : source.slice(start, end);
    return { type: "raw", tag, args, content, position };
  }

  private dividersOf(node: YumeTag): ReadonlySet<number> {
    const { source, language, tables } = this;
    const { tagDivider } = language.syntax;
    const { name, children } = node;
    const [start, end] = [startOf(node), endOf(node)];
    // The tree has no arguments for attributes.
    if (language.tags[name].attributes && firstOverlapping(tables, start, end))
      return new Set(
        Array.from(source.slice(start, end).matchAll(/\|/g), ({ index }) => start + index),
      );
    if (children.length < 2) return NO_OFFSETS;
    return new Set(children.slice(0, -1).map((part) => source.indexOf(tagDivider, endOf(part))));
  }

  private addProse(
    nodes: StructuralNode[],
    from: number,
    to: number,
    marks: RegExp,
    dividers: ReadonlySet<number>,
  ): void {
    const { markers } = this;
    let at = from;
    for (
      ;
      this.nextMarker < markers.length && markers[this.nextMarker].start < to;
      this.nextMarker++
    ) {
      const { start, end } = markers[this.nextMarker];
      this.addMarked(nodes, at, start, marks, dividers);
      at = Math.max(at, end);
    }
    this.addMarked(nodes, at, to, marks, dividers);
  }

  private addMarked(
    nodes: StructuralNode[],
    from: number,
    to: number,
    marks: RegExp,
    dividers: ReadonlySet<number>,
  ): void {
    if (from >= to) return;
    const { tagDivider, escapeChar } = this.language.syntax;
    const text = this.source.slice(from, to);
    let copied = 0;
    const addText = (end: number): void => {
      if (end === copied) return;
      const position = this.spanOf(from + copied, from + end);
      nodes.push({ type: "text", value: text.slice(copied, end), position });
    };
    marks.lastIndex = 0;
    for (let match; (match = marks.exec(text));) {
      const { 0: raw, index } = match;
      addText(index);
      copied = index + raw.length;
      const position = this.spanOf(from + index, from + copied);
      // In a table an escaped bar divides too.
      const divides = raw === tagDivider || dividers.has(from + index + escapeChar.length);
      nodes.push(divides ? { type: "separator", position } : { type: "escape", raw, position });
    }
    addText(text.length);
  }

  private spanOf(from: number, to: number): SourceSpan {
    const start = this.reached.offset === from ? this.reached : this.lines.resolve(from);
    return { start, end: (this.reached = this.lines.resolve(to)) };
  }
}
