import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addHighlightCommand } from "./commands/highlight";
import { addLintCommand } from "./commands/lint";
import { addLspCommand } from "./commands/lsp";
import { addRenderCommand } from "./commands/render";
import { ExitCode, UserError } from "./errors";
import { writeError, writeMessage, writeOutput } from "./output";
import { printableLine } from "./printable";

/** A command that sets no exit status, and throws nothing, has succeeded. */
type AddCommand = (program: Command, setExitCode: (code: number) => void) => void;

const COMMANDS: AddCommand[] = [
  addLintCommand,
  addRenderCommand,
  addHighlightCommand,
  addLspCommand,
];

async function execute(args: readonly string[]): Promise<number> {
  // Commander writes without waiting, so its text is kept for a write whose failure we can see.
  let output = "";
  let messages = "";
  const program = new Command("yume")
    .description("Work with yume-dsl documents")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => (output += text),
      writeErr: (text) => (messages += text),
      outputError: (text, write) => write(text.split("\n").map(printableLine).join("\n")),
    });
  let exitCode: number = ExitCode.ok;
  for (const addCommand of COMMANDS) addCommand(program, (code) => (exitCode = code));

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (messages) await writeMessage(messages);
    if (output) await writeOutput(output);
    return error.exitCode === 0 ? ExitCode.ok : ExitCode.cannotRun;
  }
}

/** Runs `yume` with the given arguments on this process's streams, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await execute(args);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await writeError(error.message);
    return ExitCode.cannotRun;
  }
}
