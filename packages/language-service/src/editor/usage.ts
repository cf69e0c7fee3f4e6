// How a tag is written, for snippets and for help.

import type { TagDefinition } from "@yume-dsl/render";
import {
  closerOf,
  escapeText,
  openerOf,
  type SyntaxConfig,
  type TagForm,
} from "@yume-dsl/rich-text";
import { type Slot, slotsOf } from "../tag-parts";
import type { Completion, Signature, SnippetField } from "./types";

const nameOf = ({ param }: Slot): string => param ?? "text";

const dividerOf = ({ tagDivider }: SyntaxConfig): string => ` ${tagDivider} `;

export function describeSlot({ param, description, required, values }: Slot): string {
  if (param === undefined) return "The content.";
  const allowed = values?.length && `one of ${values.join(", ")}`;
  const demands = [required && "required", allowed].filter(Boolean).join("; ");
  return [description, demands && `(${demands})`].filter(Boolean).join(" ");
}

export function signatureOf(
  name: string,
  tag: TagDefinition,
  form: TagForm,
  syntax: SyntaxConfig,
): Omit<Signature, "activeParameter"> {
  let label = syntax.tagPrefix + name + syntax.tagOpen;
  const parameters = slotsOf(tag, form).map((slot, index) => {
    if (index > 0) label += dividerOf(syntax);
    const start = label.length;
    label += nameOf(slot);
    return { start, end: label.length, description: describeSlot(slot) };
  });
  label += openerOf(form, syntax);
  if (form !== "inline") label += ` … ${closerOf(form, syntax)}`;
  return { form, label, description: tag.description, parameters };
}

function fieldOf(slot: Slot, syntax: SyntaxConfig): SnippetField {
  const choices = slot.values?.map((value) => escapeText(value, "args", syntax));
  return choices?.length ? { placeholder: choices[0], choices } : { placeholder: nameOf(slot) };
}

/** All that follows the prefix. `newline` ends a line and begins the next. */
export function snippetOf(
  name: string,
  tag: TagDefinition,
  form: TagForm,
  syntax: SyntaxConfig,
  newline: string,
): Completion["snippet"] {
  const fields = slotsOf(tag, form).flatMap((slot) => [dividerOf(syntax), fieldOf(slot, syntax)]);
  const body =
    form === "inline" ? [] : [newline, { placeholder: "" }, newline, closerOf(form, syntax)];
  return [
    name + syntax.tagOpen,
    ...fields.slice(1),
    openerOf(form, syntax),
    ...body,
    { placeholder: "" },
  ];
}
