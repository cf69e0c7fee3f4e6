import { autocompletion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { resolveConfig } from "@yume-dsl/language-service";
import type { ParseOptions as MarkdownParseOptions } from "@yume-dsl/markdown-next";
import { createSyntax, type StructuralParseOptions } from "@yume-dsl/rich-text";
import { type LintRule, recommendedRules } from "@yume-dsl/token-walker";
import { editing } from "../editing";
import type { EditorOptions } from "../options";
import { parsedField } from "./session";

/** The editor options for an application that has its own parser and no config. */
export interface ParserEditorOptions {
  /** The options of your parser. The names in `handlers` are offered as completions. */
  parseOptions: StructuralParseOptions;
  /** The lint rules to run. Default: `recommendedRules`. */
  rules?: LintRule[];
  /**
   * Parses the text as Markdown with these options. Tags are then not recognised in code, and the
   * markers of blockquotes and lists are skipped. Default: none, so the text is not Markdown.
   */
  markdown?: MarkdownParseOptions;
}

function fromParserOptions(options: ParserEditorOptions): EditorOptions {
  const { parseOptions, rules = recommendedRules, markdown } = options;
  const nearest = resolveConfig({
    handlers: parseOptions.handlers,
    syntax: createSyntax(parseOptions.syntax),
    markdown: { ...markdown, dialect: markdown?.dialect ?? "markdown-next" },
  });
  const config = { ...nearest, parseOptions, lintOptions: { rules, parseOptions } };
  return { config, kind: markdown ? "markdown" : "yume" };
}

/** The options of `yumeEditor`. */
export type YumeEditorOptions = EditorOptions | ParserEditorOptions;

/**
 * Works like `yumeDsl`, and also keeps an incremental session for `documentOf`. It accepts the
 * options of your own parser as an alternative to a config.
 */
export const yumeEditor = (options: YumeEditorOptions): Extension => [
  editing("config" in options ? { ...options } : fromParserOptions(options)),
  autocompletion({ icons: false }),
  parsedField,
];
