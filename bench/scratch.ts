import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A temporary folder that lasts as long as the process. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "yume-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Lends a temporary folder to `use`. */
export function withFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "yume-bench-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
