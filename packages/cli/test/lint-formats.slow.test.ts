import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { version } from "../package.json";
import { createFolder } from "./support/command";
import { folderWith, hasTerminal, onTerminal, ruleFor } from "./support/lint";

const env = { ...process.env, GITHUB_WORKSPACE: undefined };
const MISSING = "cannot read gone.yume: no such file or directory";

function sample(format) {
  const folder = folderWith(
    { "a, 夢.yume": "ok\n5% {x}\ny z", "clean.yume": "ok" },
    ruleFor(/5%/g, "warning", ""),
    ruleFor(/{x}\ny/g),
    ruleFor(/z/g, "hint"),
  );
  const { status, stdout, stderr } = folder.yume(["lint", ".", "gone.yume", "--format", format], {
    env,
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: `error: ${MISSING}\n` });
  return stdout;
}

test("stylish", () => {
  expect(sample("stylish").split("\n")).toEqual([
    ...["a, 夢.yume:2:1 warning 5% (found-warning)", "  2 | 5% {x}", "    | ^^", ""],
    ...["a, 夢.yume:2:4 error {x}\\x0ay (found-error)", "  2 | 5% {x}", "    |    ^^^", ""],
    ...["a, 夢.yume:3:3 hint z (found-hint)", "  3 | y z", "    |   ^", ""],
    ...["1 error, 1 warning, 1 note. 1 can be fixed with --fix.", ""],
  ]);
});

test("json", () => {
  const { diagnostics, failures, totals } = JSON.parse(sample("json"));
  expect(diagnostics).toHaveLength(3);
  expect(diagnostics[1]).toEqual({
    ...{ file: "a, 夢.yume", line: 2, column: 4, endLine: 3, endColumn: 2 },
    ...{ ruleId: "found-error", severity: "error", message: "{x}\ny", fixable: false },
  });
  expect(failures).toEqual([{ file: "gone.yume", message: MISSING }]);
  expect(totals).toEqual({
    ...{ files: 3, errors: 1, warnings: 1, notes: 1 },
    ...{ fixable: 1, fixedFiles: 0, failures: 1 },
  });
});

test("github", () => {
  expect(sample("github").split("\n")).toEqual([
    "::warning file=a%2C 夢.yume,line=2,endLine=2,col=1,endColumn=3,title=found-warning::a, 夢.yume:2:1: 5%25",
    "::error file=a%2C 夢.yume,line=2,endLine=3,title=found-error::a, 夢.yume:2:4: {x}\\x0ay",
    "::notice file=a%2C 夢.yume,line=3,endLine=3,col=3,endColumn=4,title=found-hint::a, 夢.yume:3:3: z",
    `::error file=gone.yume::${MISSING}`,
    "1 error, 1 warning, 1 note. 1 can be fixed with --fix.",
    "",
  ]);
});

test("sarif", () => {
  const log = JSON.parse(sample("sarif"));
  const [{ results, tool, invocations }] = log.runs;
  expect(log.version).toBe("2.1.0");
  expect(tool.driver).toEqual({
    name: "yume",
    version,
    rules: ["found-warning", "found-error", "found-hint"].map((id) => ({
      id,
      shortDescription: { text: `The lint rule ${id}.` },
      fullDescription: { text: expect.stringContaining(id) },
      help: { text: expect.stringContaining("message") },
    })),
  });
  expect(results.map(({ level }) => level)).toEqual(["warning", "error", "note"]);
  expect(results[1].message.text).toBe("{{x}}\ny");
  expect(results[1].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%2C%20%E5%A4%A2.yume" },
    region: { startLine: 2, startColumn: 4, endLine: 3, endColumn: 2 },
  });
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ message: { text: MISSING } }] },
  ]);
});

test("sarif describes each recommended rule", () => {
  const input =
    "$$blod(a)$$ $$bod(a)$$ $$raw-code(a)$$ $$link(a｜b)$$ $$bold()$$ $$bold(\n\n[^n]: a";
  const args = ["lint", "-", "--from", "markdown", "--format", "sarif"];
  const { rules } = JSON.parse(createFolder().yume(args, { input }).stdout).runs[0].tool.driver;
  expect(new Set(rules.map(({ shortDescription }) => shortDescription.text)).size).toBe(7);
  expect(new Set(rules.map(({ help }) => help.text)).size).toBe(7);
});

test("a clean run is still a whole document", () => {
  const lint = (format) =>
    JSON.parse(createFolder().yume(["lint", "-", "--format", format], { input: "a" }).stdout);
  expect(lint("json")).toMatchObject({ diagnostics: [], failures: [], totals: { files: 1 } });
  expect(lint("sarif").runs).toMatchObject([
    { results: [], invocations: [{ executionSuccessful: true }] },
  ]);
});

test("CI paths start at the checkout, wherever the step runs", () => {
  const folder = folderWith({ "docs/a.yume": "x", "b.yume": "x" }, ruleFor(/x/g));
  const lint = (workspace, ...args) =>
    folder.yume(["lint", ...args], {
      cwd: folder.path("docs"),
      env: { ...env, GITHUB_WORKSPACE: workspace },
    }).stdout;
  expect(lint(folder.path(), "--format=github")).toContain("file=docs/a.yume,");
  expect(lint(folder.path(), "--format=sarif")).toContain('"uri":"docs/a.yume"');
  expect(lint(undefined, "--format=sarif", "../b.yume")).toContain(
    `"uri":"${pathToFileURL(folder.path("b.yume"))}"`,
  );
});

