// The node of a body, on lines of its own or in a paragraph.

import { unescapeRawBody } from "@yume-dsl/rich-text";
import { type LinePrefix, skipPrefix } from "../../core/block/containers";
import { Line } from "../../core/block/line";
import { Lines } from "../../core/block/lines";
import { excerptOfRuns, type Store } from "../../core/block/tape";
import type { Excerpt } from "../../core/excerpt";
import type { LeafText } from "../../core/inline/leaf-text";
import type { Body, Range } from "../../core/nodes";
import { childrenOf } from "../../core/records";

export function rawBodyOf(value: string, start: number, end: number): Body {
  const readSource = (): string => value;
  return { type: "yumeBody", start, end, value, children: [], isEmpty: !value, readSource };
}

/** A block body as it was written, without the prefixes of the containers around it. */
function sourceOfBody(
  { source, context }: Store,
  prefixes: LinePrefix[],
  from: number,
  to: number,
): string {
  if (from === to) return "";
  if (prefixes.length === 0) return source.slice(from, to);
  // A line may hold many bodies, and each would look for its end.
  if (source.slice(from - 1, from) !== "\n" && !source.slice(from, to).includes("\n"))
    return source.slice(from, to);
  const lines = new Lines(from);
  const line = new Line(context.settings.codeIndent);
  // In a stream a body may end where the next line has not begun.
  const last = Math.min(to, source.length - 1);
  for (let start = from; start <= last; start = line.base + line.end + 1) {
    line.moveTo(source.chunkAt(start), start);
    // The body may begin on the line of its opener.
    if (source.slice(start - 1, start) === "\n") {
      prefixes.every((prefix) => line.offset < line.end && skipPrefix(line, prefix));
    }
    lines.addLine(line);
  }
  return excerptOfRuns(source, lines.runsWithin(from, to)).text;
}

export function blockBodyOf(
  store: Store,
  record: number,
  range: Range,
  prefixes: LinePrefix[],
): Body {
  const { tape, unfinished } = store;
  const { start, end } = range;
  const children = childrenOf(store, record);
  const read = (from: number, to: number): string => sourceOfBody(store, prefixes, from, to);
  const readSource = (): string =>
    tape.isPending(record) ? unfinished!.textOf(record, { start, end }, read) : read(start, end);
  const isEmpty = tape.next(record) === record + 1;
  return { type: "yumeBody", start, end, value: undefined, children, isEmpty, readSource };
}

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

export function inlineRawBodyOf(leaf: LeafText, start: number, end: number): Body {
  const { excerpt, context } = leaf;
  const { finder } = context.settings.tags!;
  const { text } = excerpt;
  const from = finder.endsLineAt(text, start) ? text.indexOf("\n", start) + 1 : start;
  const to = Math.max(from, text[end - 1] === "\n" ? end - 1 : end);
  const value = unescapeRawBody(indented(excerpt, from, to, end), finder.syntax);
  const origin = excerpt.originOf(from);
  return rawBodyOf(value, origin, Math.max(origin, excerpt.originOfEnd(to)));
}
