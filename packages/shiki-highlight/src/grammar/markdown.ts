// In Markdown most `$$` open formulae, and a block's body is Markdown again. So a head is taken only
// if its line shows that it is a tag, and a block tag is just its first line and its last.

import { resolveSyntax } from "@yume-dsl/rich-text";
import { SHORTEST_UNKNOWN_NAME } from "@yume-dsl/rich-text/internal";
import { type Marked, marked, markedDelimiters } from "./delimiters";
import { createRichTextGrammar } from "./grammar";
import { namingLanguage, resolveLanguages } from "./languages";
import { namesFor } from "./names";
import { patternsFor } from "./patterns";
import { anyOf, either } from "./regex";
import { embeddedScopeOf, LANGUAGE, type Scope, SCOPES } from "./scopes";
import type { EmbeddedLanguage, MarkdownGrammar, MarkdownGrammarConfig, Rule } from "./types";

/** Other injections, such as that of formulae, keep out of this scope too. */
const FENCED = "markup.fenced_code.block.markdown";

const HOLD_NO_TAGS = [
  "markup.raw",
  "markup.inline.raw",
  "markup.fenced_code",
  "markup.math",
  "markup.underline.link",
  "string.other.link.description",
  "meta.embedded",
  "meta.tag",
  "comment",
];

/** The start of a line, or the end of the markers of its blockquotes and lists. */
const LINE_START = "(?:^|\\G)";

/** Creates a TextMate grammar that highlights tags in Markdown, except inside code and formulae. */
export function createMarkdownGrammar(config: MarkdownGrammarConfig = {}): MarkdownGrammar {
  const syntax = resolveSyntax(config.syntax);
  const names = namesFor({});
  const patterns = patternsFor(syntax, names, true);
  const { prefix, open, enders, closers, lineEnd, argumentsAhead, bracketedAhead } = patterns;
  const delimiters = markedDelimiters(syntax, patterns);
  const languages = resolveLanguages(config.embeddedLanguages);
  const { repository } = createRichTextGrammar({ syntax, allowTrailingSpaces: true });
  const theArguments = { include: "#arguments" };

  const region = (begin: Marked, end: Marked, inner: Rule[]): Rule => ({
    begin: begin.pattern,
    beginCaptures: begin.captures,
    end: end.pattern,
    endCaptures: end.captures,
    patterns: inner,
  });
  const head = (before: string, name: string, scope: Scope, ahead: string): Marked =>
    marked(`${before}(${prefix})(${name})(?=${ahead})`, "tagBegin", scope);
  const indented = `${LINE_START} {0,3}`;
  const unescaped = "(?<!\\\\)";

  function rawTag(language?: EmbeddedLanguage): Rule {
    const naming = language ? namingLanguage(language, patterns) : "";
    const { pattern, captures } = delimiters.closers.raw;
    const body: Rule = {
      begin: `${delimiters.openers.raw.pattern}.*`,
      beginCaptures: delimiters.openers.raw.captures,
      while: `${LINE_START}(?! *${closers.raw}${lineEnd})`,
      contentName: language ? embeddedScopeOf(language.name) : SCOPES.rawText,
      patterns: language ? [{ include: language.scopeName }] : [],
    };
    const begin = head(
      indented,
      names.any,
      "rawName",
      naming + argumentsAhead + enders.raw + lineEnd,
    );
    return { ...region(begin, { pattern, captures }, [theArguments, body]), name: FENCED };
  }

  /** The rules of the plain grammar follow it, since it ends on this line. */
  function withinLine(form: "inline" | "raw", name: string, ahead: string): Rule {
    const { pattern, captures } = head(unescaped, name, `${form}Name`, ahead);
    return { ...repository[`${form}-tag`], begin: pattern, beginCaptures: captures };
  }

  const endsInCloser = (form: "raw" | "block"): string => `.+${closers[form]}${lineEnd}`;
  const blockAhead = argumentsAhead + enders.block + either(lineEnd, endsInCloser("block"));
  const longName = `(?!.{0,${SHORTEST_UNKNOWN_NAME - 1}}${open})${names.any}`;
  return {
    name: `${LANGUAGE}-markdown`,
    scopeName: `markdown.${LANGUAGE}`,
    // In VS Code this puts it before the grammar of formulae, and the first wins a tie.
    injectTo: ["text.html"],
    injectionSelector: `L:text.html.markdown - (${HOLD_NO_TAGS.join(", ")})`,
    embeddedLangsLazy: languages.map(({ name }) => name),
    patterns: [
      ...languages.map(rawTag),
      rawTag(),
      region(head(indented, names.any, "blockName", blockAhead), delimiters.openers.block, [
        theArguments,
      ]),
      {
        match: unescaped + delimiters.closers.block.pattern,
        captures: delimiters.closers.block.captures,
      },
      {
        ...withinLine("raw", names.any, argumentsAhead + enders.raw + endsInCloser("raw")),
        name: FENCED,
      },
      withinLine("inline", anyOf(config.tags ?? []), argumentsAhead + enders.inline),
      withinLine("inline", longName, bracketedAhead + enders.inline),
    ],
    repository,
  };
}
