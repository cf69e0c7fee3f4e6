// What the blocks would be if the text ended here, and if everything that is open were closed. The
// parser itself goes on to the end, and is then put back to where it stood.

import { Backtracking, Opener } from "../core/block/backtracking";
import { closeAllBlocks, readLines, readRest, retry } from "../core/block/loop";
import { Paragraph } from "../core/block/paragraph";
import { type BlockParser, isGrowing } from "../core/block/parser";
import { BUDGET_PER_CHARACTER, LONGEST_HELD } from "../core/context";

/** The attempt at a block that shows nothing until it ends. A preview reads that from its opener. */
const unseenAttempt = ({ verbatim, attempt }: BlockParser): BlockParser["attempt"] =>
  verbatim && !isGrowing(verbatim) ? attempt : undefined;

/** How much of the whole lines a preview must read again, with the nodes that are made of it. */
export function lengthReadAgain(parser: BlockParser): number {
  const { leaf, verbatim, stack, source } = parser;
  let length = leaf instanceof Paragraph ? leaf.end - leaf.start : 0;
  if (verbatim && isGrowing(verbatim)) length += verbatim.openerLength;
  else if (parser.attempt) length += source.length - parser.attempt.checkpoint.start;
  for (const { openerLength } of stack) length += openerLength;
  return length;
}

function endVerbatim(parser: BlockParser, arrived: number): void {
  const attempt = unseenAttempt(parser);
  if (!attempt) return void parser.closeEarly();
  // The head of a tag is left to the inline parser, which shows as much of it as it can.
  const isHeld =
    attempt.opener !== Opener.Tag && arrived - attempt.checkpoint.start <= LONGEST_HELD;
  if (isHeld) parser.attempt = parser.verbatim = undefined;
  else parser.verbatim!.cutOff(parser);
}

/** Gives the record of the paragraph, heading or row that more text may join, or else -1. */
function closeAll(parser: BlockParser, arrived: number): number {
  do {
    readLines(parser);
    parser.lineStart = parser.nextLineStart;
    endVerbatim(parser, arrived);
  } while (retry(parser));
  return closeAllBlocks(parser, parser.openLineStart);
}

/**
 * Calls `look` while the tape has the preview. The parser has read all the whole lines, and its source
 * ends for now in what may be shown of the next.
 * @param arrived Where the text ends that has arrived, shown or not.
 */
export function preview<Result>(
  parser: BlockParser,
  arrived: number,
  look: (openLeaf: number) => Result,
): Result {
  const { context, tape, backtracking, verbatim, attempt, furthest, nextLineStart } = parser;
  const { budget } = context;
  const lastCloser = { ...context.lastCloser };
  const here = parser.checkpoint();
  const reopenRecords = tape.save(parser.openRecords);
  const from = unseenAttempt(parser)?.checkpoint;

  parser.openLineStart = nextLineStart;
  parser.backtracking = new Backtracking(from?.start ?? nextLineStart);
  parser.backtracking.spentAt = backtracking.spentAt;
  context.budget = BUDGET_PER_CHARACTER * (arrived - parser.backtracking.base);
  tape.borrowed = [];
  try {
    if (from) {
      from.restore();
      readRest(parser);
      retry(parser);
    } else if (verbatim && isGrowing(verbatim)) parser.verbatim = verbatim.copy();
    return look(closeAll(parser, arrived));
  } finally {
    here.restore();
    reopenRecords();
    tape.borrowed = undefined;
    parser.openLineStart = -1;
    parser.backtracking = backtracking;
    parser.verbatim = verbatim;
    parser.attempt = attempt;
    parser.furthest = furthest;
    context.budget = budget;
    Object.assign(context.lastCloser, lastCloser);
  }
}
