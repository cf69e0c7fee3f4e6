import { resolveConfig } from "@yume-dsl/language-service";
import { parseTree } from "@yume-dsl/markdown-next";
import { applyLintFixes } from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDocument, nodesOf, oneOf } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { documentsWith } from "./support/documents";
import { fix, lint, standard } from "./support/lint";

const EMPTY = "$$bold()$$";
const withHtml = resolveConfig({ markdown: { html: true } });

test.each([
  ["a $$bold()$$b", "a b"],
  ["a\n\n$$bold()$$\n\nb $$italic($$bold()$$)$$", "a\n\n\n\nb "],
  ["> - a$$bold()$$\n>   `$$bold()$$`", "> - a\n>   `$$bold()$$`"],
  ["a | b\n-|-\n| $$bold()$$ | c$$bold()$$ |", "a | b\n-|-\n|  | c |"],
  ["\ufeff# $$bold()$$a\r\n\r\nb$$bold()$$\rc", "\ufeff# a\r\n\r\nb\rc"],
  ["$$bold()$$#$$bold()$$ x", "#$$bold()$$ x"],
  ["$$bold()$$# x\n\na$$bold()$$", "$$bold()$$# x\n\na"],
  ["$$bold()$$```\n\na$$bold()$$\n\nb$$bold()$$", "$$bold()$$```\n\na\n\nb"],
  ["$$info(t)*\na\n  *end$$", "$$info(t)*\na\n*end$$"],
  ["> $$code(ts)%\n>\n>  %end$$", "> $$code(ts)%\n>\n> %end$$"],
])("%j is fixed", (text, fixed) => expect(fix(text)).toBe(fixed));

describe.each(["markdown", "yume"])("full-width brackets in %s", (kind) => {
  test.each([
    ["前$$bold（a）$$後", "前$$bold(a)$$後"],
    ["$$bold(a）$$", "$$bold(a)$$"],
    ["$$bold（a)$$", "$$bold(a)$$"],
    ["$$bold（a（注）b）$$（c）$$italic（d）$$", "$$bold(a（注）b)$$（c）$$italic(d)$$"],
    ["$$bold（a $$italic（b）$$ $$code(c)$$）$$", "$$bold(a $$italic(b)$$ $$code(c)$$)$$"],
    ["$$info（t）*\na\n*end$$", "$$info(t)*\na\n*end$$"],
    ["$$code（ts）％\na\n%end$$", "$$code(ts)%\na\n%end$$"],
  ])("%j", (text, fixed) => {
    expect(fix(text, { kind })).toBe(fixed);
    expect(lint(fixed, { kind })).toEqual([]);
  });

  test.each(["$$bold（a", "$$raw-code（a）$$", "$$info（t）*\na", "$$bold（a)*b）$$"])(
    "%j has no fix, since it would still be text",
    (text) => {
      expect(lint(text, { kind })).not.toEqual([]);
      expect(fix(text, { kind })).toBe(text);
    },
  );
});

test.each([
  "Write \\$$bold()$$ to start.",
  '[a](/u "$$bold()$$")',
  "[a]: /u '$$bold()$$'",
  "<pre>\n$$bold()$$\n</pre>",
  "$$code(a $$bold()$$)$$",
  "![$$bold()$$](/i.png)",
])("%j holds no tag", (text) => expect(lint(text, { config: withHtml })).toEqual([]));

test.each([
  "$$bold()$$# x",
  "a\n$$bold()$$\nb",
  "a $$bold()$$ \nb",
  "$$bold()$$    code",
  "&am$$bold()$$p;",
  "www$$bold()$$.a.b",
  "$a $$bold()$$ b$",
  "*$$bold()$$ a*",
  "- a\n\n$$bold()$$\n\n- b",
  "a | b\n-|-\n$$bold()$$|c",
  "[r$$bold()$$]\n\n[r]: /r",
  "$$bold()$$---\na: b\n---",
  "a\r$$bold()$$\nb",
  "$$bl$$bold()$$od(a)$$",
  "*a $$bold（b* c）$$",
])("%j has no fix, since it would change what is around it", (text) => {
  expect(lint(text)).not.toEqual([]);
  expect(fix(text)).toBe(text);
});

test("a fix of an inline tag is judged apart from a closer further on", () => {
  // The head in the code span makes the reader take the line for an opener.
  const text = "$$thin（`$$thin（`)$$ (b)*\na\n*end$$";
  expect(lint(text)[0]).toMatchObject({ span: { start: { offset: 0 } } });
  expect(lint(text)[0].fix).toBeUndefined();
});

