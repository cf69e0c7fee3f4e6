import type { Scanner } from "../scan/scanner";
import { Mark, Tape } from "../scan/tape";
import { lowerBound } from "../sorted";
import { detach } from "../strings";
import { Segment } from "./segment";

/** An edit scans about three segments and copies the list of them all. This keeps both small. */
const SEGMENT_LENGTH = 2048;

/** The records from `from` up to `to`, as a tape of the text that starts at `offset`. */
function copyRecords(tape: Tape, from: number, to: number, offset: number): Tape {
  const copy = new Tape(to - from);
  for (let record = from; record < to; record++) {
    const [start, end] = [tape.start(record) - offset, tape.end(record) - offset];
    copy.push(tape.kind(record), start, end, tape.tag(record));
  }
  return copy;
}

/**
 * Scans `source` and cuts it into segments, as far as `end`. What follows `end` only shows whether a
 * top-level tag starts there. If none does, there is no result.
 */
export function splitIntoSegments(
  scanner: Scanner,
  source: string,
  end: number,
): Segment[] | undefined {
  const text = detach(source);
  const tape = scanner.scan(text, true, false);
  const endless = tape.endless.sort((a, b) => a - b);
  const segments: Segment[] = [];
  let firstRecord = 0;
  let start = 0;
  let nodeCount = 0;

  const cut = (record: number, at: number): void => {
    const hasEndlessOpener = lowerBound(endless, start) < lowerBound(endless, at);
    const part = copyRecords(tape, firstRecord, record, start);
    const own = detach(text.slice(start, at));
    segments.push(new Segment(own, part, scanner.language.syntax, nodeCount, hasEndlessOpener));
    [firstRecord, start, nodeCount] = [record, at, 0];
  };

  let depth = 0;
  let textStart = 0;
  for (let record = 0; record < tape.length; record++) {
    const kind = tape.kind(record);
    const isHead = kind >= Mark.InlineHead;
    if (depth === 0) {
      const at = tape.start(record);
      if (at > textStart) nodeCount++;
      if (at > end) return undefined;
      if (isHead && at === end) {
        if (at > start) cut(record, at);
        return segments;
      }
      // The rest must make a segment worth having, or edits would wear the segments down.
      if (isHead && at - start >= SEGMENT_LENGTH && end - at >= SEGMENT_LENGTH / 2) cut(record, at);
      if (kind !== Mark.TextBreak) nodeCount++;
    }
    if (isHead) depth++;
    else if (kind === Mark.Close) depth--;
    textStart = tape.end(record);
  }
  if (end < text.length) return undefined;
  if (end > textStart) nodeCount++;
  if (end > start) cut(tape.length, end);
  return segments;
}
