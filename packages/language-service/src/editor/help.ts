// What an editor says about the place of the cursor.

import type { TagDefinition } from "@yume-dsl/render";
import type { TagForm } from "@yume-dsl/rich-text";
import { nodeAtOffset } from "@yume-dsl/token-walker";
import { type Range, trimmed } from "../ranges";
import {
  attributeSlotsOf,
  delimitersOf,
  isNamed,
  isTag,
  type Slot,
  slotOfParam,
  slotsOf,
} from "../tag-parts";
import { type Call, callAt, closedCallAt } from "./call";
import type { Reading } from "./reading";
import type { Hover, Signatures } from "./types";
import { describeSlot, signatureOf, type Usage } from "./usage";

const holds = ({ start, end }: Range, offset: number): boolean => start <= offset && offset < end;

/** The tag that has the character at an offset in one of its delimiters. */
function delimitedAt(
  offset: number,
  { tree, source, syntax }: Reading,
): (Pick<Usage, "name" | "spelling"> & { ranges: Range[] }) | undefined {
  const node = nodeAtOffset(tree, offset);
  if (!node || !isTag(node)) return undefined;
  const { head, opener, closer } = delimitersOf(node, source, syntax);
  const ranges = [...new Set([head, opener, closer])].filter(
    ({ start, end }) => start < end || !isNamed(node),
  );
  const spelling = isNamed(node) ? node.spelling.type : undefined;
  return ranges.some((range) => holds(range, offset))
    ? { name: node.tag, spelling, ranges }
    : undefined;
}

export const matchesAt = (offset: number, reading: Reading): Range[] =>
  (delimitedAt(offset, reading) ?? delimitedAt(offset - 1, reading))?.ranges ?? [];

/** What the argument at the cursor is for in a form. Spare dividers are text in the last. */
function slotAt(
  { tag, index, count, slot, spelling, value }: Call,
  form: TagForm,
): Slot | undefined {
  if (spelling || value) return slot;
  const slots = slotsOf(tag, form, count);
  return slots[Math.min(index, slots.length - 1)];
}

const paragraphOf = (slot: Slot): string =>
  [slot.param, describeSlot(slot)].filter(Boolean).join(": ");

/** A directive or an XML tag has no raw form. */
const formsOf = ({ forms }: TagDefinition, spelling: Usage["spelling"]): readonly TagForm[] =>
  spelling ? forms.filter((form) => form !== "raw") : forms;

function paragraphsOf(tag: TagDefinition): string[] {
  const { description, params = [], childTags, parentTags } = tag;
  return [
    description,
    ...params
      .map((param) => slotOfParam(tag, param))
      .filter(describeSlot)
      .map(paragraphOf),
    ...attributeSlotsOf(tag).map(paragraphOf),
    childTags?.length && `Child tags: ${childTags.join(", ")}`,
    parentTags?.length && `Belongs in: ${parentTags.join(", ")}`,
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
}

export function hoverAt(offset: number, reading: Reading): Hover | undefined {
  const { text, syntax, tags } = reading;
  const delimited = delimitedAt(offset, reading);
  if (delimited) {
    const { name, spelling, ranges } = delimited;
    const tag = tags.get(name);
    if (!tag) return undefined;
    const usages = formsOf(tag, spelling).map(
      (form) => signatureOf({ name, tag, form, spelling }, syntax).label,
    );
    const range = ranges.find((each) => holds(each, offset))!;
    return {
      ...range,
      usages: [...usages, ...(tag.examples ?? [])],
      paragraphs: paragraphsOf(tag),
    };
  }

  const call = closedCallAt(offset, reading);
  const slot = call && slotAt(call, call.form!);
  if (slot?.param === undefined) return undefined;
  const range = trimmed(text, call!.argument);
  if (!holds(range, offset)) return undefined;
  const { label } = signatureOf({ ...call!, form: call!.form! }, syntax);
  return { ...range, usages: [label], paragraphs: [paragraphOf(slot)] };
}

export function signaturesAt(offset: number, reading: Reading): Signatures | undefined {
  const call = callAt(offset, reading);
  if (!call) return undefined;
  const signatures = formsOf(call.tag, call.spelling).map((form) => {
    const slot = slotAt(call, form);
    const { slots, ...signature } = signatureOf({ ...call, form }, reading.syntax);
    const index = slot ? slots.findIndex(({ param }) => param === slot.param) : -1;
    return { ...signature, activeParameter: index < 0 ? undefined : index };
  });
  const active = signatures.findIndex(({ form, parameters }) =>
    call.form ? form === call.form : call.index < parameters.length,
  );
  return { signatures, activeSignature: Math.max(0, active) };
}
