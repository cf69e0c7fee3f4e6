import { type Command, Option } from "commander";

const MARKDOWN_EXTENSIONS = [".md", ".markdown"];

export interface LanguageOptions {
  from?: "yume" | "markdown";
}

/** Adds `--from`. */
export const addLanguageOption = (command: Command): Command =>
  command.addOption(
    new Option(
      "--from <language>",
      "the language of the input (default: by its extension)",
    ).choices(["yume", "markdown"]),
  );

export const isMarkdown = (path: string, { from }: LanguageOptions): boolean =>
  from ? from === "markdown" : MARKDOWN_EXTENSIONS.some((end) => path.toLowerCase().endsWith(end));
