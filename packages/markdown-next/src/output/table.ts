import type { Attributes } from "@yume-dsl/rich-text/elements";
import { Siblings } from "../tree/blocks";
import { writeElement } from "./inlines";
import { closeLine, endLine, type Node, type NodeOf, openLine, type Output } from "./output";

type Row = NodeOf<"tableRow">;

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
function sectionsOf(rows: Iterable<Node>): (Iterable<Node> | undefined)[] {
  if (rows instanceof Siblings) return rows.split();
  const all = rows as Node[];
  return [all.slice(0, 1), all.slice(1)].map((section) =>
    section.length > 0 ? section : undefined,
  );
}

export function writeTable({ align, children }: NodeOf<"table">, output: Output): void {
  const { tableSections } = output.rules.settings.dialect;
  const columns = align?.map((align) => (align ? { align } : undefined));
  openLine("table", output);
  sectionsOf(children).forEach((rows, index) => {
    if (!rows) return;
    const [section, cellName] = index === 0 ? ["thead", "th"] : ["tbody", "td"];
    if (tableSections) openLine(section, output);
    for (const row of output.tracker?.unseen(rows, `${cellName} ${align} ${output.inLink}`) ??
      rows) {
      if (row) writeRow(row as Row, cellName, columns, output);
    }
    if (tableSections) closeLine(section, output);
  });
  closeLine("table", output);
}
