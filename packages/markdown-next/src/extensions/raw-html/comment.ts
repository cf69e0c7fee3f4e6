import { Opener } from "../../core/block/backtracking";
import { Lines } from "../../core/block/lines";
import { Paragraph } from "../../core/block/paragraph";
import type { BlockParser, BlockRule } from "../../core/block/parser";
import { Kind } from "../../core/block/tape";
import { runAt, sticky } from "../../core/parsimmon";

/** Its dashes may be those of its end, as in `<!-->`. */
const opener = sticky(/<!(?=--)/);
const closer = sticky(/[^\n]*?-->/);
const SORT = "comment";

/** With `html: "minimal"`: a comment that begins a line, and is closed. */
export const startComment: BlockRule = (parser) => {
  const { line: opening, backtracking } = parser;
  const start = opening.origin;
  const match = runAt(opener, opening.text, opening.content);
  if (!match || !backtracking.mayTry(Opener.Other, start)) return undefined;
  if (backtracking.isEndless(parser.scope, SORT, start)) return undefined;

  const lines = new Lines(start);
  const take = ({ line }: BlockParser, from = line.content): true => {
    lines.addLine(line);
    const end = runAt(closer, line.text, from)?.index;
    if (end === undefined) return true;
    parser.endVerbatim();
    parser.addLines(Kind.Html, lines, start, line.base + end);
    const rest = line.copy();
    rest.skipMarker(end - line.content);
    if (rest.isBlank) return true;
    parser.blankLevel = -1;
    parser.leaf = Paragraph.start(parser, rest);
    return true;
  };
  parser.tryVerbatim({ take, cutOff: () => parser.giveUp(SORT) });
  take(parser, match.index);
  return "leaf";
};
