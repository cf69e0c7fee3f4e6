import type { Table, TableRow } from "mdast";
import { type AnyNode, ELEMENT } from "./nodes";

/** `remark-rehype` pads every `tableRow`. One that the parser's budget has left short becomes a plain `tr`. */
export function keepShortRows(table: AnyNode): void {
  const { align } = table as Table;
  const rowOf = ({ children: cells = [], ...row }: AnyNode): AnyNode => ({
    type: ELEMENT,
    children: cells.map((cell, column) =>
      align?.[column]
        ? { ...cell, data: { ...cell.data, hProperties: { align: align[column] } } }
        : cell,
    ),
    data: { hName: "tr", origin: { node: row, holder: "self" } },
    position: row.position,
  });
  table.children = table.children!.map((row) =>
    (row as TableRow).data?.staysShort ? rowOf(row) : row,
  );
}
