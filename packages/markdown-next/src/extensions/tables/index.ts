import type { Attributes } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import { openParagraph } from "../../core/block/paragraph";
import { defineExtension, type Feature } from "../../core/extension";
import type { InlineParser } from "../../core/inline/parser";
import { holding, tailOf } from "../../core/inline/tail";
import type { Extension } from "../../core/options";
import { writeElement } from "../../core/output/inlines";
import { closeLine, endLine, type Node, openLine, type Output } from "../../core/output/output";
import type { Siblings } from "../../core/records";
import { Precedence } from "../../core/rule-table";
import { startTable } from "./block";

type Table = Pick<Mdast.Table, "align"> & { children: Siblings };
type Row = Mdast.TableRow;

function writeRow(
  { children: cells, data }: Row,
  cellName: string,
  columns: (Attributes | undefined)[] | undefined,
  output: Output,
): void {
  openLine("tr", output);
  const width = !columns || data?.staysShort ? cells.length : columns.length;
  for (let column = 0; column < width; column++) {
    const cell = cells[column];
    const tracker = cell && output.tracker;
    tracker?.enter(cell);
    writeElement(cellName, columns?.[column], cell?.children ?? [], output);
    tracker?.leave();
    endLine(output);
  }
  closeLine("tr", output);
}

/** The head and the body, each if it has rows. */
function sectionsOf(rows: Siblings | Row[]): (Iterable<Node> | undefined)[] {
  if (!Array.isArray(rows)) return rows.split();
  return [rows.slice(0, 1), rows.slice(1)].map((some) => (some.length > 0 ? some : undefined));
}

function writeTable({ align, children }: Table, output: Output, hasSections: boolean): void {
  const columns = align?.map((align) => (align ? { align } : undefined));
  openLine("table", output);
  sectionsOf(children).forEach((rows, index) => {
    if (!rows) return;
    const [section, cellName] = index === 0 ? ["thead", "th"] : ["tbody", "td"];
    if (hasSections) openLine(section, output);
    for (const row of output.tracker?.unseen(rows, `${cellName} ${align} ${output.inLink}`) ??
      rows) {
      if (row) writeRow(row as Row, cellName, columns, output);
    }
    if (hasSections) closeLine(section, output);
  });
  closeLine("table", output);
}

const mayBeInHead = (parser: InlineParser): boolean =>
  tailOf(parser).isParagraph && !parser.offsets;

const DELIMITER_ROW = /^(?=.*\|)(?=.*-)([-|:> \t]*[-|])[: \t]*$/;

/** Once a row of dashes has a pipe, the table is shown. */
const cutLine: Feature["cutLine"] = (line, isHeld, parser) =>
  isHeld && openParagraph(parser) && !parser.verbatim
    ? DELIMITER_ROW.exec(line)?.[1].length
    : undefined;

/** `hasSections` puts the rows in `thead` and `tbody`. */
type TableRules = Partial<Record<"pairsBackslashes" | "sparesSpans" | "hasSections", boolean>>;

export const tablesWith = ({
  pairsBackslashes = false,
  sparesSpans = false,
  hasSections = true,
}: TableRules): Extension =>
  defineExtension({
    name: "tables",
    blockRules: [
      [
        Precedence.AfterCommonMark,
        ["|", ":", "-"],
        (parser) => startTable(parser, { pairsBackslashes, sparesSpans }),
      ],
    ],
    tailRules: [
      [Precedence.AfterCommonMark, ["|"], holding(/(?<=^|\n)\|.*/, mayBeInHead)],
      // Prose has pipes too, so a row that does not begin with one must be short.
      [
        Precedence.AfterCommonMark,
        ["|"],
        holding(/(?<=(?:^|\n).{1,40} )\|(?: .{0,60})?/, mayBeInHead),
      ],
    ],
    cutLine,
    nodes: {
      table: {
        fields: ["align", "children"],
        writeBlock: (node, output) => writeTable(node, output, hasSections),
      },
    },
  });

const extension = tablesWith({ pairsBackslashes: true, sparesSpans: true });

/** Adds GitHub's tables, with the rules of the dialect `"yume"`. */
export const tables = (): Extension => extension;
