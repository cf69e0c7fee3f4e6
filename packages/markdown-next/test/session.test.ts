import { createMarkdownReader, parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { anyDocument, anyOptions, joined, oneOf } from "./support/documents";

const options = { tags: standardTags };
const start = () => createMarkdownReader(options).createSession();
const paragraphs = (count) =>
  Array.from({ length: count }, (_, index) => `Line ${index} has $$bold(a tag)$$.\n\n`).join("");

/** Reads the versions in turn, and gives how many blocks of each the one before it had too. */
function reusedIn(versions, session = start(), settings = options) {
  let before = new Set();
  return versions.map((text) => {
    const tree = session.read(text);
    expect(tree).toEqual(parseTree(text, settings));
    const reused = tree.children.filter((node) => before.has(node)).length;
    before = new Set(tree.children);
    return reused;
  });
}

test("gives the tree of a fresh reading after any edits", () => {
  const typed = fc.oneof(
    oneOf("¦a¦\n¦\r¦\r\n¦\n\n¦```\n¦$$\n¦<!--¦-->¦\n*end$$\n¦\n$$info(t)*\n¦\n[r]: /b\n¦> ¦\uFEFF"),
    anyDocument,
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), typed), { minLength: 3, maxLength: 8 });
  const document = joined(anyDocument, 8, "\n\n", 4);
  let reused = 0;
  const property = fc.property(document, edits, anyOptions, (first, steps, settings) => {
    const versions = [first];
    for (const [place, length, insert] of steps) {
      const text = versions.at(-1);
      const at = place % (text.length + 1);
      versions.push(text.slice(0, at) + insert + text.slice(at + length));
    }
    const session = createMarkdownReader(settings).createSession();
    reused += reusedIn(versions, session, settings).reduce((a, b) => a + b);
  });
  const settings = runs(150);
  fc.assert(property, settings);
  expect(reused / settings.numRuns).toBeGreaterThan(10);
});

test("makes only the edited block again", () => {
  const text = paragraphs(100);
  const edited = text.replace("Line 50", "Line\r\n50");
  expect(reusedIn([text, edited, text])).toEqual([0, 99, 99]);
});

test.each([
  ["a definition", "[r]\n\na\n\nb\n\nc", "\n\n[r]: /r"],
  ["a footnote", "[^n]\n\na\n\nb\n\nc", "\n\n[^n]: n"],
  ["the closer of an unknown tag", "$$ifno(t)*\n\na\n\nb\n\nc", "\n*end$$"],
  ["the end tag of an open one", "$$bold(t\n\na\n\nb\n\nc", ")$$"],
])("follows %s that comes and goes far below", (_name, text, added) => {
  reusedIn([text, text + added, text]);
});

test("gives new columns to a block that shares its line with an edit", () => {
  reusedIn(["<!--\n-->a\n\nb", "<!--\nc-->a\n\nb"]);
});

test("reaches the limit of the budget where a fresh reading does", () => {
  const uses = (count) => `${"[r] ".repeat(count)}\n\n`;
  const rest = `a\n\nb\n\n${uses(60)}[r]: /${"x".repeat(100_000)}`;
  const versions = [uses(1) + rest, uses(70) + rest, uses(1) + rest];
  expect(versions.map((text) => parseTree(text).data.problems.length)).toEqual([0, 1, 0]);
  reusedIn(versions);
});

test("starts afresh before its blocks keep many old texts alive", () => {
  const versions = [paragraphs(100)];
  for (let line = 10; line < 100; line += 10) {
    versions.push(versions.at(-1).replace(`Line ${line}`, "Changed"));
  }
  expect(reusedIn(versions)).toEqual([0, 98, 98, 98, 98, 98, 98, 98, 0, 98]);
});

test("leaves the positions that it gave as they were", () => {
  const session = start();
  const { position } = session.read(paragraphs(5)).children[4];
  const copy = structuredClone(position);
  expect(session.read(`a\n${paragraphs(5)}`).children[4].position).not.toEqual(copy);
  expect(position).toEqual(copy);
});
