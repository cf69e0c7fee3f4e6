// The example's page, through each of the tools that can build it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { parse } from "parse5";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { yume } from "../../cli/test/support/command";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";
import { buildWithAstro, describeWithAstro } from "../../remark/test/support/astro";
import { copyOfSite } from "../../vitepress/scripts/copy-site";

const EXAMPLE = new URL("../example/", import.meta.url);
const read = (name) => readFileSync(new URL(name, EXAMPLE), "utf8");

function rendered(...flags) {
  const { stdout, stderr } = yume(["render", "guide.md", ...flags], {
    cwd: fileURLToPath(EXAMPLE),
  });
  expect(stderr).toBe("");
  return stdout;
}

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

/** Hosts differ in how they colour code and name an image's file, and in the lines that ids count. */
function contentOf(html) {
  function outline(node) {
    if (node.nodeName === "pre") return `<pre>${textOf(node).trim()}`;
    if (!node.tagName) return (node.value ?? "").trim() || [];
    const kept = node.attrs.filter(({ name }) =>
      /^(?:class|href|id|for|name|checked|alt|data-title)$/.test(name),
    );
    const attributes = kept
      .map(({ name, value }) => `${name}=${value.replace(/tag-[\d-]+$/, "")}`)
      .sort();
    return [[node.tagName, ...attributes].join(" "), ...node.childNodes.flatMap(outline), "/"];
  }
  const body = parse(html).childNodes.at(-1).childNodes.at(-1);
  return body.childNodes.flatMap(outline);
}

test("the command gives every part of the page", () => {
  expect(contentOf(rendered())).toEqual(
    expect.arrayContaining([
      "div class=yume-tabs",
      "div class=yume-cards",
      "div class=yume-steps",
      "wick",
      "div class=yume-code data-title=lamp.config.js",
      "a href=#climb-the-tower",
      "This is version 2.10, from the harbour office. High tide is at",
      "06:12",
      "There are 112.",
      "h2 id=setup",
    ]),
  );
});

test("Vite gives the same", async () => {
  const site = copyOfSite(EXAMPLE, {
    "vite.config.js": read("vite.config.js").replace(
      "plugins:",
      'build: { ssr: "guide.md" }, plugins:',
    ),
  });
  onTestFinished(site.remove);
  await site.build("vite/bin/vite.js");
  const { html } = await import(pathToFileURL(join(site.folder, "dist/guide.js")).href);
  expect(contentOf(html)).toEqual(contentOf(rendered()));
});

describeWithAstro("Astro", () => {
  test("gives the same", async () => {
    const site = copyOfSite(new URL("../../remark/example", import.meta.url), {
      "astro.config.js": `
        import { unified } from "@astrojs/markdown-remark";
        import remarkYume from "@yume-dsl/remark";
        import config from "./yume.config.js";
        const plugin = [remarkYume, { tags: config.tags, ...config.markdown }];
        export default { markdown: { processor: unified({ remarkPlugins: [plugin] }) } };`,
      "yume.config.js": read("yume.config.js"),
      ...Object.fromEntries(
        ["guide.md", "parts/climb.md", "parts/light.svg"].map((name) => [
          `src/pages/${name}`,
          read(name),
        ]),
      ),
    });
    onTestFinished(site.remove);
    await buildWithAstro(site);
    const html = readFileSync(join(site.folder, "dist/guide/index.html"), "utf8");
    expect(contentOf(html)).toEqual(contentOf(rendered()));
    expect(html).toMatch(/<img [^>]*src="\/_astro\/light\./);
  }, 240_000);
});

describeInBrowser("in a browser", () => {
  let browser, html;
  beforeAll(async () => {
    browser = await launchBrowser();
    // What a page needs around a document, and has when Vite builds it.
    html = rendered("--standalone")
      .replace("<html>", '<html lang="en">')
      .replace(/<body [^>]*>/, "$&<main>")
      .replace("</body>", "</main>$&");
  });
  afterAll(() => browser.close());

  async function open(options) {
    const page = await browser.newPage(options);
    await page.setContent(html);
    return page;
  }

  test("with scripts off, each set of tabs works on its own, by mouse and by keyboard", async () => {
    const page = await open({ javaScriptEnabled: false });
    const shown = async () =>
      (await page.locator(".yume-tab-panel:visible").allInnerTexts()).map((text) => text.trim());
    expect(await shown()).toEqual(["npm install lamp", "The lamp is off."]);
    await page.getByText("pnpm", { exact: true }).first().click();
    expect(await shown()).toEqual(["pnpm add lamp", "The lamp is off."]);

    await page.keyboard.press("ArrowRight");
    expect(await shown()).toEqual(["Copy the wick into your project.", "The lamp is off."]);
    expect(await page.locator(":focus-visible + label").innerText()).toBe("By hand");
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").innerText()).toBe("wick");
    while ((await page.locator("input:focus").count()) === 0) await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await shown()).toEqual(["Copy the wick into your project.", "The lamp is on.1"]);

    await page.emulateMedia({ media: "print" });
    expect(await shown()).toHaveLength(5);
  });

  test("all of a card is its link, but for a link in it", async () => {
    const page = await open();
    const hrefAt = (locator) =>
      locator.evaluate((element) => {
        element.scrollIntoView();
        const { right, bottom } = element.getBoundingClientRect();
        return element.ownerDocument.elementFromPoint(right - 8, bottom - 8).href;
      });
    expect(await hrefAt(page.locator(".yume-card").last())).toBe("https://example.org/tides");
    expect(await hrefAt(page.getByText("the pier"))).toBe("https://example.org/pier");
  });

  test.each([
    ["light", 1280],
    ["dark", 1280],
    ["light", 320],
    ["dark", 320],
  ])("axe finds no violation, in %s at %d px", async (colorScheme, width) => {
    const page = await open({ colorScheme, viewport: { width, height: 700 } });
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
    ).toEqual([]);
    expect(passes.find(({ id }) => id === "label").nodes).toHaveLength(5);
    expect(await page.evaluate(() => globalThis.document.documentElement.scrollWidth)).toBe(width);
  });
});
