import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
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

test("a page has only the fonts that its formulae can use", () => {
  const familiesOf = (source) => [
    ...new Set(pageOf(source).match(/(?<=@font-face\{[^}]*?)KaTeX_\w+/g)),
  ];
  expect(familiesOf("$x$")).toEqual(["KaTeX_Main", "KaTeX_Math"]);
  expect(familiesOf("$\\mathbb{R} \\sum$")).toEqual(["KaTeX_AMS", "KaTeX_Main", "KaTeX_Size1"]);
  expect(familiesOf("$\\frac{a$")).toEqual([]);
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

describeInBrowser("formulae on a page", () => {
  const SOURCE = [
    "$$E = mc^2 \\tag{1}$$",
    "$$a = b \\\\ c = d$$",
    "$$\\begin{align}e &= f \\\\ g &= h\\end{align}$$",
    "$$\\textbf{bold} \\begin{array}{c|c}i & j \\\\ \\hline k & l\\end{array}$$",
    `$$${"x + ".repeat(60)}y \\tag{2}$$`,
    `Within a line, $m = n \\tag{3}$ and $\\left(${"z + ".repeat(60)}w\\right)$.`,
  ].join("\n\n");

  test.each([320, 1200])("are set as TeX sets them, at %d px", async (width) => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    const requests = [];
    await page.route("**", (route) => (requests.push(route.request().url()), route.abort()));
    await page.setContent(pageOf(SOURCE));
    const seen = await page.evaluate(async () => {
      await document.fonts.ready;
      const all = (selector) => [...document.querySelectorAll(`.katex-html ${selector}`)];
      const leaf = (text) => all("span").findLast((each) => each.textContent === text);
      const box = (text) => leaf(text).getBoundingClientRect();
      return {
        width: document.documentElement.scrollWidth,
        isNumberedOnScreen: box("E").left > 0 && box("1").right < innerWidth,
        isNumberClear: box("y").right < all(".tag").at(-2).getBoundingClientRect().left,
        hasSecondLine: box("d").top > box("b").top + 10,
        numbers: all(".eqn-num").filter((each) => each.getBoundingClientRect().width > 0).length,
        weight: getComputedStyle(leaf("bold")).fontWeight,
        rules: [
          getComputedStyle(all(".hline")[0]).borderBottomStyle,
          getComputedStyle(all(".vertical-separator")[0]).borderRightStyle,
        ],
        fonts: [...document.fonts].filter(({ status }) => status === "loaded").length >= 3,
      };
    });
    expect({ ...seen, requests }).toEqual({
      width,
      isNumberedOnScreen: true,
      isNumberClear: true,
      hasSecondLine: true,
      numbers: 2,
      weight: "700",
      rules: ["solid", "solid"],
      fonts: true,
      requests: [],
    });
  });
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
