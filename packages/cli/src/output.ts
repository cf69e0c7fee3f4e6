import { describeFailure, UserError } from "./errors";
import { printableLine } from "./printable";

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

const CHUNK_LENGTH = 65_536;

/** Writes pieces a chunk at a time: a write for each is slow, and all may not fit in one string. */
export async function writeInChunks(
  pieces: Iterable<string>,
  writeChunk: (chunk: string) => Promise<void>,
): Promise<void> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await writeChunk(chunk);
    chunk = "";
  }
  if (chunk) await writeChunk(chunk);
}
