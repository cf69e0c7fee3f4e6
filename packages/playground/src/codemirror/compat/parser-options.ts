import { resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";
import type { ParseOptions as MarkdownParseOptions } from "@yume-dsl/markdown-next";
import { createSyntax, type StructuralParseOptions } from "@yume-dsl/rich-text";
import { type LintRule, recommendedRules } from "@yume-dsl/token-walker";
import type { EditorOptions } from "../options";

/** For an app that has a parser of its own, and no config. */
export interface ParserEditorOptions {
  /** The options of your parser. Completion offers the names of its `handlers`. */
  parseOptions: StructuralParseOptions;
  /** Default: `recommendedRules`. */
  rules?: LintRule[];
  /** Reads the text as Markdown with these options: code has no tags, and markers are skipped. */
  markdown?: MarkdownParseOptions;
}

export function fromParserOptions(options: ParserEditorOptions): EditorOptions {
  const { parseOptions, rules = recommendedRules, markdown } = options;
  const nearest = resolveConfig({
    handlers: parseOptions.handlers,
    syntax: createSyntax(parseOptions.syntax),
    markdown: { ...markdown, dialect: markdown?.dialect ?? "markdown-next" },
  });
  const config = {
    ...nearest,
    parseOptions,
    lintOptions: { rules, parseOptions },
    // The editor gives these only to `readProse`, which takes any plugins, or none.
    markdownParserOptions: { ...markdown } as ResolvedConfig["markdownParserOptions"],
  };
  return { config, kind: markdown ? "markdown" : "yume" };
}
