import { applyLintFixes } from "@yume-dsl/token-walker";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as published from "yume-dsl-token-walker";
import { runs } from "../../rich-text/test/support/runs";
import { fixing } from "./support/spans";

const DIGITS = "0123456789";

test.each([
  ["the earlier edit wins", [fixing([3, 5, "a"]), fixing([2, 4, "b"])], "01b456789"],
  ["then the longer", [fixing([2, 4, "a"]), fixing([2, 6, "b"])], "01b6789"],
  ["then the first listed", [fixing([2, 4, "a"]), fixing([2, 4, "b"])], "01a456789"],
  ["edits may touch", [fixing([2, 4, "a"]), fixing([4, 4, "b"])], "01ab456789"],
  ["insertions keep their order", [fixing([2, 2, "a"]), fixing([2, 2, "b"])], "01ab23456789"],
  ["a fix loses as a whole", [fixing([0, 1, "a"], [8, 9, "b"]), fixing([4, 9, "c"])], "0123c9"],
  ["a fix may not overlap itself", [fixing([0, 3, "a"], [2, 5, "b"])], DIGITS],
  [
    "and then blocks no other",
    [fixing([1, 1, "a"], [1, 4, "b"]), fixing([2, 3, "c"])],
    "01c3456789",
  ],
  ["a span may run past the end", [fixing([8, 13, "a"])], "01234567a"],
  ["a diagnostic needs no fix", [{ ...fixing(), fix: undefined }, fixing()], DIGITS],
])("%s", (_, diagnostics, expected) => {
  expect(applyLintFixes(DIGITS, diagnostics)).toBe(expected);
});

test.each([
  [5, 3, "a"],
  [-2, 3, "a"],
  [NaN, 3, "a"],
  [1.5, 3, "a"],
  [1, 2, undefined],
])("a fix with the edit %d, %d, %j is skipped and blocks no other", (...edit) => {
  const diagnostics = [fixing(edit, [7, 9, "b"]), fixing([8, 9, "c"])];
  expect(applyLintFixes(DIGITS, diagnostics)).toBe("01234567c9");
});

test("applies 200,000 fixes, or one fix of as many edits", () => {
  const count = 200_000;
  const fixes = Array.from({ length: count }, (_, i) => fixing([2 * i, 2 * i + 1, "c"])).reverse();
  const one = { ...fixing(), fix: { description: "", edits: fixes.flatMap((d) => d.fix.edits) } };
  for (const diagnostics of [fixes, [one]]) {
    expect(applyLintFixes("ab".repeat(count), diagnostics) === "cb".repeat(count)).toBe(true);
  }
});

test("is as published, and leaves its input alone", () => {
  const edit = fc
    .tuple(fc.nat(17), fc.nat(3), fc.constantFrom("", "a", "b", "$&"))
    .map(([start, length, text]) => [start, start + length, text]);
  // The published package skips such a fix too, but lets it block others first.
  const insertsWhereItReplaces = (edits) =>
    edits.some(([at, end]) => at === end && edits.some(([from, to]) => from === at && to > at));
  const diagnostic = fc
    .array(edit, { maxLength: 3 })
    .filter((edits) => !insertsWhereItReplaces(edits))
    .map((edits) => fixing(...edits));
  const source = DIGITS + "ABCDEFGHIJ";
  fc.assert(
    fc.property(fc.array(diagnostic, { maxLength: 6 }), (diagnostics) => {
      const before = JSON.stringify(diagnostics);
      const actual = applyLintFixes(source, diagnostics);
      expect(JSON.stringify(diagnostics)).toBe(before);
      expect(actual).toBe(published.applyLintFixes(source, diagnostics));
    }),
    runs(3000),
  );
});
