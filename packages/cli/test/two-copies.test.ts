// A `.cjs` config gets the CommonJS build, and the command that runs its handlers the ES module.

import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { node, printed } from "./support/command";

const built = (name) => new URL(`../../rich-text/dist/${name}`, import.meta.url);

/** What `program` gives for each pair of copies: one for the inner handlers, one for the parser. */
function withEachPair(program) {
  const script = `
    import { createRequire } from "node:module";
    import * as esm from ${JSON.stringify(built("index.js"))};
    const cjs = createRequire(import.meta.url)(${JSON.stringify(fileURLToPath(built("index.cjs")))});
    for (const inner of [esm, cjs]) for (const outer of [esm, cjs]) console.log(${program});`;
  return node(["--input-type=module", "-e", script]);
}

const fourTimes = (line) => printed(Array(4).fill(line).join("\n"));

test("an escape is undone once", () => {
  const program = `outer.stripRichText(${JSON.stringify("$$b($$a(x\\\\\\\\y)$$)$$")}, {
    handlers: { ...inner.createSimpleInlineHandlers(["a"]), ...outer.createSimpleInlineHandlers(["b"]) },
  })`;
  expect(withEachPair(program)).toEqual(fourTimes("x\\\\y"));
});

test("a helper without a context has the syntax and the ids of the parse", () => {
  const program = `outer.parseRichText("$$a(x;y)$$", {
    syntax: { tagDivider: ";" },
    handlers: { a: { inline: (tokens) => ({ type: "a", value: inner.splitTokensByPipe(tokens)[1] }) } },
  })[0].value.map(({ id, value }) => id + value).join()`;
  expect(withEachPair(program)).toEqual(fourTimes("rt-2y"));
});
