import { renderHtml } from "@yume-dsl/render";
import type { Command } from "commander";
import { addReadOptions, readDocument, type ReadOptions } from "../files/read";
import { printableHtml, writeOutput } from "../output";

/** Adds `yume render`. */
export function addRenderCommand(program: Command): void {
  addReadOptions(program.command("render"))
    .description("print a document as HTML")
    .argument("<file>", "a file, or - for standard input")
    .action(async (file: string, options: ReadOptions) => {
      const html = renderHtml((await readDocument(file, options)).text);
      await writeOutput(`${printableHtml(html)}\n`);
    });
}
