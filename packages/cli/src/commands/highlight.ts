import { DARK_COLORS, DEFAULT_COLORS, tokenizeRichTextLines } from "@yume-dsl/shiki-highlight";
import { Option, type Command } from "commander";
import { addConfigOption, createConfigLoader } from "../config/load";
import { UserError } from "../errors";
import { addReadOptions, readDocument, type ReadOptions } from "../files/read";
import { paintLines } from "../highlight/paint";
import { printableText, writeOutput } from "../output";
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

/** Colour makes a text up to 20 times as long, which could pass the limit of one string. */
const WRITE_LENGTH = 1 << 16;

async function writeInParts(pieces: Iterable<string>): Promise<void> {
  let part = "";
  for (const piece of pieces) {
    part += piece;
    if (part.length < WRITE_LENGTH) continue;
    await writeOutput(part);
    part = "";
  }
  await writeOutput(part);
}

async function highlight(file: string, flags: HighlightFlags): Promise<void> {
  const { parseOptions } = await createConfigLoader(flags.config)(file);
  const { name, text } = await readDocument(file, flags);
  if (!(flags.color ?? wantsColor(process.stdout))) return writeOutput(printableText(text));

  let lines;
  try {
    lines = tokenizeRichTextLines(text, { ...parseOptions, colors: THEMES[flags.theme] });
  } catch (error) {
    // The config's rules for names run here, and their faults are the user's to mend.
    const reason = error instanceof Error ? error.message : String(error);
    throw new UserError(`cannot highlight ${name}: ${reason}`, { cause: error });
  }
  await writeInParts(paintLines(lines));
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
    .option("--no-color", "use no colour");
  addReadOptions(addConfigOption(command)).action(highlight);
}
