import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import type { Block } from "../tree";
import { Excerpt, type Source } from "./excerpt";
import { isSpace, trimmedEnd } from "./line";
import { paragraphAbove } from "./paragraph";
import type { BlockStart, Reader } from "./reader";

/** Gives the level, as does `underline`. */
const hashes = sticky(/#{1,6}(?=[ \t\n])/)
  .map((run) => run.length)
  .skip(sticky(/[ \t]*/));

const underline = byFirstCharacter([
  ["=", sticky(/=+[ \t]*\n/).result(1)],
  ["-", sticky(/-+[ \t]*\n/).result(2)],
]);

function addHeading(reader: Reader, level: number, content: Source): "leaf" {
  const heading: Block = { type: "heading", level, children: [] };
  reader.addBlock(heading);
  reader.readInlinesLater(content, reader.depth, (inlines) => (heading.children = inlines));
  return "leaf";
}

/** Where the text ends, without a closing run of `#`. */
function endOfTitle(text: string, start: number, lineEnd: number): number {
  const end = trimmedEnd(text, start, lineEnd);
  let run = end;
  while (run > start && text[run - 1] === "#") run--;
  return isSpace(text[run - 1]) ? trimmedEnd(text, start, run) : end;
}

export const startHeading: BlockStart = (reader) => {
  const { text, content, end } = reader.line;
  const match = runAt(hashes, text, content);
  if (!match) return undefined;
  const title = new Excerpt(reader.source, match.index, endOfTitle(text, match.index, end));
  return addHeading(reader, match.value, title);
};

/** Turns the paragraph above into a heading. */
export const underlineHeading: BlockStart = (reader) => {
  const paragraph = paragraphAbove(reader);
  const match = paragraph && runAt(underline, reader.text, reader.line.content);
  if (!match) return undefined;
  reader.leaf = undefined;
  const title = paragraph.takeText();
  return title && addHeading(reader, match.value, title);
};
