import { type Command, Option } from "commander";
import { addConfigOption } from "../config/load";

/** Adds `yume lsp`. */
export function addLspCommand(program: Command): void {
  const command = program
    .command("lsp")
    .description("serve an editor, by the Language Server Protocol")
    .option("--stdio", "talk on standard input and output, which is the only way")
    // Some clients add this, and `vscode-languageserver` reads it.
    .addOption(new Option("--clientProcessId <id>").hideHelp());
  addConfigOption(command).action(async ({ config }: { config?: string }) => {
    const { startLanguageServer } = await import("../lsp/start");
    startLanguageServer({ config });
  });
}
