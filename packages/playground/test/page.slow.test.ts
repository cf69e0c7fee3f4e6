import { deflateSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { serveBuild } from "../scripts/serve-build";
import frozen from "./fixtures/version-1.json";
import { describeInBrowser, launchBrowser } from "./support/browser";

const MODES = ["tags", "markdown-it", "markdown"];

const documentWith = (text, rest) => ({
  text,
  mode: "tags",
  prefix: "$$",
  shorthand: false,
  off: [],
  ...rest,
});
const savedWith = (text, rest) => JSON.stringify({ version: 1, ...documentWith(text, rest) });
const linkTo = (text, rest) =>
  `#v1=${deflateSync(JSON.stringify(documentWith(text, rest))).toString("base64url")}`;
const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 25 });

describeInBrowser("the built page", () => {
  let site, browser, page, complaints;

  beforeAll(async () => {
    [site, browser] = await Promise.all([serveBuild(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  afterEach(async () => {
    await page.context().close();
    expect(complaints).toEqual([]);
  });

  async function open({ saved, fragment = "", before, ...options } = {}) {
    const { origin } = new URL(site.url);
    const localStorage = saved ? [{ name: "yume-playground", value: saved }] : [];
    const storageState = { cookies: [], origins: saved ? [{ origin, localStorage }] : [] };
    page = await (await browser.newContext({ storageState, ...options })).newPage();
    page.setDefaultTimeout(15_000);
    complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await page.context().route(
      (url) => url.origin !== origin,
      (route) => (complaints.push(`Asked for ${route.request().url()}`), route.abort()),
    );
    if (before) await page.addInitScript(before);
    await page.goto(site.url + fragment);
    await page.locator(".preview").waitFor();
  }

  const source = () => page.getByRole("textbox", { name: "Source" });
  const button = (name) => page.getByRole("button", { name });
  const tab = (name) => page.getByRole("tab", { name });
  const preview = () => page.locator(".preview").textContent();
  const previewHtml = () => page.locator(".preview").innerHTML();
  const notice = () => page.getByRole("status").textContent();
  const stored = (key = "yume-playground") =>
    page.evaluate((key) => localStorage.getItem(key), key);
  const follow = (fragment) => page.evaluate((hash) => (location.hash = hash), fragment);

  async function type(text) {
    await source().press("Control+End");
    await page.keyboard.type(text);
  }

  async function selection() {
    await source().focus();
    return page.evaluate(() => getSelection().toString());
  }

  test("reads Markdown as the command does, and a footnote's link stays on the page", async () => {
    const text = "$a_1 * b_2$[^n]<br><b>\n\n> [!TIP]\n> c\n\n[^n]: d";
    await open({ saved: savedWith(text, { mode: "markdown" }) });
    expect(await page.locator(".preview .math-inline").textContent()).toBe("a_1 * b_2");
    expect(await page.locator(".preview .yume-tip").textContent()).toBe("Tipc");
    expect(await page.locator(".preview b").count()).toBe(0);
    await page.locator("[data-footnote-ref]").click();
    expect([page.url(), page.context().pages().length]).toEqual([site.url, 1]);
    expect(await page.locator("#user-content-fn-n").textContent()).toBe("d ↩");
  });

  test("shows what is typed, as a preview and as HTML, and keeps it over a reload", async () => {
    await open({ saved: savedWith("$$bold(a)$$") });
    await type(" < b");
    await eventually(previewHtml).toBe("<strong>a</strong> &lt; b");
    await tab("HTML").click();
    await eventually(() => page.getByRole("textbox", { name: "HTML" }).textContent()).toBe(
      "<strong>a</strong> &lt; b",
    );
    await page.reload();
    await eventually(preview).toBe("a < b");
  });

  test("saves the last key of a long text when the page is left at once", async () => {
    await open({ saved: savedWith("word ".repeat(20).concat("\n").repeat(1000)) });
    await type("!");
    await page.reload();
    expect(JSON.parse(await stored()).text.at(-1)).toBe("!");
  });

  test("every sample keeps its meaning under another prefix", async () => {
    await open();
    for (const index of ["0", "1", "3", "4"]) {
      await page.getByLabel("Prefix").fill("$$");
      await page.getByLabel("Sample").selectOption(index);
      const [firstLine] = (await source().innerText()).match(/A night|星見|Release|harbour log/);
      await eventually(preview).toContain(firstLine);
      const html = await previewHtml();
      expect(html).toMatch(/<ruby>.*yume-callout|yume-callout.*<ruby>/s);
      for (const prefix of ["@@", "#", "$&", "✦"]) {
        await page.getByLabel("Prefix").fill(prefix);
        expect(await source().textContent()).toContain(`*end${prefix}`);
        const written = prefix.replace("&", "&amp;");
        await eventually(previewHtml).toBe(html.split("$$").join(written));
      }
    }
  });

  test("the settings change how the text is read, and never the text", async () => {
    const text = "$$bold(a italic(b))$$ @@strike(c)@@ *d*";
    await open({ saved: savedWith(text) });
    await page.getByLabel("Shorthand").check();
    await eventually(previewHtml).toContain("<strong>a <em>b</em></strong>");
    await page.locator(".tag-menu summary").click();
    await page.getByLabel("bold").uncheck();
    await eventually(previewHtml).toMatch(/^a <em>b<\/em>/);
    await page.getByLabel("Prefix").fill("@@");
    await page.getByLabel("Mode").selectOption("markdown");
    await eventually(previewHtml).toBe(
      '<p><code class="language-math math-inline">bold(a italic(b))</code> <s>c</s> <em>d</em></p>',
    );
    const settings = { mode: "markdown", prefix: "@@", shorthand: true, off: ["bold"] };
    expect(await stored()).toBe(savedWith(text, settings));
  });

  test("a bad prefix is explained, and the last good one stays", async () => {
    await open({ saved: savedWith("$$bold(a)$$") });
    const reasons = { "": "empty", " ": "spaces", x: "name", "(": "already", "@@@@@": "at most" };
    for (const [prefix, reason] of Object.entries(reasons)) {
      await page.getByLabel("Prefix").fill(prefix);
      expect(await page.getByRole("alert").textContent()).toContain(reason);
    }
    await page.keyboard.press("Tab");
    expect(await page.getByLabel("Prefix").inputValue()).toBe("$$");
    expect(await previewHtml()).toBe("<strong>a</strong>");
  });

  test.each(MODES)("a token or node selects its source in the mode %s", async (mode) => {
    await open({ saved: savedWith("> 夢 `x`\n> $$bold(a $$italic(b)$$)$$ c", { mode }) });
    for (const [pane, name, expected] of [
      ["Tokens", "italic", "$$italic(b)$$"],
      ["Tree", "bold", "$$bold(a $$italic(b)$$)$$"],
    ]) {
      await tab(pane).click();
      await page.getByRole("treeitem", { name }).click();
      expect(await selection()).toBe(expected);
    }
  });

  test("a long tree has few elements, and the keyboard reaches all of it", async () => {
    await open({ saved: savedWith(`${"$$bold(a)$$\n".repeat(2000)}$$italic(last)$$`) });
    await tab("Tree").click();
    const tree = page.getByRole("tree");
    await tree.press("End");
    await page.getByRole("treeitem", { name: "last", selected: true }).waitFor();
    expect(await page.getByRole("treeitem").count()).toBeLessThan(100);
    await tree.press("ArrowLeft");
    await tree.press("ArrowLeft");
    await page.getByRole("treeitem", { name: "italic", expanded: false }).waitFor();
    await eventually(selection).toBe("$$italic(last)$$");
  });

  test.each(MODES)("scrolling a long preview shows every line in the mode %s", async (mode) => {
    const numbers = Array.from({ length: 120 }, (_, index) => String(index));
    const section = (n) =>
      `$$info(n${n}.)*\n${"word ".repeat(15)}\n*end$$\n${"word ".repeat(20)}\n\n`;
    await open({ saved: savedWith(numbers.map(section).join(""), { mode }) });
    expect(await preview()).not.toContain("n119.");
    const seen = new Set();
    for (const part of await page.locator(".part").all()) {
      await part.evaluate((element) => element.scrollIntoView());
      await eventually(() => part.evaluate(({ style }) => style.height)).toBe("");
      for (const title of await part.locator(".yume-title").allTextContents()) seen.add(title);
    }
    expect([...seen]).toEqual(numbers.map((n) => `n${n}.`));
  });

  test.each(MODES)("a replay grows to the whole text in the mode %s", async (mode) => {
    await open({ saved: savedWith(`$$bold(${"word ".repeat(12)}end)$$`, { mode }) });
    const whole = await previewHtml();
    await page.evaluate(() => {
      const preview = document.querySelector(".preview");
      const everything = { subtree: true, childList: true, characterData: true, attributes: true };
      window.frames_ = [];
      new MutationObserver(() => window.frames_.push(preview.innerHTML)).observe(
        preview,
        everything,
      );
    });
    await button("Replay").click();
    await eventually(() => page.evaluate(() => window.frames_.at(-1))).toBe(whole);
    await button("Replay").waitFor();
    const shown = await page.evaluate(() => window.frames_);
    expect(shown.some((html) => html.includes("word") && !html.includes(" end"))).toBe(true);
    if (mode !== "markdown-it") expect(shown.join("")).not.toContain("$");
    if (mode === "markdown") expect(shown.join("")).toContain("<strong data-pending");
  });

  test("Share copies a link that opens the same document", async () => {
    await open({ saved: frozen.saved, permissions: ["clipboard-read", "clipboard-write"] });
    const html = await previewHtml();
    await button("Share").click();
    await eventually(notice).toContain("Link copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.context().close();
    await open({ fragment: new URL(link).hash });
    expect(await previewHtml()).toBe(html);
  });

  test.each(["fragment", "saved"])("the frozen %s of version 1 opens", async (kind) => {
    await open({ [kind]: frozen[kind] });
    expect(await previewHtml()).toContain(
      "<h1>夢 🌙</h1>\n<p><strong>a <em>b</em></strong> @@strike",
    );
  });

  test("a link or a sample replaces the saved text only after an edit, with a way back", async () => {
    const saved = savedWith("mine");
    await open({ saved, fragment: linkTo("theirs") });
    expect(await preview()).toBe("theirs");
    await page.getByLabel("Shorthand").check();
    await page.getByLabel("Sample").selectOption("1");
    expect(await stored()).toBe(saved);
    await button("Back to my text").click();
    await eventually(preview).toBe("mine");

    await follow(linkTo("theirs"));
    await eventually(preview).toBe("theirs");
    await type("!");
    await eventually(stored).toBe(savedWith("theirs!"));
    expect(page.url()).toBe(site.url);
    await button("Bring back").click();
    expect(await stored()).toBe(saved);
  });

  test("a link that cannot be read gives a message and leaves the saved text", async () => {
    const saved = savedWith("mine");
    await open({ saved, fragment: frozen.fragment.slice(0, -9) });
    expect(await notice()).toContain("damaged");
    for (const [fragment, reason] of [
      ["#v2=abc", "newer"],
      [linkTo("a".repeat(3e6)), "limit"],
      ["#v1=%%%", "damaged"],
    ]) {
      await follow(fragment);
      await eventually(notice).toContain(reason);
    }
    expect([await preview(), await stored()]).toEqual(["mine", saved]);
  });

  test.each(["{", '{"version":2,"body":"mine"}'])("the saved value %s is kept", async (saved) => {
    await open({ saved });
    expect(await notice()).toContain("damaged, or from a newer");
    await type("!");
    await eventually(() => stored("yume-playground.unreadable")).toBe(saved);
  });

  test.each([
    ["full", () => localStorage.setItem("other", "x".repeat(5 * 2 ** 20 - 10))],
    [
      "forbidden",
      () =>
        Object.defineProperty(window, "localStorage", {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        }),
    ],
  ])("works, and says so, when storage is %s", async (_, before) => {
    await open({ before });
    await type("still here");
    await eventually(preview).toContain("still here");
    expect(await notice()).toContain("not being saved");
  });

  test("a shared document brings no script into the page, in any mode", async () => {
    const text = [
      "<script>window.ran = 1</script>",
      '<img src="moon.svg" onload="window.ran = 1">',
      '<iframe srcdoc="<script>parent.ran = 1</script>"></iframe>',
      "[a](javascript:window.ran=1) <javascript:window.ran=1>",
      "$$link(JaVa\tscript:window.ran=1 | a)$$",
      '$$image(moon.svg | " onload="window.ran=1)$$',
      "$$info(<svg onload=window.ran=1>)*\n<svg onload=window.ran=1>\n*end$$",
      '$$code("><script>window.ran=1</script>)%\n</pre><script>window.ran=1</script>\n%end$$',
    ].join("\n\n");
    await open();
    for (const mode of MODES) {
      await follow(linkTo(`${text}\n\nin ${mode}.`, { mode }));
      await eventually(preview).toContain(`in ${mode}.`);
      expect(await preview()).toContain("<script>window.ran = 1</script>");
      const active = page.locator(".preview").locator("script, iframe, svg, a, [onload]");
      expect(await active.count()).toBe(0);
    }
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test("its policy stops a handler that did get into the page", async () => {
    await open();
    await page.evaluate(() =>
      document.body.insertAdjacentHTML("beforeend", '<img src="moon.svg" onload="window.ran = 1">'),
    );
    await eventually(() => complaints.join()).toContain("Content Security Policy");
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    complaints.length = 0;
  });

  test("a link in the preview opens in a tab of its own", async () => {
    await open({ saved: savedWith("$$link(moon.svg | moon)$$") });
    const opening = page.context().waitForEvent("page");
    await page.getByRole("link", { name: "moon" }).click();
    await (await opening).waitForURL(/moon.svg$/);
    expect(page.url()).toBe(site.url);
  });

  test("Tab passes through the editor, and arrows move between the tabs", async () => {
    await open();
    await button("Share").press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Source");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowLeft");
    expect(await page.locator(':focus[aria-selected="true"]').textContent()).toBe("HTML");
  });

  test("fits a small phone, with its menu open, and follows a dark system", async () => {
    await open({ viewport: { width: 320, height: 568 }, colorScheme: "dark" });
    await button("Options").click();
    await page.locator(".tag-menu summary").click();
    const { width, background } = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      background: getComputedStyle(document.body).backgroundColor,
    }));
    expect([width, background]).toEqual([320, "rgb(21, 23, 28)"]);
  });
});
