// What the blocks would be if the text ended here, and if everything that is open were closed. The
// reader itself goes on to the end, and is then put back to where it stood.

import { BUDGET_PER_CHARACTER, LONGEST_HELD } from "../context";
import { readLines, readRest, retry } from "./blocks";
import { Doubts, Opener } from "./doubts";
import { Paragraph } from "./paragraph";
import { type BlockReader, isGrowing } from "./reader";
import { Kind } from "./tape";

/** The trial of a block that shows nothing until it ends. A preview reads that from its opener. */
const unseenTrial = ({ verbatim, trial }: BlockReader): BlockReader["trial"] =>
  verbatim && !isGrowing(verbatim) ? trial : undefined;

/** How much of the whole lines a preview must read again, with the nodes that are made of it. */
export function lengthReadAgain(reader: BlockReader): number {
  const { leaf, verbatim, stack, tape, source } = reader;
  let length = leaf instanceof Paragraph ? leaf.end - leaf.start : 0;
  if (verbatim && isGrowing(verbatim)) length += verbatim.openerLength ?? 0;
  else if (reader.trial) length += source.length - reader.trial.checkpoint.start;
  for (const { record, type, tag } of stack) {
    if (tag) length += tag.head.text.length;
    else if (type === "quotation" && tape.kind(record) === Kind.Detailed) {
      const detail = tape.details[tape.extra(record)];
      if (detail.type === "alert") length += detail.title?.length ?? 0;
    }
  }
  return length;
}

function endVerbatim(reader: BlockReader, arrived: number): void {
  const trial = unseenTrial(reader);
  if (!trial) return void reader.closeEarly();
  // The head of a tag is left to the reader of inlines, which shows as much of it as it can.
  const isHeld = trial.opener !== Opener.Tag && arrived - trial.checkpoint.start <= LONGEST_HELD;
  if (isHeld) reader.trial = reader.verbatim = undefined;
  else reader.verbatim!.cutOff(reader);
}

/** Gives the record of the paragraph, heading or row that more text may join, or else -1. */
function closeAll(reader: BlockReader, arrived: number): number {
  const { tape } = reader;
  do {
    readLines(reader);
    reader.lineStart = reader.nextLineStart;
    endVerbatim(reader, arrived);
  } while (retry(reader));
  const closedBefore = tape.length;
  reader.entered = 0;
  reader.closeBlocks();
  const last = tape.length - 1;
  if (last < 0) return -1;
  const kind = tape.kind(last);
  if (kind === Kind.Paragraph) return last >= closedBefore ? last : -1;
  const isOfOneLine = kind === Kind.Heading || kind === Kind.Row;
  return isOfOneLine && tape.start(last) >= reader.openLineStart ? last : -1;
}

/**
 * Calls `look` while the tape has the preview. The reader has read all the whole lines, and its source
 * ends for now in what may be shown of the next.
 * @param arrived Where the text ends that has arrived, shown or not.
 */
export function preview<Result>(
  reader: BlockReader,
  arrived: number,
  look: (openLeaf: number) => Result,
): Result {
  const { context, tape, doubts, verbatim, trial, furthest, nextLineStart } = reader;
  const { budget } = context;
  const lastCloser = { ...context.lastCloser };
  const here = reader.checkpoint();
  const reopenRecords = tape.save(reader.openRecords);
  const from = unseenTrial(reader)?.checkpoint;

  reader.openLineStart = nextLineStart;
  reader.doubts = new Doubts(from?.start ?? nextLineStart);
  reader.doubts.spentAt = doubts.spentAt;
  context.budget = BUDGET_PER_CHARACTER * (arrived - reader.doubts.base);
  tape.borrowed = [];
  try {
    if (from) {
      from.restore();
      readRest(reader);
      retry(reader);
    } else if (verbatim && isGrowing(verbatim)) reader.verbatim = verbatim.copy();
    return look(closeAll(reader, arrived));
  } finally {
    here.restore();
    reopenRecords();
    tape.borrowed = undefined;
    reader.openLineStart = -1;
    reader.doubts = doubts;
    reader.verbatim = verbatim;
    reader.trial = trial;
    reader.furthest = furthest;
    context.budget = budget;
    Object.assign(context.lastCloser, lastCloser);
  }
}
