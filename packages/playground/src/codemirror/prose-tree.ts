import type { EditorState } from "@codemirror/state";
import { type Prose, readProse } from "@yume-dsl/markdown-next";
import { parseIncremental, type StructuralNode } from "@yume-dsl/rich-text";
import { type Parsed, parsedField } from "./session";

/** The text in which tags are looked for. The positions of the tree are offsets of `prose.text`. */
export interface ProseTree {
  prose: Prose;
  tree: readonly StructuralNode[];
}

const allProse = (text: string): Prose => ({
  text,
  toSource: (offset) => offset,
  fromSource: (offset) => offset,
  isVerbatim: () => true,
});

function read({ doc, options: { config, kind } }: Parsed): ProseTree {
  if (kind === "yume") return { prose: allProse(doc.source), tree: doc.tree };
  const prose = readProse(doc.source, config.markdownParserOptions);
  return { prose, tree: parseIncremental(prose.text, config.parseOptions).tree };
}

const proseTrees = new WeakMap<Parsed, ProseTree>();

/** The first call after an edit takes time in proportion to the text, so keep it off keystrokes. */
export function proseTreeOf(state: EditorState): ProseTree {
  const parsed = state.field(parsedField);
  if (!proseTrees.has(parsed)) proseTrees.set(parsed, read(parsed));
  return proseTrees.get(parsed)!;
}

/** The siblings that overlap a range. */
export function nodesBetween(
  nodes: readonly StructuralNode[],
  from: number,
  to: number,
): StructuralNode[] {
  let first = 0;
  for (let high = nodes.length; first < high;) {
    const middle = (first + high) >> 1;
    if (nodes[middle].position!.end.offset <= from) first = middle + 1;
    else high = middle;
  }
  let end = first;
  while (end < nodes.length && nodes[end].position!.start.offset < to) end++;
  return nodes.slice(first, end);
}
