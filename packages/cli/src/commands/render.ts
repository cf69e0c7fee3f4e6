import { rawHtml } from "@yume-dsl/markdown-next/extensions";
import { stat } from "node:fs/promises";
import { dirname, parse } from "node:path";
import type { ResolvedConfig } from "@yume-dsl/language-service";
import { Option, type Command } from "commander";
import { addConfigOption, Configs, loadConfig } from "../config/load";
import { describeThrown, UserError } from "../errors";
import { includeReader } from "../files/includes";
import { addLanguageOption, kindOf, type LanguageOptions } from "../files/kind";
import { addReadOptions, readDocument, STANDARD_INPUT } from "../files/read";
import type { Document, ReadOptions } from "../files/read";
import { replaceFile } from "../files/write";
import { writeMessage, writeOutput } from "../output";
import { PAGE_OPTIONS, renderPage } from "../page/page";
import { readMarkdown, readTags } from "../render/readers";
import { Result } from "../render/result";
import { TARGETS } from "../render/targets";

const STANDARD_OUTPUT = "-";

/** Only a config, which is a program, can pass raw HTML on unchecked. */
const HTML_MODES = { false: false, minimal: "minimal", safe: "safe" } as const;

interface RenderFlags extends ReadOptions, LanguageOptions {
  to: keyof typeof TARGETS;
  out?: string;
  standalone?: boolean;
  html?: keyof typeof HTML_MODES;
  config?: string;
}

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(
    paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

/**
 * Renders a document into `result`, and gives its warnings.
 * @param folder Holds all the files that it may include.
 */
async function convert(
  { path, name, text }: Document,
  config: ResolvedConfig,
  folder: string,
  flags: RenderFlags,
  result: Result,
): Promise<string> {
  try {
    const page = {
      file: path === STANDARD_INPUT ? undefined : path,
      readFile: includeReader(folder, flags),
      ...(flags.standalone && PAGE_OPTIONS),
    };
    const document =
      kindOf(path, flags) === "markdown"
        ? await readMarkdown(text, config, page)
        : readTags(text, config);
    const title = path === STANDARD_INPUT ? "Document" : parse(path).name;
    if (flags.standalone) await renderPage(document, result, title);
    else TARGETS[flags.to].render(document, result);
    return document.warnings().format(name);
  } catch (error) {
    // The config's tags and handlers run here, and their errors are for the user to fix.
    throw new UserError(`cannot render ${name}: ${describeThrown(error)}`, { cause: error });
  }
}

async function render(file: string, flags: RenderFlags): Promise<void> {
  const { to, html, out = STANDARD_OUTPUT } = flags;
  if (flags.standalone && to !== "html") {
    throw new UserError(`--standalone makes an HTML page, so it cannot be used with --to ${to}`);
  }
  if (to === "mdast" && kindOf(file, flags) !== "markdown") {
    throw new UserError(
      "--to mdast prints a Markdown syntax tree: use --from markdown, or --to json",
    );
  }
  if (out !== STANDARD_OUTPUT && (await isSameFile(file, out))) {
    throw new UserError(`--out ${out} would overwrite the document itself`);
  }

  const extension = html && rawHtml(HTML_MODES[html]);
  const configs = new Configs(flags.config, (path) => loadConfig(path, extension));
  const config = await configs.of(file);
  const folder = dirname(configs.pathFor(file) ?? file);
  const result = new Result(out === STANDARD_OUTPUT ? TARGETS[to].printable : undefined);
  const warnings = await convert(await readDocument(file, flags), config, folder, flags, result);
  if (warnings) await writeMessage(warnings);
  if (out !== STANDARD_OUTPUT) await replaceFile(out, Buffer.concat(result.finish()));
  else for (const chunk of result.finish()) await writeOutput(chunk);
}

/** Adds `yume render`. */
export function addRenderCommand(program: Command): void {
  const command = program
    .command("render")
    .description("print a document as HTML, text or JSON")
    .argument("<file>", "a file, or - for standard input")
    .addOption(
      new Option("--to <format>", "the output format")
        .choices(Object.keys(TARGETS))
        .default("html"),
    )
    .option("-o, --out <file>", "write to a file, not to standard output")
    .option("--standalone", "output a whole HTML page, with formulae, highlighted code and styles")
    .addOption(
      new Option("--html <mode>", "how much raw HTML in Markdown to keep").choices(
        Object.keys(HTML_MODES),
      ),
    );
  addReadOptions(addConfigOption(addLanguageOption(command))).action(render);
}
