import { readProse } from "@yume-dsl/markdown-next";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";

test("prose has no code, markers or front matter", () => {
  const { text } = readProse("--\n> - a `b`\n>   c\n\nd", {}, 3);
  expect(text.replaceAll("\uFFFC", "_")).toBe("__\na ___\nc\n\nd");
});

test("prose keeps the lines, and each offset leads to its character and back", () => {
  const pieces = fc.constantFrom(
    "> ",
    ">",
    "- ",
    "1. ",
    "  ",
    "\t",
    "\n",
    "\n",
    "`",
    "```",
    "a",
    "$$b()*\n",
    "\n*end$$",
    "\n$$b()*\n> `a`\n*end$$\n",
  );
  const property = fc.property(
    fc.array(pieces, { minLength: 4, maxLength: 30, size: "max" }),
    (parts) => {
      const source = parts.join("");
      const { text, toSource, fromSource } = readProse(source, { syntax: {} });
      expect(text.split("\n").length).toBe(source.split("\n").length);
      for (let offset = 0; offset <= text.length; offset++) {
        if (text[offset] !== "\uFFFC") expect(source[toSource(offset)]).toBe(text[offset]);
        expect(fromSource(toSource(offset))).toBe(offset);
      }
    },
  );
  fc.assert(property, runs(500));
});
