import axe from "axe-core";
import { expect, test } from "vitest";
import { describeInBrowser } from "../../playground/test/support/browser";
import { servePage } from "./support/browser";

describeInBrowser("the example", () => {
  const open = servePage("example");

  test("replays an answer whose text drives a widget, and stops another, with no network", async () => {
    const { page, foreign } = await open({ viewport: { width: 320, height: 640 } });
    await page.getByRole("button", { name: "Widget" }).click();
    expect(await page.locator("output").textContent()).toBe("$33.04");
    await page.getByRole("slider").fill("25");
    await page.getByRole("button", { name: "Math" }).click();
    await page.locator(".katex-display").first().waitFor();
    await page.getByRole("button", { name: "Stop" }).click();
    await expect.poll(() => page.locator('[aria-busy="false"]').count()).toBe(2);
    expect(await page.locator("output").textContent()).toBe("$35.00");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await page.evaluate(axe.source);
    expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);
    expect(foreign).toEqual([]);
  });
});
