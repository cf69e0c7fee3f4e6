import { autocompletion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { resolveConfig } from "@yume-dsl/language-service";
import type { ParseOptions as MarkdownParseOptions } from "@yume-dsl/markdown-next";
import { createSyntax, type StructuralParseOptions } from "@yume-dsl/rich-text";
import { type LintRule, recommendedRules } from "@yume-dsl/token-walker";
import { editing } from "../editing";
import type { EditorOptions } from "../options";
import { parsedField } from "./session";

/** For an app that has a parser of its own, and no config. */
export interface ParserEditorOptions {
  /** The options of your parser. Completion offers the names of its `handlers`. */
  parseOptions: StructuralParseOptions;
  /** Default: `recommendedRules`. */
  rules?: LintRule[];
  /** Reads the text as Markdown with these options: code has no tags, and markers are skipped. */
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

/** As `yumeDsl`, with a session for `documentOf`. It also takes the options of your own parser. */
export const yumeEditor = (options: YumeEditorOptions): Extension => [
  editing("config" in options ? { ...options } : fromParserOptions(options)),
  autocompletion({ icons: false }),
  parsedField,
];
