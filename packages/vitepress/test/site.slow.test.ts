import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";
import { copyOfSite } from "../scripts/copy-site";
import { openSitePage } from "./support/site-page";

const EXAMPLE = new URL("../example", import.meta.url);
const VITEPRESS = "vitepress/bin/vitepress.js";

test("a dead link in a tag fails the build", async () => {
  const site = copyOfSite(EXAMPLE, { "lost.md": "$$info()*\n$$link(./gone.md | a)$$\n*end$$" });
  onTestFinished(site.remove);
  await expect(site.build(VITEPRESS)).rejects.toThrow(/dead link \.\/gone in file lost\.md/);
}, 120_000);

test.each([
  ["1", EXAMPLE],
  ["2", new URL("version-2", import.meta.url)],
])(
  "in VitePress %s, a heading's id has a tag's text once, and no language makes a raw body live",
  async (_, example) => {
    const languages = ["js-vue", "js-vue{1}", "js-vue:line-numbers", "js-vue-vue", "-vue"];
    const site = copyOfSite(example, {
      "page.md": [
        "## The $$bold(light)$$ $$link(https://a.org | *b* $$code(c)$$)$$",
        ...languages.map((language) => `$$code(${language})%\n{{1+1}}\n%end$$`),
        "::: code-group\n$$code(js-vue)%\n{{1+1}}\n%end$$\n:::",
      ].join("\n\n"),
    });
    onTestFinished(site.remove);
    await site.build(VITEPRESS);
    const html = readFileSync(join(site.folder, ".vitepress/dist/page.html"), "utf8");
    expect(/<h2 id="([^"]*)"/.exec(html)[1]).toBe("the-light-b-c");
    const code = html.match(/<pre.*?<\/pre>/gs).map((pre) => pre.replace(/<[^>]*>/g, ""));
    expect(code).toEqual(Array(6).fill("{{1+1}}"));
  },
  120_000,
);

