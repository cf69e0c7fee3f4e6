import { expect, onTestFinished } from "vitest";

/** Opens a page of a VitePress site, and fails the test if it complains, as Vue does of a mismatch. */
export async function openSitePage(browser, url, colorScheme = "light") {
  const page = await browser.newPage({ colorScheme });
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (!message.location().url.endsWith("favicon.ico")) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  await page.waitForFunction("document.querySelector('#app').__vue_app__");
  return page;
}
