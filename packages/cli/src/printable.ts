// Controls, the marks that reorder a line, and the separators that some viewers break it at.
const CONTROL = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const CONTROL_BUT_LINE_FEED = new RegExp(`(?!\\n)${CONTROL.source}`, "gu");
const CONTROL_BUT_LAYOUT = /[^\P{Cc}\t\n]/gu;
// One character of each mark that runners obey: `::error` at the start of a line, and
// `##[error]`, `##vso[…]` or `##teamcity[…]` anywhere in it. A runner's search may pass over
// invisible characters.
const CI_COMMAND = /:(?=\p{DI}*:)(?<=^[\s\p{DI}]*:)|#(?=[a-z\p{DI}]*\[)(?<=#\p{DI}*#)/gimu;

const hexOf = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, "0");

const escaper =
  (controls: RegExp, escape: (character: string) => string) =>
  (text: string): string =>
    text.replace(controls, escape).replace(CI_COMMAND, escape);

const unicodeEscape = (character: string): string => `\\u${hexOf(character, 4)}`;

/** How `printableLine` writes a character that it does not let through. */
const spellOut = (character: string): string =>
  character > "\xff" ? unicodeEscape(character) : `\\x${hexOf(character, 2)}`;

/** Makes text from a document or a file's name one line that no terminal or CI runner obeys. */
export const printableLine = escaper(CONTROL, spellOut);

/** As `printableLine`, but tabs and line feeds stay. */
export const printableText = escaper(CONTROL_BUT_LAYOUT, spellOut);

/** As `printableText`, with character references. */
export const printableHtml = escaper(CONTROL_BUT_LAYOUT, (each) => `&#${each.charCodeAt(0)};`);

/** As `printableText`, for the result of `JSON.stringify`. Its value stays the same. */
export const printableJson = escaper(CONTROL_BUT_LINE_FEED, unicodeEscape);

/**
 * Where `part` ends in a result of `printableLine` or `printableText`, if it starts at `start`.
 * A line is escaped whole and divided afterwards, since a CI command may lie across its parts.
 */
export function endOfPrinted(printable: string, start: number, part: string): number {
  let end = start;
  for (let at = 0; at < part.length; at++) {
    end += printable[end] === part[at] ? 1 : spellOut(part[at]).length;
  }
  return end;
}
