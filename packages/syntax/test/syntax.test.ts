import {
  closerOf,
  createEasySyntax,
  DEFAULT_TAG_NAME,
  inFullWidth,
  isSameSyntax,
  openerOf,
  TAG_FORMS,
} from "@yume-dsl/syntax";
import { expect, test } from "vitest";

test("the openers and closers of each form follow the simple delimiters", () => {
  const syntax = createEasySyntax({ tagPrefix: "@", tagClose: "]", closeMiddle: "fin" });
  const ends = TAG_FORMS.map((form) => [form, openerOf(form, syntax), closerOf(form, syntax)]);
  expect(ends).toEqual([
    ["inline", "]@", "]@"],
    ["raw", "]%", "%fin@"],
    ["block", "]*", "*fin@"],
  ]);
});

test("a name begins with a letter or an underscore, and goes on with digits and hyphens too", () => {
  const characters = [..."aZ_1-. é$"];
  expect(characters.filter(DEFAULT_TAG_NAME.isTagStartChar).join("")).toBe("aZ_");
  expect(characters.filter(DEFAULT_TAG_NAME.isTagChar).join("")).toBe("aZ_1-");
});

test("a delimiter that is left out is the default one", () => {
  expect(isSameSyntax(undefined, { tagPrefix: "$$" })).toBe(true);
  expect(isSameSyntax(undefined, { escapeChar: "~" })).toBe(false);
});

test("only ASCII has a full width", () => {
  expect(inFullWidth(")$$ §")).toBe("）＄＄ §");
});
