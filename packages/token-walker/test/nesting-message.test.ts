import { createMaxNestingDepthRule, lintStructural } from "@yume-dsl/token-walker";
import { expect, test } from "vitest";

test.each([
  [1, "`b` is nested more than 1 level deep."],
  [2, "`c` is nested more than 2 levels deep."],
])("the message names a limit of %i", (limit, expected) => {
  const rules = [createMaxNestingDepthRule(limit)];
  expect(lintStructural("$$a($$b($$c(x)$$)$$)$$", { rules })[0].message).toContain(expected);
});
