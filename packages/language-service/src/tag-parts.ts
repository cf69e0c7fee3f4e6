// Where the delimiters and arguments of a tag's node stand, and what each argument is for.

import type { TagSpelling } from "@yume-dsl/markdown-next";
import type { ParamSchema, TagDefinition } from "@yume-dsl/render";
import {
  closerOf,
  openerOf,
  type StructuralNode,
  type SyntaxInput,
  type TagForm,
} from "@yume-dsl/rich-text";
import { countArguments, divideArguments } from "@yume-dsl/rich-text/elements";
import type { StructuralTagNode } from "@yume-dsl/token-walker";
import { endOf, type Range, startOf } from "./ranges";

export interface Delimiters {
  /** The prefix, the name and the bracket. */
  head: Range;
  /** What ends the arguments. In the inline form that is the closer. */
  opener: Range;
  closer: Range;
}

export const isTag = (node: StructuralNode): node is StructuralTagNode => "tag" in node;

export const isShorthand = (node: StructuralTagNode): boolean =>
  node.type === "inline" && node.implicitInlineShorthand === true;

/** A tag in Markdown that is written with a `delimiter` or a `pattern`. */
export type SpelledNode = Extract<StructuralNode, { type: "inline" }> & { spelling: TagSpelling };

export const isSpelled = (node: StructuralTagNode): node is SpelledNode => "spelling" in node;

/** All that stands before its first argument, and after its last. */
function delimitersOfSpelled(node: SpelledNode): Delimiters {
  const { spelling, children } = node;
  const [start, end] = [startOf(node), endOf(node)];
  const [from, to] =
    spelling.type === "delimiter"
      ? [start + spelling.marker.length, end - spelling.marker.length]
      : [startOf(children[0]), endOf(children.at(-1)!)];
  const closer = { start: to, end };
  return { head: { start, end: from }, opener: closer, closer };
}

export const argumentNodesOf = (node: StructuralTagNode): StructuralNode[] =>
  node.type === "inline" ? node.children : node.args;

export function delimitersOf(
  node: StructuralTagNode,
  source: string,
  syntax: SyntaxInput,
): Delimiters {
  if (isSpelled(node)) return delimitersOfSpelled(node);
  const of = (token: string, start: number): Range => ({ start, end: start + token.length });
  const prefix = isShorthand(node) ? "" : syntax.tagPrefix;
  const head = of(prefix + node.tag + syntax.tagOpen, startOf(node));
  const end = isShorthand(node) ? syntax.tagClose : closerOf(node.type, syntax);
  const closer = of(end, source.lastIndexOf(end, endOf(node) - end.length));
  if (node.type === "inline") return { head, opener: closer, closer };
  // Markdown's markers may stand between the last node and the opener.
  const opener = openerOf(node.type, syntax);
  const from = node.args.length > 0 ? endOf(node.args.at(-1)!) : head.end;
  return { head, opener: of(opener, source.indexOf(opener, from)), closer };
}

/** What an argument is for. With no `param` it is the content. */
export interface Slot extends ParamSchema {
  param?: string;
}

export const slotOfParam = (tag: TagDefinition, param: string): Slot => ({
  ...tag.paramSchema?.[param],
  param,
});

/** The slots of a tag that is written with so many arguments, by default all that it can use. */
export function slotsOf(tag: TagDefinition, form: TagForm, count = Infinity): Slot[] {
  const indexes = [...Array(Math.min(count, countArguments(tag, form))).keys()];
  const { params } = divideArguments(tag, form, () => indexes);
  return indexes.map((index) => {
    const param = tag.params?.[params.indexOf(index)];
    return param === undefined ? {} : slotOfParam(tag, param);
  });
}

/** One argument, with its white space. */
export interface Argument extends Range {
  nodes: StructuralNode[];
}

/** As many as the tag can use, and at least one. Spare dividers stay in the last. */
export function argumentsOf(
  node: StructuralTagNode,
  tag: TagDefinition,
  { head, opener }: Delimiters,
): Argument[] {
  const limit = countArguments(tag, node.type);
  const all: Argument[] = [{ start: head.end, end: opener.start, nodes: [] }];
  for (const child of argumentNodesOf(node)) {
    const last = all.at(-1)!;
    if (child.type === "separator" && all.length < limit) {
      last.end = startOf(child);
      all.push({ start: endOf(child), end: opener.start, nodes: [] });
    } else last.nodes.push(child);
  }
  return all;
}
