// `remark-gfm` pads every row of a table, which multiplies one that is wide and has short rows.

import { visit } from "@yume-dsl/markdown-next/internal";
import type { Table, TableRow } from "mdast";
import type { Handle } from "mdast-util-to-markdown";
import type { AnyNode } from "../reshape/nodes";

export const UNPADDED_TABLE = "yumeUnpaddedTable";

/** Gives that type to each table with a row that the parser's budget has left short. */
export const markUnpaddedTables = (root: AnyNode): void =>
  visit(root, (node) => {
    if (node.type === "table" && (node as Table).children.some((row) => row.data?.staysShort))
      node.type = UNPADDED_TABLE;
  });

const DASHES = { left: ":-", right: "-:", center: ":-:", none: "-" };

const lineOf = (cells: string[]): string => `| ${cells.join(" | ")} |`;

export const writeUnpaddedTable: Handle = ({ align, children }: Table, _, state, info) => {
  const exit = state.enter("table");
  const [head, ...body] = children.map((row: TableRow) =>
    lineOf(row.children.map((cell) => state.handle(cell, row, state, info))),
  );
  exit();
  return [head, lineOf((align ?? []).map((each) => DASHES[each ?? "none"])), ...body].join("\n");
};
