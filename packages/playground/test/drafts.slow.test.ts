import { afterAll, beforeAll, expect, test } from "vitest";
import { serveBuild } from "../scripts/serve-build";
import frozen from "./fixtures/version-1.json";
import frozen2 from "./fixtures/version-2.json";
import { describeIn, eventually, linkTo, savedWith, SETTINGS } from "./support/playground";

let site;
beforeAll(async () => void (site = await serveBuild()));
afterAll(() => site?.close());

const storedValues = ({ page }) => page.evaluate(() => Object.values({ ...localStorage }));

for (const setting of SETTINGS) {
  describeIn(
    setting,
    "no text is lost",
    () => site.url,
    ({ open }) => {
      async function write(text) {
        const me = await open();
        await me.button("Drafts and samples").click();
        await me.button("New draft").click();
        await me.type(text);
        return me;
      }

      test("write, open a link, type and reload", async () => {
        const me = await write("mine");
        await me.follow(linkTo("theirs"));
        await eventually(me.text).toBe("theirs");
        await me.type("!");
        await me.reload();
        expect([await me.text(), await me.drafts()]).toEqual(["theirs!", ["mine", "theirs!"]]);
        await me.openDraft("mine");
        await eventually(me.preview).toBe("mine");
      });

      test("write, choose a sample, type and choose another", async () => {
        const me = await write("mine");
        await me.openSample("With markdown-it");
        await me.source().press("Control+Home");
        await me.page.keyboard.type("x");
        await me.openSample("A chat answer");
        await me.reload();
        expect(await me.preview()).toContain("rule of twelfths");
        expect(await me.drafts()).toEqual(["mine", "x# Release notes"]);
      });

      test("change the mode in an older tab", async () => {
        const older = await open({ saved: savedWith("first") });
        const newer = await older.openTab();
        await newer.type(" second");
        await eventually(older.text).toBe("first second");
        await older.page.bringToFront();
        await older.setMode("markdown");
        await newer.reload();
        expect(await newer.text()).toBe("first second");
      });

      test("change the mode in a tab that slept while another was edited", async () => {
        const before = () =>
          addEventListener("storage", (event) => event.stopImmediatePropagation());
        const older = await open({ saved: savedWith("first"), before });
        const newer = await older.openTab();
        await newer.type(" second");
        await eventually(async () => String(await storedValues(older))).toContain("first second");
        await older.page.bringToFront();
        await older.setMode("markdown");
        expect(await older.drafts()).toEqual(["first", "first second"]);
      });

      test("open a link, change the mode and reload", async () => {
        const me = await open({ saved: savedWith("mine"), fragment: linkTo("*theirs*") });
        await me.setMode("markdown");
        await me.reload();
        expect([await me.preview(), await me.drafts()]).toEqual(["theirs", ["*theirs*", "mine"]]);
      });

      test("open a link twice, and come back without it", async () => {
        const me = await open({ saved: savedWith("mine"), fragment: linkTo("theirs") });
        await me.reload();
        const later = await me.openTab();
        expect([await later.text(), await later.drafts()]).toEqual(["mine", ["mine", "theirs"]]);
      });

      test("undo what another tab did, also after a look at another draft", async () => {
        const me = await open({ saved: savedWith("mine") });
        const other = await me.openTab();
        await other.retype("Source", "x");
        await eventually(me.text).toBe("x");
        await me.page.bringToFront();
        await me.openSample("A chat answer");
        await me.openDraft(/^x$/);
        await me.source().press("Control+z");
        await eventually(other.text).toBe("mine");
      });

      test("delete a draft that another tab shows", async () => {
        const me = await open({ saved: savedWith("mine") });
        const other = await me.openTab();
        await other.button("Drafts and samples").click();
        for (const [answer, left] of [
          ["dismiss", 1],
          ["accept", 0],
        ]) {
          other.page.once("dialog", (dialog) => dialog[answer]());
          await other.button("Delete mine").click();
          await eventually(() => storedValues(other)).toHaveLength(left);
        }
        await me.page.bringToFront();
        await me.button("Keep it").click();
        await me.reload();
        expect(await me.text()).toBe("mine");
      });

      test("go back from a link", async () => {
        const me = await open({ saved: savedWith("mine") });
        await me.follow(linkTo("theirs"));
        await eventually(me.text).toBe("theirs");
        await me.page.evaluate(() => history.back());
        await eventually(me.text).toBe("mine");
      });

      test("leave at once after the last key of a long text", async () => {
        const me = await open({ saved: savedWith("word ".repeat(20).concat("\n").repeat(1000)) });
        await me.type("!");
        await me.reload();
        expect(JSON.parse((await storedValues(me))[0]).text.at(-1)).toBe("!");
      });

      test.each(["fragment", "saved"])("the frozen %s of each version opens", async (kind) => {
        const first = await open({ [kind]: frozen[kind] });
        expect(await first.previewHtml()).toContain(
          "<h1>夢 🌙</h1>\n<p><strong>a <em>b</em></strong> @@strike",
        );
        const second = await open({ [kind]: frozen2[kind] });
        expect(await second.previewHtml()).toMatch(/yume-tip.*<abbr title="dream">夢<\/abbr>/);
      });
    },
  );
}

