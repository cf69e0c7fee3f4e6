import type { AlignType } from "mdast";
import P from "parsimmon";
import { splitRow } from "../common/cells";
import { runAt, sticky } from "../parsimmon";
import { paragraphAbove } from "./paragraph";
import type { BlockStart, OpenLeaf } from "./reader";
import { Kind } from "./tape";

function alignmentOf(dashes: string): AlignType {
  if (dashes.endsWith(":")) return dashes.startsWith(":") ? "center" : "right";
  return dashes.startsWith(":") ? "left" : null;
}

const column = sticky(/:?-+:?/).map(alignmentOf);
const delimiterRow = P.sepBy1(column, sticky(/[ \t]*\|[ \t]*/)).wrap(
  sticky(/(?:\|[ \t]*)?/),
  sticky(/[ \t]*(?:\|[ \t]*)?\n/),
);

/** Starts at the delimiter row, and takes the last line of the paragraph above for the head. */
export const startTable: BlockStart = (reader) => {
  const { line, settings } = reader;
  const paragraph = settings.dialect.tables && paragraphAbove(reader);
  if (!paragraph) return undefined;
  const align = runAt(delimiterRow, line.text, line.content)?.value;
  if (!align) return undefined;
  const { lastStart: start, end } = paragraph;
  const columns = splitRow(reader.source.slice(start, end), settings).length;
  // The rest of a delimiter row may be on its way.
  while (reader.isOnOpenLine && align.length < columns) align.push(null);
  if (columns !== align.length) return undefined;

  paragraph.dropLastLine();
  reader.beginBlock();
  const detail = reader.tape.addDetail({ type: "table", align });
  const record = reader.openRecord(Kind.Detailed, start, detail);
  reader.addRecord(Kind.Row, start, end, detail);
  const headEnd = line.trimmedEnd;
  const body: OpenLeaf = {
    isLazy: false,
    record,
    addLine: ({ line }) => reader.addRecord(Kind.Row, line.origin, line.trimmedEnd, detail),
    close: () => reader.closeRecord(record, headEnd),
    copy: () => body,
  };
  reader.leaf = body;
  return "leaf";
};
