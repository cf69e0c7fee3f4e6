// How a tag is written in each spelling, for snippets and for help.

import { closerOf, escapeText, openerOf, type SyntaxConfig } from "@yume-dsl/rich-text";
import { describeConstraints } from "@yume-dsl/rich-text/internal";
import type { BoundTag } from "../bound-tag";
import { attributeSlotsOf, choicesOf, type Slot, slotsOf } from "../tag-parts";
import type { Completion, Signature, SnippetField } from "./types";

/** A tag in one form and spelling. */
export type Usage = Pick<BoundTag, "name" | "tag" | "form" | "spelling">;

/** Text, and the places that an author fills in. */
type Piece = string | Slot;

const nameOf = ({ param, isAttribute, type }: Slot): string =>
  isAttribute ? (type ?? "text") : (param ?? "text");

export function describeSlot(slot: Slot): string {
  if (slot.param === undefined) return "The content.";
  const constraints = describeConstraints(slot);
  return [slot.description, constraints && `(${constraints})`].filter(Boolean).join(" ");
}

const joined = (groups: Piece[][], gap: string): Piece[] =>
  groups.flatMap((group) => [gap, ...group]).slice(1);

const quoted = (slot: Slot): Piece[] => [`${slot.param}="`, slot, '"'];

/**
 * Gives what follows the name up to any body, and the closer of that body. Without `isLeaf`, a tag that
 * has no content is written with a closer all the same.
 */
function piecesOf(
  { name, tag, form, spelling }: Usage,
  attributes: Slot[],
  syntax: SyntaxConfig,
  isLeaf: boolean,
): [Piece[], string?] {
  const all = slotsOf(tag, form);
  const params = all.filter(({ param }) => param !== undefined);
  const hasContent = tag.content !== "none";
  const content: Piece[] = hasContent ? [{}] : [];
  if (spelling === "xml") {
    const head = [...params, ...attributes].flatMap((slot) => [" ", ...quoted(slot)]);
    if (!hasContent) return [[...head, " />"]];
    return form === "inline" ? [[...head, ">", {}, `</${name}>`]] : [[...head, ">"], `</${name}>`];
  }
  if (spelling === "directive") {
    const isContent = form === "inline" && !isLeaf;
    const [label, ...others] = isContent ? [content[0], ...params] : params;
    const named = joined([...(others as Slot[]), ...attributes].map(quoted), " ");
    const head = [
      ...(label ? ["[", label, "]"] : []),
      ...(named.length > 0 || (isContent && !label) ? ["{", ...named, "}"] : []),
    ];
    return [head, form === "inline" || isLeaf ? undefined : ":::"];
  }
  const positional =
    hasContent ||
    all.at(-1)?.param !== undefined ||
    (tag.inlineContent === "last" && params.length > 0)
      ? all
      : params;
  const groups = [
    ...positional.map((slot) => [slot]),
    ...attributes.map((slot) => [`${slot.param}=`, slot]),
  ];
  const head = [
    syntax.tagOpen,
    ...joined(groups, ` ${syntax.tagDivider} `),
    openerOf(form, syntax),
  ];
  return [head, form === "inline" ? undefined : closerOf(form, syntax)];
}

/** `slots` has what each of the `parameters` stands for. */
export function signatureOf(
  usage: Usage,
  syntax: SyntaxConfig,
): Omit<Signature, "activeParameter"> & { slots: Slot[] } {
  const { name, tag, form, spelling } = usage;
  const isLeaf = form !== "inline" && tag.content === "none";
  const [pieces, closer] = piecesOf(usage, attributeSlotsOf(tag), syntax, isLeaf);
  const colons = isLeaf ? "::" : form === "inline" ? ":" : ":::";
  let label = (spelling === "xml" ? "<" : spelling ? colons : syntax.tagPrefix) + name;
  const slots: Slot[] = [];
  const parameters: Signature["parameters"] = [];
  for (const piece of pieces) {
    const start = label.length;
    label += typeof piece === "string" ? piece : nameOf(piece);
    if (typeof piece === "string") continue;
    slots.push(piece);
    parameters.push({ start, end: label.length, description: describeSlot(piece) });
  }
  if (closer) label += ` … ${closer}`;
  return { form, label, description: tag.description, parameters, slots };
}

/** A value as it is written in a spelling. */
export const escapeValue = (
  value: string,
  spelling: Usage["spelling"],
  syntax: SyntaxConfig,
): string =>
  spelling
    ? value.replace(/[&"']/g, (character) => `&#${character.charCodeAt(0)};`)
    : escapeText(value, "args", syntax);

export function fieldOf(
  slot: Slot,
  spelling: Usage["spelling"],
  syntax: SyntaxConfig,
): SnippetField {
  const choices = choicesOf(slot).map((value) => escapeValue(value, spelling, syntax));
  return choices.length > 0
    ? { placeholder: choices[0], choices }
    : { placeholder: slot.isAttribute ? slot.param! : nameOf(slot) };
}

/** All that follows the prefix, with the attributes that are required. `newline` ends a line and begins the next. */
export function snippetOf(
  usage: Usage,
  syntax: SyntaxConfig,
  newline: string,
  isLeaf = false,
): Completion["snippet"] {
  const required = attributeSlotsOf(usage.tag).filter((slot) => slot.required);
  const [pieces, closer] = piecesOf(usage, required, syntax, isLeaf);
  const [first, ...rest] = pieces.map((piece) =>
    typeof piece === "string" ? piece : fieldOf(piece, usage.spelling, syntax),
  );
  const body = closer === undefined ? [] : [newline, { placeholder: "" }, newline, closer];
  return [
    usage.name + ((first as string | undefined) ?? ""),
    ...rest,
    ...body,
    { placeholder: "" },
  ];
}
