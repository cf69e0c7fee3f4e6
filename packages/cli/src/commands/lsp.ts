import { type Command, Option } from "commander";
import { addConfigOption } from "../config/load";

/** Adds `yume lsp`. */
export function addLspCommand(program: Command): void {
  const command = program
    .command("lsp")
    .description("start a language server (LSP) for an editor")
    .option("--stdio", "use standard input and output (the only transport)")
    // Some clients add this, and `vscode-languageserver` reads it.
    .addOption(new Option("--clientProcessId <id>").hideHelp());
  addConfigOption(command).action(async ({ config }: { config?: string }) => {
    const { startLanguageServer } = await import("../lsp/start");
    startLanguageServer({ config });
  });
}
