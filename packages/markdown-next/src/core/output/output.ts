// One mapping turns nodes into elements, whether they are mdast or the leaner ones inside. A writer
// makes a string of the elements, or anything else.

import type { Attributes, Writer } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import type { BaseSettings } from "../context";
import type { Point, YumeTag } from "../mdast-types";
import type { Argument, Block, Body, Inline, Tag, Target } from "../nodes";
import type { ElementOptions } from "../options";

export type Node = Inline | Block | Argument | Body | Mdast.RootContent;

export type NodeOf<Type> = Extract<Node, { type: Type }>;

/** A document to write. */
export interface Document {
  blocks: Iterable<Node>;
  definition(identifier: string): Target | Mdast.Definition | undefined;
  /** The block that an extension has declared with a key. */
  declared(key: string): Node | undefined;
  /** The last block of a stream's frame. Declarations may still come after it. */
  readonly openBlock?: Node;
  /** Is there if the nodes have offsets, and no positions. */
  readonly source?: { pointAt(offset: number): Point };
}

/**
 * What becomes of the nodes of one type. Each function names the type of its node. For one of
 * CommonMark's blocks `writeBlock` may give `false`, and so leave that node to the core.
 */
export interface NodeType {
  /** Those that mdast gets, in order, if they are more than its `value`, or its `children` and `data`. */
  fields?: string[];
  writeBlock?(node: never, output: Output): false | void;
  writeInline?(node: never, output: Output): void;
  /** Whether it gives no output where it stands. */
  isHidden?(node: never): boolean;
  /** The key by which other nodes refer to an mdast node with an `identifier`. */
  keyOf?(node: never): string;
}

/** What references in the text collect for the end of one document. */
export interface Appendix {
  /** Counts a reference. */
  cite(key: string, document: Document): unknown;
  write(output: Output): void;
}

/** Stands before a writer, and makes balanced elements for it of raw HTML. */
export interface HtmlGuard extends Writer {
  /** Whether a start tag has become text for its depth. */
  readonly hasReachedLimit: boolean;
  /** Is the same wherever the same calls would have the same result. */
  readonly surroundings: string;
  /** Is told between top-level blocks whether raw HTML may come, so that other blocks cost it less. */
  expectHtml(mayCome: boolean): void;
  /** Ends the elements that the author has left open. */
  closeAll(): void;
  /** Calls a function that uses the writer behind it, once all before that has been written. */
  inTurn(write: () => void): void;
}

/** A void element that an item begins with, in its first paragraph or else before its blocks. */
export interface Lead {
  /** Tells it from any other. */
  key: string;
  name: string;
  attributes: Attributes;
}

export interface OutputHooks {
  startAppendix?(): Appendix;
  leadOf?(item: NodeOf<"listItem">): Lead | undefined;
  /** @param takesHtml Whether the writer may be given markup as it is. */
  guard?(
    writer: Writer,
    rules: OutputRules,
    takesHtml: boolean,
    outer?: HtmlGuard,
  ): HtmlGuard | undefined;
}

export interface OutputSettings extends BaseSettings, OutputHooks {
  nodeTypes: ReadonlyMap<string, NodeType>;
}

export interface OutputRules extends ElementOptions {
  settings: OutputSettings;
  headingId?: (text: string) => string;
  /** Set by whoever makes a tree of the output, and runs `createNesting` on that. */
  nestsLater?: boolean;
  onHeading?(heading: Mdast.Heading, text: string, id: string | undefined): void;
  /** Tags hold blocks and inlines, which hold tags. This keeps the imports one way. */
  writeTag(tag: Tag | YumeTag, output: Output): void;
}

/** Follows the mapping through an mdast tree, for a builder. */
export interface Tracker {
  enter(node: Node): void;
  leave(): void;
  /**
   * Enters and leaves each of some siblings around its turn. Of those that it has seen before it
   * repeats the output, and gives `undefined` in place of the first.
   * @param manner All else that their output depends on. Without it, none is repeated.
   */
  unseen<Sibling extends Node>(
    nodes: Iterable<Sibling>,
    manner?: string,
  ): Iterable<Sibling | undefined>;
  /** Is told of each reference that the appendix is about to count. */
  cite(key: string): void;
  /** Has the output that is being written repeated only while something holds. */
  dependOn(holds: () => boolean): void;
}

/** Where a part of the tree is being written, and by which rules. */
export interface Output {
  /** The guard, if there is one. */
  readonly writer: Writer;
  readonly guard: HtmlGuard | undefined;
  readonly rules: OutputRules;
  readonly document: Document;
  /** Absent where only plain text is wanted. */
  readonly appendix: Appendix | undefined;
  /** Links cannot nest, so one in here gives only its text. */
  readonly inLink: boolean;
  readonly tracker: Tracker | undefined;
  /** Whether only the plain text of a heading is wanted, and the same nodes are written next. */
  readonly isRehearsal: boolean;
}

/** @param outer What it shares with the output around it, if there is any. */
export function outputTo(
  target: Writer,
  rules: OutputRules,
  outer: Pick<Output, "document"> & Partial<Output>,
): Output {
  const { document, appendix, inLink = false, tracker, isRehearsal = false } = outer;
  // A tracker must see each element.
  const guard = rules.settings.guard?.(target, rules, !!target.html && !tracker, outer.guard);
  return {
    writer: guard ?? target,
    guard,
    rules,
    document,
    appendix,
    inLink,
    tracker,
    isRehearsal,
  };
}

export function insideLink(output: Output): Output {
  const { writer, guard, rules, document, appendix, tracker, isRehearsal } = output;
  return { writer, guard, rules, document, appendix, inLink: true, tracker, isRehearsal };
}

export const nodeTypeOf = (node: { type: string }, { rules }: Output): NodeType | undefined =>
  rules.settings.nodeTypes.get(node.type);

export function endLine({ writer, rules }: Output): void {
  if (!rules.settings.dialect.noLineFeedsBetweenBlocks) writer.endLine?.();
}

/** Starts an element whose tags have lines of their own. */
export function openLine(name: string, output: Output, attributes?: Attributes): void {
  output.writer.open(name, attributes);
  endLine(output);
}

export function closeLine(name: string, output: Output): void {
  endLine(output);
  output.writer.close(name);
  endLine(output);
}
