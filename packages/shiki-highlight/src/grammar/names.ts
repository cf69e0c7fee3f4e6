import { createTagNameConfig, DEFAULT_TAG_NAME, type TagNameConfig } from "@yume-dsl/rich-text";
import { anyOf, either, NEVER } from "./regex";
import type { GrammarTagConfig } from "./types";

/** Patterns for tag names. */
export interface Names {
  /** Any name that makes a head, listed or not. */
  any: string;
  inline: string;
  raw: string;
  block: string;
  /** The names of all three forms. Absent without lists. */
  listed?: string;
  shorthand?: string;
}

const LAST_ASCII = 0x7f;
const LAST_CODE_POINT = 0x10ffff;
const SURROGATES = { first: 0xd800, last: 0xdfff };

type Test = (char: string) => boolean;

function inClass(code: number): string {
  const char = String.fromCodePoint(code);
  return /[\p{L}\p{N}_]/u.test(char) ? char : `\\x{${code.toString(16)}}`;
}

/** The parser tests UTF-16 units and the engines match code points, so a pair needs both tests. */
function characterClass(first: Test, second: Test, last: number): string {
  const accepts = (code: number): boolean => {
    if (code > last || (code >= SURROGATES.first && code <= SURROGATES.last)) return false;
    const char = String.fromCodePoint(code);
    return char !== "\n" && first(char[0]) && (char.length === 1 || second(char[1]));
  };
  let ranges = "";
  for (let code = 0; code <= last; code++) {
    if (!accepts(code)) continue;
    const start = code;
    while (accepts(code + 1)) code++;
    ranges += start === code ? inClass(start) : `${inClass(start)}-${inClass(code)}`;
  }
  return ranges ? `[${ranges}]` : NEVER;
}

function namePattern({ isTagStartChar, isTagChar }: TagNameConfig): string {
  const classOf = (test: Test): string => {
    const isDefault = Object.values(DEFAULT_TAG_NAME).includes(test);
    return characterClass(test, isTagChar, isDefault ? LAST_ASCII : LAST_CODE_POINT);
  };
  return `${classOf(isTagStartChar)}(?:${classOf(isTagChar)})*`;
}

function checkList(field: string, list: readonly string[], rules: TagNameConfig): void {
  if (!Array.isArray(list)) throw new TypeError(`${field} must be an array of tag names.`);
  for (const name of list) {
    const [first, ...rest] = typeof name === "string" ? name.split("") : [];
    if (!first || !rules.isTagStartChar(first) || !rest.every((char) => rules.isTagChar(char))) {
      throw new Error(`Invalid tag name for grammar: ${JSON.stringify(name)} in ${field}.`);
    }
  }
}

function shorthandNames({ implicitInlineShorthand, allTags }: GrammarTagConfig): readonly string[] {
  if (implicitInlineShorthand !== true) return implicitInlineShorthand || [];
  if (allTags) return allTags;
  throw new TypeError("implicitInlineShorthand needs names: give it a list, or give allTags.");
}

export function namesFor(config: GrammarTagConfig): Names {
  const { allTags, rawTags = allTags, blockTags = allTags, anyTagPattern } = config;
  const rules = createTagNameConfig(config.tagName);
  const implicitInlineShorthand = shorthandNames(config);
  const lists = { allTags, rawTags, blockTags, implicitInlineShorthand };
  for (const [field, list] of Object.entries(lists)) if (list) checkList(field, list, rules);

  const any =
    anyTagPattern && !allTags
      ? either(anyTagPattern, anyOf([...(rawTags ?? []), ...(blockTags ?? [])]))
      : namePattern(rules);
  const [inline, raw, block] = [allTags, rawTags, blockTags].map((list) =>
    list ? anyOf(list) : any,
  );
  const shorthand = implicitInlineShorthand.filter((name) => allTags?.includes(name) ?? true);
  return {
    any,
    inline,
    raw,
    block,
    listed: (rawTags ?? blockTags) && either(...new Set([inline, raw, block])),
    shorthand: shorthand.length > 0 ? anyOf(shorthand) : undefined,
  };
}
