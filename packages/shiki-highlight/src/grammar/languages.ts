import type { Patterns } from "./patterns";
import { anyOf } from "./regex";
import type { EmbeddedLanguage } from "./types";

/** Name, scope and aliases of common languages for which `source.NAME` is not the whole story. */
const KNOWN: [string, string, ...string[]][] = [
  ["cpp", "source.cpp", "c++"],
  ["csharp", "source.cs", "c#", "cs"],
  ["docker", "source.dockerfile", "dockerfile"],
  ["graphql", "source.graphql", "gql"],
  ["haskell", "source.haskell", "hs"],
  ["html", "text.html.basic"],
  ["ini", "source.ini", "properties"],
  ["javascript", "source.js", "js", "cjs", "mjs"],
  ["jsonc", "source.json.comments"],
  ["jsx", "source.js.jsx"],
  ["kotlin", "source.kotlin", "kt", "kts"],
  ["latex", "text.tex.latex"],
  ["less", "source.css.less"],
  ["make", "source.makefile", "makefile"],
  ["markdown", "text.html.markdown", "md"],
  ["objective-c", "source.objc", "objc"],
  ["powershell", "source.powershell", "ps", "ps1"],
  ["python", "source.python", "py"],
  ["ruby", "source.ruby", "rb"],
  ["rust", "source.rust", "rs"],
  ["scss", "source.css.scss"],
  ["shellscript", "source.shell", "bash", "sh", "shell", "zsh"],
  ["typescript", "source.ts", "ts", "cts", "mts"],
  ["vue", "text.html.vue"],
  ["xml", "text.xml"],
  ["yaml", "source.yaml", "yml"],
];

function resolve(language: string | EmbeddedLanguage): EmbeddedLanguage {
  if (typeof language === "string" && language !== "") {
    const row = KNOWN.find(([name, , ...aliases]) => [name, ...aliases].includes(language));
    const [name, scopeName, ...aliases] = row ?? [language, `source.${language}`];
    return { name, scopeName, aliases };
  }
  if (typeof language === "object" && language?.name && language.scopeName) return language;
  throw new TypeError("Each of embeddedLanguages must be a name, or have a name and a scopeName.");
}

export function resolveLanguages(
  languages: readonly (string | EmbeddedLanguage)[] = [],
): EmbeddedLanguage[] {
  if (!Array.isArray(languages)) throw new TypeError("embeddedLanguages must be an array.");
  return languages.map(resolve);
}

/** After the name of a raw tag: looks ahead for a first argument that names the language. */
export const namingLanguage = (
  { name, aliases = [] }: EmbeddedLanguage,
  { open, divider, enders }: Patterns,
): string => `(?=${open}\\s*(?i:${anyOf([name, ...aliases])})\\s*(?:${divider}|${enders.raw}))`;