test("thousands of fixes are made, among others that would do harm", () => {
  const paragraphs = `a${EMPTY}\n\n${EMPTY}# b\n\n`.repeat(2000);
  expect(fix(paragraphs)).toBe(paragraphs.replaceAll(`a${EMPTY}`, "a"));
  const lines = `a${EMPTY}\n`.repeat(1500);
  expect(fix(`${lines}${EMPTY}# b\n${lines}`)).toBe(
    `${"a\n".repeat(1500)}${EMPTY}# b\n${"a\n".repeat(1500)}`,
  );
});

/** A tree as data, without some nodes, and without the white space that nobody sees. */
function shapeOf(node, isGone) {
  const fields = { ...node, position: undefined, data: undefined };
  if (node.type === "yumeArgument") delete fields.value;
  if (!node.children) return fields;
  const children = [];
  for (const child of node.children.filter((each) => !isGone(each))) {
    const shape = shapeOf(child, isGone);
    if (shape.type === "text" && children.at(-1)?.type === "text")
      children.at(-1).value += shape.value;
    else if (shape.type !== "paragraph" || shape.children.length > 0) children.push(shape);
  }
  const trims = ["paragraph", "heading", "tableCell"].includes(node.type);
  children.forEach((child, index) => {
    if (child.type !== "text") return;
    child.value = child.value.replace(/[ \t]+/g, " ").replace(/ ?\n ?/g, "\n");
    if (trims && index === 0) child.value = child.value.trimStart();
    if (trims && index === children.length - 1) child.value = child.value.trimEnd();
  });
  return { ...fields, children: children.filter(({ type, value }) => type !== "text" || value) };
}

/** Puts a piece at some places of a document, whatever stands there. */
const scattering = (piece) =>
  fc
    .tuple(
      fc.oneof(anyDocument, documentsWith()),
      fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 1, maxLength: 5 }),
    )
    .map(([text, places]) =>
      places.reduce((all, [place, startsLine]) => {
        const offset = place % (all.length + 1);
        const at = startsLine ? all.lastIndexOf("\n", offset) + 1 : offset;
        return all.slice(0, at) + piece + all.slice(at);
      }, text),
    );

describe.each([
  ["by default", standard],
  ["with raw HTML", withHtml],
])("a fix changes only its target, %s", (_, config) => {
  const read = (text) => parseTree(text, config.treeOptions);

  test("when it removes an empty tag, alone or with all the others", () => {
    const counts = { offered: 0, refused: 0 };
    fc.assert(
      fc.property(scattering(EMPTY), (text) => {
        const found = lint(text, { config }).filter(({ ruleId }) => ruleId === "no-empty-tag");
        const fixable = [...new Map(found.map((each) => [each.fix, each])).values()].filter(
          ({ fix }) => fix,
        );
        counts.offered += fixable.length;
        counts.refused += found.filter(({ fix }) => !fix).length;
        for (const applied of [...fixable.map((each) => [each]), fixable]) {
          const spans = applied.map(({ fix }) => fix.edits[0].span);
          const isGone = ({ type, position }) =>
            type === "yumeTag" &&
            spans.some(
              ({ start, end }) =>
                start.offset <= position.start.offset && position.end.offset <= end.offset,
            );
          expect(shapeOf(read(applyLintFixes(text, applied)), () => false)).toEqual(
            shapeOf(read(text), isGone),
          );
        }
      }),
      runs(200),
    );
    expect(Math.min(counts.offered, counts.refused)).toBeGreaterThan(50);
  });

  test("when it mends brackets", () => {
    let offered = 0;
    const broken = oneOf("$$thin（z）$$¦$$thin(z）$$¦$$thin（z)$$");
    fc.assert(
      fc.property(
        broken.chain((piece) => fc.tuple(fc.constant(piece), scattering(piece))),
        ([piece, text]) => {
          for (const each of lint(text, { config })) {
            const { start, end } = each.span;
            if (!each.fix || text.slice(start.offset, end.offset) !== piece) continue;
            offered++;
            // With the new tag made its old source again, the tree is the old one.
            const tree = read(applyLintFixes(text, [each]));
            const tag = nodesOf(tree).find(
              ({ name, position }) => name && position.start.offset === start.offset,
            );
            for (const key of ["name", "form", "children"]) delete tag[key];
            Object.assign(tag, { type: "text", value: piece });
            expect(shapeOf(tree, () => false)).toEqual(shapeOf(read(text), () => false));
          }
        },
      ),
      runs(200),
    );
    expect(offered).toBeGreaterThan(100);
  });
});
