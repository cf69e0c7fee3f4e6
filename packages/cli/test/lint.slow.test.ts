import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, statSync, symlinkSync } from "node:fs";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { bin, createFolder } from "./support/command";
import { filesOf, folderWith, reportOf, ruleFor } from "./support/lint";

const CLEAN = { status: 0, stdout: "", stderr: "" };
const WARNING = "a $$bold()$$b\n";
const ERROR = "$$blod(a)$$\n";

describe("the exit status", () => {
  test("a clean run is silent", () => {
    expect(createFolder().yume(["lint", "-"], { input: "$$bold(a)$$" })).toEqual(CLEAN);
  });

  test.each([
    [ERROR, [], 1, ""],
    [WARNING, [], 0, ""],
    [WARNING, ["--max-warnings", "1"], 0, ""],
    [WARNING, ["--max-warnings", "0"], 1, "too many warnings: 1"],
    [WARNING, ["--max-warnings", "some"], 2, "whole number"],
    [WARNING, ["--format", "constructor"], 2, "stylish, json, github, sarif"],
  ])("%j with %j gives %i", (input, args, status, message) => {
    expect(createFolder().yume(["lint", "-", ...args], { input })).toMatchObject({
      status,
      stderr: message && expect.stringContaining(message),
    });
  });

  test.each(["stylish", "json"])("survives a closed pipe in %s", async (format) => {
    const folder = createFolder({ "a.yume": WARNING.repeat(5000), "b.yume": ERROR });
    const child = spawn(process.execPath, [bin, "lint", "--format", format, folder.path()]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  });
});

describe("failures", () => {
  test("one bad file does not stop the others", () => {
    const folder = createFolder({
      "a.yume": Buffer.from("café", "latin1"),
      "b.yume": "a".repeat(2000),
      "c.yume": ERROR,
    });
    expect(folder.yume(["lint", "--max-size", "1KB"])).toEqual({
      status: 2,
      stdout: expect.stringMatching(/^c\.yume:1:\d+ error .*no-unknown-tag/),
      stderr: expect.stringMatching(/^error: .*a\.yume.*--encoding.*\nerror: .*b\.yume.*\n$/),
    });
  });

  test("a wrong config is told once, and spares the files that it does not govern", () => {
    const folder = createFolder({
      "a/yume.config.mjs": "export default { rules: 1 }",
      "a/1.yume": "",
      "a/2.yume": "",
      "b.yume": ERROR,
    });
    expect(folder.yume(["lint"])).toEqual({
      status: 2,
      stdout: expect.stringContaining("b.yume:1:"),
      stderr: expect.stringMatching(/^error: .*rules.*\n$/),
    });
  });

  test.each([
    ['check() { throw new Error("oops") }', "oops"],
    ["check() { throw null }", "null"],
    ['async check() { throw new Error("late") }', "its check function must not be async"],
    ["check(c) { c.report({ span: at(0, 1) }) }", "it reported no message"],
    [
      'check(c) { c.report({ message: "", span: at(0, 9) }) }',
      "it reported a span that is not in the text",
    ],
    [
      'check(c) { c.report({ message: "", span: at(0, 1), severity: "bad" }) }',
      "it reported the invalid severity 'bad'",
    ],
  ])("a rule with %s is reported, and the others run", (check, reason) => {
    const folder = folderWith({ "a.yume": "x" }, `{ id: "mine", ${check} }`, ruleFor(/x/g));
    expect(folder.yume(["lint"])).toEqual({
      status: 2,
      stdout: expect.stringContaining("a.yume:1:1 error x"),
      stderr: `error: the rule mine failed on a.yume: ${reason}\n`,
    });
  });
});

describe("files as people save them", () => {
  const savers = {
    "a byte-order mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  };
  test.each(Object.entries(savers))("%s", (_, save) => {
    const source = `夢\n${WARNING}${ERROR}`;
    const folder = createFolder({ "a.yume": save(source) });
    expect(folder.yume(["lint"])).toEqual(createFolder({ "a.yume": source }).yume(["lint"]));
    expect(folder.yume(["lint", "--fix"]).status).toBe(1);
    expect(folder.bytes("a.yume")).toEqual(save(`夢\na b\n${ERROR}`));
  });
});

describe("--fix", () => {
  test("writes through a link, keeps permissions, and leaves clean files alone", () => {
    const folder = createFolder({ "real.txt": WARNING, "clean.yume": "a" });
    chmodSync(folder.path("real.txt"), 0o640);
    symlinkSync("real.txt", folder.path("link.yume"));
    const { ino } = statSync(folder.path("clean.yume"));
    expect(folder.yume(["lint", "--fix"])).toEqual({ ...CLEAN, stdout: "Fixed 1 file.\n" });
    expect(folder.read("real.txt")).toBe("a b\n");
    expect(statSync(folder.path("real.txt")).mode & 0o777).toBe(0o640);
    expect(statSync(folder.path("clean.yume")).ino).toBe(ino);
    expect(folder.yume(["lint", "--fix"])).toEqual(CLEAN);
  });

  test("with - prints the text, and reports what is left on standard error", () => {
    const lint = (input, ...args) =>
      createFolder().yume(["lint", "--fix", "-", ...args], { input });
    expect(lint("a\u001b\r\n")).toEqual({ ...CLEAN, stdout: "a\u001b\r\n" });
    const { status, stdout, stderr } = lint(WARNING + ERROR, "--format=json", "missing.yume");
    expect({ status, stdout }).toEqual({ status: 2, stdout: `a b\n${ERROR}` });
    expect(JSON.parse(stderr)).toMatchObject({
      diagnostics: [{ file: "<stdin>", line: 2, ruleId: "no-unknown-tag" }],
      failures: [{ file: "missing.yume" }],
    });
  });

  test("runs again while a fix uncovers another, but not for ever", () => {
    const rules = [ruleFor(/\(\)/g, "error", ""), ruleFor(/^x/g, "warning", "xx")];
    const folder = folderWith({ "a.yume": "a((()))b", "b.yume": "x" }, ...rules);
    expect(filesOf(folder, ["--fix"])).toEqual(["b.yume"]);
    expect([folder.read("a.yume"), folder.read("b.yume")]).toEqual(["ab", "x".repeat(11)]);
  });

  test("a fix that cannot be saved leaves the file and its diagnostics", () => {
    const folder = folderWith({ "a.yume": "x" }, ruleFor(/x/g, "error", "夢"));
    expect(reportOf(folder, ["--fix", "--encoding", "windows-1252"])).toMatchObject({
      diagnostics: [{ message: "x" }],
      failures: [{ message: expect.stringContaining("cannot fix a.yume") }],
      totals: { fixedFiles: 0 },
    });
    expect(folder.read("a.yume")).toBe("x");
  });
});
