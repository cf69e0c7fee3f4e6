import { existsSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CHROMIUM } from "../../playground/scripts/chromium";
import { describeWith } from "../../playground/test/support/browser";
import { CODE_SERVER, startCodeServer } from "./support/code-server";

/** What the light theme gives a tag's name, plain text, and a keyword of TypeScript. */
const [NAME, PLAIN, KEYWORD] = ["rgb(128, 0, 0)", "rgb(59, 59, 59)", "rgb(0, 0, 255)"];

const LOG = `# Harbour log

A $$italic(fair)$$ wind, and a $$blod(full)$$ moon.

$$info(Tides)*
High water is at **six**, and $h = 4.2$ metres.
*end$$

$$code(ts | tides.ts)%
const next = last + 745;
%end$$

`;

const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 200 });

describeWith([CODE_SERVER, CHROMIUM], "the .vsix in code-server", () => {
  let server;
  beforeAll(async () => void (server = await startCodeServer()));
  afterAll(() => server?.stop());

  function viewOf(page) {
    const editor = page.locator(".editor-instance .monaco-editor").first();
    return {
      colorOf: (word) =>
        editor
          .locator(".view-line span span", { hasText: word })
          .first()
          .evaluate((each) => getComputedStyle(each).color),
      // The editor keeps its lines in any order, and writes spaces as no-break ones.
      text: () =>
        editor.locator(".view-line").evaluateAll((lines) =>
          lines
            .sort((a, b) => a.offsetTop - b.offsetTop)
            .map((line) => line.textContent.replaceAll("\u00a0", " "))
            .join("\n"),
        ),
      errors: () => editor.locator(".squiggly-error").count(),
      preview: page.frameLocator("iframe.webview").frameLocator("#active-frame"),
    };
  }

  test(
    "Markdown has colours, a diagnostic, a completion, a fix and the preview",
    { timeout: 240_000 },
    async () => {
      const { page, open, run } = await server.openFolder("harbour", { "log.md": LOG });
      const { colorOf, text, errors, preview } = viewOf(page);
      await open("log.md");
      await eventually(errors).toBe(1);
      await eventually(() => Promise.all(["italic", "info", "wind", "const"].map(colorOf))).toEqual(
        [NAME, NAME, PLAIN, KEYWORD],
      );

      await run("Markdown: Open Preview to the Side");
      await preview.locator("em", { hasText: "fair" }).waitFor();
      expect(await preview.locator(".yume-info > .yume-title").textContent()).toBe("Tides");
      expect(
        await preview
          .locator(".yume-info")
          .evaluate((box) => getComputedStyle(box).borderLeftWidth),
      ).toBe("4px");
      expect(await preview.locator(".yume-info .katex, .yume-code .hljs-keyword").count()).toBe(2);

      await page.locator(".editor-instance .view-line").first().click();
      await run("View: Toggle Primary Side Bar Visibility");
      await page.keyboard.press("Control+End");
      await page.keyboard.type("$$co", { delay: 100 });
      const offer = page.locator(".suggest-widget .monaco-list-row", {
        hasText: /collapse.*block/,
      });
      await offer.waitFor();
      // `SCREENSHOT=docs/editors.png` renews the picture in the manual.
      if (process.env.SCREENSHOT) {
        await page.mouse.move(900, 500);
        await page.waitForTimeout(2000);
        await page.screenshot({ path: process.env.SCREENSHOT });
      }
      await offer.click();
      await eventually(text).toContain("$$collapse(title)*");
      await page.keyboard.type("More");
      await page.keyboard.press("Tab");
      await page.keyboard.type("Hidden");
      await eventually(text).toContain("$$collapse(More)*\nHidden\n*end$$");
      await preview.locator("summary", { hasText: "More" }).waitFor();

      await page.keyboard.press("Escape");
      await eventually(errors).toBe(1);
      await page.keyboard.press("F8");
      await page.locator(".marker-widget", { hasText: "Did you mean `bold`?" }).waitFor();
      await page.keyboard.press("Escape");
      await page.keyboard.press("Control+.");
      await page.locator(".action-widget", { hasText: "Change to bold" }).waitFor();
      await page.keyboard.press("Enter");
      await eventually(errors).toBe(0);
      await preview.locator("strong", { hasText: "full" }).waitFor();
      await page.close();
    },
  );

  test(
    "the preview loads images in tags, and knows each tag's line",
    { timeout: 240_000 },
    async () => {
      const { page, open, run } = await server.openFolder("pictures", {
        "img/a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
        "a.md": "$$bold(![c](/img/a.svg))$$ $$image(/img/a.svg | d)$$\n\n$$info(T)*\nb\n*end$$\n",
      });
      const { preview } = viewOf(page);
      await open("a.md");
      await run("Markdown: Open Preview to the Side");
      expect(await preview.locator(".yume-info.code-line").getAttribute("data-line")).toBe("2");
      await eventually(() =>
        preview.locator("img").evaluateAll((images) => images.map((image) => image.naturalWidth)),
      ).toEqual([30, 30]);
      await page.close();
    },
  );

  test("a config is run only once the workspace is trusted", { timeout: 240_000 }, async () => {
    const tagsSaying = (words) =>
      `export default { shout: { forms: ["inline"], render: (): string => "${words}" } };`;
    const { page, path, write, open, run } = await server.openFolder("custom", {
      "yume.config.ts": `import { writeFileSync } from "node:fs"; import tags from "./tags";
        writeFileSync(__dirname + "/ran", "");
        export default { tags, syntax: { tagPrefix: "@@" } };`,
      "tags.ts": tagsSaying("Ahoy"),
      "a.md": "$$blod(a)$$ $$bold(standard)$$ @@shout(b)@@",
      "b.yume": "$$code(ts)% \nconst a = 1;\n%end$$ \n@@italic(c)@@ $$blod(d)$$",
    });
    const { colorOf, errors, preview } = viewOf(page);
    await open("b.yume");
    await eventually(errors).toBe(1);
    await eventually(() => Promise.all(["code", "const", "italic"].map(colorOf))).toEqual([
      NAME,
      KEYWORD,
      PLAIN,
    ]);
    await open("a.md");
    await run("Markdown: Open Preview to the Side");
    await preview.locator("strong", { hasText: "standard" }).waitFor();
    expect(existsSync(path("ran"))).toBe(false);

    await page.getByRole("button", { name: "Restricted Mode" }).click();
    await page
      .getByRole("button", { name: /^Trust/ })
      .first()
      .click();
    await page.getByText("You trust this folder").waitFor();
    await page
      .locator(".monaco-modal-editor-block")
      .getByRole("button", { name: /^Close/ })
      .click();
    await eventually(() => colorOf("shout")).toBe(NAME);
    await eventually(errors).toBe(0);
    await preview.getByText("Ahoy").waitFor();
    write("tags.ts", tagsSaying("Avast"));
    await preview.getByText("Avast").waitFor();
    await page.close();
  });
});
