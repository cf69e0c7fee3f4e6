import { byFirstCharacter, captured, runAt, sticky } from "../parsimmon";
import { isSpace, trimmedEnd } from "./line";
import { Lines } from "./lines";
import { paragraphAbove } from "./paragraph";
import type { BlockStart } from "./reader";
import { Kind } from "./tape";

/** Gives the level, as does `underline`. */
const hashes = captured(/(#{1,6})(?=[ \t\n])[ \t]*/, (groups) => groups[1].length);

const underline = byFirstCharacter([
  ["=", sticky(/=+[ \t]*\n/).result(1)],
  ["-", sticky(/-+[ \t]*\n/).result(2)],
]);

/** Where the text ends, without a closing run of `#`. */
function endOfTitle(text: string, start: number, lineEnd: number): number {
  const end = trimmedEnd(text, start, lineEnd);
  let run = end;
  while (run > start && text[run - 1] === "#") run--;
  return isSpace(text[run - 1]) ? trimmedEnd(text, start, run) : end;
}

export const startHeading: BlockStart = (reader) => {
  const { line } = reader;
  const { text, base } = line;
  const match = runAt(hashes, text, line.content);
  if (!match) return undefined;
  reader.beginBlock();
  const start = base + match.index;
  const end = base + endOfTitle(text, match.index, line.end);
  const title = reader.tape.addText(new Lines(start, end), start, end);
  reader.addRecord(Kind.Heading, line.origin, line.trimmedEnd, title, match.value);
  return "leaf";
};

/** Turns the paragraph above into a heading. */
export const underlineHeading: BlockStart = (reader) => {
  const { line } = reader;
  const paragraph = paragraphAbove(reader);
  const match = paragraph && runAt(underline, line.text, line.content);
  if (!match) return undefined;
  reader.leaf = undefined;
  const start = paragraph.takeDefinitions(reader);
  if (start === undefined) return undefined;
  const title = reader.tape.addText(paragraph.lines, start, paragraph.end);
  reader.addRecord(Kind.Heading, start, line.trimmedEnd, title, match.value);
  return "leaf";
};
