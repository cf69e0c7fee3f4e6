import type { Writer } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import { Reading } from "../tree/reading";
import { writeBlocks } from "./blocks";
import { Footnotes } from "./footnotes";
import { closeRawElements, type Document, guarded, type Output, type Rules } from "./output";

/** Our own trees stay well within this. The mapping recurses, so one from elsewhere must too. */
const MAX_TREE_DEPTH = 256;

function documentOfTree(root: Mdast.Root): Document {
  if (root?.type !== "root" || !Array.isArray(root.children)) {
    const given = root === null ? "null" : Array.isArray(root) ? "a list" : typeof root;
    throw new TypeError(`Expected a string of Markdown or the root of an mdast tree, got ${given}`);
  }
  const definitions = new Map<string, Mdast.Definition>();
  const footnotes = new Map<string, Mdast.FootnoteDefinition>();
  const visit = (nodes: Mdast.RootContent[], depth: number): void => {
    if (depth > MAX_TREE_DEPTH)
      throw new RangeError(`The tree is over ${MAX_TREE_DEPTH} nodes deep`);
    for (const node of nodes) {
      if (node.type === "definition" && !definitions.has(node.identifier)) {
        definitions.set(node.identifier, node);
      } else if (node.type === "footnoteDefinition" && !footnotes.has(node.identifier)) {
        footnotes.set(node.identifier, node);
      }
      if ("children" in node) visit(node.children, depth + 1);
    }
  };
  visit(root.children, 1);
  return {
    blocks: root.children,
    definition: (identifier) => definitions.get(identifier),
    footnote: (identifier) => footnotes.get(identifier),
  };
}

export const documentOf = (input: Reading | Mdast.Root): Document =>
  input instanceof Reading ? input : documentOfTree(input);

export function writeDocument(document: Document, target: Writer, rules: Rules): void {
  const writer = guarded(target, rules);
  const footnotes = new Footnotes();
  const output: Output = { writer, rules, document, footnotes, inLink: false, keepsLines: false };
  writeBlocks(document.blocks, output);
  closeRawElements(writer);
  footnotes.writeSection(output, (blocks, writeEnd) => writeBlocks(blocks, output, { writeEnd }));
}
