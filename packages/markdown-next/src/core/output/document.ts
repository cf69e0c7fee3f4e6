import type { Writer } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import type { RootContent } from "mdast";
import type { Root } from "../mdast-types";
import { ParseResult } from "../parse-result";
import { writeBlocks } from "./blocks";
import {
  type Document,
  type HtmlGuard,
  type Node,
  type Output,
  type OutputRules,
  type OutputSettings,
  outputTo,
} from "./output";

/** Our own trees stay well within this. The mapping recurses, so one from elsewhere must too. */
export const MAX_TREE_DEPTH = 256;

/** Adds the declarations among some nodes and their descendants to a list, each with its key. */
export type Gather = (nodes: RootContent[], depth: number, found: [string, RootContent][]) => void;

/** @param below Gathers from the next level, in place of the function that this gives. */
export function gatherer({ nodeTypes }: OutputSettings, below?: Gather): Gather {
  return function gather(nodes, depth, found) {
    if (depth > MAX_TREE_DEPTH)
      throw new RangeError(`The tree is over ${MAX_TREE_DEPTH} nodes deep`);
    for (const node of nodes) {
      const { type, identifier, children } = node as Partial<Mdast.Parent & Mdast.Association>;
      const key =
        identifier === undefined || type === "definition"
          ? identifier
          : nodeTypes.get(type!)?.keyOf?.(node as never);
      if (key !== undefined) found.push([key, node]);
      if (children) (below ?? gather)(children, depth + 1, found);
    }
  };
}

export function documentOfTree(root: Root, gather: Gather): Document {
  if (root?.type !== "root" || !Array.isArray(root.children)) {
    const given = root === null ? "null" : Array.isArray(root) ? "a list" : typeof root;
    throw new TypeError(`Expected a string of Markdown or the root of an mdast tree, got ${given}`);
  }
  const found: Parameters<Gather>[2] = [];
  gather(root.children, 1, found);
  // The first with a key counts.
  const byKey = new Map(found.reverse());
  const declared = (key: string): RootContent | undefined => byKey.get(key);
  const { children: blocks, data } = root;
  const openBlock = data?.pending ? blocks.at(-1) : undefined;
  return { blocks, definition: declared as Document["definition"], declared, openBlock };
}

/**
 * Tells the guard which blocks may have raw HTML. How deep that nests shows only as it is written, so
 * the problem is that of the whole block.
 */
function* guardedBlocks(result: ParseResult, guard: HtmlGuard): Generator<Node> {
  for (const block of result.blocks) {
    const hadReachedLimit = guard.hasReachedLimit;
    guard.expectHtml(result.source.slice(block.start, block.end).includes("<"));
    yield block;
    guard.expectHtml(true);
    if (hadReachedLimit || !guard.hasReachedLimit) continue;
    result.context.diagnostics.push({ code: "DEPTH_LIMIT", start: block.start, end: block.end });
  }
}

export const startOutput = (document: Document, writer: Writer, rules: OutputRules): Output =>
  outputTo(writer, rules, { document, appendix: rules.settings.startAppendix?.() });

export function writeDocument(output: Output): void {
  const { document, guard } = output;
  const mayReport = guard && document instanceof ParseResult;
  writeBlocks(mayReport ? guardedBlocks(document, guard) : document.blocks, output);
  guard?.closeAll();
  output.appendix?.write(output);
}
