import { editBetween } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "./support/runs";

test.each([
  ["abc", "abc", 3, 3, ""],
  ["aXc", "aYYc", 1, 2, "YY"],
  ["aa", "aaa", 2, 2, "a"],
  ["a\r\nb", "a\rb", 1, 3, "\r"],
  ["a\nb", "a\r\nb", 1, 2, "\r\n"],
  ["😀", "😁", 0, 2, "😁"],
])("from %j to %j", (before, after, startOffset, oldEndOffset, newText) => {
  expect(editBetween(before, after)).toEqual({ startOffset, oldEndOffset, newText });
});

test("gives the second text, and keeps what both begin and end with", () => {
  const piece = fc.constantFrom("a", "b", "\r", "\n", "😀", "😁", "a".repeat(70), "b".repeat(5000));
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
  const property = fc.property(text, text, text, text, (head, old, fresh, tail) => {
    const [before, after] = [head + old + tail, head + fresh + tail];
    const { startOffset, oldEndOffset, newText } = editBetween(before, after);
    expect(before.slice(0, startOffset) + newText + before.slice(oldEndOffset)).toBe(after);
    expect(oldEndOffset - startOffset).toBeLessThanOrEqual(old.length + 2);
  });
  fc.assert(property, runs(300));
});
