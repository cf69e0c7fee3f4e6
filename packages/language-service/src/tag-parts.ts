// Where the delimiters and arguments of a tag's node stand, and what each argument is for.

import type { TagSpelling } from "@yume-dsl/markdown-next";
import type { HeadBinding, NamedHead } from "@yume-dsl/markdown-next/internal";
import type { AttributeSchema, TagDefinition } from "@yume-dsl/render";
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
export type SpelledNode = Extract<StructuralNode, { type: "inline" }> & {
  spelling: Extract<TagSpelling, { type: "delimiter" | "pattern" }>;
};

/** One that is written as a directive or as XML. */
export type NamedNode = Extract<StructuralNode, { type: "inline" | "block" }> & {
  spelling: Extract<TagSpelling, { opener: string }>;
  named: { head: NamedHead; binding: HeadBinding; delimiters: Delimiters };
};

export const isNamed = (node: StructuralTagNode): node is NamedNode => "named" in node;

export const isSpelled = (node: StructuralTagNode): node is SpelledNode =>
  "spelling" in node && !("named" in node);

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
  if (isNamed(node)) return node.named.delimiters;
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
export interface Slot extends AttributeSchema {
  /** The name of a param or of an attribute. */
  param?: string;
  isAttribute?: true;
}

export const attributeSlotsOf = ({ attributes = {} }: TagDefinition): Slot[] =>
  Object.entries(attributes).map(([param, schema]) => ({ ...schema, param, isAttribute: true }));

/** What an editor offers for a slot. */
export const choicesOf = ({ values, type }: Pick<Slot, "values" | "type">): string[] =>
  (values ?? (type === "boolean" ? [true, false] : [])).map(String);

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
