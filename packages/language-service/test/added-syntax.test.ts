import { resolveConfig } from "@yume-dsl/language-service";
import { delimiter } from "@yume-dsl/markdown-next/extensions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { added, anyDocumentWithAdded } from "../../markdown-next/test/support/added-syntax";
import cases from "../../render/test/fixtures/extensions.json";
import { runs } from "../../rich-text/test/support/runs";
import { applied, at, textOf } from "./support/editor";
import { fix, lint, report } from "./support/lint";

const configWith = (tags, more) =>
  resolveConfig({
    tags: { ...added.tags, ...tags },
    markdown: { extensions: added.extensions },
    ...more,
  });
const config = configWith({ mark: { ...added.tags.mark, description: "Highlights." } });
const strict = configWith({
  user: { ...added.tags.user, paramSchema: { name: { values: ["ann", "bob"], required: true } } },
});

test.each([
  ...cases.map(({ input }) => input),
  "$$info(Ask @ann ==now==)*\na\n*end$$",
  "$$link(/a | [[b｜c]])$$ f()",
])("%j is clean", (text) => expect(report(text, { config })).toEqual([]));

test("a mistake inside a delimiter is found, and its fix keeps the spelling", () => {
  const text = "> ==a\n> $$bold（b）$$== @ann";
  expect(report(text, { config })).toEqual(["error syntax $$bold（b）$$"]);
  expect(fix(text, { config })).toBe("> ==a\n> $$bold(b)$$== @ann");
});

test("the param of a pattern is held to its schema, and a suggestion keeps the spelling", () => {
  const text = "@ann @bbob";
  expect(report(text, { config: strict })).toEqual(["error no-invalid-param bbob"]);
  const [{ changes }] = at(text, "markdown", strict).document.actionsIn({ start: 7, end: 7 });
  expect(applied(text, changes)).toBe("@ann @bob");
});

test("a rule of the user's sees each spelling as an inline tag", () => {
  const check = ({ tree, walk, report }) =>
    walk(tree, (node) => {
      if (node.type === "inline")
        report({ message: `${node.tag} ${node.spelling?.type}`, span: node.position });
    });
  const listing = configWith({}, { rules: [{ id: "list", check }] });
  expect(lint("==@a== $$sub(b)$$", { config: listing }).map(({ message }) => message)).toEqual([
    "mark delimiter",
    "user pattern",
    "sub undefined",
  ]);
});

test("an editor colours, describes and matches the markers", () => {
  const { text, offset, document } = at("=‸=a== [[b]]\n\n# c {#d}", "markdown", config);
  const tokens = document.tokensIn().map((token) => `${token.role} ${textOf(text, token)}`);
  expect(tokens).toEqual([
    "punct ==",
    "argText a",
    "punct ==",
    "punct [[",
    "argText b",
    "punct ]]",
  ]);
  expect(document.hoverAt(offset).paragraphs).toEqual(["Highlights."]);
  expect(document.matchesAt(offset).map(({ start }) => start)).toEqual([0, 3]);
  expect(document.outline().map(({ name }) => name)).toEqual(["c"]);
});

test("a config whose extension has no tag is refused", () => {
  expect(() => resolveConfig({ markdown: { extensions: [delimiter("==", "mark")] } })).toThrow(
    /^markdown: .* "mark" .* is not registered/,
  );
});

test("any document is linted, and has its tokens in order within its text", () => {
  const property = fc.property(anyDocumentWithAdded, fc.nat(), (text, place) => {
    lint(text, { config: strict });
    const { document } = at(text, "markdown", strict);
    const offsets = [
      0,
      ...document.tokensIn().flatMap(({ start, end }) => [start, end]),
      text.length,
    ];
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    const offset = place % (text.length + 1);
    for (const ask of ["hoverAt", "completionsAt", "signaturesAt"]) document[ask](offset);
  });
  fc.assert(property, runs(200));
});
