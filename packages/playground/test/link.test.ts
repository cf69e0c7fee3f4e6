import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { fromFragment, LinkError, MAX_LINK_BYTES, toFragment } from "../src/document/link";
import first from "./fixtures/version-1.json";
import frozen from "./fixtures/version-2.json";

const fragmentOf = (value) => `#v2=${deflateSync(JSON.stringify(value)).toString("base64url")}`;
const withText = (text) => ({ ...frozen.document, text });

test("any text comes back from its link, with LF line ends", async () => {
  const unit = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\r\n", "\r", "\ud800"));
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (text) => {
      const opened = await fromFragment(await toFragment(withText(text)));
      expect(opened).toEqual(withText(text.replace(/\r\n?/g, "\n")));
    }),
    runs(100),
  );
});

test("a link is what the documentation says", async () => {
  const [, payload] = /^#v2=([\w-]+)$/.exec(await toFragment(frozen.document));
  expect(JSON.parse(inflateSync(Buffer.from(payload, "base64url")))).toEqual(frozen.document);
  expect(await fromFragment(frozen.fragment)).toEqual(frozen.document);
  expect(await fromFragment(first.fragment)).toEqual({
    ...first.document,
    docs: false,
    ownTags: [],
  });
});

test("a link cut anywhere is damaged", async () => {
  for (let length = 1; length < frozen.fragment.length; length++) {
    await expect(fromFragment(frozen.fragment.slice(0, length))).rejects.toThrow(/damaged/);
  }
});

test.each([
  null,
  [],
  { text: 1 },
  { mode: "constructor" },
  { prefix: "" },
  { prefix: "(" },
  { shorthand: "yes" },
  { off: [1] },
  { docs: 1 },
  { ownTags: [{ name: "a" }] },
])("a link with %j is damaged", async (change) => {
  const value = change && !Array.isArray(change) ? { ...frozen.document, ...change } : change;
  await expect(fromFragment(fragmentOf(value))).rejects.toThrow(/damaged/);
});

test("making and opening a link have the same limit", async () => {
  const room = MAX_LINK_BYTES - JSON.stringify(withText("")).length;
  const [fits, tooLong] = [room, room + 1].map((length) => withText("a".repeat(length)));
  expect((await fromFragment(await toFragment(fits))).text).toHaveLength(room);
  await expect(toFragment(tooLong)).rejects.toThrow(LinkError);
  await expect(fromFragment(fragmentOf(tooLong))).rejects.toThrow(/limit of 2 MB/);
});
