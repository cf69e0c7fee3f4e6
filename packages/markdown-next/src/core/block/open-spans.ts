// A line may belong to the paragraph above it although it looks like more, as a closer inside a code
// span does. Only the inline parser can tell, so it is asked.

import { Context } from "../context";
import type { Excerpt } from "../excerpt";
import { LeafText, type StreamTail } from "../inline/leaf-text";
import type { InlineSettings } from "../inline/parser";
import { parseInlines } from "../inline/loop";
import type { Inline, InlineNode, Inlines, Range } from "../nodes";
import { Opener } from "./backtracking";
import type { Checkpoint } from "./containers";
import type { BlockParser } from "./parser";

interface Spans {
  /** The inline nodes outside tags, each before its children, with offsets into the document. */
  nodes: (Range & { node: InlineNode })[];
  /** Whether a later line could close a code span or raw tag. */
  hasOpenCode: boolean;
}

export function spansOf(
  excerpt: Excerpt,
  { settings }: { settings: InlineSettings },
  tail?: StreamTail,
): Spans {
  const leaf = new LeafText(excerpt, new Context(settings));
  leaf.tail = tail;
  const nodes: Spans["nodes"] = [];
  const visit = (inlines: Inline[] | undefined, text: Excerpt): void =>
    inlines?.forEach((node) => {
      if (typeof node === "string") return;
      nodes.push({ node, start: text.originOf(node.start), end: text.originOfEnd(node.end) });
      if (node.type !== "yumeTag") visit((node as Partial<Inlines>).children, text);
      else if (node.spelling) visit(node.arguments.inlines, node.arguments.content);
    });
  visit(parseInlines(leaf, 0), excerpt);
  return { nodes, hasOpenCode: leaf.hasOpenCode };
}

export interface HiddenCloser {
  start: number;
  earlier: HiddenCloser | undefined;
  /** From before the first of them. */
  checkpoint: Checkpoint;
}

/** Now that a paragraph has ended, fails the first closer that no code span holds after all. */
export function failBareCloser(parser: BlockParser, paragraph: Excerpt, last: HiddenCloser): void {
  const code = spansOf(paragraph, parser).nodes.filter(({ node }) =>
    node.type === "yumeTag" ? node.form === "raw" : node.type === "inlineCode",
  );
  let firstBare: number | undefined;
  for (let closer: HiddenCloser | undefined = last; closer; closer = closer.earlier) {
    while (code.length > 0 && code[code.length - 1].start > closer.start) code.pop();
    if ((code.at(-1)?.end ?? 0) <= closer.start) firstBare = closer.start;
  }
  if (firstBare !== undefined) parser.backtracking.fail(Opener.Tag, [firstBare], last.checkpoint);
}
