import { access, constants, lstat, stat, writeFile } from "node:fs/promises";
import writeFileAtomic from "write-file-atomic";
import { describeFailure, UserError } from "../errors";

/** Writes a file in one step. It keeps its permissions, and a symbolic link stays a link. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // Renaming would put a plain file in the place of a pipe or a device.
    if (existing && !existing.isFile()) return await writeFile(path, bytes);
    // It would do the same to a link that leads to no file yet, which has no content to protect.
    if (!existing && (await lstat(path).catch(() => undefined)))
      return await writeFile(path, bytes);
    // Renaming would also get past a file's being read-only.
    if (existing) await access(path, constants.W_OK);
    await writeFileAtomic(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${describeFailure(error)}`, { cause: error });
  }
}
