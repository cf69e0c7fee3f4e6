// `@[name:args]`, within a line or with indented lines under it. Only `parse` and `Parser` have it.

import { isSafeMarkdownUrl } from "@yume-dsl/rich-text/elements";
import P from "parsimmon";
import { IndentedLines } from "../commonmark/indented-code";
import { Opener } from "../core/block/backtracking";
import { CODE_INDENT, trimmedEnd } from "../core/block/line";
import { type BlockRule, INDENTED } from "../core/block/parser";
import type { Detail } from "../core/block/tape";
import type { BaseSettings } from "../core/context";
import { Excerpt } from "../core/excerpt";
import { defineExtension, type Settings } from "../core/extension";
import { LeafText } from "../core/inline/leaf-text";
import { parseInlines } from "../core/inline/loop";
import type { InlineRule } from "../core/inline/parser";
import type { Block, Inline, InlineNode, Range } from "../core/nodes";
import type { Output } from "../core/output/output";
import { runAt, sticky } from "../core/parsimmon";
import { Precedence } from "../core/rule-table";

export interface MarkerSettings extends Settings {
  isMarker(name: string): boolean;
}

export interface Marker extends Range {
  type: "marker";
  name: string;
  /** Its arguments, which also stand for it in an image. */
  alt: string;
  /** The lines under it, as written. */
  lines?: string;
  content?: Excerpt;
  children: Inline[];
}

const CONTENT_INDENT = 2;

// Arguments stop at the next marker, or each of many `@[a:` would read to the end of the line.
const marker = P.seq(
  sticky(/@\[[^\s:[\]]+/).map((head) => head.slice("@[".length)),
  sticky(/(?::[^]*?(?=[\]\n]|@\[|$))?/).map((source) => source.slice(":".length)),
).skip(sticky(/\]/));

const loneMarker = marker.skip(sticky(/[ \t]*\n/));

const isMarker = (settings: BaseSettings, name: string): boolean =>
  (settings as MarkerSettings).isMarker(name);

/** The core's types list only the nodes of mdast. */
const asNode = (node: Marker): InlineNode & Block => node as never;

const inlineMarker: InlineRule = (parser, start) => {
  const match = runAt(marker, parser.source, start);
  if (!match || !isMarker(parser.settings, match.value[0])) return undefined;
  const [name, alt] = match.value;
  return parser.addNode(
    asNode({ type: "marker", start, end: match.index, name, alt, children: [] }),
  );
};

const detailOf = ([name, alt]: string[], index: number): Detail => ({
  type: "marker",
  toNode({ tape, source, context }, record, start, end) {
    const lines = tape.textOf(record, source, index);
    const { text } = lines;
    const content = new Excerpt(lines, text.search(/[^ \t]/), trimmedEnd(text, 0, text.length));
    const leaf = new LeafText(content, context);
    leaf.breaks = false;
    const children = [...parseInlines(leaf, tape.depth(record) + 1), "\n"];
    return asNode({ type: "marker", start, end, name, alt, lines: `${text}\n`, content, children });
  },
});

/** A marker alone on a line. With no indented line just under it, it is inline. */
const startMarker: BlockRule = (parser) => {
  const { line, settings } = parser;
  const start = line.origin;
  if (line.indent >= CODE_INDENT && !settings.dialect.markersIgnoreIndent) return undefined;
  const match = runAt(loneMarker, line.text, line.content);
  if (!match || !isMarker(settings, match.value[0])) return undefined;
  if (!parser.backtracking.mayTry(Opener.Other, start) || !parser.mayNest()) return undefined;
  const indent = line.indent + CONTENT_INDENT;
  const content = new IndentedLines(start, indent, (lines, end) =>
    parser.addDetailed(detailOf(match.value, parser.tape.addText(lines, start, end)), start, end),
  );
  return parser.tryVerbatim({
    take({ line }) {
      if (line.isBlank || line.indent < indent) return parser.giveUp();
      parser.confirm();
      parser.verbatim = content;
      return content.take(parser);
    },
    cutOff: () => parser.giveUp(),
  });
};

const write = (node: never, output: Output): void => output.rules.writeTag(node, output);

export const markers = defineExtension({
  blockRules: [[Precedence.BeforeCommonMark, ["@", INDENTED], startMarker]],
  inlineRules: [[Precedence.BeforeCommonMark, ["@["], inlineMarker]],
  // No policy can be chosen here, so a URL that would run script is left as it was written.
  parsing: { acceptsUrl: isSafeMarkdownUrl },
  nodes: { marker: { writeBlock: write, writeInline: write } },
});
