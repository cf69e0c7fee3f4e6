import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { createParseOptions, renderHtml, stylesheet } from "@yume-dsl/render";
import { parseRichText } from "@yume-dsl/rich-text";
import { expect, test } from "vitest";
import { version } from "../package.json";
import { bin, createFolder, node, printed, refused, yume } from "./support/command";

const require = createRequire(import.meta.url);
const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const render = (input, ...args) => yume(["render", "-", ...args], { input });

test("renders standard input, however it is cut into chunks", () => {
  const long = "夢".repeat(100_000);
  expect(render(`\ufeff$$italic(${long})$$`)).toEqual(printed(`<em>${long}</em>`));
});

test("--to text keeps titles, readings and the lines that blocks stand on", () => {
  const source = [
    "$$center($$bold(One)$$)$$",
    "$$center(Two)$$",
    "",
    'a <b> &amp; $$ruby(昴 | すばる)$$ $$link(https://example.com)$$ $$image(/a.png | 1 > "0")$$',
    "$$info(Title | body)$$",
    "$$code(ts | a.ts)%\n\nif (a < b) {}\n%end$$",
    "end\n",
  ].join("\n");
  expect(render(source, "--to", "text")).toEqual(
    printed(
      'One\nTwo\n\na <b> &amp; 昴(すばる) https://example.com 1 > "0"\nTitle\nbody\na.ts\n\nif (a < b) {}\nend',
    ),
  );
});

test("--to json gives the tokens", () => {
  const source = "a $$link(/b | $$bold(c)$$)$$ \u001b\u009b\u007f ##[error]";
  const { stdout } = render(source, "--to", "json");
  expect(JSON.parse(stdout)).toEqual(parseRichText(source, createParseOptions()));
  expect(stdout).toContain("\\u001b\\u009b\\u007f #\\u0023[error]");
});

test("--standalone makes a page that is titled after the file", () => {
  const folder = createFolder({ "a&b.yume": "$$bold(夢)$$" });
  const { stdout } = folder.yume(["render", "a&b.yume", "--standalone"]);
  expect(stdout).toMatch(/^<!doctype html>\n[^]*<meta charset="utf-8">/);
  expect(stdout).toContain("<title>a&amp;b</title>");
  expect(stdout).toContain(stylesheet);
  expect(stdout).toContain('<body class="yume-document">\n<strong>夢</strong>\n</body>');
});

test("--out writes the exact result to a file, but never over the document", () => {
  const folder = createFolder({ "a.yume": "::$$bold(a)$$\f" });
  const to = (out) => folder.yume(["render", "a.yume", "--to", "text", "--out", out]);
  expect(to("a.txt")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(folder.read("a.txt")).toBe("::a\f\n");
  expect(to("no/a.txt")).toEqual(refused("cannot write no/a.txt: no such file or directory"));
  symlinkSync("a.yume", folder.path("link"));
  expect(to("link")).toEqual(refused("--out link would overwrite the document itself"));
});

test("parse errors are warnings", () => {
  expect(createFolder({ "a.yume": "a\r\n $$bold(b" }).yume(["render", "a.yume"])).toEqual({
    status: 0,
    stdout: "a<br> $$bold(b\n",
    stderr: "a.yume:2:2: warning: Inline tag not closed: a   >>>$$bold(<<< b\n",
  });
});

test("so is an unknown tag, with a body or without", () => {
  const { stderr } = render("a $$blod(b)$$ $$ 5\n$$nfo(t)*\nc\n*end$$ ");
  expect(stderr.match(/\d+:\d+: warning: Unknown.*/g)).toEqual([
    "1:3: warning: Unknown tag `$$blod(`. Did you mean `bold`?",
    "2:1: warning: Unknown tag `$$nfo(`. Did you mean `info`?",
  ]);
});

test("spaces may follow a closer, unless the config says otherwise", () => {
  const folder = createFolder({ "a.yume": "$$center()* \na\n*end$$ " });
  expect(folder.yume(["render", "a.yume"])).toEqual(printed('<div class="yume-center">a</div>'));
  folder.write("yume.config.mjs", "export default { allowTrailingSpaces: false };");
  expect(folder.yume(["render", "a.yume"]).stderr).toContain("Malformed");
});

test("warnings beyond a hundred are counted", () => {
  const lines = render(")$$\n".repeat(150)).stderr.trimEnd().split("\n");
  expect(lines).toHaveLength(101);
  expect(lines[100]).toBe("standard input: warning: 50 more; see them with yume lint");
});

test.each([
  ["html", "&#27;[2J\t&#155;"],
  ["text", "\\x1b[2J\t\\x9b"],
])("--to %s keeps control characters from the terminal", (format, output) => {
  expect(render("\u001b[2J\t\u009b", "--to", format)).toEqual(printed(output));
});

test.each(["html", "text", "json"])("with --to %s, nothing can forge an annotation", (format) => {
  const name = " ::error::name.yume";
  const source = "::error::a\n$$code()%\n\n  ::error::b\n%end$$\n###[error])$$\u001b##vso[task]";
  const { stdout, stderr } = createFolder({ [name]: source }).yume([
    "render",
    name,
    "--to",
    format,
  ]);
  expect(stderr).toContain("warning: Unexpected close tag");
  expect(stdout + stderr).not.toMatch(/^\s*::|##\w*\[|[^\P{Cc}\n]/mu);
});

test.each([
  [[], "Usage: yume"],
  [["render"], "missing required argument"],
  [["render", "a", "b"], "too many arguments"],
  [["rendr"], "Did you mean render?"],
  [["--nope"], "unknown option"],
  [["render", "-", "--to", "pdf"], "html, text, json"],
  [["render", "-", "--to", "text", "--standalone"], "cannot be used with --to text"],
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
  const folder = createFolder({ "mine.yume": "$$bold(a)$$" });
  const start = (...args) =>
    node([require.resolve("tsx/cli"), pathTo("../scripts/start.ts"), ...args], {
      cwd: pathTo("../../.."),
      env: { ...process.env, INIT_CWD: folder.path() },
    });
  const sample = readFileSync(pathTo("../../../docs/sample.yume"), "utf8");
  expect(start()).toEqual(printed(renderHtml(sample)));
  expect(start("mine.yume")).toEqual(printed("<strong>a</strong>"));
});
