// GFM divides a row at every pipe, and drops the cells that the header has no column for. So the
// pipe in `$P(A|B)$` would cost a row its last cell.

import { spansOf } from "../../core/block/open-spans";
import type { Excerpt } from "../../core/excerpt";
import type { StreamTail } from "../../core/inline/leaf-text";
import type { InlineSettings } from "../../core/inline/parser";
import type { CellRange } from "./cells";

const MAY_HOLD_SPAN = /[$`]|\\[([]/;

/** Joins the cells of a row that a pipe inside a formula or a code span divides. */
export function joinedAcrossSpans(
  cells: CellRange[],
  row: Excerpt,
  settings: InlineSettings,
  tail?: StreamTail,
): CellRange[] {
  if (!MAY_HOLD_SPAN.test(row.text)) return cells;
  const spans = spansOf(row, { settings }, tail && { ...tail, pending: new Set() }).nodes.filter(
    ({ node }) => node.type === "inlineCode" || node.type === "inlineMath",
  );
  const joined: CellRange[] = [];
  let next = 0;
  for (const cell of cells) {
    const pipe = row.originOf(cell.start);
    while (next < spans.length && spans[next].end <= pipe) next++;
    if (spans[next]?.start < pipe) joined[joined.length - 1].contentEnd = cell.contentEnd;
    else joined.push({ ...cell });
  }
  // A span that a stream has open may end in a pipe, after which no cell has begun.
  if (tail && spans.at(-1)?.end === row.originOfEnd(row.text.length))
    joined[joined.length - 1].contentEnd = row.text.length;
  return joined;
}
