import { CODE_THEMES, LONGEST_COLOURED_LINE } from "@yume-dsl/render/internal/untrusted";
import type {
  BundledLanguage,
  BundledTheme,
  GrammarState,
  HighlighterCore,
  ThemedToken,
  ThemeRegistrationAny,
} from "shiki";
import { type Colour, definePlugin, leavePlain, type Plugin, Resource, type Token } from "./plugin";

/** The name of one of Shiki's themes, or a theme object of your own. */
export type CodeTheme = BundledTheme | ThemeRegistrationAny;

/** The options of `code`. */
export interface CodeOptions {
  /**
   * The themes for light and dark pages. The contrast of the default themes meets WCAG AA. Default:
   * `{ light: "github-light-high-contrast", dark: "github-dark-default" }`.
   */
  themes?: { light: CodeTheme; dark: CodeTheme };
}

type Themes = NonNullable<CodeOptions["themes"]>;

const grammars = new Resource(async () => (await import("shiki/langs")).bundledLanguages);

/** There is one for the page. The JavaScript engine needs no `wasm-unsafe-eval`. */
const highlighter = new Resource(async () => {
  const [{ createHighlighterCore }, { createJavaScriptRegexEngine }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/javascript"),
  ]);
  return createHighlighterCore({ engine: createJavaScriptRegexEngine({ forgiving: true }) });
});

async function themeOf(theme: CodeTheme): Promise<ThemeRegistrationAny> {
  if (typeof theme !== "string") return { ...theme, name: nameOf(theme) };
  const { bundledThemes } = await import("shiki/themes");
  if (!Object.hasOwn(bundledThemes, theme)) throw new TypeError(`Shiki has no theme "${theme}"`);
  return (await bundledThemes[theme]()).default;
}

/** Joins the tokens that look alike, so that the page has fewer elements. */
function tokensOf(given: ThemedToken[]): Token[] {
  const tokens: Token[] = [];
  for (const { content: text, htmlStyle = {} } of given) {
    const style = Object.entries(htmlStyle)
      .map((declaration) => declaration.join(":"))
      .join(";");
    const last = tokens.at(-1);
    if (last && (last.style === style || text.trim() === "")) last.text += text;
    else tokens.push({ text, style });
  }
  return tokens;
}

const colourWith =
  (shiki: HighlighterCore, lang: string, themes: Record<keyof Themes, string>): Colour =>
  (line, state) => {
    if (line.length > LONGEST_COLOURED_LINE) return leavePlain(line, state);
    try {
      const { tokens, grammarState } = shiki.codeToTokens(line, {
        lang,
        themes,
        defaultColor: false,
        grammarState: state as GrammarState | undefined,
        // The first lines also compile the grammar, and would be cut short on a slow device.
        tokenizeTimeLimit: 0,
      });
      return { tokens: tokensOf(tokens[0]), state: grammarState };
    } catch {
      // A browser may lack what one of a grammar's regular expressions needs.
      return leavePlain(line, state);
    }
  };

const givenNames = new WeakMap<object, string>();
let unnamedThemes = 0;

/** Shiki knows a theme by its name, so one without is given one. */
function nameOf(theme: CodeTheme): string {
  if (typeof theme === "string") return theme;
  if (!givenNames.has(theme)) givenNames.set(theme, theme.name ?? `theme-${++unnamedThemes}`);
  return givenNames.get(theme)!;
}

function createPlugin(themes: Themes): Plugin {
  const loadedThemes = new Resource(async () => {
    const [shiki, ...both] = await Promise.all([
      highlighter.load(),
      themeOf(themes.light),
      themeOf(themes.dark),
    ]);
    await shiki.loadTheme(...both);
    return { light: nameOf(themes.light), dark: nameOf(themes.dark) };
  });
  const colours = new Map<string, Resource<Colour>>();

  async function loadColour(language: BundledLanguage): Promise<Colour> {
    const [shiki, names, grammar] = await Promise.all([
      highlighter.load(),
      loadedThemes.load(),
      grammars.value![language](),
    ]);
    await shiki.loadLanguage(grammar.default);
    return colourWith(shiki, language, names);
  }

  return definePlugin({
    colourOf(language, need) {
      const known = language !== "" && need(grammars);
      if (!known || !Object.hasOwn(known, language)) return undefined;
      if (!colours.has(language))
        colours.set(language, new Resource(() => loadColour(language as BundledLanguage)));
      return need(colours.get(language)!);
    },
  });
}

/** So that a call in a render function gives the same plugin each time. */
const byThemeNames = new Map<string, Plugin>();

/**
 * Returns a plugin that highlights code with Shiki. Shiki's engine and each language are loaded
 * when they are first needed.
 */
export function code({ themes = CODE_THEMES }: CodeOptions = {}): Plugin {
  const { light, dark } = themes ?? {};
  if (!light || !dark)
    throw new TypeError('themes must be an object such as { light: "min-light", dark: "nord" }');
  const names = `${nameOf(light)} ${nameOf(dark)}`;
  if (!byThemeNames.has(names)) byThemeNames.set(names, createPlugin({ light, dark }));
  return byThemeNames.get(names)!;
}
