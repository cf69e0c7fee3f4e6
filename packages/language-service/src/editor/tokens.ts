// The tokenizer's roles, for a tree that has positions. Markdown leaves gaps between its nodes.

import { escapableIn, type StructuralNode } from "@yume-dsl/rich-text";
import { firstPassing } from "@yume-dsl/rich-text/internal";
import { colorizeEscapes, type DelimiterPart, delimiterParts } from "@yume-dsl/shiki-highlight";
import type { StructuralTagNode } from "@yume-dsl/token-walker";
import { endOf, type Range, startOf } from "../ranges";
import {
  argumentNodesOf,
  delimitersOf,
  isNamed,
  isShorthand,
  isSpelled,
  isTag,
  type NamedNode,
} from "../tag-parts";
import type { Reading } from "./reading";
import type { SemanticToken } from "./types";

type Role = SemanticToken["role"];

const IN_A_LINE = /[^\r\n]+/g;

class Tokens {
  readonly list: SemanticToken[] = [];
  /** The next is on top. The document decides how deep the tree is, so there is no recursion. */
  private readonly steps: (() => void)[] = [];
  private readonly parts: ReturnType<typeof delimiterParts>;
  private reached: number;

  constructor(
    private readonly reading: Reading,
    private readonly range: Range,
  ) {
    this.parts = delimiterParts(reading.syntax);
    this.reached = range.start;
  }

  run(): this {
    this.addNodes(this.reading.tree, undefined);
    for (let step; (step = this.steps.pop());) step();
    return this;
  }

  private addNodes(nodes: StructuralNode[], textRole: Role | undefined, from?: number): void {
    const { start, end } = this.range;
    let index = from ?? firstPassing(nodes, (node) => endOf(node) > start);
    for (let node; (node = nodes[index++]) && startOf(node) < end;) {
      if (isTag(node)) {
        this.steps.push(() => this.addNodes(nodes, textRole, index));
        return this.addTag(node);
      }
      const role = node.type === "text" ? textRole : node.type;
      if (role) this.addText(startOf(node), endOf(node), role);
    }
  }

  private addTag(node: StructuralTagNode): void {
    if (isNamed(node)) return this.addNamed(node);
    const { parts, steps } = this;
    const { source, syntax } = this.reading;
    const { head, opener, closer } = delimitersOf(node, source, syntax);
    if (isSpelled(node)) {
      this.add(head.start, head.end, "punct");
      steps.push(() => this.add(closer.start, closer.end, "punct"));
      return void steps.push(() => this.addNodes(node.children, "argText"));
    }
    const bracket = head.end - syntax.tagOpen.length;
    this.add(head.start, bracket - node.tag.length, "punct");
    this.add(bracket - node.tag.length, bracket, "tagName");
    this.add(bracket, head.end, "bracket");

    if (isShorthand(node)) steps.push(() => this.add(closer.start, closer.end, "bracket"));
    else if (node.type === "inline") steps.push(() => this.addParts(closer, parts.endTag));
    else {
      steps.push(
        () => this.addParts(closer, parts[`${node.type}Close`]),
        node.type === "raw"
          ? () => this.addRawBody(opener.end, closer.start)
          : () => this.addNodes(node.children, "contentText"),
        () => this.addParts(opener, parts[`${node.type}Open`]),
      );
    }
    steps.push(() => this.addNodes(argumentNodesOf(node), "argText"));
  }

  private addNamed(node: NamedNode): void {
    const { head, delimiters } = node.named;
    const { closer } = delimiters;
    const nameStart = head.nameEnd - node.tag.length;
    /** Adds the attributes and the punctuation of the head, as far as an offset. */
    const addHeadUpTo = (to: number): void => {
      const end = Math.min(to, head.end, endOf(node));
      for (const { start, end: after } of head.attributes.filter((each) => each.start < end)) {
        this.addText(nameStart, start, "bracket");
        this.addText(start, Math.min(end, after), "argText");
      }
      this.addText(nameStart, end, "bracket");
    };
    this.add(head.start, nameStart, "punct");
    this.add(nameStart, head.nameEnd, "tagName");
    const steps = argumentNodesOf(node).flatMap((each) => [
      () => addHeadUpTo(startOf(each)),
      () => this.addNodes([each], "argText"),
    ]);
    steps.push(() => addHeadUpTo(Infinity));
    if (node.type === "block") steps.push(() => this.addNodes(node.children, "contentText"));
    steps.push(() => {
      const name = closer.start + "</".length;
      if (this.reading.source.startsWith(`</${node.tag}`, closer.start)) {
        this.add(closer.start, name, "punct");
        this.add(name, name + node.tag.length, "tagName");
      }
      this.addText(closer.start, closer.end, "punct");
    });
    for (const step of steps.reverse()) this.steps.push(step);
  }

  private addParts({ start }: Range, parts: DelimiterPart[]): void {
    for (const { role, text } of parts) this.add(start, (start += text.length), role);
  }

  private addRawBody(start: number, end: number): void {
    const { source, syntax } = this.reading;
    const inBody = { ...syntax, escapableTokens: escapableIn("raw", syntax) };
    const pieces = colorizeEscapes(source.slice(start, end), "contentText", "escape", inBody);
    for (const { content, color } of pieces) {
      this.addText(start, (start += content.length), color as Role);
    }
  }

  /** Leaves out line ends, and Markdown's code and markers. */
  private addText(from: number, to: number, role: Role): void {
    const { source, markdown } = this.reading;
    const hidden = markdown?.hidden ?? [];
    const end = Math.min(to, this.range.end);
    let at = Math.max(from, this.reached);
    for (let next = firstPassing(hidden, (each) => each.end > at); at < end; next++) {
      const stop = Math.max(at, Math.min(end, hidden[next]?.start ?? end));
      for (const { 0: words, index } of source.slice(at, stop).matchAll(IN_A_LINE)) {
        this.add(at + index, at + index + words.length, role);
      }
      at = hidden[next]?.end ?? end;
    }
  }

  private add(from: number, to: number, role: Role): void {
    const [start, end] = [Math.max(from, this.reached), Math.min(to, this.range.end)];
    if (start < end) this.list.push({ start, end: (this.reached = end), role });
  }
}

export const tokensIn = (range: Range, reading: Reading): SemanticToken[] =>
  new Tokens(reading, range).run().list;
