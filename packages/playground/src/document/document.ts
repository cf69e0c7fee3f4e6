import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";

export const MODES = {
  tags: "Tag language",
  "markdown-it": "markdown-it",
  markdown: "Markdown (Parsimmon)",
};

export type Mode = keyof typeof MODES;

export interface Settings {
  mode: Mode;
  prefix: string;
  shorthand: boolean;
  /** The names of the standard tags that are turned off. */
  off: string[];
}

/** What a link shares and the browser saves. docs/playground.md fixes its format. */
export interface PlaygroundDocument extends Settings {
  text: string;
}

export const DEFAULT_SETTINGS: Settings = {
  mode: "tags",
  prefix: DEFAULT_SYNTAX.tagPrefix,
  shorthand: false,
  off: [],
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
  if (/[\s\p{C}]/u.test(prefix)) return "The prefix cannot hold spaces or invisible characters.";
  for (const character of characters) {
    const refusal = `The prefix cannot hold “${character}”`;
    if (/[\w-]/.test(character)) return `${refusal}, which may be part of a name.`;
    if (OTHER_DELIMITERS.includes(character)) return `${refusal}, which tags already use.`;
    if (/[`>[\]]/.test(character)) return `${refusal}, which Markdown reads first.`;
  }
}

/** Checks version 1 of the format, and throws an error that names the field at fault. */
export function readDocument(value: unknown): PlaygroundDocument {
  const fields: Record<string, unknown> = Object(value);
  const { text, mode, prefix, shorthand, off } = fields;
  const invalid = (field: string): Error => new Error(`its field “${field}” is not valid`);

  if (typeof text !== "string") throw invalid("text");
  if (typeof mode !== "string" || !Object.hasOwn(MODES, mode)) throw invalid("mode");
  if (typeof prefix !== "string" || problemWithPrefix(prefix)) throw invalid("prefix");
  if (typeof shorthand !== "boolean") throw invalid("shorthand");
  if (!Array.isArray(off) || off.some((name) => typeof name !== "string")) throw invalid("off");
  // The editor has one kind of line break, and offsets must agree with it.
  return { text: text.replace(/\r\n?/g, "\n"), mode: mode as Mode, prefix, shorthand, off };
}

export const isSameDocument = (a: PlaygroundDocument, b: PlaygroundDocument): boolean =>
  a.text === b.text &&
  a.mode === b.mode &&
  a.prefix === b.prefix &&
  a.shorthand === b.shorthand &&
  String(a.off) === String(b.off);
