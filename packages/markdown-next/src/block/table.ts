import P from "parsimmon";
import { spend } from "../context";
import { runAt, sticky } from "../parsimmon";
import type { Alignment, Inline } from "../tree";
import { Excerpt, type Source } from "./excerpt";
import { isSpace, trimmedEnd } from "./line";
import { paragraphAbove } from "./paragraph";
import type { BlockStart, OpenLeaf, Reader } from "./reader";

/** What a cell that pads a short row takes from the budget: about the length of its HTML. */
const PADDING_COST = 16;

function alignmentOf(dashes: string): Alignment {
  if (dashes.endsWith(":")) return dashes.startsWith(":") ? "center" : "right";
  return dashes.startsWith(":") ? "left" : undefined;
}

const column = sticky(/:?-+:?/).map(alignmentOf);
const delimiterRow = P.sepBy1(column, sticky(/[ \t]*\|[ \t]*/)).wrap(
  sticky(/(?:\|[ \t]*)?/),
  sticky(/[ \t]*(?:\|[ \t]*)?\n/),
);

const BAR_OR_LINE_FEED = /[|\n]/g;

/** The cells of the line from `start` to `lineEnd`, trimmed, with each `\|` made a bar. */
function splitRow({ text, source }: Reader, start: number, lineEnd: number): Source[] {
  const end = trimmedEnd(text, start, lineEnd);
  const cells: Source[] = [];
  for (let at = text[start] === "|" ? start + 1 : start; at < end;) {
    while (isSpace(text[at])) at++;
    const cell = new Excerpt(source, at);
    BAR_OR_LINE_FEED.lastIndex = at;
    while (BAR_OR_LINE_FEED.test(text)) {
      const stop = BAR_OR_LINE_FEED.lastIndex - 1;
      const isEscaped = text[stop] === "|" && text[stop - 1] === "\\";
      cell.add(at, isEscaped ? stop - 1 : trimmedEnd(text, at, stop));
      at = isEscaped ? stop : stop + 1;
      if (!isEscaped) break;
    }
    cells.push(cell);
  }
  return cells;
}

function toRow(reader: Reader, cells: Source[], width: number): Inline[][] {
  const row: Inline[][] = [];
  cells.slice(0, width).forEach((cell, index) => {
    row.push([]);
    reader.readInlinesLater(cell, reader.depth, (inlines) => (row[index] = inlines));
  });
  if (spend(reader.document.context, (width - row.length) * PADDING_COST)) {
    while (row.length < width) row.push([]);
  }
  return row;
}

const tableBody = (reader: Reader, rows: Inline[][][], width: number): OpenLeaf => ({
  addLine() {
    rows.push(toRow(reader, splitRow(reader, reader.line.content, reader.line.end), width));
  },
  close() {},
});

/** Starts at the delimiter row, and takes the last line of the paragraph above for the head. */
export const startTable: BlockStart = (reader) => {
  const paragraph = reader.settings.dialect.tables && paragraphAbove(reader);
  if (!paragraph) return undefined;
  const alignments = runAt(delimiterRow, reader.text, reader.line.content)?.value;
  if (!alignments) return undefined;
  const cells = splitRow(reader, paragraph.lastStart, paragraph.lastEnd);
  if (cells.length !== alignments.length) return undefined;

  paragraph.dropLastLine();
  reader.closeBlocks();
  const rows: Inline[][][] = [];
  reader.addBlock({ type: "table", alignments, head: toRow(reader, cells, cells.length), rows });
  reader.leaf = tableBody(reader, rows, cells.length);
  return "leaf";
};
