import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";
import { bin, createFolder, node, yume } from "./support/command";

const ARGUMENTS = ["render", "-", "--from", "markdown", "--standalone"];
const pageOf = (input) => yume(ARGUMENTS, { input }).stdout;
const bodyOf = (input) => pageOf(input).split("<body")[1];

test.each([
  ["YAML", '---\ntitle: "a: <b>"\n---\n# c', "a: &lt;b&gt;"],
  ["folded YAML", "---\ntitle: >\n  1.10\n  b\n---", "1.10 b"],
  ["TOML", "+++\ntitle = 'a'\n+++\n# c", "a"],
  ["a heading, past broken YAML", "---\ntitle: [\n---\ntext\n## *a* $x$[^n]\n# b\n[^n]: c", "a x"],
  ["the input, past the heading of the footnotes", "a[^n]\n\n[^n]: c", "Document"],
])("the title comes from %s", (_, source, title) => {
  expect(pageOf(source)).toContain(`<title>${title}</title>`);
});

test("the language comes from the front matter, if it is one", () => {
  expect(pageOf("---\nlang: ja\n---")).toContain('<html lang="ja">');
  expect(pageOf("---\nlang: a b\n---")).toContain("<html>");
});

test("formulae are MathML, in letters that Chromium shows", () => {
  const body = bodyOf("$\\mathbf{x} \\in \\mathbb{R}$\n\n$$\\mathcal{L}(\\boldsymbol\\theta)$$");
  expect(body.match(/<math[^>]*>/g)).toEqual([
    expect.not.stringContaining("block"),
    expect.stringContaining('display="block"'),
  ]);
  expect(body.match(/(?<=<mi[^>]*>)[^<]+/g)).toEqual(["𝐱", "ℝ", "ℒ", "𝜽"]);
});

test.each([
  "\\frac{<b>",
  "\\message{::error::a}",
  "\\def\\a#1{\\a{#1#1}}\\a b",
  "\\begin{alignedat}{999999999}a\\end{alignedat}",
  `${"{".repeat(9000)}a${"}".repeat(9000)}`,
])("TeX that is bad or harmful stays source: %#", (tex) => {
  const { stdout, stderr, status } = yume(ARGUMENTS, { input: `$$${tex}$$` });
  expect([status, stderr, stdout.slice(0, 9)]).toEqual([0, "", "<!doctype"]);
  expect(stdout).toContain(`math-display">${tex.replace("<b>", "&lt;b&gt;")}</code>`);
});

test("TeX makes no link", () => {
  expect(bodyOf("$\\href{javascript:a}{b}$")).not.toContain("href=");
});

test.each([
  ["```JS\na < 1\n```", true],
  ["```{.python .input}\na < 1\n```", true],
  ["```yume\n$$bold(a)$$ < 1\n```", true],
  ["$$code(ts | t)%\na < 1\n%end$$", true],
  ["```constructor\na < 1\n```", false],
])("whether %j is coloured", (source, isColoured) => {
  const body = bodyOf(source);
  expect(body.includes("--shiki-dark")).toBe(isColoured);
  expect(body).not.toContain("< ");
});

test.each([
  ["# a\n```\nb\n```", []],
  ["$a$", ["katex"]],
  ["```js\na\n```", ["@shikijs/core"]],
])("for %j, only %j is loaded", (input, expected) => {
  const folder = createFolder({
    "hooks.mjs": `import { writeSync } from "node:fs";
      export const resolve = (name, context, next) => (writeSync(2, name + "\\n"), next(name, context));`,
    "spy.mjs": `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`,
  });
  const loaded = node(["--import", folder.path("spy.mjs"), bin, ...ARGUMENTS], { input }).stderr;
  const heavy = ["katex", "@shikijs/core", "yaml"];
  expect(heavy.filter((name) => loaded.split("\n").includes(name))).toEqual(expected);
});

describeInBrowser("the sample as a page", () => {
  const sample = fileURLToPath(new URL("../../../docs/sample.md", import.meta.url));
  let browser, result;
  beforeAll(async () => {
    browser = await launchBrowser();
    result = yume(["render", sample, "--standalone"]);
  });
  afterAll(() => browser?.close());

  async function look(options) {
    const page = await browser.newPage(options);
    const requests = [];
    await page.route("**", (route) => (requests.push(route.request().url()), route.abort()));
    await page.setContent(result.stdout);
    const seen = await page.evaluate(() => {
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      const anchors = [...document.querySelectorAll("a[href^='#']")];
      return {
        width: document.documentElement.scrollWidth,
        scripts: document.scripts.length,
        formulae: document.querySelectorAll("math").length,
        deadLinks: anchors.filter(({ hash }) => !document.getElementById(hash.slice(1))).length,
        colours: ["body", ".shiki .line span", ".yume-caution > div"].map(
          (each) => style(each).color,
        ),
      };
    });
    return { ...seen, requests };
  }

  test("has no warning, fits a phone, needs nothing else, and follows the colour scheme", async () => {
    expect(result.stderr).toBe("");
    const viewport = { width: 320, height: 600 };
    const [light, dark] = [await look({ viewport }), await look({ colorScheme: "dark" })];
    expect(light).toMatchObject({
      width: 320,
      scripts: 0,
      formulae: 5,
      deadLinks: 0,
      requests: [],
    });
    light.colours.forEach((colour, index) => expect(dark.colours[index]).not.toBe(colour));
  });
});
