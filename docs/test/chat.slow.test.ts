// The manual's chats as it has them, in a browser.

import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { compile } from "svelte/compiler";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../packages/playground/test/support/browser";
import { pages, root } from "./pages";

const { blocks } = pages.find(({ path }) => path === "docs/chat.md");
const exampleWith = (text) => blocks.find(({ code }) => code.includes(text)).code;

const PROGRAMS = {
  sdk: `${exampleWith("useChat()")}
    import { createRoot } from "react-dom/client";
    createRoot(document.querySelector("#app")).render(<Chat />);`,
  svelte: `${compile(exampleWith("use:mountAnswer"), { name: "Reply" }).js.code}
    import { mount, unmount } from "svelte";
    import { proxy } from "svelte/internal/client";
    window.props = proxy({ text: "", busy: true });
    const reply = mount(Reply, { target: document.querySelector("#app"), props: window.props });
    window.remove = () => unmount(reply);`,
};

const bundle = (contents) =>
  buildSync({
    stdin: { contents, loader: "tsx", resolveDir: `${root}/docs` },
    tsconfig: `${root}/tsconfig.json`,
    alias: { "@yume-dsl/chat/style.css": `${root}/packages/chat/src/style.css` },
    loader: { ".css": "empty" },
    external: ["shiki"],
    jsx: "automatic",
    bundle: true,
    format: "esm",
    write: false,
    define: { "process.env.NODE_ENV": '"development"' },
  }).outputFiles[0].text;

/** The AI SDK's protocol. The answer never ends. */
const EVENTS = [
  { type: "start" },
  { type: "text-start", id: "0" },
  ...["It turns ", "at **no", "on"].map((delta) => ({ type: "text-delta", id: "0", delta })),
];

describeInBrowser("the manual's chat", () => {
  let browser, server, page;
  const errors = [];

  beforeAll(async () => {
    server = createServer(({ url }, response) => {
      if (url === "/api/chat") {
        response.setHeader("content-type", "text/event-stream");
        return response.write(EVENTS.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(""));
      }
      const [, name, ending] = /^\/(\w*)(.*)/.exec(url);
      response.setHeader("content-type", ending === ".js" ? "text/javascript" : "text/html");
      response.end(
        ending === ".js"
          ? bundle(PROGRAMS[name])
          : `<!doctype html><div id="app"></div><script type="module" src="/${name}.js"></script>`,
      );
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

  const open = (name) => page.goto(`http://127.0.0.1:${server.address().port}/${name}`);

  test("with the AI SDK shows an answer as it arrives, and keeps its markup after Stop", async () => {
    await open("sdk");
    await page.getByLabel("Message").fill("When?");
    await page.keyboard.press("Enter");
    await page.locator('[aria-busy="true"] strong', { hasText: "noon" }).waitFor();
    await page.getByRole("button", { name: "Stop" }).click();
    expect(await page.locator('[aria-busy="false"] p').innerHTML()).toBe(
      "It turns at <strong>noon</strong>",
    );
    expect(errors).toEqual([]);
  });

  test("in Svelte follows its props, and goes with its component", async () => {
    await open("svelte");
    await page.evaluate(() => (window.props.text = "At **noon"));
    await page.locator('[aria-busy="true"] strong').waitFor();
    await page.evaluate(() => (window.props.busy = false));
    await page.locator('[aria-busy="false"] strong').waitFor();
    await page.evaluate(() => window.remove());
    expect(await page.locator(".yume-answer").count()).toBe(0);
    expect(errors).toEqual([]);
  });
});
