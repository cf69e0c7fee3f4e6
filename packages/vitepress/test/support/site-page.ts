import { expect, onTestFinished } from "vitest";

/** Opens a page of a VitePress site, and fails the test if it complains, as Vue does of a mismatch. */
export async function openSitePage(browser, url, { colorScheme = "light", hasIcon = true } = {}) {
  const page = await browser.newPage({ colorScheme });
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    // The browser asks for this file unless the site names an icon.
    if (!hasIcon && message.location().url.endsWith("favicon.ico")) return;
    complaints.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  await page.waitForFunction("document.querySelector('#app').__vue_app__");
  return page;
}
