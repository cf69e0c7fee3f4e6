import { ASCII_PUNCTUATION } from "../core/characters";
import type { BaseSettings } from "../core/context";
import type { InlineRule } from "../core/inline/parser";
import { runAt, sticky } from "../core/parsimmon";

const CHARACTER_REFERENCE = /&(?:#\d{1,7}|#[Xx][\dA-Fa-f]{1,6}|[A-Za-z][A-Za-z\d]{1,31});/;

export const HALF_REFERENCE = /&#?\w{0,32}/;

const ESCAPE_OR_REFERENCE = new RegExp(
  `\\\\(${ASCII_PUNCTUATION.source})|${CHARACTER_REFERENCE.source}`,
  "g",
);

/** Undoes backslash escapes and character references. */
export function unescape(raw: string, { entities }: BaseSettings): string {
  if (!raw.includes("\\") && !raw.includes("&")) return raw;
  return raw.replace(
    ESCAPE_OR_REFERENCE,
    (match, escaped: string | undefined) => escaped ?? entities.reference(match),
  );
}

export const backslashEscape: InlineRule = (parser, at) => {
  const escaped = parser.source.charAt(at + 1);
  return ASCII_PUNCTUATION.test(escaped) ? parser.add(escaped, at, at + 2) : undefined;
};

const reference = sticky(CHARACTER_REFERENCE);

/** A name that is not known decodes to itself. */
export const characterReference: InlineRule = (parser, at) => {
  const match = runAt(reference, parser.source, at);
  return match && parser.add(parser.settings.entities.reference(match.value), at, match.index);
};
