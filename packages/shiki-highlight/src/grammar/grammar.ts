import { resolveSyntax } from "@yume-dsl/rich-text";
import { resolveLanguages } from "./languages";
import { namesFor } from "./names";
import { patternsFor } from "./patterns";
import { Rules } from "./rules";
import { LANGUAGE, RICH_TEXT_SCOPE_NAME } from "./scopes";
import type { GrammarTagConfig, RichTextGrammar } from "./types";

const ALIASES = ["rich-text-dsl", "rich-dsl", "dsl-rich", "yume-rich-dsl", "yume"];

/**
 * Creates a TextMate grammar that highlights the same tags as the parser recognises, for Shiki's
 * `langs` or for an editor. Throws if the syntax or a listed tag name is invalid.
 */
export function createRichTextGrammar(tagConfig?: GrammarTagConfig): RichTextGrammar {
  const syntax = resolveSyntax(tagConfig?.syntax);
  const names = namesFor(tagConfig ?? {});
  const languages = resolveLanguages(tagConfig?.embeddedLanguages);
  const rules = new Rules(
    syntax,
    names,
    patternsFor(syntax, names, tagConfig?.allowTrailingSpaces),
    languages,
  );
  return {
    name: LANGUAGE,
    displayName: "Yume Rich Text DSL",
    scopeName: RICH_TEXT_SCOPE_NAME,
    aliases: [...ALIASES] as RichTextGrammar["aliases"],
    ...(languages.length > 0 && { embeddedLangsLazy: languages.map(({ name }) => name) }),
    patterns: [rules.document()] as RichTextGrammar["patterns"],
    repository: rules.repository as RichTextGrammar["repository"],
  };
}
