import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../packages/playground/test/support/browser";
import { openSitePage } from "../../packages/vitepress/test/support/site-page";
import { entryPoints } from "../.vitepress/entry-points.js";
import { exportListOf, root } from "./pages";

const BASE = "/manual/";
const outDir = mkdtempSync(join(tmpdir(), "yume-manual-"));
const read = (path) => readFileSync(join(outDir, path), "utf8");

beforeAll(async () => {
  // Under Vitest's variables a site would be built for tests.
  const env = { PATH: process.env.PATH, SITE_BASE: BASE };
  const run = (folder, tool, ...args) =>
    promisify(execFile)(join(root, folder, "node_modules/.bin", tool), args, {
      cwd: join(root, folder),
      env,
    });
  await Promise.all([run(".", "vite", "build", "packages/playground"), run("docs", "typedoc")]);
  await run("docs", "vitepress", "build", "--outDir", outDir);
}, 360_000);
afterAll(() => rmSync(outDir, { recursive: true }));

test("every link leads to a file of the site, and to a place in it", () => {
  const paths = readdirSync(outDir, { recursive: true }).filter((path) => path.endsWith(".html"));
  const links = paths.flatMap((path) =>
    Array.from(read(path).matchAll(/<a [^>]*?href="([^"]*)"/g), ([, href]) => {
      return new URL(href, `http://site${BASE}${path}`).href;
    }),
  );
  const ours = [...new Set(links)]
    .map((href) => new URL(href))
    .filter(({ host }) => host === "site");
  const broken = ours.filter(({ pathname, hash }) => {
    const path = pathname.replace(/\/$/, "/index.html").slice(BASE.length);
    if (!pathname.startsWith(BASE) || !existsSync(join(outDir, path))) return true;
    return hash !== "" && !read(path).includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  });
  expect(ours.length).toBeGreaterThan(1000);
  expect(broken.map(String)).toEqual([]);
});

test.each(entryPoints)("the reference has every export of $specifier", ({ specifier, page }) => {
  const names = readFileSync(exportListOf(specifier), "utf8").match(/\w+$/gm);
  const headings = read(page.replace(/\.md$/, ".html")).match(/(?<=<h3 [^>]*>(?:<s>)?)\w+/g);
  expect(headings.toSorted()).toEqual(names.toSorted());
});

describeInBrowser("the manual's site", () => {
  let server, browser;

  beforeAll(async () => {
    const options = { configFile: false, base: BASE, build: { outDir } };
    server = await preview({ ...options, preview: { host: "127.0.0.1", port: 0 } });
    browser = await launchBrowser();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  const open = (path) => openSitePage(browser, server.resolvedUrls.local[0] + path);

  test.each([1280, 360])("has a front page that fits %i pixels, with tabs", async (width) => {
    const page = await open("");
    await page.setViewportSize({ width, height: 800 });
    await page.locator(".yume-tip b").waitFor();
    await page.locator("label", { hasText: "The component" }).click();
    await page.getByText("defineTag").waitFor();
    const overflowing = await page
      .locator(width > 1000 ? "html, pre" : "html")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
    expect(overflowing).toBe(0);
  });

  test("leads from the front page to a guide, a reference page and the API", async () => {
    const page = await open("");
    await page.getByRole("link", { name: "A chat" }).click();
    await page.locator(".VPSidebar").getByRole("link", { name: "Markdown", exact: true }).click();
    await page.getByRole("link", { name: "MarkdownOptions" }).click();
    await page.waitForURL("**/docs/api/render/markdown.html#markdownoptions");
    await page.getByRole("cell", { name: /GitHub.*Default: false/ }).waitFor();
  });

  test("shows braces in code as they are", async () => {
    const page = await open("docs/vitepress.html");
    expect(await page.locator("td code").allTextContents()).toContain("{{ … }}");
  });

  test("has the playground, which shares its theme and leads back", async () => {
    const page = await open("docs/guide-chat.html");
    await page.locator(".VPNavBarAppearance").getByRole("switch").click();
    await page.locator(".VPNavBarMenu").getByRole("link", { name: "Playground" }).click();
    await page.getByRole("textbox", { name: "Source" }).press("Control+a");
    await page.keyboard.insertText("$$bold(Hello)$$");
    await expect
      .poll(() => page.locator(".preview").innerHTML(), { timeout: 15_000 })
      .toContain("<strong>Hello</strong>");
    expect(await page.locator("html").getAttribute("class")).toBe("dark");
    await page.getByRole("link", { name: "Manual" }).click();
    await page.getByRole("heading", { name: "Markdown with components" }).waitFor();
  });
});
