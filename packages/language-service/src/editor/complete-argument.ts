// The values of params and attributes, and the names of attributes.

import { paramsIn } from "@yume-dsl/rich-text/internal";
import { lineAround } from "../lint/lines";
import { trimmed } from "../ranges";
import { attributeSlotsOf, choicesOf, type Slot, slotOfParam, slotsOf } from "../tag-parts";
import { type Call, callAt } from "./call";
import type { Reading } from "./reading";
import type { Completion, Completions } from "./types";
import { describeSlot, escapeValue, fieldOf } from "./usage";

/** The author may be about to write the later arguments, so all the slots count. */
const slotWithValues = ({ slot, spelling, tag, form, index }: Call): Slot | undefined =>
  slot ??
  (spelling ? [] : form ? [form] : tag.forms)
    .map((each) => slotsOf(tag, each)[index])
    .find((each) => each?.values?.length);

function valuesFor(call: Call, { syntax }: Reading): Completion[] {
  const slot = slotWithValues(call);
  return (slot ? choicesOf(slot) : []).map((label) => {
    const snippet = [escapeValue(label, call.spelling, syntax)];
    return { label, kind: "value", detail: slot!.param!, description: slot!.description, snippet };
  });
}

function namesFor({ tag, form, spelling, given }: Call, { syntax }: Reading): Completion[] {
  const params = spelling
    ? paramsIn(tag, form ?? (tag.forms.includes("block") ? "block" : "inline"))
    : [];
  const quote = spelling ? '"' : "";
  return [...params.map((param) => slotOfParam(tag, param)), ...attributeSlotsOf(tag)]
    .filter(({ param }) => !given.includes(param!))
    .map((slot) => ({
      label: slot.param!,
      kind: "attribute",
      detail: slot.type ?? "string",
      description: describeSlot(slot) || undefined,
      snippet: [
        `${slot.param}=${quote}`,
        fieldOf(slot, spelling, syntax),
        quote,
        { placeholder: "" },
      ].filter(Boolean),
    }));
}

export function completeArgument(offset: number, reading: Reading): Completions | undefined {
  const { text } = reading;
  const call = callAt(offset, reading);
  if (!call || (call.value && offset < call.value.start)) return undefined;
  const line = lineAround(text, offset);
  const typed = trimmed(text, call.value ?? call.argument);
  const isEmpty = typed.start === typed.end;
  const start = isEmpty ? offset : Math.min(typed.start, offset);
  const end = isEmpty ? offset : Math.max(typed.end, offset);
  if (start < line.start || end > line.end) return undefined;

  // Straight after the bracket, an author is about to write a param or the content.
  const awaitsText =
    !call.spelling &&
    isEmpty &&
    call.index === 0 &&
    call.given.length === 0 &&
    (call.tag.content !== "none" || Boolean(call.tag.params?.length));
  const offersNames = call.takesName && !awaitsText && /^[\w-]*$/.test(text.slice(start, end));
  const items = [...valuesFor(call, reading), ...(offersNames ? namesFor(call, reading) : [])];
  return items.length > 0 ? { start, end, items } : undefined;
}
