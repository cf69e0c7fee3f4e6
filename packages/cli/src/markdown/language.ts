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

// A rule at the top of a document looks the same, so YAML must begin at once with a key or comment.
const FRONT_MATTER =
  /^---[ \t]*\n(?=#|---|[^\s:][^\n:]*:)(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)|^\+\+\+[ \t]*\n(?:[^]*?\n)??\+\+\+[ \t]*(?:\n|$)/;

/** Where the Markdown begins, after any YAML or TOML front matter. */
export const endOfFrontMatter = (text: string): number => FRONT_MATTER.exec(text)?.[0].length ?? 0;
