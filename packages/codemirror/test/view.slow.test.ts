import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { sourceAliases } from "../../playground/source-aliases";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";

describeInBrowser("the CodeMirror view", () => {
  const MARKDOWN = { kind: "markdown" };
  const errors = [];
  let browser, page;

  beforeAll(async () => {
    const entry = fileURLToPath(new URL("support/editor-page.ts", import.meta.url));
    const [{ output }] = await build({
      configFile: false,
      logLevel: "error",
      resolve: { alias: sourceAliases },
      build: { write: false, minify: false, lib: { entry, name: "page", formats: ["iife"] } },
    });
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setContent("<!doctype html><style>:root { color-scheme: light dark }</style><body>");
    await page.addScriptTag({ content: output[0].code });
  }, 60_000);
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  const call = (name, ...args) =>
    page.evaluate(([name, args]) => globalThis.editor[name](...args), [name, args]);
  const source = () => page.evaluate(() => globalThis.editor.view.state.doc.toString());
  const painted = (role) => page.locator(`.cm-yume-${role}`).allTextContents();
  const eventually = (read) => expect.poll(read, { timeout: 4000 });
  const offers = () => page.locator(".cm-tooltip-autocomplete li").allTextContents();

  async function pick(typed, offer) {
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: offer, exact: true }).click();
  }

  test.each([
    [{}, ["$$blod(", "$$bold()$$"]],
    [{ markdown: { syntax: {} } }, ["$$bold()$$"]],
  ])("takes the options of a parser in place of a config, with %j", async (options, marked) => {
    await call("open", "`$$blod(a)$$` b$$bold()$$", { besideParseOptions: options });
    await eventually(async () => (await call("marks")).map(({ text }) => text)).toEqual(marked);
  });

  test("colours follow the colour scheme and the options", async () => {
    await call("open", "$$bold(a | b)$$ @@italic(c)@@");
    expect(await painted("tagName")).toEqual(["bold"]);
    expect(await painted("argText")).toEqual(["a ", " b"]);
    const color = () =>
      page.locator(".cm-yume-tagName").evaluate((name) => getComputedStyle(name).color);
    expect(await color()).toBe("rgb(5, 80, 174)");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await color()).toBe("rgb(108, 182, 255)");
    await call("configure", { tokens: { tagPrefix: "@@" } });
    expect(await painted("tagName")).toEqual(["italic"]);
  });

  test("a long text is coloured where it is scrolled to, and after typing", async () => {
    await call("open", `$$info()*\n${"$$bold(a)$$\n".repeat(5000)}$$italic(b)$$\n*end$$`, {}, 0);
    await page.keyboard.type("$$underline(c)$$");
    await eventually(() => painted("tagName")).toContain("underline");
    await page.locator(".cm-scroller").evaluate((scroller) => scroller.scrollTo(0, 1e6));
    await eventually(() => painted("tagName")).toContain("italic");
  });

  test("in Markdown, code and markers get no colour and no lint", async () => {
    const doc =
      "`$$bold()$$`\n\n```\n$$nope(\n```\n\n> $$info(a)*\n> b `$$italic(c)$$`\n> $$strike()$$\n> *end$$";
    await call("open", doc, MARKDOWN);
    expect(await painted("tagName")).toEqual(["info", "strike"]);
    expect(await painted("contentText")).toEqual(["b "]);
    await eventually(() => call("marks")).toEqual([
      { source: "no-empty-tag", text: "$$strike()$$", fixes: 1 },
    ]);
    await call("fixAfter", []);
    expect(await source()).toBe(doc.replace("$$strike()$$", ""));
  });

  test("a fix is applied from the list of mistakes", async () => {
    await call("open", "a $$bold()$$b");
    await page.keyboard.press("ControlOrMeta+Shift+M");
    await page.locator(".cm-diagnosticAction").click();
    expect(await source()).toBe("a b");
  });

  test("a read-only editor has its marks, and no fix changes it", async () => {
    await call("open", "a $$bold()$$b");
    await eventually(() => call("marks")).toMatchObject([{ fixes: 1 }]);
    await call("lock");
    await page.evaluate(() => globalThis.editor.fixAfter([]));
    expect(await source()).toBe("a $$bold()$$b");
    await eventually(() => call("marks")).toMatchObject([{ fixes: 0 }]);
  });

  test("lint follows the options", async () => {
    await call("open", "$$bold()$$ @@nope(a)@@");
    await eventually(() => call("marks")).toMatchObject([{ source: "no-empty-tag" }]);
    await call("configure", { tokens: { tagPrefix: "@@" } });
    await eventually(() => call("marks")).toMatchObject([{ source: "no-unknown-tag" }]);
  });

  test.each([
    ["moves with typing above it", { from: 0, insert: "xyz" }, "xyza\n\nb"],
    ["is dropped once the tag has text", { from: 9, insert: "x" }, "a\n$$bold(x)$$\nb"],
    [
      "is dropped once the tag is in a raw body",
      [
        { from: 0, insert: "$$code()%" },
        { from: 14, insert: "\n%end$$" },
      ],
      "$$code()%a\n$$bold()$$\nb\n%end$$",
    ],
  ])("a fix %s", async (_name, changes, expected) => {
    await call("open", "a\n$$bold()$$\nb");
    await eventually(() => call("marks")).toHaveLength(1);
    await call("fixAfter", changes);
    expect(await source()).toBe(expected);
  });

  test("completion offers the forms that a name has", async () => {
    await call("open", "");
    await page.keyboard.type("$$code");
    await eventually(offers).toEqual(["codeinline", "coderaw", "raw-coderaw"]);
  });

  test.each([
    ["inline", "", {}, "$$bo", "boldinline", "$$bold(1)$$2"],
    ["indented", "  ", {}, "$$inf", "infoblock", "  $$info(1)*\n2\n*end$$3"],
    ["quoted", "> - ", MARKDOWN, "$$co", "coderaw", "> - $$code(1 | 2)%\n>   3\n>   %end$$4"],
    ["listed", "- a\n\n  ", MARKDOWN, "$$inf", "infoblock", "- a\n\n  $$info(1)*\n  2\n  *end$$3"],
    [
      "braced",
      "",
      { tokens: { tagPrefix: "#", tagOpen: "{", tagClose: "}" } },
      "#inf",
      "infoblock",
      "#info{1}*\n2\n*end#3",
    ],
  ])("Tab goes through a completed tag: %s", async (_name, doc, settings, typed, offer, result) => {
    await call("open", doc, settings);
    await pick(typed, offer);
    for (const digit of result.match(/\d/g)) {
      if (digit !== "1") await page.keyboard.press("Tab");
      await page.keyboard.type(digit);
    }
    expect(await source()).toBe(result);
  });

  test("completion keeps a closer on its own line, and only renames a whole tag", async () => {
    await call("open", "rest", {}, 0);
    await pick("$$inf", "infoblock");
    expect(await source()).toBe("$$info(title)*\n\n*end$$\nrest");
    await call("open", "$$bold(a)$$", {}, 2);
    await pick("ita", "italicinline");
    expect(await source()).toBe("$$italic(a)$$");
  });

  test.each([
    ["after a closer", "$$bold(a)^", {}],
    ["in a raw body", "$$code()%\n^\n%end$$", {}],
    ["in a fence", "```\n^\n```", MARKDOWN],
  ])("nothing is offered %s", async (_name, doc, settings) => {
    await call("open", doc.replace("^", ""), settings, doc.indexOf("^"));
    await page.keyboard.type("$$b");
    await page.waitForTimeout(400);
    expect(await offers()).toEqual([]);
  });

  test("with no options it has the standard tags, and a suggestion can be taken", async () => {
    await call("open", "$$blod(a)$$", { options: undefined });
    await page.keyboard.press("ControlOrMeta+Shift+M");
    await page.getByRole("button", { name: "Change to bold" }).click();
    expect(await source()).toBe("$$bold(a)$$");
  });

  test("the opener of a formula and Enter give a formula", async () => {
    await call("open", "", MARKDOWN);
    await page.keyboard.type("$$");
    await eventually(offers).toContain("boldinline");
    // CodeMirror ignores keys for a moment after the list opens.
    await page.waitForTimeout(200);
    await page.keyboard.press("Enter");
    await page.keyboard.type("x");
    expect(await source()).toBe("$$\nx\n$$");
  });

  test("another language colours a tag's text, but not its name", async () => {
    await call("open", "$$bold(a)$$", { isAllGreen: true });
    const colorOf = (text) =>
      page.getByText(text, { exact: true }).evaluate((each) => getComputedStyle(each).color);
    expect(await colorOf("a")).toBe("rgb(0, 128, 0)");
    expect(await colorOf("bold")).not.toBe("rgb(0, 128, 0)");
  });

  test("a param's values are offered", async () => {
    await call("open", "$$badge(gd | a)$$", { withBadge: true }, 9);
    await pick("o", "goodtone");
    await page.keyboard.type("!");
    expect(await source()).toBe("$$badge(good! | a)$$");
  });

  test("a body folds from the keyboard, and a section from the gutter", async () => {
    const shown = () => page.locator(".cm-line").allTextContents();
    await call("open", "# A\n$$info(t)*\nb\n*end$$\n# C", MARKDOWN, 5);
    await page.keyboard.press("Control+Shift+[");
    expect(await shown()).toEqual(["# A", "$$info(t)*…", "*end$$", "# C"]);
    await page.getByTitle("Fold line").locator("visible=true").first().click();
    expect(await shown()).toEqual(["# A…", "# C"]);
  });

  test.each([
    ["a short text", "", {}],
    ["Markdown", "", MARKDOWN],
    ["a long text", "\nwords".repeat(5000), {}],
    ["a tokenizer's colours", "", { parts: { highlight: {} } }],
  ])("an input method composes in %s", async (_name, rest, settings) => {
    await call("open", `$$ruby()$$${rest}`, settings, 7);
    const keyboard = await page.context().newCDPSession(page);
    const compose = (text) =>
      keyboard.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    // The second holds a divider, which changes the colours, and then waits for longer than lint does.
    for (const [steps, chosen] of [
      [["ｙ", "ゆ", "ゆめ"], "夢"],
      [["|", "|ゆ", "|ゆめ"], "|ゆめ"],
    ]) {
      for (const step of steps) {
        await compose(step);
        await page.waitForTimeout(step === "|ゆ" ? 600 : 30);
        expect(await page.evaluate(() => globalThis.editor.view.composing)).toBe(true);
      }
      await keyboard.send("Input.insertText", { text: chosen });
    }
    await eventually(source).toBe(`$$ruby(夢|ゆめ)$$${rest}`);
    await eventually(() =>
      page.locator(".cm-line").first().locator("span").allTextContents(),
    ).toContain("|");
  });

  describe("for users of yume-dsl-codemirror", () => {
    const completions = [
      { label: "bold", detail: "!", template: "@@bold(${text})@@" },
      { label: "box", template: "box(${title})*", boost: 1 },
      { label: "break" },
    ];
    const syntax = { tagPrefix: "@@" };
    const styled = () => page.locator(".cm-line span[style]").allTextContents();

    test.each(["tokenizer", "tokenize"])(
      "a %s colours the text, and nothing else is added",
      async (given) => {
        await call("open", "@@blod(a)@@ $$b", { parts: { highlight: { given } } });
        expect(await styled()).toEqual(["@@", "blod", "(", "a", ")", "@@"]);
        expect(await page.getByText("blod").getAttribute("style")).toBe(
          "color: red; font-weight: bold;",
        );
        await page.keyboard.type("o");
        await page.waitForTimeout(600);
        expect([await offers(), await call("marks")]).toEqual([[], []]);
      },
    );

    test.each([
      [true, (count) => count > 0 && count < 6000],
      [false, (count) => count === 6 * 5000],
    ])("viewportOnly: %s", async (viewportOnly, holds) => {
      await call(
        "open",
        "$$bold(a)$$\n".repeat(5000),
        { parts: { highlight: { viewportOnly } } },
        0,
      );
      expect(await call("countMarks")).toSatisfy(holds);
    });

    test.each([
      ["bold!", "@@bold(1)@@"],
      ["box", "@@box(1)*"],
      ["break", "@@break1"],
    ])("%s is completed", async (offer, result) => {
      await call("open", "", { parts: { completion: { completions, syntax } } });
      await page.keyboard.type("@@b");
      await eventually(offers).toEqual(["box", "bold!", "break"]);
      await pick("", offer);
      await page.keyboard.type("1");
      expect(await source()).toBe(result);
    });

    test("a function's list can wait to be asked for", async () => {
      const completion = { completions, syntax, activateOnTyping: false, asFunction: true };
      await call("open", "", { parts: { completion } });
      await page.keyboard.type("@@br");
      await page.waitForTimeout(400);
      expect(await offers()).toEqual([]);
      await page.keyboard.press("Control+Space");
      await eventually(offers).toEqual(["break"]);
    });

    test("the bridge reports each change", async () => {
      await call("open", "ab", { parts: { changeBridge: {} } }, 1);
      await page.keyboard.type("x");
      await page.keyboard.press("ArrowLeft");
      await call("fixAfter", [
        { from: 0, insert: "1" },
        { from: 3, insert: "2" },
      ]);
      const edit = { startOffset: 1, oldEndOffset: 1, newText: "x" };
      expect(await page.evaluate(() => globalThis.editor.heard)).toEqual([
        ["onSingleEdit", edit, "axb", "the view"],
        ["onChange", { kind: "single", edit }, "axb", "the view"],
        ["onMultiEdit", "1axb2", "the view"],
        ["onChange", { kind: "multi" }, "1axb2", "the view"],
      ]);
    });
  });
});
