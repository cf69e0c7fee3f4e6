// What a directive and an XML tag share: their attributes fill params, and they give the node that
// the same tag would have in the tag language.

import type { TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import {
  bindArguments,
  type Binding,
  declares,
  type NamedValue,
  storedAttributes,
  paramsIn,
} from "@yume-dsl/rich-text/internal";
import type { BaseSettings, Diagnostic } from "../../core/context";
import { Excerpt } from "../../core/excerpt";
import type { LeafText } from "../../core/inline/leaf-text";
import { parseInlines } from "../../core/inline/loop";
import type { InlineSettings } from "../../core/inline/parser";
import type { Argument, Body, Range, Tag } from "../../core/nodes";
import type { NamedHead, WrittenAttribute } from "./heads";
import { inArgumentOrder, plainArgument } from "./spelled-tag";

/** The source of a param or of inline content, with its plain text. */
export interface HeadPart extends Range {
  text: string;
}

/** What a head gives to its tag. */
export interface HeadBinding extends Omit<
  Binding<WrittenAttribute>,
  "params" | "content" | "positional"
> {
  /** In the order of the tag's `params`. */
  params: (HeadPart | undefined)[];
  /** The label, if it is content. */
  content: HeadPart | undefined;
}

export const knowsName = (shape: TagShape, name: string): boolean =>
  declares(shape, name) || paramsIn(shape, "block").includes(name);

export function bindHead(
  head: NamedHead,
  text: string,
  shape: TagShape,
  form: TagForm,
  { entities }: BaseSettings,
): HeadBinding {
  const names = paramsIn(shape, form);
  const label = head.label && {
    ...head.label,
    text: text.slice(head.label.start, head.label.end).replace(/\\([[\]])/g, "$1"),
  };
  const takesNoContent = head.isLeaf || shape.content === "none";
  const isParam = form !== "inline" || (takesNoContent && names.length > 0);
  const params: HeadBinding["params"] = names.length > 0 && isParam && label ? [label] : [];
  const named: NamedValue<WrittenAttribute>[] = [];
  const repeated: Binding<WrittenAttribute>["problems"][number][] = [];
  for (const part of head.attributes) {
    const { name, value: range } = part;
    const value = range ? entities.attribute(text.slice(range.start, range.end)) : true;
    const index = names.indexOf(name);
    const classes = text[part.start] === "." && named.find((each) => each.name === name);
    if (classes) classes.value += ` ${value}`;
    else if (index < 0) named.push({ name, value, part });
    else if (range) {
      if (params[index]) repeated.push({ code: "repeated", name, part });
      params[index] = { ...range, text: value as string };
    }
  }
  const binding = bindArguments(shape, form, { split: () => [], named });
  const problems = [...repeated, ...binding.problems];
  return { ...binding, problems, params, content: isParam ? undefined : label };
}

/** The part of a diagnostic that says how a tag is written. */
export function diagnosticOf(
  { type, name, isLeaf }: NamedHead,
  form: TagForm,
): Pick<Diagnostic, "name" | "form" | "written"> {
  if (type === "xml") return { name, form, written: { head: `<${name}>`, end: `</${name}>` } };
  const colons = isLeaf ? "::" : form === "inline" ? ":" : ":::";
  return { name, form, written: { head: colons + name, end: form === "inline" ? "]" : ":::" } };
}

/** Where a tag stands. Each range but `range` is in the text of `leaf`. */
export interface NamedUse {
  leaf: LeafText<InlineSettings>;
  depth: number;
  range: Range;
  head: NamedHead;
  binding: HeadBinding;
  spelling: Tag["spelling"];
  /** Whether a stream may add to the content. */
  isOpen?: boolean;
}

export function namedTagOf(use: NamedUse, body?: Body): Tag {
  const { leaf, depth, range, head, binding, spelling, isOpen } = use;
  const { name } = head;
  const shape = leaf.context.settings.tags!.shapes.get(name)!;
  const emptyAt = (offset: number): Argument => plainArgument("", leaf.excerpt, offset, offset);

  let reached = head.nameEnd;
  function argumentOf(part: HeadPart | "" | undefined): Argument {
    if (!part) return emptyAt(reached);
    reached = part.end;
    const content = new Excerpt(leaf.excerpt, part.start, part.end);
    const argument = plainArgument(part.text, content, 0, content.text.length);
    const inner = leaf.within(content, isOpen && part === binding.content);
    argument.children = parseInlines(inner, depth + 1);
    return argument;
  }

  const params = Array.from(binding.params);
  const parts = body ? params : inArgumentOrder(shape, params, binding.content);
  const all = parts.map(argumentOf);
  const children: Tag["children"] = body ? [...all, body] : all;
  const content = binding.content && all[parts.indexOf(binding.content)];
  const own = content ?? emptyAt(head.nameEnd);
  const { start, end } = binding.content ?? { start: head.nameEnd, end: head.nameEnd };
  return {
    type: "yumeTag",
    origin: leaf.excerpt.originOf(head.start),
    start: range.start,
    end: range.end,
    name,
    form: body ? "block" : "inline",
    spelling,
    attributes: storedAttributes(shape, binding.named),
    children,
    arguments: { content: own.content, source: leaf.excerpt, start, end, inlines: own.children },
  };
}
