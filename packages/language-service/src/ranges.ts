import type { SourceSpan } from "@yume-dsl/rich-text";
import { firstPassing } from "@yume-dsl/rich-text/internal";

/** A range of offsets in a text. It includes `start` and excludes `end`. */
export interface Range {
  start: number;
  end: number;
}

interface Placed {
  position?: object | undefined;
}

/** The types of mdast allow a node without a place, but `parseTree` makes none. */
export const spanOf = (node: Placed): SourceSpan => node.position as SourceSpan;
export const startOf = (node: Placed): number => spanOf(node).start.offset;
export const endOf = (node: Placed): number => spanOf(node).end.offset;

export const rangeOf = ({ start, end }: SourceSpan): Range => ({
  start: start.offset,
  end: end.offset,
});

/** Sorts ranges, and joins those that overlap. */
export function mergeRanges(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** The first of some sorted ranges that overlaps another, or that holds it if it is empty. */
export function firstOverlapping(ranges: Range[], start: number, end: number): Range | undefined {
  const range = ranges[firstPassing(ranges, (each) => each.end > start)];
  return range && range.start < end ? range : undefined;
}

/** A range without the white space at its ends. One that is blank gives its start. */
export function trimmed(text: string, { start, end }: Range): Range {
  while (end > start && /\s/.test(text[end - 1])) end--;
  while (start < end && /\s/.test(text[start])) start++;
  return { start, end };
}
