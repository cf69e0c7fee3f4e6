import { describeFailure, UserError } from "./errors";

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
export const spellOut = (character: string): string =>
  character > "\xff" ? unicodeEscape(character) : `\\x${hexOf(character, 2)}`;

/** Makes text from a document or a file's name one line that no terminal or CI runner obeys. */
export const printableLine = escaper(CONTROL, spellOut);

/** As `printableLine`, but tabs and line feeds stay. */
export const printableText = escaper(CONTROL_BUT_LAYOUT, spellOut);

/** As `printableText`, with character references. */
export const printableHtml = escaper(CONTROL_BUT_LAYOUT, (each) => `&#${each.charCodeAt(0)};`);

/** As `printableText`, for the result of `JSON.stringify`. Its value stays the same. */
export const printableJson = escaper(CONTROL_BUT_LINE_FEED, unicodeEscape);

const ignore = (): void => {};

function write(
  stream: NodeJS.WriteStream,
  text: string | Uint8Array,
): Promise<NodeJS.ErrnoException | null> {
  // A failure reaches the callback, but is also emitted, and would crash if nothing listened.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  return new Promise((resolve) => stream.write(text, (error) => resolve(error ?? null)));
}

/** Writes to standard output. A reader that has had enough, such as `head`, is no failure. */
export async function writeOutput(text: string | Uint8Array): Promise<void> {
  const error = await write(process.stdout, text);
  if (error && error.code !== "EPIPE") {
    throw new UserError(`cannot write the output: ${describeFailure(error)}`, { cause: error });
  }
}

/** Writes to standard error. If that fails there is nowhere left to say so. */
export async function writeMessage(text: string): Promise<void> {
  await write(process.stderr, text);
}

/** Tells the user of a failure, in one line on standard error. */
export const writeError = (message: string): Promise<void> =>
  writeMessage(`error: ${printableLine(message)}\n`);
