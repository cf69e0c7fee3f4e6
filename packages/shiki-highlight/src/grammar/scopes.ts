import { DEFAULT_COLORS } from "../colors";

export const LANGUAGE = "yume-rich-text-dsl";

/** The root scope name of the grammar that `createRichTextGrammar` returns. */
export const RICH_TEXT_SCOPE_NAME = `source.${LANGUAGE}` as const;

export const SCOPES = {
  inlineName: `entity.name.tag.${LANGUAGE}`,
  rawName: `entity.name.tag.raw.${LANGUAGE}`,
  blockName: `entity.name.tag.block.${LANGUAGE}`,
  tagBegin: `punctuation.definition.tag.begin.${LANGUAGE}`,
  tagEnd: `punctuation.definition.tag.end.${LANGUAGE}`,
  argumentsBegin: `punctuation.section.arguments.begin.${LANGUAGE}`,
  argumentsEnd: `punctuation.section.arguments.end.${LANGUAGE}`,
  groupBegin: `punctuation.section.group.begin.${LANGUAGE}`,
  groupEnd: `punctuation.section.group.end.${LANGUAGE}`,
  divider: `punctuation.separator.arguments.${LANGUAGE}`,
  rawOpen: `keyword.operator.raw.open.${LANGUAGE}`,
  rawClose: `keyword.operator.raw.close.${LANGUAGE}`,
  blockOpen: `keyword.operator.block.open.${LANGUAGE}`,
  blockClose: `keyword.operator.block.close.${LANGUAGE}`,
  endWord: `keyword.control.flow.end.${LANGUAGE}`,
  rawText: `string.unquoted.block.${LANGUAGE}`,
  escape: `constant.character.escape.${LANGUAGE}`,
};

export const embeddedScopeOf = (language: string): string =>
  `meta.embedded.block.${language}.${LANGUAGE}`;

export type Scope = keyof typeof SCOPES;

interface TokenColor {
  scope: string[];
  settings: { foreground: string; fontStyle?: "bold" };
}

const plain = (foreground: string, ...scopes: Scope[]): TokenColor => ({
  scope: scopes.map((scope) => SCOPES[scope]),
  settings: { foreground },
});

const bold = (foreground: string, ...scopes: Scope[]): TokenColor => ({
  ...plain(foreground, ...scopes),
  settings: { foreground, fontStyle: "bold" },
});

/**
 * Theme rules that give the grammar the same colours as the tokenizer uses. Add them to the
 * `tokenColors` of a light theme.
 */
export const RICH_TEXT_TOKEN_COLORS: TokenColor[] = [
  bold(DEFAULT_COLORS.tagName, "inlineName", "rawName", "blockName"),
  bold(DEFAULT_COLORS.punct, "tagBegin", "tagEnd"),
  plain(DEFAULT_COLORS.bracket, "argumentsBegin", "argumentsEnd", "groupBegin", "groupEnd"),
  bold(DEFAULT_COLORS.separator, "divider"),
  bold(DEFAULT_COLORS.operator, "rawOpen", "rawClose", "blockOpen", "blockClose"),
  bold(DEFAULT_COLORS.end, "endWord"),
  plain(DEFAULT_COLORS.contentText, "rawText"),
  plain(DEFAULT_COLORS.escape, "escape"),
];
