// Finds the tag in whose arguments the cursor is.

import type { TagDefinition } from "@yume-dsl/render";
import type { FoundArguments, TagForm } from "@yume-dsl/rich-text";
import { nodePathAtOffset } from "@yume-dsl/token-walker";
import { lineAround } from "../lint/lines";
import type { Range } from "../ranges";
import { argumentsOf, delimitersOf, isTag } from "../tag-parts";
import { mayStartTag } from "./places";
import type { Reading } from "./reading";

export interface Call {
  name: string;
  tag: TagDefinition;
  /** Unknown until the arguments are closed, as is their number. */
  form?: TagForm;
  count?: number;
  /** Of the argument at the cursor. */
  index: number;
  argument: Range;
}

export function closedCallAt(offset: number, reading: Reading): Call | undefined {
  const { tree, source, syntax, tags } = reading;
  for (const node of nodePathAtOffset(tree, offset).filter(isTag).reverse()) {
    const delimiters = delimitersOf(node, source, syntax);
    if (offset < delimiters.head.end || offset > delimiters.opener.start) continue;
    const tag = tags.get(node.tag);
    if (!tag) return undefined;
    const all = argumentsOf(node, tag, delimiters);
    const index = all.findLastIndex(({ start }) => start <= offset);
    return { name: node.tag, tag, form: node.type, count: all.length, index, argument: all[index] };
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
  const dividers = open.parts.filter(({ kind }) => kind === "divider");
  const argument = { start: start + (dividers.at(-1)?.end ?? open.argumentsStart), end };
  return { name: open.name, tag, index: dividers.length, argument };
}

export function callAt(offset: number, reading: Reading): Call | undefined {
  const closed = closedCallAt(offset, reading);
  const start = Math.max(lineAround(reading.text, offset).start, closed?.argument.start ?? 0);
  return openCallIn({ start, end: offset }, reading) ?? closed;
}
