import type { Settings } from "../context";
import { findCodeSpans } from "../inline/code-spans";
import { readDocument } from "./document";
import { originalRange, type Layout, type Range } from "./reader";

function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else result.push(range);
  }
  return result;
}

/**
 * Where a source with LF line ends has code, and where its lines have the markers and indentation
 * of quotations, list items and indented tags. Each list is in order and free of overlaps. Code
 * that spans lines includes the markers between them.
 */
export function findCode(source: string, settings: Settings): Layout {
  const layout: Layout = { code: [], markers: [] };
  for (const { source: inlines } of readDocument(source, settings, layout).document.pending) {
    for (const { start, end } of findCodeSpans(inlines.text)) {
      layout.code.push(originalRange(inlines, start, end));
    }
  }
  return { code: merged(layout.code), markers: merged(layout.markers) };
}
