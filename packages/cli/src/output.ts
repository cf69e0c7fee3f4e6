import { describeFailure, UserError } from "./errors";

const CONTROL = /\p{Cc}/gu;
const CONTROL_BUT_LAYOUT = /[^\P{Cc}\t\n]/gu;
// One character of each mark that runners obey: `::error` at the start of a line, and
// `##[error]`, `##vso[…]` or `##teamcity[…]` anywhere in it.
const CI_COMMAND = /:(?=:)(?<=^\s*:)|#(?=[a-z]*\[)(?<=##)/gi;

/** Writes control characters as character references, so that HTML cannot drive a terminal. */
export const printableHtml = (html: string): string =>
  html.replace(CONTROL_BUT_LAYOUT, (control) => `&#${control.charCodeAt(0)};`);

const hexOf = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, "0");
const spellOut = (character: string): string => `\\x${hexOf(character, 2)}`;

/** Spells out control characters other than tabs and line feeds. */
export const printableText = (text: string): string => text.replace(CONTROL_BUT_LAYOUT, spellOut);

/** Escapes the control characters that `JSON.stringify` leaves. The value stays the same. */
export const printableJson = (json: string): string =>
  json.replace(CONTROL_BUT_LAYOUT, (control) => `\\u${hexOf(control, 4)}`);

/** Makes text from a document or a file's name one line that no terminal or CI runner obeys. */
export const printableLine = (text: string): string =>
  text.replace(CONTROL, spellOut).replace(CI_COMMAND, spellOut);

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
