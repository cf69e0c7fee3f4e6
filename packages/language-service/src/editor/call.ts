// Finds the tag in whose arguments the cursor is.

import type { NamedHead } from "@yume-dsl/markdown-next/internal";
import { type FoundArguments, type TagForm, unescapeInline } from "@yume-dsl/rich-text";
import { bindArguments } from "@yume-dsl/rich-text/internal";
import { nodePathAtOffset } from "@yume-dsl/token-walker";
import { bindNode, type BoundTag } from "../bound-tag";
import { lineAround } from "../lint/lines";
import { namedHeadAt } from "../markdown/named-heads";
import { type Range, trimmed } from "../ranges";
import {
  attributeSlotsOf,
  delimitersOf,
  isNamed,
  isTag,
  type Slot,
  slotOfParam,
} from "../tag-parts";
import { isProseAt, mayStartTag } from "./places";
import type { Reading } from "./reading";

export interface Call extends Pick<BoundTag, "name" | "tag" | "spelling"> {
  /** Unknown until the arguments are closed, as is their number. */
  form?: TagForm;
  count?: number;
  /** Of the argument at the cursor, among those that are no attributes. */
  index: number;
  argument: Range;
  /** What the argument is for, if its name or its spelling says so. */
  slot?: Slot;
  /** Of an attribute, without any quotes. */
  value?: Range;
  /** The names of the other attributes that are written. */
  given: string[];
  /** Whether the name of an attribute may begin at `argument`. */
  takesName: boolean;
}

const holds = (range: Range | undefined, offset: number): boolean =>
  range !== undefined && range.start <= offset && offset <= range.end;

const slotNamed = ({ tag }: Pick<Call, "tag">, name: string): Slot | undefined =>
  tag.params?.includes(name)
    ? slotOfParam(tag, name)
    : attributeSlotsOf(tag).find(({ param }) => param === name);

function callIn(bound: BoundTag, offset: number): Call | undefined {
  const { name, tag, form, spelling, positional, attributes } = bound;
  const attribute = attributes.find((each) => holds(each, offset));
  const given = attributes.filter((each) => each !== attribute).map((each) => each.name);
  const call = {
    name,
    tag,
    form,
    spelling,
    given,
    count: positional.length,
    index: 0,
    takesName: false,
  };
  if (attribute)
    return {
      ...call,
      argument: attribute,
      slot: slotNamed(call, attribute.name),
      value: attribute.value,
    };
  if (spelling) {
    const index = bound.params.findIndex((param) => holds(param, offset));
    if (index >= 0)
      return {
        ...call,
        argument: bound.params[index]!,
        slot: slotOfParam(tag, tag.params![index]),
      };
    return holds(bound.content, offset)
      ? { ...call, argument: bound.content!, slot: {} }
      : undefined;
  }
  const index = Math.max(
    0,
    positional.findLastIndex(({ start }) => start <= offset),
  );
  return {
    ...call,
    index,
    argument: positional[index] ?? { start: offset, end: offset },
    takesName: true,
  };
}

export function closedCallAt(offset: number, reading: Reading): Call | undefined {
  const { tree, source, syntax, tags } = reading;
  for (const node of nodePathAtOffset(tree, offset).filter(isTag).reverse()) {
    const { head, opener } = delimitersOf(node, source, syntax);
    if (offset < head.end || (offset > opener.start && !(isNamed(node) && node.type === "inline")))
      continue;
    const tag = tags.get(node.tag);
    return tag && callIn(bindNode(node, tag, reading), offset);
  }
  return undefined;
}

/** The innermost tag that is still open where a text stops. */
function lastOpenIn(text: string, { finder }: Reading): FoundArguments | undefined {
  const { tagPrefix } = finder.syntax;
  const lookup = finder.argumentsIn(text);
  let open: FoundArguments | undefined;
  for (let at = -1; !open && (at = text.indexOf(tagPrefix, at + 1)) >= 0;) {
    open = lookup.unfinishedArgumentsAt(at);
  }
  while (open) {
    const last: FoundArguments["parts"][number] | undefined = open.parts.at(-1);
    if (last?.kind !== "tag" || last.argumentsEnd < text.length) break;
    open = last;
  }
  return open;
}

