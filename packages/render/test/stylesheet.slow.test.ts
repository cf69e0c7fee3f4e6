import { renderHtml, stylesheet } from "@yume-dsl/render";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";

const COLOURS = { light: "rgb(26, 95, 208)", dark: "rgb(130, 180, 255)" };

/** Minifiers move media queries to the end. */
const [SYSTEM_RULE] = /@media \(prefers-color-scheme[^]*?\n\}/.exec(stylesheet);

describeInBrowser("the stylesheet", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  test.each([
    ["light", "", "", "light"],
    ["dark", "", "", "dark"],
    ["light", 'class="dark"', "", "dark"],
    ["light", 'data-theme="dark"', "", "dark"],
    ["dark", 'data-theme="light"', "", "light"],
    ["dark", 'class="light"', "", "light"],
    ["dark", 'data-theme="auto"', "", "dark"],
    ["light", 'class="dark"', 'data-theme="light"', "light"],
    ["dark", 'data-theme="light"', 'class="dark"', "dark"],
  ])("on a %s system, in <html %s><div %s>, is %s", async (colorScheme, outer, inner, expected) => {
    const page = await browser.newPage({ colorScheme });
    await page.setContent(
      `<html ${outer}><style>${stylesheet}${SYSTEM_RULE}</style><div ${inner}>${renderHtml("$$info(a)$$")}`,
    );
    const colour = await page.$eval(
      ".yume-title",
      (title) => globalThis.getComputedStyle(title).color,
    );
    expect(colour).toBe(COLOURS[expected]);
  });
});
