import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { describeFailure, UserError } from "./errors";

const STANDARD_INPUT = "-";

/** Drops a byte-order mark, and refuses bytes that would otherwise be read as garbage. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    throw error instanceof TypeError ? new Error("it is not valid UTF-8") : error;
  }
}

/** Reads the text of a file, or of standard input for `-`. */
export async function readDocument(path: string): Promise<string> {
  const isStandardInput = path === STANDARD_INPUT;
  try {
    return decode(await (isStandardInput ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    const name = isStandardInput ? "standard input" : path;
    throw new UserError(`cannot read ${name}: ${describeFailure(error)}`, { cause: error });
  }
}
