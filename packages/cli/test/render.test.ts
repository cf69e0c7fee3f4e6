import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { renderHtml, stylesheet } from "@yume-dsl/render";
import { afterAll, expect, test } from "vitest";
import { version } from "../package.json";

const require = createRequire(import.meta.url);
const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const bin = pathTo("../dist/bin.js");
const folder = mkdtempSync(join(tmpdir(), "yume-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function node(args, options) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    ...options,
  });
  return { status, stdout, stderr };
}
const yume = (args, input) => node([bin, ...args], { cwd: folder, input });
const printed = (html) => ({ status: 0, stdout: `${html}\n`, stderr: "" });
const refused = (message) => ({ status: 2, stdout: "", stderr: `error: ${message}\n` });

test("renders a file, without its byte-order mark", () => {
  writeFileSync(join(folder, "夢.yume"), "\ufeff$$bold(夢)$$\r\n<");
  expect(yume(["render", "夢.yume"])).toEqual(printed("<strong>夢</strong><br>&lt;"));
});

test("renders standard input, however it is cut into chunks", () => {
  const long = "夢".repeat(100_000);
  expect(yume(["render", "-"], `\ufeff$$italic(${long})$$`)).toEqual(printed(`<em>${long}</em>`));
});

test("keeps a document's control characters from the terminal", () => {
  expect(yume(["render", "-"], "\u001b[2J\t\u009b")).toEqual(printed("&#27;[2J\t&#155;"));
});

test.each([
  ["missing.yume", "cannot read missing.yume: no such file or directory"],
  ["a\nb\u001b", "cannot read a\\x0ab\\x1b: no such file or directory"],
  [".", "cannot read .: illegal operation on a directory"],
])("says in one line why %j cannot be read", (file, message) => {
  expect(yume(["render", file])).toEqual(refused(message));
});

test("refuses bytes that are not UTF-8", () => {
  expect(yume(["render", "-"], Buffer.from("café", "latin1"))).toEqual(
    refused("cannot read standard input: it is not valid UTF-8"),
  );
});

test.each([
  [[], "Usage: yume"],
  [["render"], "missing required argument"],
  [["render", "a", "b"], "too many arguments"],
  [["rendr"], "Did you mean render?"],
  [["--nope"], "unknown option"],
])("the wrong call %j exits with 2", (args, message) => {
  expect(yume(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("--help and --version", () => {
  expect(yume(["--version"])).toEqual(printed(version));
  expect(yume(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("render") });
});

test.each([[["render", "-"]], [["--help"]]])("%j stops quietly on a closed pipe", async (args) => {
  const child = spawn(process.execPath, [bin, ...args]);
  child.stdout.destroy();
  child.stdin.end(args.includes("-") ? "a".repeat(1_000_000) : undefined);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("the build has a shebang, and the stylesheet as a file", () => {
  expect(readFileSync(bin, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(readFileSync(require.resolve("@yume-dsl/render/style.css"), "utf8")).toBe(stylesheet);
});

test("the start script prints the sample, or a file from where it was called", () => {
  const start = (...args) =>
    node([require.resolve("tsx/cli"), pathTo("../scripts/start.ts"), ...args], {
      cwd: pathTo("../../.."),
      env: { ...process.env, INIT_CWD: folder },
    });
  const sample = readFileSync(pathTo("../../../docs/sample.yume"), "utf8");
  expect(start()).toEqual(printed(renderHtml(sample)));
  writeFileSync(join(folder, "mine.yume"), "$$bold(a)$$");
  expect(start("mine.yume")).toEqual(printed("<strong>a</strong>"));
});
