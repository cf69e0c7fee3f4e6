import type { Writer } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import { Reading } from "../tree/reading";
import { writeBlocks } from "./blocks";
import { Footnotes } from "./footnotes";
import {
  closeRawElements,
  type Document,
  guarded,
  type Node,
  type Output,
  type Rules,
  type Tracker,
} from "./output";
import { RawHtmlWriter } from "./raw-html-writer";

/** Our own trees stay well within this. The mapping recurses, so one from elsewhere must too. */
const MAX_TREE_DEPTH = 256;

export type Declaration = Mdast.Definition | Mdast.FootnoteDefinition;

/** Adds the definitions and footnotes among some nodes and their descendants to a list. */
export type Gather = (nodes: Mdast.RootContent[], depth: number, found: Declaration[]) => void;

/** Does that for one level of the tree, and leaves those below to `gather`. */
export function gatherLevel(
  nodes: readonly Mdast.RootContent[],
  depth: number,
  found: Declaration[],
  gather: Gather = gatherLevel,
): void {
  if (depth > MAX_TREE_DEPTH) throw new RangeError(`The tree is over ${MAX_TREE_DEPTH} nodes deep`);
  for (const node of nodes) {
    if (node.type === "definition" || node.type === "footnoteDefinition") found.push(node);
    if ("children" in node) gather(node.children, depth + 1, found);
  }
}

export function documentOfTree(root: Mdast.Root, gather: Gather = gatherLevel): Document {
  if (root?.type !== "root" || !Array.isArray(root.children)) {
    const given = root === null ? "null" : Array.isArray(root) ? "a list" : typeof root;
    throw new TypeError(`Expected a string of Markdown or the root of an mdast tree, got ${given}`);
  }
  const definitions = new Map<string, Mdast.Definition>();
  const footnotes = new Map<string, Mdast.FootnoteDefinition>();
  const found: Declaration[] = [];
  gather(root.children, 1, found);
  // The first with an identifier counts.
  for (const node of found.reverse()) {
    if (node.type === "definition") definitions.set(node.identifier, node);
    else footnotes.set(node.identifier, node);
  }
  return {
    blocks: root.children,
    definition: (identifier) => definitions.get(identifier),
    footnote: (identifier) => footnotes.get(identifier),
  };
}

export const documentOf = (input: Reading | Mdast.Root): Document =>
  input instanceof Reading ? input : documentOfTree(input);

/** How deep raw HTML nests shows only as it is written. The problem is that of the whole block. */
function* reportingDepth(reading: Reading, writer: RawHtmlWriter): Generator<Node> {
  for (const block of reading.blocks) {
    const hadReachedLimit = writer.hasReachedLimit;
    yield block;
    if (hadReachedLimit || !writer.hasReachedLimit) continue;
    reading.context.findings.push({ code: "DEPTH_LIMIT", start: block.start, end: block.end });
  }
}

/** @param writer Is `guarded` already. */
export function writeWhole(
  document: Document,
  writer: Writer,
  rules: Rules,
  footnotes = new Footnotes(),
  tracker?: Tracker,
): void {
  const output: Output = {
    writer,
    rules,
    document,
    footnotes,
    inLink: false,
    keepsLines: false,
    tracker,
  };
  const mayReport = document instanceof Reading && writer instanceof RawHtmlWriter;
  writeBlocks(mayReport ? reportingDepth(document, writer) : document.blocks, output);
  closeRawElements(writer);
  footnotes.writeSection(output, (blocks, writeEnd) => writeBlocks(blocks, output, { writeEnd }));
}

export const writeDocument = (document: Document, target: Writer, rules: Rules): void =>
  writeWhole(document, guarded(target, rules), rules);
