// The body of a raw tag that stands in a paragraph.

import { unescapeRawBody } from "@yume-dsl/rich-text";
import type { Excerpt } from "../source/excerpt";
import type { Body } from "../tree/nodes";
import type { LeafText } from "./leaf-text";

/**
 * A paragraph takes the indentation off its lines, and code needs it. Each line gets back what it had
 * beyond the least indented of them and the closer, which is at `closer`.
 */
function indented(excerpt: Excerpt, from: number, to: number, closer: number): string {
  const indentAt = (at: number): string | undefined =>
    excerpt.text[at - 1] === "\n" ? excerpt.spacesBefore(at) : undefined;
  let least = indentAt(closer)?.length ?? Infinity;
  let start = from;
  const lines = excerpt
    .slice(from, to)
    .split("\n")
    .map((text) => {
      const indent = indentAt(start);
      least = Math.min(least, indent?.length ?? least);
      start += text.length + 1;
      return { indent, text };
    });
  return lines.map(({ indent = "", text }) => indent.slice(least) + text).join("\n");
}

export function rawBodyOf(leaf: LeafText, start: number, end: number): Body {
  const { excerpt, tagText } = leaf;
  const { finder } = tagText.tags;
  const { text } = excerpt;
  const from = finder.endsLineAt(text, start) ? text.indexOf("\n", start) + 1 : start;
  const to = Math.max(from, text[end - 1] === "\n" ? end - 1 : end);
  const value = unescapeRawBody(indented(excerpt, from, to, end), finder.syntax);
  const origin = excerpt.originOf(from);
  return {
    type: "yumeBody",
    start: origin,
    end: Math.max(origin, excerpt.originOfEnd(to)),
    value,
    children: [],
    isEmpty: value === "",
    readSource: () => value,
  };
}
