// Attributes are found before any Markdown is read, since their values are plain text.

import { type FoundArguments, type SyntaxConfig, unescapeInline } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import {
  bindArguments,
  type Binding,
  nameBeforeEquals,
  declares,
} from "@yume-dsl/rich-text/internal";
import { endOfRun } from "../../core/characters";
import { CodeSpanSearch } from "../../core/inline/code-spans";
import type { Range } from "../../core/nodes";

/** Cuts arguments at each divider that is in no code span. A backtick in an attribute opens none. */
function cutAtDividers(text: string, found: FoundArguments, shape: TagShape): Range[] {
  const { argumentsStart: base, argumentsEnd } = found;
  const source = text.slice(base, argumentsEnd);
  const spans = new CodeSpanSearch(source);
  const ranges: Range[] = [];
  let [start, at] = [0, 0];
  for (const part of found.parts) {
    const from = part.start - base;
    if (at === start && declares(shape, nameBeforeEquals(source.slice(start, from)) ?? "")) at = -1;
    while (at >= 0 && at < from) {
      if (source[at] === "`") at = spans.spanAt(at)?.end ?? endOfRun(source, at);
      else at = Math.min(from, at + (source[at] === "\\" ? 2 : 1));
    }
    if (at > from) continue;
    if (at >= 0) at = part.end - base;
    if (part.kind !== "divider") continue;
    ranges.push({ start: base + start, end: part.start });
    at = start = part.end - base;
  }
  return [...ranges, { start: base + start, end: argumentsEnd }];
}

/**
 * Binds the arguments that the scanner found in Markdown to the params and attributes of a tag.
 * Each argument is returned as a range of `text`.
 * @param isOpen Whether a stream may still add to the last argument. An incomplete attribute is
 * then left out. Default: `false`.
 */
export function bindFoundArguments(
  text: string,
  found: FoundArguments,
  shape: TagShape,
  syntax: SyntaxConfig,
  isOpen = false,
): Binding<Range> {
  const textOf = ({ start, end }: Range): string => unescapeInline(text.slice(start, end), syntax);
  const ranges = cutAtDividers(text, found, shape);
  if (isOpen) {
    const last = textOf(ranges.at(-1)!).trimStart();
    const mayBegin = (name: string): boolean =>
      `${name}=`.startsWith(last.slice(0, name.length + 1));
    if (Object.keys(shape.attributes!).some(mayBegin)) ranges.pop();
  }
  return bindArguments(shape, found.form, { split: () => ranges, textOf });
}

/**
 * The ranges of the text that are left without the attributes. Each but the first begins with the
 * divider before it.
 */
export function rangesLeft(
  text: string,
  found: FoundArguments,
  { positional }: Binding<Range>,
  { tagDivider }: SyntaxConfig,
): Range[] {
  return positional.map(({ start, end }, index) => {
    const own = text.slice(start, end);
    if (index + 1 === positional.length && end < found.argumentsEnd)
      end = start + own.trimEnd().length;
    if (index > 0) start -= tagDivider.length;
    else if (start > found.argumentsStart)
      start = Math.min(end, start + own.length - own.trimStart().length);
    return { start, end };
  });
}
