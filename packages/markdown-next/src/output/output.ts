// One mapping turns nodes into elements, whether they are mdast or the leaner ones inside. A writer
// makes a string of the elements, or anything else.

import { type Attributes, isSafeUrl, type Writer } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import type { Settings } from "../context";
import type { YumeTag } from "../tree/mdast";
import type { Argument, Block, Body, Inline, Marker, Tag, Target } from "../tree/nodes";
import type { WriteOptions } from "../types";
import { RawHtmlWriter } from "./raw-html-writer";

export type Node = Inline | Block | Argument | Body | Mdast.RootContent;

export type NodeOf<Type> = Extract<Node, { type: Type }>;

/** A document to write. */
export interface Document {
  blocks: Iterable<Node>;
  definition(identifier: string): Target | Mdast.Definition | undefined;
  footnote(identifier: string): NodeOf<"footnoteDefinition"> | undefined;
}

export interface Rules extends Omit<WriteOptions, "writeTag"> {
  settings: Settings;
  /** Tags hold blocks and inlines, which hold tags. This keeps the imports one way. */
  writeTag(tag: Tag | YumeTag | Marker, output: Output): void;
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
  /** Is told of each reference to a footnote. */
  cite(identifier: string): void;
}

export interface FootnoteReferences {
  /** Tells whether the footnote is defined. */
  writeReference(identifier: string, output: Output): boolean;
}

/** Where a part of the tree is being written, and by which rules. */
export interface Output {
  readonly writer: Writer;
  readonly rules: Rules;
  readonly document: Document;
  /** Absent where only words are wanted. */
  readonly footnotes: FootnoteReferences | undefined;
  /** Links cannot nest, so one in here gives only its text. */
  readonly inLink: boolean;
  /** A line feed follows each break, whatever the dialect. */
  readonly keepsLines: boolean;
  readonly tracker: Tracker | undefined;
}

export function endLine({ writer, rules }: Output): void {
  if (rules.settings.dialect.lineFeedsBetweenBlocks) writer.endLine?.();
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

export function insideLink(output: Output): Output {
  const { writer, rules, document, footnotes, keepsLines, tracker } = output;
  return { writer, rules, document, footnotes, inLink: true, keepsLines, tracker };
}

/** Puts before a writer whatever the raw HTML of a document must pass through, if anything. */
export function guarded(
  writer: Writer,
  { settings, allowUrl }: Rules,
  outer?: Writer,
  takesAnyHtml = writer.html !== undefined,
): Writer {
  const { html } = settings;
  if (html !== "safe" && (html !== true || takesAnyHtml)) return writer;
  const policy = html === "safe" ? (allowUrl ?? isSafeUrl) : undefined;
  return new RawHtmlWriter(writer, policy, outer instanceof RawHtmlWriter ? outer : undefined);
}

export function closeRawElements(writer: Writer): void {
  if (writer instanceof RawHtmlWriter) writer.closeAll();
}
