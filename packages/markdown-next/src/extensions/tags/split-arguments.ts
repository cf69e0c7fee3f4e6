import { type SyntaxConfig, unescapeInline } from "@yume-dsl/rich-text";
import type { YumeArgumentData } from "../../core/mdast-types";
import {
  type Argument,
  type Arguments,
  type Inline,
  outermostTags,
  type Range,
  type Tag,
} from "../../core/nodes";

const isBlank = (inline: Inline): boolean =>
  typeof inline === "string" ? inline.trim() === "" : inline.type === "break" && inline.isSoft;

/** Takes the white space from one end of a list of inlines. */
function trim(inlines: Inline[], end: "start" | "end"): void {
  if (end === "start") {
    let first = 0;
    while (first < inlines.length && isBlank(inlines[first])) first++;
    if (first > 0) inlines.splice(0, first);
  } else {
    while (inlines.length > 0 && isBlank(inlines[inlines.length - 1])) inlines.pop();
  }
  const at = end === "start" ? 0 : inlines.length - 1;
  const edge = inlines[at];
  if (typeof edge === "string") inlines[at] = end === "start" ? edge.trimStart() : edge.trimEnd();
}

/** The text of a range with its escapes undone, and where the tags are in that. */
function plainTextOf(
  { content, source }: Arguments,
  range: Range,
  tags: Tag[],
  syntax: SyntaxConfig,
): { text: string; tags: [number, number][] } {
  let text = "";
  let copied = range.start;
  const copyUpTo = (end: number): number => {
    text += unescapeInline(source.slice(copied, end), syntax);
    copied = end;
    return text.length;
  };
  const places = tags.map(({ start, end }): [number, number] => [
    copyUpTo(content.toParent(start)),
    copyUpTo(content.endInParent(end)),
  ]);
  copyUpTo(range.end);
  return { text, tags: places };
}

/** `start` and `end` are the offsets of the dividers around it, in the text without escapes. */
function argumentOf(
  all: Arguments,
  children: Inline[],
  { start, end }: Partial<Range>,
  syntax: SyntaxConfig,
): Argument {
  const { content, source } = all;
  let from = start === undefined ? all.start : content.endInParent(start);
  let to = end === undefined ? all.end : content.toParent(end);
  if (end !== undefined) {
    to = from + source.slice(from, to).trimEnd().length;
    trim(children, "end");
  }
  if (start !== undefined) {
    from = to - source.slice(from, to).trimStart().length;
    trim(children, "start");
  }
  const raw = source.slice(from, to);
  const inner = outermostTags<Tag>(children);
  const { text, tags } =
    inner.length > 0
      ? plainTextOf(all, { start: from, end: to }, inner, syntax)
      : { text: unescapeInline(raw, syntax), tags: undefined };
  const value = text.trim();
  let data: YumeArgumentData | undefined = value === text ? undefined : { untrimmed: text };
  if (tags) (data ??= {}).tags = tags;
  if (raw !== text) (data ??= {}).written = raw;

  // A hard break at either end is white space that stays.
  const first = children.at(0);
  const last = children.at(-1);
  const contentStart = typeof first === "object" ? first.start : content.fromParent(from);
  const contentEnd = typeof last === "object" ? last.end : content.fromParent(to);
  const origin = source.originOf(Math.min(from, content.toParent(contentStart)));
  const originEnd = source.originOfEnd(Math.max(to, content.endInParent(contentEnd)));
  return {
    type: "yumeArgument",
    start: origin,
    end: children.length > 0 || to > from ? Math.max(origin, originEnd) : origin,
    value,
    data,
    source: raw,
    content,
    contentStart,
    contentEnd,
    children,
  };
}

/** Cuts arguments into at most `limit` parts, without the white space around each cut. */
export function splitArguments(all: Arguments, limit: number, syntax: SyntaxConfig): Argument[] {
  if (limit === 1)
    return [argumentOf(all, all.inlines, { start: undefined, end: undefined }, syntax)];
  const parts: Argument[] = [];
  let children: Inline[] = [];
  let start: number | undefined;
  for (const inline of all.inlines) {
    if (typeof inline === "string" || inline.type !== "divider" || parts.length + 1 >= limit) {
      children.push(inline);
      continue;
    }
    parts.push(argumentOf(all, children, { start, end: inline.start }, syntax));
    children = [];
    start = inline.end;
  }
  parts.push(argumentOf(all, children, { start, end: undefined }, syntax));
  return parts;
}
