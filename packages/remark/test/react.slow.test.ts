import { fileURLToPath } from "node:url";
import { compile } from "@mdx-js/mdx";
import remarkYume from "@yume-dsl/remark";
import { stylesheet } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import {
  describeInBrowser,
  DEVELOPMENT_BUILDS,
  launchBrowser,
} from "../../playground/test/support/browser";

const TABS = ":::tabs\n:::tab[a]\none\n:::\n:::tab[b]\ntwo\n:::\n:::";

const PAGES = {
  MDX: async () =>
    String(
      await compile(TABS, { remarkPlugins: [[remarkYume, { tags: docsTags, ...docsMarkdown }]] }),
    ),
  "react-markdown": async () => `
    import remarkYume from "@yume-dsl/remark";
    import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
    import Markdown from "react-markdown";
    const remarkPlugins = [[remarkYume, { tags: docsTags, ...docsMarkdown }]];
    const MDXContent = () => createElement(Markdown, { remarkPlugins }, ${JSON.stringify(TABS)});`,
};

describeInBrowser("with React in the browser", () => {
  test.each(Object.keys(PAGES))("the tabs of %s can be switched", async (host) => {
    const contents = `${await PAGES[host]()}
      import { createElement } from "react";
      import { createRoot } from "react-dom/client";
      createRoot(document.querySelector("main")).render(createElement(MDXContent));`;
    const resolveDir = fileURLToPath(new URL(".", import.meta.url));
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      write: false,
      define: DEVELOPMENT_BUILDS,
    });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setContent(`<style>${stylesheet}</style><main></main>`);
    await page.addScriptTag({ content: outputFiles[0].text });

    const shown = () => page.locator(".yume-tab-panel:visible").allInnerTexts();
    expect(await page.getByLabel("a").isChecked()).toBe(true);
    await page.getByText("b", { exact: true }).click();
    expect(await shown()).toEqual(["two"]);
    await page.keyboard.press("ArrowLeft");
    expect([await shown(), errors]).toEqual([["one"], []]);
  });
});
