// The extension's manifest, and the files that it names. All are made from the libraries.

import { standardTags, stylesheet } from "@yume-dsl/render";
import {
  createMarkdownGrammar,
  createRichTextGrammar,
  DEFAULT_SYNTAX,
} from "@yume-dsl/shiki-highlight";
import { version } from "../../cli/package.json";

/** Those whose grammars come with VS Code. */
const embeddedLanguages = (
  "c cpp csharp css diff docker go html ini java javascript json jsonc jsx latex less lua make " +
  "powershell python r ruby rust scss shellscript sql swift tsx typescript xml yaml"
).split(" ");

const grammar = createRichTextGrammar({ embeddedLanguages, allowTrailingSpaces: true });
const injection = createMarkdownGrammar({ embeddedLanguages, tags: Object.keys(standardTags) });
const { tagOpen, tagClose } = DEFAULT_SYNTAX;

/** The server's types of token get the colours that a theme gives the grammar's scopes. */
const TOKEN_SCOPES = {
  function: ["entity.name.tag"],
  macro: ["punctuation.definition.tag"],
  keyword: ["keyword.control"],
  regexp: ["constant.character.escape"],
};

const manifest = {
  name: "yume-dsl",
  publisher: "yume-dsl",
  displayName: "Yume DSL",
  description:
    "Highlighting, completion, linting and preview for yume-dsl tags, in Markdown and .yume files",
  version,
  license: "MIT",
  categories: ["Programming Languages", "Linters"],
  engines: { vscode: "^1.91.0" },
  main: "extension.cjs",
  files: ["*.cjs", "*.json", "*.css", "*.md", "*.txt"],
  activationEvents: ["onLanguage:markdown", "onLanguage:yume"],
  capabilities: {
    untrustedWorkspaces: {
      supported: "limited",
      description:
        "Config files are code, so they are not run. The standard tags are used instead.",
    },
    virtualWorkspaces: {
      supported: "limited",
      description: "Only highlighting and the preview work.",
    },
  },
  contributes: {
    languages: [
      { id: "yume", aliases: ["Yume"], extensions: [".yume"], configuration: "./language.json" },
    ],
    grammars: [
      { language: "yume", scopeName: grammar.scopeName, path: "./yume.tmLanguage.json" },
      {
        scopeName: injection.scopeName,
        injectTo: injection.injectTo,
        path: "./markdown.tmLanguage.json",
      },
    ],
    semanticTokenScopes: ["yume", "markdown"].map((language) => ({
      language,
      scopes: TOKEN_SCOPES,
    })),
    configurationDefaults: {
      "[yume]": {
        "editor.wordWrap": "on",
        "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
        "editor.unicodeHighlight.ambiguousCharacters": false,
      },
    },
    "markdown.markdownItPlugins": true,
    "markdown.previewStyles": ["./preview.css"],
  },
};

/** A preview has the editor's theme, which need not be the system's. */
const previewStyles = stylesheet
  .replace(/^\.light,/m, "body.vscode-light, body.vscode-high-contrast-light, $&")
  .replace(
    /^\.dark,/m,
    "body.vscode-dark, body.vscode-high-contrast:not(.vscode-high-contrast-light), $&",
  );

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const contributions: Record<string, string> = {
  "package.json": asJson(manifest),
  "language.json": asJson({ surroundingPairs: [[tagOpen, tagClose]] }),
  "yume.tmLanguage.json": asJson(grammar),
  "markdown.tmLanguage.json": asJson(injection),
  "preview.css": `${previewStyles}div.yume-code > pre { padding: 0; border: 0; background: none; }\n`,
};
