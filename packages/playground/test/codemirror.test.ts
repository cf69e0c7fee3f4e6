import { fileURLToPath } from "node:url";
import { history, redo, undo } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { resolveConfig } from "@yume-dsl/language-service";
import { parseStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { sourceAliases } from "../source-aliases";
import { documentOf, yumeEditor } from "../src/codemirror";
import { describeInBrowser, launchBrowser } from "./support/browser";

const config = resolveConfig();
const { parseOptions } = config;
const kind = "yume";

describe("the session", () => {
  const pieces = [
    "$$bold(",
    ")$$",
    "$$info(a)*\n",
    "\n*end$$\n",
    "$$code()%\n",
    "\n%end$$\n",
    "\\",
    "|",
    "夢😀",
    "\r\n",
    "words ".repeat(150),
  ];
  const text = (maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
  const change = fc.tuple(fc.nat(), fc.nat(9), text(2));
  const step = fc.record({
    back: fc.constantFrom(0, 0, 0, 1, 3),
    action: fc.oneof(
      fc.array(change, { maxLength: 3 }),
      fc.array(change, { minLength: 20, maxLength: 30 }),
      fc.constantFrom(undo, redo),
    ),
  });

  test("equals a fresh parse in every state, after changes, undo and branches", () => {
    const property = fc.property(text(60), fc.array(step, { minLength: 4 }), (doc, steps) => {
      const extensions = [yumeEditor({ config, kind }), history()];
      const states = [EditorState.create({ doc, extensions })];
      for (const { back, action } of steps) {
        const state = states.at(-1 - back) ?? states[0];
        const dispatch = (transaction) => states.push(transaction.state);
        if (!Array.isArray(action)) {
          action({ state, dispatch });
          continue;
        }
        const changes = action.map(([at, length, insert]) => {
          const from = at % (state.doc.length + 1);
          return { from, to: Math.min(from + length, state.doc.length), insert };
        });
        dispatch(state.update({ changes }));
      }
      for (const state of states) {
        const { source, tree } = documentOf(state);
        expect(source).toBe(state.doc.toString());
        expect(tree).toEqual(parseStructural(source, { ...parseOptions, trackPositions: true }));
      }
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });

  test("keeps the nodes above an edit, on a branch too", () => {
    const doc = "$$bold(a)$$ b\n".repeat(2000);
    const state = EditorState.create({ doc, extensions: yumeEditor({ config, kind }) });
    const [first] = documentOf(state).tree;
    for (const insert of ["x", "y"]) {
      const next = state.update({ changes: { from: doc.length, insert } }).state;
      expect(documentOf(next).tree[0]).toBe(first);
    }
    expect(documentOf(state.update({ selection: { anchor: 1 } }).state)).toBe(documentOf(state));
  });

  test("takes new options and a change in one transaction", () => {
    const language = new Compartment();
    const extensions = language.of(yumeEditor({ config, kind }));
    const other = resolveConfig({ syntax: { tagPrefix: "@@" } });
    const { startState, state } = EditorState.create({ doc: "@@bold(a)", extensions }).update({
      changes: { from: 9, insert: "@@" },
      effects: language.reconfigure(yumeEditor({ config: other, kind })),
    });
    expect(documentOf(state).tree).toMatchObject([{ type: "inline", tag: "bold" }]);
    expect(documentOf(startState).tree).toMatchObject([{ type: "text" }]);
  });

  test("says so when the extension is missing", () => {
    expect(() => documentOf(EditorState.create())).toThrow("yumeEditor");
  });
});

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
    ["quoted", "> - ", MARKDOWN, "$$co", "coderaw", "> - $$code(1)%\n>   2\n>   %end$$3"],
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
    expect(await source()).toBe("$$info()*\n\n*end$$\nrest");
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
});