describeInBrowser("a VitePress site", () => {
  // Over Vite's limit for an image that it puts into the page.
  const large = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!--${"a".repeat(5000)}--></svg>`;
  let site, server, browser;

  beforeAll(async () => {
    site = copyOfSite(EXAMPLE, {
      "large one.svg": large,
      "tabs.md":
        "::: code-group\n$$code(js | {{ a.b }} <c>)%\none\n%end$$\n```js [f.js]\ntwo\n```\n$$code(ts)%\nthree\n%end$$\n:::",
      "more.md": [
        "$$image(large one.svg | {{ a.b }})$$ $$ruby(a | {{ a.b }})$$ $$link(/keeper?{{a.b}})$$",
        "$$bold({{ 1 + 1 }})$$ $$code({{ a.b }} <c> &amp;)$$",
        "$$collapse({{ a.b }})%\n{{ a.b }}\n%end$$",
        '$$code("><b>{{a.b}} | {{ a.b }})%\n{{ a.b }}\n%end$$',
      ].join("\n\n"),
    });
    const { stderr } = await site.build(VITEPRESS);
    expect(stderr).not.toMatch(/warn|not loaded/i);
    server = await preview({
      configFile: false,
      root: site.folder,
      base: "/harbour/",
      build: { outDir: ".vitepress/dist" },
      preview: { host: "127.0.0.1", port: 0 },
    });
    browser = await launchBrowser();
  }, 240_000);

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    site?.remove();
  });

  const open = (path = "", colorScheme) =>
    openSitePage(browser, server.resolvedUrls.local[0] + path, { colorScheme, hasIcon: false });

  const textsOf = (page, selector) => page.locator(`.vp-doc ${selector}`).allTextContents();
  const coloursOf = (page, selector) =>
    page.$$eval(selector, (all) => [
      ...new Set(all.map((each) => globalThis.getComputedStyle(each).color)),
    ]);

  test("braces in a code tag or a param are text", async () => {
    const page = await open();
    expect(await textsOf(page, "h2 code")).toEqual(["{{ lamp.state }}"]);
    expect(await textsOf(page, ".yume-info > .yume-title")).toEqual(["Shows {{ lamp.state }}"]);
    expect(await textsOf(page, ".table-of-contents a")).toContain("The template {{ lamp.state }}");

    const more = await open("more.html");
    expect(await textsOf(more, ":is(rt, summary, pre)")).toEqual(Array(3).fill("{{ a.b }}"));
    expect(await textsOf(more, "details")).toEqual(["{{ a.b }} {{ a.b }}"]);
    expect(await textsOf(more, "p > code")).toEqual(["{{ a.b }} <c> &amp;"]);
    expect(await textsOf(more, "p > a")).toEqual(["/keeper?{{a.b}}"]);
    expect(await more.getAttribute(".yume-image", "alt")).toBe("{{ a.b }}");
    // Content is Markdown, where they are Vue's.
    expect(await textsOf(more, "strong")).toEqual(["2"]);
  });

  test("a link tag is a link of the site's", async () => {
    const page = await open();
    const external = page.getByText("the tide tables");
    expect(await external.getAttribute("target")).toBe("_blank");
    expect(await external.getAttribute("rel")).toBe("noreferrer");
    await page.getByRole("link", { name: "keeper", exact: true }).click();
    await page.waitForURL("**/harbour/keeper.html");
    expect(await page.getByText("Back to the harbour").getAttribute("href")).toBe(
      "/harbour/#writing-tags",
    );
  });

  test("the file of an image tag is bundled", async () => {
    const page = await open("more.html");
    const bundled = readdirSync(join(site.folder, ".vitepress/dist/assets")).find((name) =>
      name.endsWith(".svg"),
    );
    expect(decodeURI(await page.getAttribute(".yume-image", "src"))).toBe(
      `/harbour/assets/${bundled}`,
    );
    expect(await page.$eval(".yume-image", (image) => image.naturalWidth)).toBe(9);
  });

  test("Shiki colours a raw code tag, and a fence in yume", async () => {
    const page = await open();
    expect(await textsOf(page, '[data-title="lamp.ts"] pre')).toEqual([
      'const label = "{{ lamp.state }}";',
    ]);
    for (const language of ["ts", "yume"]) {
      expect((await coloursOf(page, `.language-${language} .line span`)).length).toBeGreaterThan(1);
    }
  });

  test.each(["light", "dark"])(
    "callouts follow the site's mode, on a %s system",
    async (system) => {
      const colours = { light: ["rgb(26, 95, 208)"], dark: ["rgb(130, 180, 255)"] };
      const page = await open("", system);
      expect(await coloursOf(page, ".yume-info > .yume-title")).toEqual(colours[system]);
      await page.locator(".VPNavBarAppearance button").click();
      await expect
        .poll(() => coloursOf(page, ".yume-info > .yume-title"))
        .toEqual(colours[system === "light" ? "dark" : "light"]);
    },
  );

  test("a raw code tag is a tab of a code group", async () => {
    const page = await open("tabs.html");
    expect(await textsOf(page, ".tabs label")).toEqual(["{{ a.b }} <c>", "f.js", "ts"]);
    expect(await textsOf(page, "pre:visible")).toEqual(["one"]);
    await page.locator(".tabs label").last().click();
    await expect.poll(() => textsOf(page, "pre:visible")).toEqual(["three"]);
  });

  test("tags work beside containers and formulae", async () => {
    const page = await open();
    expect(await textsOf(page, ".yume-info .custom-block.tip em")).toEqual(["a tag"]);
    expect(await page.locator(".yume-info mjx-container").count()).toBe(2);
    expect(await page.locator(".custom-block.warning details strong mjx-container").count()).toBe(
      1,
    );
    expect(await textsOf(page, ".yume-paragraph .yume-warning")).toEqual([
      "Warning Mind the steps.",
    ]);
  });
});
