import type { DocumentKind } from "@yume-dsl/language-service";
import { type Command, Option } from "commander";

const MARKDOWN_EXTENSIONS = [".md", ".markdown"];

/** Those of the files that a search finds. */
export const DOCUMENT_EXTENSIONS = [".yume", ...MARKDOWN_EXTENSIONS];

export interface LanguageOptions {
  from?: DocumentKind;
}

/** Adds `--from`. */
export const addLanguageOption = (command: Command): Command =>
  command.addOption(
    new Option(
      "--from <language>",
      "the language of the input (default: from the file extension)",
    ).choices(["yume", "markdown"]),
  );

const endsInOneOf = (path: string, extensions: string[]): boolean =>
  extensions.some((extension) => path.toLowerCase().endsWith(extension));

export const isDocument = (path: string): boolean => endsInOneOf(path, DOCUMENT_EXTENSIONS);

/** It is Markdown with JavaScript in it, which we read as prose. */
export const isMdx = (path: string): boolean => endsInOneOf(path, [".mdx"]);

export const kindOf = (path: string, { from }: LanguageOptions): DocumentKind =>
  from ?? (endsInOneOf(path, MARKDOWN_EXTENSIONS) || isMdx(path) ? "markdown" : "yume");
