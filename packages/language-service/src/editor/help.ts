// What an editor says about the place of the cursor.

import type { TagDefinition } from "@yume-dsl/render";
import type { TagForm } from "@yume-dsl/rich-text";
import { nodeAtOffset } from "@yume-dsl/token-walker";
import { type Range, trimmed } from "../ranges";
import { delimitersOf, isTag, type Slot, slotOfParam, slotsOf } from "../tag-parts";
import { type Call, callAt, closedCallAt } from "./call";
import type { Reading } from "./reading";
import type { Hover, Signatures } from "./types";
import { describeSlot, signatureOf } from "./usage";

const holds = ({ start, end }: Range, offset: number): boolean => start <= offset && offset < end;

/** The tag that has the character at an offset in one of its delimiters. */
function delimitedAt(
  offset: number,
  { tree, source, syntax }: Reading,
): { name: string; ranges: Range[] } | undefined {
  const node = nodeAtOffset(tree, offset);
  if (!node || !isTag(node)) return undefined;
  const { head, opener, closer } = delimitersOf(node, source, syntax);
  const ranges = [...new Set([head, opener, closer])];
  return ranges.some((range) => holds(range, offset)) ? { name: node.tag, ranges } : undefined;
}

export const matchesAt = (offset: number, reading: Reading): Range[] =>
  (delimitedAt(offset, reading) ?? delimitedAt(offset - 1, reading))?.ranges ?? [];

/** What the argument at the cursor is for in a form. Spare dividers are text in the last. */
function slotAt({ tag, index, count }: Call, form: TagForm): Slot | undefined {
  const slots = slotsOf(tag, form, count);
  return slots[Math.min(index, slots.length - 1)];
}

const paragraphOf = (slot: Slot): string =>
  [slot.param, describeSlot(slot)].filter(Boolean).join(": ");

export function hoverAt(offset: number, reading: Reading): Hover | undefined {
  const { text, syntax, tags } = reading;
  const usagesOf = (name: string, tag: TagDefinition, forms = tag.forms): string[] =>
    forms.map((form) => signatureOf(name, tag, form, syntax).label);

  const delimited = delimitedAt(offset, reading);
  if (delimited) {
    const { name, ranges } = delimited;
    const tag = tags.get(name);
    if (!tag) return undefined;
    const params = (tag.params ?? []).map((param) => slotOfParam(tag, param));
    const paragraphs = params.filter(describeSlot).map(paragraphOf);
    if (tag.description) paragraphs.unshift(tag.description);
    const range = ranges.find((each) => holds(each, offset))!;
    return { ...range, usages: usagesOf(name, tag), paragraphs };
  }

  const call = closedCallAt(offset, reading);
  const slot = call && slotAt(call, call.form!);
  if (slot?.param === undefined) return undefined;
  const { name, tag, form, argument } = call!;
  const range = trimmed(text, argument);
  if (!holds(range, offset)) return undefined;
  return { ...range, usages: usagesOf(name, tag, [form!]), paragraphs: [paragraphOf(slot)] };
}

export function signaturesAt(offset: number, reading: Reading): Signatures | undefined {
  const call = callAt(offset, reading);
  if (!call) return undefined;
  const { name, tag } = call;
  const signatures = tag.forms.map((form) => {
    const slot = slotAt(call, form);
    const activeParameter =
      slot && slotsOf(tag, form).findIndex(({ param }) => param === slot.param);
    return { ...signatureOf(name, tag, form, reading.syntax), activeParameter };
  });
  const active = signatures.findIndex(({ form, parameters }) =>
    call.form ? form === call.form : call.index < parameters.length,
  );
  return { signatures, activeSignature: Math.max(0, active) };
}
