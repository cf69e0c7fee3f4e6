import { renderHtml } from "@yume-dsl/render";
import type { Command } from "commander";
import { readDocument } from "../input";
import { printableHtml, writeOutput } from "../output";

/** Adds `yume render`. */
export function addRenderCommand(program: Command): void {
  program
    .command("render")
    .description("print a document as HTML")
    .argument("<file>", "a UTF-8 file, or - for standard input")
    .action(async (file: string) => {
      const html = renderHtml(await readDocument(file));
      await writeOutput(`${printableHtml(html)}\n`);
    });
}
