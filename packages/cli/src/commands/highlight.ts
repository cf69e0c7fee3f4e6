import { DARK_COLORS, DEFAULT_COLORS, tokenizeRichTextLines } from "@yume-dsl/shiki-highlight";
import { Option, type Command } from "commander";
import { addConfigOption, Configs } from "../config/load";
import { describeThrown, UserError } from "../errors";
import { addReadOptions, readDocument, type ReadOptions } from "../files/read";
import { paintLines } from "../highlight/paint";
import { writeInChunks, writeOutput } from "../output";
import { printableText } from "../printable";
import { wantsColor } from "../terminal";

const THEMES = { light: DEFAULT_COLORS, dark: DARK_COLORS };

interface HighlightFlags extends ReadOptions {
  theme: keyof typeof THEMES;
  color?: boolean;
  config?: string;
}

/** Terminals that set `COLORFGBG` end it with the background's number: 7 and 15 are white. */
const guessTheme = (): keyof typeof THEMES =>
  /;(?:7|15)$/.test(process.env.COLORFGBG ?? "") ? "light" : "dark";

async function highlight(file: string, flags: HighlightFlags): Promise<void> {
  const { parseOptions } = await new Configs(flags.config).of(file);
  const { name, text } = await readDocument(file, flags);
  if (!(flags.color ?? wantsColor(process.stdout))) return writeOutput(printableText(text));

  let lines;
  try {
    lines = tokenizeRichTextLines(text, { ...parseOptions, colors: THEMES[flags.theme] });
  } catch (error) {
    // The config's rules for names run here, and their errors are for the user to fix.
    throw new UserError(`cannot highlight ${name}: ${describeThrown(error)}`, { cause: error });
  }
  await writeInChunks(paintLines(lines), writeOutput);
}

/** Adds `yume highlight`. */
export function addHighlightCommand(program: Command): void {
  const command = program
    .command("highlight")
    .description("print a document's source in colour")
    .argument("<file>", "a file, or - for standard input")
    .addOption(
      new Option("--theme <name>", "the terminal's background")
        .choices(Object.keys(THEMES))
        .default(guessTheme()),
    )
    .option("--color", "use colour even in a pipe, as for less -R")
    .option("--no-color", "disable colour");
  addReadOptions(addConfigOption(command)).action(highlight);
}
