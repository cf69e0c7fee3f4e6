import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";

export const MODES = {
  markdown: "Markdown with tags",
  chat: "Chat answer",
  tags: "Tags without Markdown",
  "markdown-it": "Plugin for markdown-it",
};

export type Mode = keyof typeof MODES;

/** The version of the format of links and drafts that this page writes. */
export const VERSION = 2;

/** A tag that the visitor has defined by a template. */
export interface OwnTag {
  name: string;
  isBlock: boolean;
  html: string;
}

export interface Settings {
  mode: Mode;
  prefix: string;
  shorthand: boolean;
  /** The names of the built-in tags that are turned off. */
  off: string[];
  /** Whether the tags for documentation are on, with their Markdown options. */
  docs: boolean;
  ownTags: OwnTag[];
}

/** What a link shares and the browser saves. docs/playground.md fixes its format. */
export interface PlaygroundDocument extends Settings {
  text: string;
}

export const DEFAULT_SETTINGS: Settings = {
  mode: "markdown",
  prefix: DEFAULT_SYNTAX.tagPrefix,
  shorthand: false,
  off: [],
  docs: true,
  ownTags: [],
};

const MAX_PREFIX_LENGTH = 4;

const { tagOpen, tagDivider, escapeChar, rawOpen, blockOpen } = DEFAULT_SYNTAX;
const OTHER_DELIMITERS = tagOpen + tagDivider + escapeChar + rawOpen + blockOpen;

/** Says why `prefix` cannot start a tag, if it cannot. Old links need every prefix that once could. */
export function problemWithPrefix(prefix: string): string | undefined {
  const characters = [...prefix];
  if (characters.length === 0) return "The prefix cannot be empty.";
  if (characters.length > MAX_PREFIX_LENGTH) {
    return `The prefix can have at most ${MAX_PREFIX_LENGTH} characters.`;
  }
  if (/[\s\p{C}]/u.test(prefix)) return "The prefix cannot contain spaces or invisible characters.";
  for (const character of characters) {
    const refusal = `The prefix cannot contain “${character}”`;
    if (/[\w-]/.test(character)) return `${refusal}, which may be part of a name.`;
    if (OTHER_DELIMITERS.includes(character)) return `${refusal}, which tags already use.`;
    if (/[`>[\]]/.test(character)) return `${refusal}, which Markdown parses first.`;
  }
}

export const MAX_OWN_TAGS = 20;

function isOwnTag(value: unknown): value is OwnTag {
  const { name, isBlock, html }: Record<string, unknown> = Object(value);
  return typeof name === "string" && typeof isBlock === "boolean" && typeof html === "string";
}

/** Checks a document of either version, and throws an error that names the invalid field. */
export function readDocument(value: unknown, version: unknown): PlaygroundDocument {
  const invalid = (field: string): Error => new Error(`its field “${field}” is not valid`);
  if (version !== 1 && version !== VERSION) throw invalid("version");
  // Version 1 had only the standard tags, and its documents keep their meaning.
  const added = version === 1 && { docs: false, ownTags: [] };
  const fields: Record<string, unknown> = { ...Object(value), ...added };
  const { text, mode, prefix, shorthand, off, docs, ownTags } = fields;

  if (typeof text !== "string") throw invalid("text");
  if (typeof mode !== "string" || !Object.hasOwn(MODES, mode)) throw invalid("mode");
  if (typeof prefix !== "string" || problemWithPrefix(prefix)) throw invalid("prefix");
  if (typeof shorthand !== "boolean") throw invalid("shorthand");
  if (!Array.isArray(off) || off.some((name) => typeof name !== "string")) throw invalid("off");
  if (typeof docs !== "boolean") throw invalid("docs");
  if (!Array.isArray(ownTags) || ownTags.length > MAX_OWN_TAGS || !ownTags.every(isOwnTag))
    throw invalid("ownTags");
  return {
    // The editor has one kind of line break, and offsets must agree with it.
    text: text.replace(/\r\n?/g, "\n"),
    mode: mode as Mode,
    prefix,
    shorthand,
    off,
    docs,
    ownTags: ownTags.map(({ name, isBlock, html }) => ({ name, isBlock, html })),
  };
}

export const isSameDocument = (a: PlaygroundDocument, b: PlaygroundDocument): boolean =>
  (Object.keys(a) as (keyof PlaygroundDocument)[]).every(
    (field) => JSON.stringify(a[field]) === JSON.stringify(b[field]),
  );
