import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addRenderCommand } from "./commands/render";
import { ExitCode, UserError } from "./errors";
import { printableLine, writeMessage, writeOutput } from "./output";

const COMMANDS = [addRenderCommand];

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
  for (const addCommand of COMMANDS) addCommand(program);

  try {
    await program.parseAsync(args, { from: "user" });
    return ExitCode.ok;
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
    await writeMessage(`error: ${printableLine(error.message)}\n`);
    return ExitCode.cannotRun;
  }
}
