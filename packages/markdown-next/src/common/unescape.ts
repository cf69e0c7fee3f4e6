import { decodeHTMLStrict } from "entities/decode";

/** The characters that a backslash escapes. */
export const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

export const CHARACTER_REFERENCE = /&(?:#\d{1,7}|#[Xx][\dA-Fa-f]{1,6}|[A-Za-z][A-Za-z\d]{1,31});/;

const ESCAPE_OR_REFERENCE = new RegExp(
  `\\\\(${ASCII_PUNCTUATION.source})|${CHARACTER_REFERENCE.source}`,
  "g",
);

/** Undoes backslash escapes and character references. */
export function unescape(raw: string): string {
  if (!raw.includes("\\") && !raw.includes("&")) return raw;
  return raw.replace(
    ESCAPE_OR_REFERENCE,
    (match, escaped: string | undefined) => escaped ?? decodeHTMLStrict(match),
  );
}
