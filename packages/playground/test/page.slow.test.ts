import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { serveBuild } from "../scripts/serve-build";
import { describeIn, eventually, linkTo, savedWith, SETTINGS } from "./support/playground";

const MODES = ["tags", "markdown-it", "markdown", "chat"];
const DOCS = { mode: "markdown", docs: true };

let site;
beforeAll(async () => void (site = await serveBuild()));
afterAll(() => site?.close());

/** Runs in the page: the contrast of an element's text, and whether its corners can be pointed at. */
function legibilityOf(element) {
  const numbersOf = (colour) => colour.match(/[\d.]+/g).map(Number);
  const luminanceOf = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, index) =>
        sum + weight * ((numbersOf(colour)[index] / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    );
  let behind = element;
  while ((numbersOf(getComputedStyle(behind).backgroundColor)[3] ?? 1) < 1)
    behind = behind.parentElement;
  const pair = [getComputedStyle(element).color, getComputedStyle(behind).backgroundColor].map(
    luminanceOf,
  );
  const isWhole = [...element.getClientRects()].every(({ left, right, top, bottom }) =>
    [
      [left + 3, top + 3],
      [right - 3, bottom - 3],
    ].every((point) => element.contains(document.elementFromPoint(...point))),
  );
  return { isReadable: Math.max(...pair) / Math.min(...pair) >= 4.5, isWhole };
}

const expectLegible = (locator) =>
  eventually(() => locator.first().evaluate(legibilityOf)).toEqual({
    isReadable: true,
    isWhole: true,
  });

const isInView = (locator) =>
  locator.evaluate((element) => {
    const [box, pane] = [element, element.closest(".preview")].map((each) =>
      each.getBoundingClientRect(),
    );
    return box.top >= pane.top - 1 && box.top < pane.bottom;
  });

/** Replays the document, and returns what the preview had at each change. */
async function replay({ page, button }) {
  await page.evaluate(() => {
    const preview = document.querySelector(".preview");
    window.seen = [];
    new MutationObserver(() => {
      const copy = preview.cloneNode(true);
      for (const verbatim of copy.querySelectorAll("code, .katex")) verbatim.remove();
      const images = [...preview.querySelectorAll("img")].map((image) => image.getAttribute("src"));
      window.seen.push({ prose: copy.textContent, images });
    }).observe(preview, { subtree: true, childList: true, characterData: true, attributes: true });
  });
  await button("Replay").click();
  await button("Stop").waitFor();
  await button("Replay").waitFor({ timeout: 50_000 });
  return page.evaluate(() => window.seen);
}

const EVERY_SETTING = ["Chromium", "Firefox"].flatMap((browser) =>
  ["light desktop", "dark desktop", "light phone", "dark phone"].map(
    (rest) => `${browser} ${rest}`,
  ),
);

for (const setting of EVERY_SETTING) {
  describeIn(
    setting,
    "the look",
    () => site.url,
    ({ open, isDark }) => {
      test("opens with math, highlighted code and tabs, and fits the screen", async () => {
        const { page, tab, button } = await open();
        for (const part of [".katex", ".yume-line > span", ".yume-tabs", ".yume-card", "abbr"])
          await page.locator(`.preview ${part}`).first().waitFor({ state: "attached" });
        await page.getByTitle("Fold line", { exact: true }).first().waitFor();
        await expectLegible(button("Share"));
        await tab("Tags").click();
        await button("Drafts and samples").click();
        await expectLegible(button("New draft"));
        const { overflow, background } = await page.evaluate(() => ({
          overflow: document.documentElement.scrollWidth - innerWidth,
          background: getComputedStyle(document.body).backgroundColor,
        }));
        expect([overflow, background]).toEqual([
          0,
          isDark ? "rgb(27, 27, 31)" : "rgb(255, 255, 255)",
        ]);
      });

      test("the message, the fix and the completions of the first line are legible", async () => {
        const me = await open({ saved: savedWith("Some words, then $$bold(a", DOCS) });
        await me.page.locator(".cm-lintRange").hover();
        const message = me.page.locator(".cm-diagnosticText");
        await expectLegible(message);
        expect(await message.textContent()).toContain("add )$$ after");
        await expectLegible(me.button("Add )$$"));
        await me.button("Add )$$").click();
        await eventually(me.text).toBe("Some words, then $$bold(a)$$");

        await me.type(" $$b");
        await expectLegible(me.page.getByRole("option", { name: "badge" }));
        await expectLegible(me.page.getByRole("option", { name: "bold" }));
      });
    },
  );
}

