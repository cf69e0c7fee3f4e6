import { existsSync, readFileSync } from "node:fs";
import { access, constants, lstat, stat, writeFile } from "node:fs/promises";
import writeFileAtomic from "write-file-atomic";
import { describeFailure, UserError } from "../errors";

function checkUnchanged(path: string, asRead: Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(asRead)) return;
  throw new Error("it has changed since it was read, so it is left as it is; run --fix again");
}

/**
 * Writes a file in one step. It keeps its permissions, and a symbolic link stays a link.
 * @param asRead What the file must still hold, so that a save made in the meantime is not lost.
 */
export async function replaceFile(path: string, bytes: Uint8Array, asRead?: Buffer): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (asRead && !existing) checkUnchanged(path, asRead);
    // Renaming would put a plain file in the place of a pipe or a device.
    if (existing && !existing.isFile()) return await writeFile(path, bytes);
    // It would do the same to a link that leads to no file yet, which has no content to protect.
    if (!existing && (await lstat(path).catch(() => undefined)))
      return await writeFile(path, bytes);
    // Renaming would also get past a file's being read-only.
    if (existing) await access(path, constants.W_OK);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (!asRead) return await writeFileAtomic(path, buffer);
    // Nothing is awaited between the check and the rename, which keeps them as close as they can be.
    checkUnchanged(path, asRead);
    writeFileAtomic.sync(path, buffer);
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${describeFailure(error)}`, { cause: error });
  }
}
