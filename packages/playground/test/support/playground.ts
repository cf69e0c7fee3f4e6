import { deflateSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { CHROMIUM, launchBrowser } from "../../scripts/chromium";
import { FIREFOX, launchFirefox } from "../../scripts/firefox";
import { describeWith } from "./browser";

const SCREENS = { desktop: { width: 1280, height: 720 }, phone: { width: 320, height: 600 } };

/** A document of version 1. Any document of version 2 has `docs`. */
const documentWith = (text, rest) => ({
  text,
  mode: "tags",
  prefix: "$$",
  shorthand: false,
  off: [],
  ...(rest?.docs && { ownTags: [] }),
  ...rest,
});
const versionOf = (rest) => (rest?.docs ? 2 : 1);

export const savedWith = (text, rest) =>
  JSON.stringify({ version: versionOf(rest), ...documentWith(text, rest) });
export const linkTo = (text, rest) =>
  `#v${versionOf(rest)}=${deflateSync(JSON.stringify(documentWith(text, rest))).toString("base64url")}`;
export const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 25 });

/** What a visitor can do and see in one tab. */
export function visitorOf(page) {
  const source = () => page.getByRole("textbox", { name: "Source" });
  const button = (name) => page.getByRole("button", { name });
  const entries = (list) => page.getByRole("list", { name: list }).locator(".entry span");
  async function choose(list, name) {
    await button("Drafts and samples").click();
    await entries(list).filter({ hasText: name }).click();
  }
  return {
    page,
    source,
    button,
    tab: (name) => page.getByRole("tab", { name }),
    text: () => source().textContent(),
    preview: () => page.locator(".preview").textContent(),
    previewHtml: () => page.locator(".preview").innerHTML(),
    notice: () => page.getByRole("status").textContent(),
    setMode: (mode) => page.getByLabel("Mode").selectOption(mode),
    follow: (fragment) => page.evaluate((hash) => (location.hash = hash), fragment),
    openSample: (name) => choose("Samples", name),
    openDraft: (name) => choose("Your drafts", name),
    async type(text) {
      await source().press("Control+End");
      await page.keyboard.type(text);
    },
    /** In Firefox, `fill` sets a value in a way that React does not notice. */
    async retype(label, text) {
      await page.getByRole("textbox", { name: label, exact: true }).press("Control+a");
      await page.keyboard.type(text);
    },
    async reload() {
      await page.reload();
      await page.locator(".preview").waitFor();
    },
    async drafts() {
      await button("Drafts and samples").click();
      await button("New draft").waitFor();
      const titles = await entries("Your drafts").allTextContents();
      await page.keyboard.press("Escape");
      return titles.toSorted();
    },
    async selection() {
      await source().focus();
      return page.evaluate(() => getSelection().toString());
    },
  };
}

/**
 * Runs tests in a setting such as "Firefox dark phone". `body` gets `open`, which starts a visit with
 * empty storage. Any error in the page fails the test, and so does a request to another site.
 */
export function describeIn(setting, name, getUrl, body) {
  const [browserName, colorScheme, screen] = setting.split(" ");
  const isFirefox = browserName === "Firefox";

  describeWith([isFirefox ? FIREFOX : CHROMIUM], `${name}, in ${setting}`, () => {
    let browser;
    const complaints = [];

    beforeAll(async () => {
      browser = await (isFirefox ? launchFirefox(colorScheme) : launchBrowser());
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      expect(complaints.splice(0)).toEqual([]);
    });

    async function openTab(context, { fragment = "", before, url = getUrl() } = {}) {
      const page = await context.newPage();
      page.setDefaultTimeout(15_000);
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on(
        "console",
        (message) => message.type() === "error" && complaints.push(message.text()),
      );
      page.on("request", (request) => {
        const { protocol, origin } = new URL(request.url());
        if (protocol !== "data:" && origin !== new URL(url).origin) complaints.push(request.url());
      });
      if (before) await page.addInitScript(before);
      await page.goto(url + fragment);
      await page.locator(".preview").waitFor();
      return { ...visitorOf(page), openTab: (options) => openTab(context, options) };
    }

    async function open({ saved, permissions, ...options } = {}) {
      const emulated = isFirefox ? {} : { colorScheme, hasTouch: screen === "phone", permissions };
      const context = await browser.newContext({ viewport: SCREENS[screen], ...emulated });
      if (saved) {
        const page = await context.newPage();
        await page.goto(`${getUrl()}moon.svg`);
        await page.evaluate((value) => localStorage.setItem("yume-playground", value), saved);
        await page.close();
      }
      return openTab(context, options);
    }

    body({ open, complaints, isDark: colorScheme === "dark" });
  });
}

/** Each pair of a browser, a colour scheme and a screen is in one of these. */
export const SETTINGS = [
  "Chromium light desktop",
  "Chromium dark phone",
  "Firefox dark desktop",
  "Firefox light phone",
];