describeIn(
  SETTINGS[0],
  "storage and links",
  () => site.url,
  ({ open }) => {
    test("a document of version 1 gains no syntax", async () => {
      const me = await open({
        saved: savedWith(":::tip\n==a== <sup>b</sup>\n:::", { mode: "markdown" }),
      });
      expect(await me.preview()).toBe(":::tip\n==a== <sup>b</sup>\n:::");
    });

    test("Share copies a link that opens the same document", async () => {
      const me = await open({
        saved: frozen2.saved,
        permissions: ["clipboard-read", "clipboard-write"],
      });
      await me.button("Share").click();
      await eventually(me.notice).toContain("Link copied");
      const link = await me.page.evaluate(() => navigator.clipboard.readText());
      const friend = await open({ fragment: new URL(link).hash });
      expect(await friend.previewHtml()).toBe(await me.previewHtml());
    });

    test("a link that cannot be opened has a message, and changes nothing", async () => {
      const saved = savedWith("mine");
      const me = await open({ saved, fragment: frozen.fragment.slice(0, -9) });
      expect(await me.notice()).toContain("damaged");
      for (const [fragment, reason] of [
        ["#v3=abc", "newer"],
        [linkTo("a".repeat(3e6)), "limit"],
        ["#v1=%%%", "damaged"],
      ]) {
        await me.follow(fragment);
        await eventually(me.notice).toContain(reason);
      }
      expect([await me.preview(), await storedValues(me)]).toEqual(["mine", [saved]]);
    });

    test.each(["{", '{"version":3,"body":"mine"}'])("the saved value %s is kept", async (saved) => {
      const me = await open({ saved });
      expect(await me.notice()).toContain("damaged, or from a newer");
      await me.type("!");
      await eventually(() => storedValues(me)).toHaveLength(2);
      expect(await storedValues(me)).toContain(saved);
    });

    test.each([
      ["full", () => localStorage.setItem("other", "x".repeat(5 * 2 ** 20 - 10))],
      [
        "forbidden",
        () =>
          Object.defineProperty(window, "localStorage", {
            get() {
              throw new DOMException("Denied", "SecurityError");
            },
          }),
      ],
    ])(
      "when storage is %s, the page says so, keeps the draft and asks before it closes",
      async (_, before) => {
        const me = await open({ before });
        await me.type("still here");
        await eventually(me.notice).toContain("not being saved");
        await me.openSample("A chat answer");
        await me.openDraft("Find the Pleiades");
        await eventually(me.preview).toContain("still here");
        const asking = me.page.waitForEvent("dialog");
        await me.page.close({ runBeforeUnload: true });
        expect((await asking).type()).toBe("beforeunload");
      },
    );
  },
);
