import { closerOf, type SourceSpan, type StructuralNode } from "@yume-dsl/rich-text";
import { walkStructural } from "../../query/walk";
import type { Scanned } from "./scanned";

/** A raw or block closer that the parser has read as text. */
export interface LooseCloser {
  form: "raw" | "block";
  span: SourceSpan;
  /** The closer with the white space around it on its line. */
  padded: SourceSpan;
  /** Whether nothing but white space stands before it, and after it, on its line. */
  startsLine: boolean;
  endsLine: boolean;
}

const SPACE = /[^\S\n]/;

export function closerAt(scanned: Scanned, form: LooseCloser["form"], at: number): LooseCloser {
  const { source, syntax } = scanned;
  const after = at + closerOf(form, syntax).length;
  let start = at;
  let end = after;
  while (start > 0 && SPACE.test(source[start - 1])) start--;
  while (end < source.length && SPACE.test(source[end]) && !source.startsWith("\r\n", end)) end++;
  return {
    form,
    span: scanned.spanOf(at, after),
    padded: scanned.spanOf(start, end),
    startsLine: start === 0 || source[start - 1] === "\n",
    endsLine: scanned.endsLineAt(end),
  };
}

/** The offsets of a token in `text`, but for those where it is escaped. */
export function* unescapedOffsets(text: string, token: string, escape: string): Iterable<number> {
  for (let at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + token.length)) {
    if (!text.endsWith(escape, at)) yield at;
  }
}

/** Lists the closers in the text nodes of a tree, in no particular order. */
export function findLooseClosers(tree: StructuralNode[], scanned: Scanned): LooseCloser[] {
  const { rawClose, blockClose, escapeChar } = scanned.syntax;
  const closers: LooseCloser[] = [];
  if (!scanned.source.includes(rawClose) && !scanned.source.includes(blockClose)) return closers;

  walkStructural(tree, (node, { parent, index }) => {
    if (node.type !== "text") return;
    const inText = !parent || (parent.type === "block" && parent.children[index] === node);
    for (const form of ["raw", "block"] as const) {
      const token = closerOf(form, scanned.syntax);
      if (!node.value.includes(token)) continue;
      for (const at of unescapedOffsets(node.value, token, escapeChar)) {
        const closer = closerAt(scanned, form, scanned.indexOf(node.position!.start) + at);
        // Within a line of arguments a closer is being talked about, as in inline code.
        if (inText || closer.startsLine) closers.push(closer);
      }
    }
  });
  return closers;
}
