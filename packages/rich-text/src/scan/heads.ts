// For another parser, which asks about one place of a text at a time.

import { hasAt } from "../strings";
import type { Language } from "./language";

/** A prefix made of name characters could start a search at every offset of one long run. */
const MAX_NAME_LENGTH = 256;

export function nameAt({ syntax, names }: Language, text: string, at: number): string | undefined {
  const start = at + syntax.tagPrefix.length;
  if (!hasAt(text, at, syntax.tagPrefix) || start === text.length) return undefined;
  if (!names.starts(text.charCodeAt(start))) return undefined;
  const limit = Math.min(text.length, start + MAX_NAME_LENGTH);
  return text.slice(start, names.endOfName(text, start + 1, limit));
}

export function nameOfHeadAt(language: Language, text: string, at: number): string | undefined {
  const { tagPrefix, tagOpen } = language.syntax;
  const name = nameAt(language, text, at);
  return name && hasAt(text, at + tagPrefix.length + name.length, tagOpen) ? name : undefined;
}

export function hasHeadAt(language: Language, text: string, at: number): boolean {
  const name = nameOfHeadAt(language, text, at);
  if (name === undefined) return false;
  const { handlers } = language.options;
  return !handlers || (Object.hasOwn(handlers, name) && handlers[name] !== undefined);
}
