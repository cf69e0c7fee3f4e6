import type { LintRule } from "@yume-dsl/token-walker";
import { spanOf } from "../ranges";
import { inMarkdown } from "./context";

export const noExtraCellsRule: LintRule = {
  id: "no-extra-cells",
  severity: "warning",
  description: "A table's row has more cells than its header, and they are not shown.",
  help: "Add a column to the header, or write `\\|` for a bar that is text.",
  check: inMarkdown(({ survey }, report) => {
    for (const table of survey.tables) {
      const width = table.align!.length;
      for (const { children: cells } of table.children) {
        if (!cells.some((cell, index) => index >= width && cell.children.length > 0)) continue;
        report({
          message: `This row has ${cells.length} cells and the header ${width}, so the rest is not shown. Add a column, or write \`\\|\` for a bar that is text.`,
          span: { start: spanOf(cells[width]).start, end: spanOf(cells.at(-1)!).end },
        });
      }
    }
  }),
};
