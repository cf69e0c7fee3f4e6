// Between two top-level tags the scanner has no state, so an edit can be read on its own: from a
// segment before it, until the scan meets the first tag of a later segment in its old place.
//
// The exception is an opener that became text after a search to the end of the document. It depends
// on all that follows it. Most segments have no delimiter that it could take, and can be passed over.
// Where one has, the window grows until it holds both.

import type { Scanner } from "../scan/scanner";
import type { IncrementalEdit } from "../types/incremental";
import type { Segment } from "./segment";
import { splitIntoSegments } from "./split";

/** The old segments from `from` up to `to` give way to `segments`. */
export interface Replacement {
  from: number;
  to: number;
  segments: Segment[];
}

/** Growing by a factor keeps all the scans of one edit in proportion to the last. */
const GROWTH = 4;

function lengthOf(segments: readonly Segment[], from: number, to: number): number {
  let length = 0;
  for (let index = from; index < to; index++) length += segments[index].text.length;
  return length;
}

/** Whether an endless opener in `window` might end in `rest`. */
function reachesBelow(window: Segment[], rest: () => Segment[]): boolean {
  if (!window.some((segment) => segment.hasEndlessOpener)) return false;
  const seeksRaw = window.some((segment) => segment.maySeekRawCloser());
  return rest().some((segment) => segment.mayEndOpener() || (seeksRaw && segment.hasRawCloser()));
}

/** The first segment above a replacement whose endless opener may read differently now, or -1. */
function findAffectedAbove(old: readonly Segment[], { from, to, segments }: Replacement): number {
  const first = old.findIndex((segment, index) => index >= from || segment.hasEndlessOpener);
  if (first < 0 || first >= from) return -1;
  const changed = [...old.slice(from, to), ...segments];
  const isAffected =
    [...old.slice(first + 1), ...segments].some((segment) => segment.mayEndOpener()) ||
    (old[first].maySeekRawCloser() && changed.some((segment) => segment.hasRawCloser()));
  return isAffected ? first : -1;
}

/** Reads as little of `source` as the edit that made it requires. */
export function reparse(
  scanner: Scanner,
  old: readonly Segment[],
  edit: IncrementalEdit,
  source: string,
): Replacement {
  let from = 0;
  let start = 0;
  // One more segment above the edit, whose last node may run on into it or look ahead to it.
  while (from + 2 < old.length && start + lengthOf(old, from, from + 2) <= edit.startOffset) {
    start += old[from++].text.length;
  }
  let to = from;
  let oldEnd = start;
  while (to < old.length && oldEnd <= edit.oldEndOffset) oldEnd += old[to++].text.length;
  const shift = edit.newText.length - (edit.oldEndOffset - edit.startOffset);

  for (;;) {
    const end = oldEnd + shift;
    const window = source.slice(start, end + (old.at(to)?.text.length ?? 0));
    const segments = splitIntoSegments(scanner, window, end - start);
    if (!segments || reachesBelow(segments, () => old.slice(to))) {
      const further = Math.min(old.length, from + (to - from) * GROWTH);
      oldEnd += lengthOf(old, to, further);
      to = further;
      continue;
    }
    const above = findAffectedAbove(old, { from, to, segments });
    if (above < 0 && (from === 0 || segments[0]?.startsWithTag())) return { from, to, segments };
    const earlier = above < 0 ? Math.max(0, from - (to - from)) : above;
    start -= lengthOf(old, earlier, from);
    from = earlier;
  }
}
