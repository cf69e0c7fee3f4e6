import { describeFailure, UserError } from "./errors";

const CONTROL = /\p{Cc}/gu;
const CONTROL_BUT_LAYOUT = /[^\P{Cc}\t\n]/gu;

/** Writes control characters as character references, so that HTML cannot drive a terminal. */
export const printableHtml = (html: string): string =>
  html.replace(CONTROL_BUT_LAYOUT, (control) => `&#${control.charCodeAt(0)};`);

/** Spells out control characters, so that a file's name cannot break a message's one line. */
export const printableLine = (text: string): string =>
  text.replace(CONTROL, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);

const ignore = (): void => {};

function write(stream: NodeJS.WriteStream, text: string): Promise<NodeJS.ErrnoException | null> {
  // A failure reaches the callback, but is also emitted, and would crash if nothing listened.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  return new Promise((resolve) => stream.write(text, (error) => resolve(error ?? null)));
}

/** Writes to standard output. A reader that has had enough, such as `head`, is no failure. */
export async function writeOutput(text: string): Promise<void> {
  const error = await write(process.stdout, text);
  if (error && error.code !== "EPIPE") {
    throw new UserError(`cannot write the output: ${describeFailure(error)}`, { cause: error });
  }
}

/** Writes to standard error. If that fails there is nowhere left to say so. */
export async function writeMessage(text: string): Promise<void> {
  await write(process.stderr, text);
}
