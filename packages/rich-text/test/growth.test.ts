import { growthOf } from "./support/steps";
import { createParser, createStream } from "@yume-dsl/rich-text";
import { expect, test } from "vitest";
import { awkwardFamilies } from "../../../bench/inputs/awkward";
import { handlers } from "./support/handlers";

const LINEAR = 5;

test("quadratic work is told from linear, in a loop, a search and a pattern", async () => {
  const inLoop = (size) => {
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) if (j === size) return;
  };
  const inSearch = (size) => {
    const text = "a".repeat(size);
    for (let at = 0; at < size; at++) text.indexOf("b", at);
  };
  const inPattern = (size) => {
    for (let length = 0; length < size; length++) /b/.test("a".repeat(length));
  };
  for (const work of [inLoop, inSearch, inPattern]) {
    expect(await growthOf(500, work)).toBeGreaterThan(15);
  }
});

/** Each of these would have a pass of its own, if passes had no limit. */
const chained = (size) => `${"$$any($$info()*\n".repeat(size / 16)}a *end$$`;
const families = { ...awkwardFamilies, "unclosed blocks in arguments": chained };

test.each(Object.entries(families))("a parse of %s is linear", async (_, generate) => {
  const options = { handlers, implicitInlineShorthand: true, trackPositions: true, onError() {} };
  const parser = createParser(options);
  expect(await growthOf(10_000, (size) => parser.parse(generate(size)))).toBeLessThan(LINEAR);
});

test.each(["", "$$bold(", "$$info()*\n"])(
  "a stream of one name after %j is linear",
  async (before) => {
    const pushName = (count) => {
      const stream = createStream({ handlers });
      stream.push(`${before}$$`);
      for (let i = 0; i < count; i++) stream.push("abcdefghij");
      stream.end();
    };
    expect(await growthOf(2000, pushName)).toBeLessThan(LINEAR);
  },
);
