import { type Command, InvalidArgumentError, Option } from "commander";
import { addConfigOption, Configs } from "../config/load";
import { ExitCode } from "../errors";
import { addLanguageOption, type LanguageOptions } from "../files/kind";
import { addReadOptions, type ReadOptions, STANDARD_INPUT } from "../files/read";
import { FORMATS, type FormatName } from "../formats/index";
import { lintFile } from "../lint/lint-file";
import { Progress } from "../lint/progress";
import { hasNews, Report } from "../lint/report";
import { findTargets } from "../search/targets";

interface Options extends ReadOptions, LanguageOptions {
  config?: string;
  fix?: boolean;
  format: FormatName;
  maxWarnings?: number;
  /** The globs of `--ignore`. */
  ignored: string[];
  ignoresNothingElse: boolean;
}

function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number, 0 or more.");
  return Number(value);
}

async function lint(args: string[], options: Options): Promise<number> {
  const configs = new Configs(options.config);
  const targets = await findTargets(args, {
    patterns: options.ignored,
    configs: options.ignoresNothingElse ? undefined : configs,
  });
  const fileOptions = { ...options, configs };
  const printsFixedText = options.fix === true && args.includes(STANDARD_INPUT);
  const report = new Report(options.format, printsFixedText);
  const progress = new Progress(targets.length);

  await report.begin();
  for (const [index, target] of targets.entries()) {
    await (target.path === STANDARD_INPUT ? progress.hide() : progress.show(index + 1));
    const result = await lintFile(target, fileOptions);
    if (hasNews(result)) await progress.hide();
    await report.add(result);
  }
  await progress.hide();
  await report.end();

  const { errors, warnings, failures } = report.totals;
  const { maxWarnings = Infinity } = options;
  if (warnings > maxWarnings) {
    await report.printError(`too many warnings: ${warnings}, and --max-warnings is ${maxWarnings}`);
  }
  if (failures > 0) return ExitCode.cannotRun;
  return errors > 0 || warnings > maxWarnings ? ExitCode.lintErrors : ExitCode.ok;
}

/** Adds `yume lint`. */
export function addLintCommand(program: Command, setExitCode: (code: number) => void): void {
  const command = program
    .command("lint")
    .description("find and fix errors in documents")
    .argument(
      "[paths...]",
      "files, folders, globs, !globs to skip, or - for standard input (default: .)",
    )
    .option("--fix", "apply the available fixes to the files; with -, print the fixed text")
    .option("--ignore <glob>", "skip files that match when searching; may be repeated")
    .option("--no-ignore", "also search files that .gitignore or the config ignores")
    .option(
      "--max-warnings <count>",
      "exit with 1 if there are more warnings than this",
      parseCount,
    )
    .addOption(
      new Option("--format <name>", "the format of the report")
        .choices(Object.keys(FORMATS))
        .default("stylish"),
    );
  addLanguageOption(command);
  addConfigOption(command);
  addReadOptions(command);
  // Commander keeps one value for the two options, but they may be given together.
  const ignores = { ignored: [] as string[], ignoresNothingElse: false };
  command.on("option:ignore", (glob: string) => ignores.ignored.push(glob));
  command.on("option:no-ignore", () => (ignores.ignoresNothingElse = true));
  command.action(async (args: string[], options: Options) =>
    setExitCode(await lint(args, { ...options, ...ignores })),
  );
}
