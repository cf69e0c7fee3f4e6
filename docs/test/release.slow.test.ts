// Each release is installed beside this checkout. What was written for it, or with it, must work here.

import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { FIRST_RELEASE, LAST_RELEASE, releasedFile } from "../../bench/release";
import { createFolder, node } from "../../packages/cli/test/support/command";
import { serveBuild } from "../../packages/playground/scripts/serve-build";
import { describeInBrowser, launchBrowser } from "../../packages/playground/test/support/browser";
import { expectToRun, expectToTypeCheck, writeExamples } from "./example-modules";
import { pagesOf, root } from "./pages";
import { compareTypes } from "./released-types";

const release = releasedFile(".");
const pages = pagesOf(release);
const read = (...path) => readFileSync(join(...path), "utf8");

/** What the libraries pass to a callback may grow. Only a program that calls one itself would notice. */
const GROWN_ARGUMENT =
  /(?:\.render\(use\)|Plugin\(context\))\..* is required$|\.(?:highlight|typeset) needs more arguments$/;

describe.each([FIRST_RELEASE, LAST_RELEASE])("release %s", (commit) => {
  const checkout = releasedFile(".", commit);
  const examples = writeExamples(pagesOf(checkout), `release-${commit}`);

  test("has examples in its manual", () => expect(examples.length).toBeGreaterThan(40));
  test.each(examples)("has an example at %s that runs", (_, file) => expectToRun(file));
  test("has examples that type-check", () => expectToTypeCheck(examples));

  test("has types that today's types can replace", () => {
    const { compared, incompatible } = compareTypes(checkout);
    expect(compared).toBeGreaterThan(2000);
    expect(incompatible).toContain("@yume-dsl/render TagDefinition.render(use).slots is required");
    expect(incompatible.filter((change) => !GROWN_ARGUMENT.test(change))).toEqual([]);
  });

  test.each(readdirSync(join(checkout, "docs/test/exports")))("keeps the exports in %s", (file) => {
    const [before, now] = [checkout, root].map((each) =>
      read(each, "docs/test/exports", file).split("\n"),
    );
    expect(now).toEqual(expect.arrayContaining(before));
  });
});

describe("the config in the first manual", () => {
  const { code } = pages
    .find(({ path }) => path === "docs/command.md")
    .blocks.find(({ code }) => code.includes("defineConfig("));
  const files = {
    "package.json": '{ "type": "module" }',
    "yume.config.js": code,
    "tags.yume": `@@kbd(Esc)@@\n${read(release, "docs/sample.yume").replaceAll("$$", "@@")}`,
    "page.md": "# Keys\n\nPress @@kbd(*Esc*)@@, and **wait**.\n",
    "wrong.md":
      "@@bold()@@ @@image(/a.png)@@\n\n@@bold(@@bold(@@bold(@@bold(@@bold(a)@@)@@)@@)@@)@@\n",
  };

  /** Runs the command of a checkout, in a project that has the libraries of the same. */
  function runIn(checkout, args) {
    const folder = createFolder(files);
    mkdirSync(folder.path("node_modules"));
    symlinkSync(join(checkout, "packages"), folder.path("node_modules/@yume-dsl"), "junction");
    return node([join(checkout, "packages/cli/dist/bin.js"), ...args], { cwd: folder.path() });
  }

  test.each(["tags.yume", "page.md"])("renders %s as it did", (file) => {
    const [before, now] = [release, root].map((each) => runIn(each, ["render", file]));
    expect(before.stdout).toContain("<kbd>");
    expect([now.status, now.stdout]).toEqual([0, before.stdout]);
  });

  test("lints as it did", () => {
    const [before, now] = [release, root].map((each) => {
      const { status, stdout } = runIn(each, ["lint", "--format", "json"]);
      const { diagnostics } = JSON.parse(stdout);
      return [
        status,
        ...diagnostics.map((one) => [one.file, one.line, one.column, one.ruleId, one.severity]),
      ];
    });
    expect(before.flat()).toEqual(expect.arrayContaining(["no-empty-tag", "max-nesting-depth"]));
    expect(now).toEqual(before);
  });
});

for (const commit of [FIRST_RELEASE, LAST_RELEASE])
  describeInBrowser(`the playground of ${commit}`, () => {
    const TEXT = "# 夢 @@bold(a *b*)@@ @@italic(c)@@ 😀";
    let sites, browser, fragment, saved;

    async function shownBy(page) {
      await page.locator(".preview strong em").waitFor();
      const text = await page.getByRole("textbox", { name: "Source" }).textContent();
      await page.getByRole("tab", { name: "Tags" }).click();
      return Promise.all([
        text,
        page.getByLabel("Mode").inputValue(),
        page.getByLabel("Prefix").inputValue(),
        page.locator(".tags li input:not(:checked)").count(),
      ]);
    }

    beforeAll(async () => {
      sites = await Promise.all([
        serveBuild(releasedFile("packages/playground", commit)),
        serveBuild(),
      ]);
      browser = await launchBrowser();
      const page = await browser.newPage();
      await page.goto(sites[0].url);
      await page.getByLabel("Mode").selectOption("markdown");
      await page.getByLabel("Prefix").fill("@@");
      await page.locator(".tag-menu summary").click();
      await page.getByLabel("italic").uncheck();
      await page.getByRole("textbox", { name: "Source" }).press("Control+a");
      await page.keyboard.insertText(TEXT);
      await page.locator(".preview strong em").waitFor();
      await page.getByRole("button", { name: "Share" }).click();
      await page.waitForURL(/#v1=/);
      fragment = new URL(page.url()).hash;
      saved = await page.evaluate(() => Object.entries(localStorage));
    }, 240_000);
    afterAll(() => Promise.all([browser?.close(), ...(sites ?? []).map((site) => site.close())]));

    test("made a link that opens whole", async () => {
      const page = await browser.newPage();
      await page.goto(sites[1].url + fragment);
      expect(await shownBy(page)).toEqual([TEXT, "markdown", "@@", 1]);
    });

    test("saved a text that opens whole", async () => {
      const page = await browser.newPage();
      await page.addInitScript(
        (all) => all.forEach((entry) => localStorage.setItem(...entry)),
        saved,
      );
      await page.goto(sites[1].url);
      expect(await shownBy(page)).toEqual([TEXT, "markdown", "@@", 1]);
    });
  });
