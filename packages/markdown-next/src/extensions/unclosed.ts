// A text that was cut short is read as the last frame of its stream showed it, with the same rules.
// They are told that no more will come, so what they would hold back stays text.

import { closeAllBlocks, finishBlocks } from "../core/block/loop";
import { type BlockParser, isGrowing } from "../core/block/parser";
import { Kind, type Unfinished } from "../core/block/tape";
import { defineVariants, type Settings } from "../core/extension";
import type { StreamTail } from "../core/inline/leaf-text";
import { addTailGrammar } from "../core/tail-grammar";

function closeWhatIsOpen(parser: BlockParser): Unfinished {
  const { source, tape, settings } = parser;
  const endsInBreak = source.hasBreakBefore(source.length);
  let openLeaf = -1;
  finishBlocks(parser, ({ verbatim }, lastLineStart) => {
    if (verbatim && isGrowing(verbatim)) verbatim.closeAtEnd(parser);
    else verbatim?.cutOff(parser);
    parser.keepsUnclosed = true;
    openLeaf = closeAllBlocks(parser, endsInBreak ? source.length : lastLineStart);
    parser.keepsUnclosed = false;
  });
  addTailGrammar(settings as Settings);
  const arrived = source.length - Number(!endsInBreak);
  const tailOf = (record: number): StreamTail | undefined => {
    if (record !== openLeaf) return undefined;
    const isParagraph = tape.kind(record) === Kind.Paragraph;
    return { arrived, shown: arrived, isParagraph, isFinal: true, pending: new Set() };
  };
  return { tailOf, textOf: (_, { start, end }, read) => read(start, end) };
}

export const unclosed = defineVariants("unclosed", (mode) =>
  mode === "close" ? { parsing: { finishBlocks: closeWhatIsOpen } } : {},
);
