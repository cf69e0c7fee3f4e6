import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

type Files = Record<string, string | Uint8Array>;

/** The built command. */
export const bin = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));

/** Runs Node to its end. With `encoding: "latin1"`, the output has one character for each byte. */
export function node(args: string[], { input, ...options }: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 60_000,
    input: typeof input === "string" ? Buffer.from(input) : input,
    ...options,
  });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs the built command as a process. */
export const yume = (args: string[], options?: SpawnSyncOptions) => node([bin, ...args], options);

/** Makes a folder of files that lasts for the current test. Its `yume` runs there. */
export function createFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "yume-cli-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = ".") => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    read: (name: string) => readFileSync(path(name), "utf8"),
    bytes: (name: string) => readFileSync(path(name)),
    yume: (args: string[], options?: SpawnSyncOptions) => yume(args, { cwd: root, ...options }),
  };
}

/** The result of a run that prints this and a line feed. */
export const printed = (output: string) => ({ status: 0, stdout: `${output}\n`, stderr: "" });

/** The result of a run that is refused with this message. */
export const refused = (message: string) => ({
  status: 2,
  stdout: "",
  stderr: `error: ${message}\n`,
});
