// The chat example as the manual has it, in a browser, with a server that answers bit by bit.

import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../packages/playground/test/support/browser";
import { pages, root } from "./pages";

const { code } = pages
  .find(({ path }) => path === "docs/chat.md")
  .blocks.find(({ code }) => code.includes("fetch("));

const MOUNT = `
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
const question = location.search.slice(1);
createRoot(document.querySelector("main")).render(<StrictMode><Answer question={question} /></StrictMode>);`;

const FIRST = "Press $$key(Esc)$$ for \\(x^2\\), 海.\n\n```python\ndef tide():\n    ret";
const REST = "urn 1\n```\n\n\\[\\frac{a}{b}\\]";

describeInBrowser("the chat example", () => {
  let browser, server, page, sendRest;
  const errors = [];

  beforeAll(async () => {
    const [{ text: script }] = buildSync({
      stdin: { contents: code + MOUNT, loader: "tsx", resolveDir: root },
      tsconfig: `${root}/tsconfig.json`,
      jsx: "automatic",
      bundle: true,
      write: false,
      define: { "process.env.NODE_ENV": '"development"' },
    }).outputFiles;
    const rest = new Promise((resolve) => (sendRest = resolve));
    server = createServer(async (request, response) => {
      if (request.url === "/page.js") return response.end(script);
      if (request.url !== "/chat") {
        response.setHeader("content-type", "text/html");
        return response.end('<!doctype html><main></main><script src="/page.js"></script>');
      }
      // Strict Mode aborts the first request.
      const question = await request.toArray().catch(() => []);
      if (question.join("") === "broken") return response.writeHead(500).end();
      response.setHeader("x-content-type-options", "nosniff");
      // One byte at a time, which cuts a character too.
      for (const byte of Buffer.from(FIRST)) {
        await new Promise((done) => response.write(Buffer.of(byte), done));
      }
      await rest;
      response.end(REST);
    });
    await new Promise((done) => server.listen(0, "127.0.0.1", done));
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  const ask = (question) => page.goto(`http://127.0.0.1:${server.address().port}/?${question}`);

  test("shows an answer as it arrives, with colours, formulae and its own tag", async () => {
    await ask("tides");
    await page.locator("pre.shiki[data-pending]", { hasText: "ret" }).waitFor();
    expect(await page.locator("p kbd").textContent()).toBe("Esc");
    expect(await page.locator("p").textContent()).toContain(", 海.");
    expect(await page.locator("p .katex msup").count()).toBe(1);
    expect(await page.locator("pre span", { hasText: /^def$/ }).getAttribute("style")).toContain(
      "color",
    );
    sendRest();
    await page.locator('[aria-busy="false"] .katex-display').waitFor();
    expect(await page.locator("pre").textContent()).toBe("def tide():\n    return 1");
    expect(await page.locator("[data-pending]").count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test("says so if the server fails", async () => {
    await ask("broken");
    expect(await page.getByRole("alert").textContent()).toBe("The server said 500");
  });
});
