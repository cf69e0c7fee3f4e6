import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { bin, createFolder, node, refused, yume } from "./support/command";

const environment = (env) => ({
  ...process.env,
  COLORTERM: "",
  COLORFGBG: "",
  NO_COLOR: "",
  TERM: "xterm",
  ...env,
});
const highlight = (input, args = [], env = {}) =>
  yume(["highlight", "-", ...args], { input, env: environment(env) });
const TRUE_COLOR = { COLORTERM: "truecolor" };
const LIGHT_NAME = "\x1b[1m\x1b[38;2;5;80;174mbold\x1b[0m";
const DARK_NAME = "\x1b[1m\x1b[38;2;108;182;255mbold\x1b[0m";

test("a pipe gets the source without colour", () => {
  expect(highlight("$$bold(a)$$\r\n")).toEqual({ status: 0, stdout: "$$bold(a)$$\n", stderr: "" });
});

test.each([
  [[], TRUE_COLOR, DARK_NAME],
  [["--theme", "light"], TRUE_COLOR, LIGHT_NAME],
  [[], { ...TRUE_COLOR, COLORFGBG: "0;15" }, LIGHT_NAME],
  [["--theme", "dark"], { ...TRUE_COLOR, COLORFGBG: "0;15", NO_COLOR: "1" }, DARK_NAME],
  [[], {}, "\x1b[1m\x1b[38;5;75mbold\x1b[0m"],
])("--color %j with %j", (args, env, name) => {
  expect(highlight("$$bold(a)$$", ["--color", ...args], env).stdout).toContain(name);
});

test.each([
  [[], {}, true],
  [[], { NO_COLOR: "1" }, false],
  [["--no-color"], {}, false],
])("a terminal with %j and %j has colour: %s", (args, env, hasColor) => {
  const asTerminal = ["--import", "data:text/javascript,process.stdout.isTTY=true"];
  const options = { input: "$$bold(a)$$", env: environment(env) };
  const { stdout } = node([...asTerminal, bin, "highlight", "-", ...args], options);
  expect(stripVTControlCharacters(stdout)).toBe("$$bold(a)$$");
  expect(stdout.includes("\x1b")).toBe(hasColor);
});

test("each line of a long document sets and resets its own colour", () => {
  const source = `$$code(ts)%\n${"夢😀\n".repeat(20_000)}%end$$\n`;
  const { stdout } = highlight(source, ["--color"]);
  expect(stripVTControlCharacters(stdout)).toBe(source);
  expect(new Set(stdout.split("\n").slice(1, -2))).toEqual(new Set(["\x1b[38;5;80m夢😀\x1b[0m"]));
});

test.each(["--color", "--no-color"])("a document cannot drive the terminal: %s", (flag) => {
  const { stdout } = highlight("::error::😀 $$bold(\x1b[2J\\x\x9b)$$ \x07\n", [flag]);
  expect(stripVTControlCharacters(stdout)).toBe(
    "\\x3a:error::😀 $$bold(\\x1b[2J\\x\\x9b)$$ \\x07\n",
  );
});

test("the config decides what is a tag, and a CI command across tokens is escaped", () => {
  const folder = createFolder({
    "yume.config.mjs": 'export default { syntax: { tagDivider: ":" }, tags: { italic: false } }',
    "a.yume": "$$bold(\n::error)$$\n$$code(x)*\n*end$$",
  });
  const { stdout } = folder.yume(["highlight", "a.yume", "--color"], {
    env: environment(TRUE_COLOR),
  });
  expect(stdout).toContain(DARK_NAME);
  expect(stripVTControlCharacters(stdout)).toContain("\n\\x3a:error");
  expect(stdout.split("\n").slice(2)).toEqual(["$$code(x)*", "*end$$"]);
});

test("a missing file, an unknown theme and a faulty config are refused", () => {
  const folder = createFolder({
    "bad.mjs": 'export default { tagName: { isTagChar() { throw new Error("oops") } } }',
    "a.yume": "$$bold(a)$$",
  });
  expect(folder.yume(["highlight", "b.yume"])).toEqual(
    refused("cannot read b.yume: no such file or directory"),
  );
  expect(folder.yume(["highlight", "a.yume", "--color", "--config", "bad.mjs"])).toEqual(
    refused("cannot highlight a.yume: oops"),
  );
  expect(highlight("", ["--theme", "pink"]).stderr).toContain("Allowed choices are light, dark");
});