describe("the code frame", () => {
  const [a, emoji] = [(count) => "a".repeat(count), (count) => "😀".repeat(count)];
  test.each([
    ["tabs", "\ta\tX", "    a    X", 9, 1],
    ["wide characters", "夢ｱ😀X夢X!", "夢ｱ😀X夢X!", 5, 4],
    ["combining marks", "e\u0301\u1112\u1161\u11abX", "e\u0301\u1112\u1161\u11abX", 3, 1],
    ["spelt-out characters", "\u001b\u202e##X[X", "\\x1b\\u202e#\\x23X[X", 15, 3],
    ["a line that just fits", `${a(79)}X\nb`, `${a(79)}X`, 79, 1],
    ["a long line", `${a(500)}X${a(500)}`, `...${a(30)}X${a(49)}...`, 33, 1],
    ["a long span", `X${a(500)}X`, `X${a(79)}...`, 0, 80],
    ["a cut in a pair", `${emoji(99)}aX${emoji(99)}`, `...${emoji(15)}aX${emoji(24)}...`, 34, 1],
  ])("%s", (_, source, code, indent, marks) => {
    const { stdout } = folderWith({ "a.yume": source }, ruleFor(/X(.*X)?/g)).yume(["lint"]);
    expect(stdout.split("\n").slice(1, 3)).toEqual([
      `  1 | ${code}`,
      `    | ${" ".repeat(indent)}${"^".repeat(marks)}`,
    ]);
  });

  test("stays short with 100,000 diagnostics on one line", () => {
    const folder = folderWith({ "a.yume": "X".repeat(100_000) }, ruleFor(/X/g));
    const lines = folder.yume(["lint"]).stdout.split("\n");
    expect(lines.at(-2)).toBe("100000 errors.");
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
  }, 60_000);
});

describe("text from strangers", () => {
  const pieces = [
    "::error::a",
    "##[error]",
    "##vso[",
    "#\u200b#[",
    "#",
    "[",
    ":",
    " ",
    "%0A",
    "\n",
  ];
  const controls = ["\u001b[2J", "\u009b", "\u007f", "\u0085", "\u202e", "\u2066", "\u2028", "\t"];
  const text = fc.string({ unit: fc.constantFrom(...pieces, ...controls), minLength: 1 });
  const all = [...new Set([...pieces, ...controls, ...fc.sample(text, runs(200))])];
  // A missing name may be a glob, and each of those searches the whole folder.
  const BATCH = 250;

  test.each(["stylish", "json", "github", "sarif"])("is harmless in %s", (format) => {
    for (let at = 0; at < all.length; at += BATCH)
      expectHarmless(all.slice(at, at + BATCH), format);
  });

  function expectHarmless(texts, format) {
    const files = Object.fromEntries(texts.map((each) => [`${each}.yume`, each]));
    const folder = folderWith(files, ruleFor(/.+/gs));
    const missing = texts.map((each) => `${each}.gone`);
    const { stdout, stderr } = folder.yume(["lint", "--format", format, ".", ...missing]);
    const lines = (stdout + stderr).replaceAll("\u200b", "").split("\n");
    const obeyed = /[\p{Cc}\p{Bidi_Control}\u2028]|##[a-z]*\[/u;
    expect(lines.length).toBeGreaterThan(texts.length);
    expect(lines.filter((line) => obeyed.test(line))).toEqual([]);
    const commands = lines.filter((line) => /^\s*::/.test(line));
    expect(commands).toHaveLength(format === "github" ? texts.length * 2 : 0);
    if (format !== "json") return;
    const messages = JSON.parse(stdout).diagnostics.map(({ message }) => message);
    expect(messages.sort()).toEqual(texts.toSorted());
  }

  test("is harmless in a wrong call", () => {
    const { stderr } = createFolder().yume(["lint", "--x\n::error::a ##[error]"]);
    expect(stderr).toContain("\n\\x3a:error::a #\\x23[error]");
  });
});

describe.skipIf(!hasTerminal)("on a terminal", () => {
  test("there is colour, unless it is turned off", () => {
    const folder = folderWith({ "a.yume": "x" }, ruleFor(/x/g));
    const plain = folder.yume(["lint"], { env: { FORCE_COLOR: "1", CI: "true" } }).stdout;
    const lint = (args, env) => onTerminal(folder.path(), `lint a.yume ${args}`, env);
    expect(plain).toMatch(/^a\.yume:1:1 error/);
    expect(lint("")).toContain("\u001b[31merror");
    expect(lint("", { TERM: "dumb" })).toBe(plain);
    expect(lint("", { NO_COLOR: "1" })).toBe(plain);
    expect(lint("--format json")).not.toContain("\u001b[3");
  });

  test("a long run shows progress and erases it", () => {
    const wait = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)";
    const slow = `{ id: "slow", check({ source }) { if (source) ${wait} } }`;
    const folder = folderWith({ "a.yume": "slow", "b.yume": "" }, slow);
    expect(onTerminal(folder.path(), "lint")).toBe("\r\u001b[KLinting 2/2\r\u001b[K");
    expect(folder.yume(["lint"])).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("fixed text is made printable", () => {
    const folder = createFolder({ "a.yume": "\ta\u001b[2J\u202e\n" });
    expect(onTerminal(folder.path(), "lint --fix - < a.yume")).toBe("\ta\\x1b[2J\\u202e\n");
  });
});
