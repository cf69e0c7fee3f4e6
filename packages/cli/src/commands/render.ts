import { stat } from "node:fs/promises";
import { parse } from "node:path";
import { Option, type Command } from "commander";
import { addConfigOption, createConfigLoader } from "../config/load";
import type { ResolvedConfig } from "../config/resolve";
import { describeThrown, UserError } from "../errors";
import { addReadOptions, readDocument, STANDARD_INPUT } from "../files/read";
import type { Document, ReadOptions } from "../files/read";
import { replaceFile } from "../files/write";
import { addLanguageOption, isMarkdown, type LanguageOptions } from "../markdown/language";
import { writeMessage, writeOutput } from "../output";
import { standalonePage } from "../render/page";
import { readMarkdown, readTags } from "../render/readers";
import { TARGETS } from "../render/targets";
import { Warnings } from "../render/warnings";

const STANDARD_OUTPUT = "-";

interface RenderFlags extends ReadOptions, LanguageOptions {
  to: keyof typeof TARGETS;
  out?: string;
  standalone?: boolean;
  config?: string;
}

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(
    paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

function convert(document: Document, config: ResolvedConfig, flags: RenderFlags) {
  const { path, name, text } = document;
  const warnings = new Warnings(name);
  try {
    const read = isMarkdown(path, flags) ? readMarkdown : readTags;
    let output = TARGETS[flags.to].render(read(text, config, warnings.add));
    if (flags.standalone) {
      output = standalonePage(output, path === STANDARD_INPUT ? "Document" : parse(path).name);
    }
    return { output: output.endsWith("\n") ? output : `${output}\n`, warnings: warnings.format() };
  } catch (error) {
    // The config's tags and handlers run here, and their faults are the user's to mend.
    throw new UserError(`cannot render ${name}: ${describeThrown(error)}`, { cause: error });
  }
}

async function render(file: string, flags: RenderFlags): Promise<void> {
  const { to, out = STANDARD_OUTPUT } = flags;
  if (flags.standalone && to !== "html") {
    throw new UserError(`--standalone makes an HTML page, so it cannot go with --to ${to}`);
  }
  if (out !== STANDARD_OUTPUT && (await isSameFile(file, out))) {
    throw new UserError(`--out ${out} would overwrite the document itself`);
  }

  const config = await createConfigLoader(flags.config)(file);
  const { output, warnings } = convert(await readDocument(file, flags), config, flags);
  if (warnings) await writeMessage(warnings);
  if (out === STANDARD_OUTPUT) await writeOutput(TARGETS[to].printable(output));
  else await replaceFile(out, Buffer.from(output));
}

/** Adds `yume render`. */
export function addRenderCommand(program: Command): void {
  const command = program
    .command("render")
    .description("print a document as HTML, text or JSON")
    .argument("<file>", "a file, or - for standard input")
    .addOption(
      new Option("--to <format>", "what to make").choices(Object.keys(TARGETS)).default("html"),
    )
    .option("-o, --out <file>", "write to a file, not to standard output")
    .option("--standalone", "make a whole HTML page, with the stylesheet");
  addReadOptions(addConfigOption(addLanguageOption(command))).action(render);
}
