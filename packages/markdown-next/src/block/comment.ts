import { runAt, sticky } from "../parsimmon";
import { Opener } from "./doubts";
import { Lines } from "./lines";
import { Paragraph } from "./paragraph";
import type { BlockReader, BlockStart } from "./reader";
import { Kind } from "./tape";

/** Its dashes may be those of its end, as in `<!-->`. */
const opener = sticky(/<!(?=--)/);
const closer = sticky(/[^\n]*?-->/);
const SORT = "comment";

/** With `html: "minimal"`: a comment that begins a line, and is closed. */
export const startComment: BlockStart = (reader) => {
  const { line: opening, doubts } = reader;
  const start = opening.origin;
  const match = reader.settings.html === "minimal" && runAt(opener, opening.text, opening.content);
  if (!match || !doubts.mayTry(Opener.Other, start)) return undefined;
  if (doubts.isEndless(reader.scope, SORT, start)) return undefined;

  const lines = new Lines(start);
  const take = ({ line }: BlockReader, from = line.content): true => {
    lines.addLine(line);
    const end = runAt(closer, line.text, from)?.index;
    if (end === undefined) return true;
    reader.endVerbatim();
    reader.addLines(Kind.Html, lines, start, line.base + end);
    const rest = line.copy();
    rest.skipMarker(end - line.content);
    if (rest.isBlank) return true;
    reader.blankLevel = -1;
    reader.leaf = Paragraph.start(reader, rest);
    return true;
  };
  reader.tryVerbatim({ take, cutOff: () => reader.giveUp(SORT) });
  take(reader, match.index);
  return "leaf";
};
