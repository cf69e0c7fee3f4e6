import type { LintRule } from "@yume-dsl/token-walker";
import { spanOf } from "../ranges";
import { inMarkdown } from "./context";

export const noExtraCellsRule: LintRule = {
  id: "no-extra-cells",
  severity: "warning",
  description: "A table row has more cells than the header, so the extra cells are not shown.",
  help: "Add a column to the header, or write `\\|` for a literal pipe.",
  check: inMarkdown(({ survey }, report) => {
    for (const table of survey.tables) {
      const width = table.align!.length;
      for (const { children: cells } of table.children) {
        if (!cells.some((cell, index) => index >= width && cell.children.length > 0)) continue;
        report({
          message: `This row has ${cells.length} cells but the header has ${width}, so the extra cells are not shown. Add a column, or write \`\\|\` for a literal pipe.`,
          span: { start: spanOf(cells[width]).start, end: spanOf(cells.at(-1)!).end },
        });
      }
    }
  }),
};
