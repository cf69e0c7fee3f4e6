import { isSpace, trimmedEnd } from "../core/block/line";
import { Lines } from "../core/block/lines";
import { paragraphAbove } from "../core/block/paragraph";
import type { BlockRule } from "../core/block/parser";
import { Kind } from "../core/block/tape";
import { captured, runAt, sticky } from "../core/parsimmon";

/** Gives the level, as does `underline`. */
const hashes = captured(/(#{1,6})(?=[ \t\n])[ \t]*/, (groups) => groups[1].length);

const underline = sticky(/(?:=+|-+)[ \t]*\n/).map((line) => (line[0] === "=" ? 1 : 2));

/** Where the text ends, without a closing run of `#`. */
function endOfTitle(text: string, start: number, lineEnd: number): number {
  const end = trimmedEnd(text, start, lineEnd);
  let run = end;
  while (run > start && text[run - 1] === "#") run--;
  return isSpace(text[run - 1]) ? trimmedEnd(text, start, run) : end;
}

export const startHeading: BlockRule = (parser) => {
  const { line } = parser;
  const { text, base } = line;
  const match = runAt(hashes, text, line.content);
  if (!match) return undefined;
  parser.beginBlock();
  const start = base + match.index;
  const end = base + endOfTitle(text, match.index, line.end);
  const title = parser.tape.addText(new Lines(start, end), start, end);
  parser.addRecord(Kind.Heading, line.origin, line.trimmedEnd, title, match.value);
  return "leaf";
};

/** Turns the paragraph above into a heading. */
export const underlineHeading: BlockRule = (parser) => {
  const { line } = parser;
  const paragraph = paragraphAbove(parser);
  const match = paragraph && runAt(underline, line.text, line.content);
  if (!match) return undefined;
  parser.leaf = undefined;
  const start = paragraph.takeDefinitions(parser);
  if (start === undefined) return undefined;
  const title = parser.tape.addText(paragraph.lines, start, paragraph.end);
  parser.addRecord(Kind.Heading, start, line.trimmedEnd, title, match.value);
  return "leaf";
};