/** The tree has an unclosed tag as text, so the scanner is asked about the line up to the cursor. */
function openCallIn({ start, end }: Range, reading: Reading): Call | undefined {
  const open = lastOpenIn(reading.source.slice(start, end), reading);
  const tag = open && reading.tags.get(open.name);
  if (!tag || !mayStartTag(start + open.start, reading)) return undefined;
  const { source, syntax } = reading;
  const dividers = open.parts.filter(({ kind }) => kind === "divider");
  const ranges = [{ end: open.argumentsStart }, ...dividers].map((before, index) => ({
    start: start + before.end,
    end: index < dividers.length ? start + dividers[index].start : end,
  }));
  const textOf = (range: Range): string =>
    unescapeInline(source.slice(range.start, range.end), syntax);
  const { named } = bindArguments(tag, "inline", { split: () => ranges, textOf });
  const argument = ranges.at(-1)!;
  const own = named.find(({ part }) => part === argument);
  const given = named.filter((each) => each !== own).map(({ name }) => name);
  const call = {
    name: open.name,
    tag,
    spelling: undefined,
    index: dividers.length - given.length,
    argument,
    given,
  };
  if (!own) return { ...call, takesName: true };
  const value = { start: trimmed(source, argument).start + own.name.length + 1, end };
  return { ...call, slot: slotNamed(call, own.name), value, takesName: false };
}

/** So far back may the head of a directive or an XML tag begin. */
const LONGEST_HEAD = 2000;

const NAMED_START = /<(?=[A-Za-z_])|(?<!:):+[ \t]*(?=[A-Za-z_])/g;

/** The head that is cut short at an offset, if that is among its attributes. */
function openHeadAt(offset: number, reading: Reading): NamedHead | undefined {
  const { language, withoutMarkers } = reading.markdown!;
  const text = withoutMarkers().slice(0, offset);
  const from = Math.max(0, offset - LONGEST_HEAD);
  for (const { index } of [...text.slice(from).matchAll(NAMED_START)].reverse()) {
    const head = namedHeadAt(text, from + index, language);
    if (head?.state !== "cut" || head.end <= head.nameEnd || head.label?.end === offset) continue;
    const isInOneBlock = !/\n\s*\n/.test(text.slice(head.start));
    if (isInOneBlock && language.spells(head.type, head.name) && isProseAt(head.start, reading))
      return head;
  }
  return undefined;
}

function openNamedCallAt(offset: number, reading: Reading): Call | undefined {
  const head = reading.markdown?.language.hasAddedSyntax ? openHeadAt(offset, reading) : undefined;
  const tag = head && reading.tags.get(head.name);
  if (!head || !tag) return undefined;
  const { name, type: spelling, attributes } = head;
  const own = attributes.at(-1)?.end === offset ? attributes.at(-1) : undefined;
  const given = attributes.filter((each) => each !== own).map((each) => each.name);
  const isBlock = spelling === "directive" && reading.text[head.start + 1] === ":";
  if (isBlock && head.label) given.push(...(tag.params ?? []).slice(0, 1));
  const form =
    spelling === "xml" ? undefined : isBlock && tag.forms.includes("block") ? "block" : "inline";
  const call: Call = {
    name,
    tag,
    spelling,
    form,
    given,
    index: 0,
    argument: own ?? { start: offset, end: offset },
    takesName: !own?.value,
  };
  return own?.value?.end === offset
    ? { ...call, slot: slotNamed(call, own.name), value: own.value }
    : call;
}

export function callAt(offset: number, reading: Reading): Call | undefined {
  const closed = closedCallAt(offset, reading);
  const start = Math.max(lineAround(reading.text, offset).start, closed?.argument.start ?? 0);
  const open = openCallIn({ start, end: offset }, reading) ?? openNamedCallAt(offset, reading);
  if (!open?.spelling || closed?.name !== open.name) return open ?? closed;
  // The closed head also has what follows the cursor.
  return closed.value ? closed : { ...open, given: [...open.given, ...closed.given] };
}