for (const setting of SETTINGS) {
  describeIn(
    setting,
    "the preview",
    () => site.url,
    ({ open, complaints, isDark }) => {
      test("links to headings and footnotes scroll a long post", async () => {
        const text = `[Go](#résultats) on[^n]\n\n${"Some words.\n\n".repeat(2000)}## Résultats\n\n${"More.\n\n".repeat(50)}[^n]: Note`;
        const { page } = await open({ saved: savedWith(text, DOCS) });
        const [reference, back] = ["ref", "backref"].map((kind) =>
          page.locator(`[data-footnote-${kind}]`),
        );
        await reference.click();
        await eventually(() => isInView(back)).toBe(true);
        expect(await page.locator(":focus").textContent()).toContain("Note");
        await back.click();
        await eventually(() => isInView(reference)).toBe(true);
        await page.getByRole("link", { name: "Go" }).click();
        await eventually(() => isInView(page.locator("#résultats"))).toBe(true);
        expect([page.url(), page.context().pages().length]).toEqual([site.url, 1]);
      });

      test("a fragment that is no link has no message", async () => {
        expect(await (await open({ fragment: "#results" })).notice()).toBe("");
      });

      test.each(["markdown", "tags"])(
        "a replay in the mode %s follows its end, and loads whole URLs",
        async (mode) => {
          const text = `$$image(moon.svg | a)$$ $$image(moon.svg)$$\n\n${"a\n\n".repeat(30)}$$bold(End ${"of it ".repeat(9)})$$`;
          const me = await open({ saved: savedWith(text, { mode }) });
          const frames = await replay(me);
          expect(new Set(frames.flatMap(({ images }) => images))).toEqual(new Set(["moon.svg"]));
          expect(frames.filter(({ prose }) => prose.includes("$"))).toEqual([]);
          expect(await isInView(me.page.locator(".preview strong"))).toBe(true);
        },
      );

      test("the tree of Markdown has its nodes, and no escaped tag", async () => {
        const me = await open({ saved: savedWith("# \\$$bold(a)$$", DOCS) });
        await me.tab("Tree").click();
        await eventually(() =>
          me.page.getByRole("treeitem").locator("b").allTextContents(),
        ).toEqual(["heading", "text"]);
        await me.setMode("markdown-it");
        await me.tab("Tokens").click();
        await eventually(() =>
          me.page.getByRole("treeitem").locator("b").allTextContents(),
        ).toEqual(["heading_open", "inline", "text", "heading_close"]);
      });

      test("a visitor defines a tag, and sees the definition of each", async () => {
        const me = await open({ saved: savedWith("$$shout(loudly | hi)$$", DOCS) });
        await me.tab("Tags").click();
        await me.button("Add a tag").click();
        await me.retype("Name", "shout");
        await me.retype("HTML template", "<script>");
        expect(await me.page.getByRole("alert").textContent()).toContain("not safe HTML");
        await me.retype("HTML template", '<b title="{how}">{children}!</b>');
        await eventually(me.previewHtml).toContain('<b title="loudly">hi!</b>');
        const card = me.page
          .getByRole("listitem")
          .filter({ has: me.page.getByLabel("Turn on card", { exact: true }) });
        expect(await card.textContent()).toMatch(
          /Forms: inline, block.*Attribute href.*\$\$card\(/s,
        );
      });

      test("the theme is the one that the manual keeps", async () => {
        const me = await open();
        await me.button("Dark theme").click();
        await me.reload();
        const chosen = isDark ? "light" : "dark";
        expect(
          await me.page.evaluate(() => [
            getComputedStyle(document.documentElement).colorScheme,
            localStorage.getItem("vitepress-theme-appearance"),
          ]),
        ).toEqual([chosen, chosen]);
      });

      test("a link opens where a server leaves out the folder's slash", async () => {
        const server = createServer(async ({ url }, response) => {
          if (!url.startsWith("/playground")) return response.writeHead(404).end();
          const file = await fetch(site.url + url.slice("/playground/".length));
          response.setHeader("content-type", file.headers.get("content-type") ?? "text/plain");
          response.end(Buffer.from(await file.arrayBuffer()));
        });
        await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
        onTestFinished(() => void server.close());
        const url = `http://127.0.0.1:${server.address().port}/playground`;
        expect(await (await open({ url, fragment: linkTo("theirs") })).preview()).toBe("theirs");
        // The browser may have begun to fetch the page's files from the wrong folder.
        complaints.length = 0;
      });
    },
  );
}

describeIn(
  SETTINGS[0],
  "the page",
  () => site.url,
  ({ open, complaints }) => {
    test.each(["A documentation page", "A chat answer", "Tags alone", "日本語とルビ"])(
      "the replay of the sample %s shows no source",
      async (name) => {
        const me = await open();
        await me.openSample(name);
        await eventually(() => me.page.locator(".preview").count()).toBe(1);
        const frames = await replay(me);
        expect(frames.length).toBeGreaterThan(50);
        const flashes = frames.map(
          ({ prose }) => /.{0,20}(?:[$*`|\\<>[\]%#=_]|::).*/s.exec(prose)?.[0],
        );
        expect(flashes.filter(Boolean)).toEqual([]);
      },
    );

    test("parses Markdown as the command does, and lists the headings", async () => {
      const text =
        "::toc\n\n## A\n\n$a_1 * b_2$\nc \\(d\\) $$area(r)$$ <think>e</think> ![f](moon.svg)";
      const me = await open({ saved: savedWith(text, DOCS) });
      await me.page.locator(".preview .katex").first().waitFor();
      await me.page.locator('.preview a[href="#a"]').waitFor();
      expect(await me.preview()).toContain("$$area(r)$$ <think>e</think>");
      expect(await me.page.locator(".preview").locator("br, details").count()).toBe(0);
    });

    test("a tag can be written as XML, and Enter after a smiley is a line break", async () => {
      const me = await open({ saved: savedWith("<tip>a</tip>\n\n", DOCS) });
      await me.page.locator(".preview .yume-tip").waitFor();
      await me.type("b :D");
      await me.page.getByRole("option", { name: "danger" }).first().waitFor();
      await me.page.keyboard.press("Enter", { delay: 200 });
      await me.page.keyboard.type("c");
      await eventually(me.preview).toContain("b :D\nc");
    });

    test("shows what is typed, as a preview and as HTML", async () => {
      const me = await open({ saved: savedWith("$$bold(a)$$") });
      await me.type(" < b");
      await eventually(me.previewHtml).toBe("<strong>a</strong> &lt; b");
      await me.tab("HTML").click();
      const html = () => me.page.getByRole("textbox", { name: "HTML" }).textContent();
      await eventually(html).toBe("<strong>a</strong> &lt; b");
      await me.setMode("markdown");
      await eventually(html).toBe("<p><strong>a</strong> &lt; b</p>");
    });

    test("every sample keeps its meaning under another prefix", async () => {
      const me = await open();
      await me.tab("Tags").click();
      const elements = () =>
        me.page.locator(".preview").locator("ruby, a, u, abbr, .yume-callout").allTextContents();
      for (const [name, words] of [
        ["Tags alone", "A night"],
        ["日本語とルビ", "星見"],
        ["With markdown-it", "Release"],
        ["A documentation page", "Pleiades"],
      ]) {
        await me.openSample(name);
        await eventually(me.preview).toContain(words);
        const before = await elements();
        expect(before.length).toBeGreaterThan(2);
        for (const prefix of ["@@", "$&", "✦"]) {
          await me.page.getByLabel("Prefix").fill(prefix);
          await eventually(() =>
            me.page.evaluate(() => localStorage.getItem(history.state.key)),
          ).toContain(`*end${prefix}`);
          await eventually(elements).toEqual(before.map((text) => text.split("$$").join(prefix)));
        }
      }
    });

    test("the settings change how the text is parsed, and never the text", async () => {
      const text = "$$bold(a italic(b))$$ @@strike(c)@@ *d*";
      const me = await open({ saved: savedWith(text) });
      await me.tab("Tags").click();
      await me.page.getByLabel("Shorthand").check();
      await eventually(me.previewHtml).toContain("<strong>a <em>b</em></strong>");
      await me.page.getByLabel("Turn on bold").uncheck();
      await eventually(me.previewHtml).toMatch(/^a <em>b<\/em>/);
      await me.page.getByLabel("Prefix").fill("@@");
      await me.setMode("markdown");
      await eventually(me.previewHtml).toContain("<s>c</s> <em>d</em>");
      await me.reload();
      expect(await me.text()).toBe(text);
      await eventually(me.previewHtml).toContain("<s>c</s> <em>d</em>");
    });

    test("a bad prefix is explained, and the last good one stays", async () => {
      const { page, tab, previewHtml } = await open({ saved: savedWith("$$bold(a)$$") });
      await tab("Tags").click();
      const reasons = { "": "empty", " ": "spaces", x: "name", "(": "already", "@@@@@": "at most" };
      for (const [prefix, reason] of Object.entries(reasons)) {
        await page.getByLabel("Prefix").fill(prefix);
        expect(await page.getByRole("alert").textContent()).toContain(reason);
      }
      await page.keyboard.press("Tab");
      expect(await page.getByLabel("Prefix").inputValue()).toBe("$$");
      expect(await previewHtml()).toBe("<strong>a</strong>");
    });

    test.each([
      ["tags", "Tokens", "italic", "$$italic(b)$$"],
      ["tags", "Tree", "bold", "$$bold(a $$italic(b)$$)$$"],
      ["markdown", "Tree", 'name: "italic"', "$$italic(b)$$"],
      ["markdown-it", "Tokens", "paragraph_open", "> 夢 `x`\n> $$bold(a $$italic(b)$$)$$ c"],
    ])("in the mode %s, a row of %s selects its source", async (mode, pane, name, expected) => {
      const me = await open({
        saved: savedWith("> 夢 `x`\n> $$bold(a $$italic(b)$$)$$ c", { mode }),
      });
      await me.tab(pane).click();
      await me.page.getByRole("treeitem", { name }).click();
      expect(await me.selection()).toBe(expected);
    });

    test("a long tree has few elements, and the keyboard reaches all of it", async () => {
      const { page, tab, selection } = await open({
        saved: savedWith(`${"$$bold(a)$$\n".repeat(2000)}$$italic(last)$$`),
      });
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

    test.each(["tags", "markdown-it"])(
      "scrolling a long preview shows every line in the mode %s",
      async (mode) => {
        const numbers = Array.from({ length: 120 }, (_, index) => String(index));
        const section = (n) =>
          `$$info(n${n}.)*\n${"word ".repeat(15)}\n*end$$\n${"word ".repeat(20)}\n\n`;
        const { page, preview } = await open({
          saved: savedWith(numbers.map(section).join(""), { mode }),
        });
        expect(await preview()).not.toContain("n119.");
        const seen = new Set();
        for (const part of await page.locator(".part").all()) {
          await part.evaluate((element) => element.scrollIntoView());
          await eventually(() => part.evaluate(({ style }) => style.height)).toBe("");
          for (const title of await part.locator(".yume-title").allTextContents()) seen.add(title);
        }
        expect([...seen]).toEqual(numbers.map((n) => `n${n}.`));
      },
    );

    test("a shared document brings no script into the page, in any mode", async () => {
      const text = [
        "<script>window.ran = 1</script>",
        '<img src="moon.svg" onload="window.ran = 1">',
        '<iframe srcdoc="<script>parent.ran = 1</script>"></iframe>',
        "[a](javascript:window.ran=1) <javascript:window.ran=1>",
        "$$link(JaVa\tscript:window.ran=1 | a)$$ $$mine(javascript:window.ran=1)$$",
        '$$image(moon.svg | " onload="window.ran=1)$$',
        "$$info(<svg onload=window.ran=1>)*\n<svg onload=window.ran=1>\n*end$$",
        '$$code("><script>window.ran=1</script>)%\n</pre><script>window.ran=1</script>\n%end$$',
      ].join("\n\n");
      const ownTags = [
        { name: "mine", isBlock: false, html: '<a href="{url}" onload="go()">a</a>' },
      ];
      const { page, follow, preview } = await open();
      for (const mode of MODES) {
        await follow(linkTo(`${text}\n\nin ${mode}.`, { mode, docs: true, ownTags }));
        await eventually(preview).toContain(`in ${mode}.`);
        expect(await preview()).toContain("<script>window.ran = 1</script>");
        const active = page
          .locator(".preview")
          .locator("script, iframe, svg:not(.yume-copy *), a, [onload]");
        expect(await active.count()).toBe(0);
      }
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
    });

    test("its policy stops a handler that did get into the page", async () => {
      const { page } = await open();
      await page.evaluate(() =>
        document.body.insertAdjacentHTML(
          "beforeend",
          '<img src="moon.svg" onload="window.ran = 1">',
        ),
      );
      await eventually(() => complaints.join()).toContain("Content Security Policy");
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
      complaints.length = 0;
    });

    test("a link in the preview opens in a tab of its own", async () => {
      const { page } = await open({ saved: savedWith("$$link(moon.svg | moon)$$") });
      const opening = page.context().waitForEvent("page");
      await page.getByRole("link", { name: "moon" }).click();
      await (await opening).waitForURL(/moon.svg$/);
      expect(page.url()).toBe(site.url);
    });

    test("Tab passes through the editor, and arrows move between the tabs", async () => {
      const { page, tab } = await open();
      await tab("Source").press("Tab");
      expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Source");
      await page.keyboard.press("Tab");
      await page.keyboard.press("ArrowLeft");
      expect(await page.locator(':focus[aria-selected="true"]').textContent()).toBe("HTML");
    });
  },
);
