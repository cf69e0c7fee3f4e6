import { CODE_THEMES, LONGEST_COLOURED_LINE } from "@yume-dsl/render/internal/untrusted";
import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";
import type { BundledLanguage, LanguageRegistration } from "shiki";
import type { Finish } from "../render/readers";

/** The markup of a long listing is twenty times its text. */
const MAX_COLOURED = 1_000_000;

const OUR_LANGUAGE = "yume";

/** Pandoc's `{.python .input}` and Quarto's `{r}` name a language too. */
export const fenceLanguage = (info: string): string | undefined =>
  /^\{\.?([\w+#-]+)[\s,}]/.exec(info)?.[1];

/** Gives nothing, and loads no engine, if Shiki knows none of the languages. */
export async function loadHighlighter(wanted: Set<string>): Promise<Finish["highlight"]> {
  if (wanted.size === 0) return undefined;
  const { bundledLanguages } = await import("shiki/langs");
  const names = new Set(Array.from(wanted, (name) => name.toLowerCase()));
  const langs: (BundledLanguage | LanguageRegistration)[] = [...names].filter(
    (name): name is BundledLanguage => Object.hasOwn(bundledLanguages, name),
  );
  if (names.has(OUR_LANGUAGE)) langs.push(createRichTextGrammar());
  if (langs.length === 0) return undefined;

  const { createHighlighter } = await import("shiki");
  const highlighter = await createHighlighter({ langs, themes: Object.values(CODE_THEMES) });
  const loaded = new Set(highlighter.getLoadedLanguages());
  let room = MAX_COLOURED;
  return (code, written) => {
    const lang = written.toLowerCase();
    if (!loaded.has(lang) || code.length > room) return undefined;
    room -= code.length;
    return highlighter.codeToHtml(code, {
      lang,
      themes: CODE_THEMES,
      defaultColor: false,
      tokenizeMaxLineLength: LONGEST_COLOURED_LINE,
    });
  };
}

export const codeStyles: string = `
.shiki span { color: var(--shiki-light); }
@media (prefers-color-scheme: dark) {
  .shiki span { color: var(--shiki-dark); }
}
`;
