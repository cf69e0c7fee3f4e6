import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { sourceAliases } from "../../../playground/source-aliases";
import { DEVELOPMENT_BUILDS, launchBrowser } from "../../../playground/test/support/browser";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

export const storedAnswer = (name) =>
  readFileSync(pathOf(`../../example/answers/${name}.md`), "utf8");

/** Builds a folder of this package and serves it. Gives the function that opens it in a new page. */
export function servePage(folder) {
  const outDir = mkdtempSync(join(tmpdir(), "yume-chat-"));
  let browser, server;
  beforeAll(async () => {
    const config = {
      root: pathOf(`../../${folder}`),
      logLevel: "error",
      define: DEVELOPMENT_BUILDS,
      resolve: { alias: sourceAliases, dedupe: ["react", "vue"] },
      // A font in a `data:` URL would need a wider policy.
      build: { outDir, minify: false, assetsInlineLimit: 0, rollupOptions: { onwarn() {} } },
    };
    await build(config);
    server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true });
  });

  /** No request leaves the server. The test fails if the page warns, unless it takes the warnings. */
  return async function open({ policy, ...options } = {}) {
    const [url] = server.resolvedUrls.local;
    const page = await browser.newPage({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const [warnings, requests, foreign] = [[], [], []];
    page.on("pageerror", (error) => warnings.push(error.message));
    page.on(
      "console",
      (message) => ["warning", "error"].includes(message.type()) && warnings.push(message.text()),
    );
    await page.route("**", async (route) => {
      const asked = route.request().url();
      (asked.startsWith(url) ? requests : foreign).push(asked);
      if (!asked.startsWith(url) || asked.endsWith(".ico")) return route.fulfill({ status: 204 });
      if (asked !== url || !policy) return route.continue();
      const response = await route.fetch();
      return route.fulfill({
        response,
        headers: { ...response.headers(), "content-security-policy": policy },
      });
    });
    await page.goto(url);
    onTestFinished(async () => {
      await page.close();
      expect(warnings).toEqual([]);
    });
    return { page, warnings, requests, foreign };
  };
}
