import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { nodesOf } from "./support/documents";

const start = (options) => createTreeStream({ tags: standardTags, ...options });

/** A node as `type(children)`, with `?` after the type if it is pending. */
function sketch({ type, name, value, children, data }) {
  if (type === "text") return value;
  const inner = children?.length ? children.map(sketch).join("") : (value ?? "");
  if (type === "root") return inner;
  const label = { paragraph: "p", yumeArgument: "", yumeBody: "body" }[type] ?? name ?? type;
  return `${label}${data?.pending ? "?" : ""}(${inner})`;
}

describe("a frame", () => {
  test.each([
    // Shown as if closed
    ["a **b *c", "p(a strong?(b emphasis?(c)))"],
    ["a ***b", "p(a emphasis?(strong?(b)))"],
    ["~~a", "p(delete?(a))"],
    ["这是**重点", "p(这是strong?(重点))"],
    ["a ``b` c`", "p(a inlineCode?(b` c))"],
    ["a $b_1 *c", "p(a inlineMath?(b_1 *c))"],
    ["a $$x$", "p(a inlineMath?(x))"],
    ["# a `b", "heading(a inlineCode?(b))"],
    ["```js\na\n``", "code?(a)"],
    ["> - ```\n>   a\n>   b", "blockquote(list(listItem(code?(a\nb))))"],
    ["> ```\n>\t\n> a", "blockquote(code?(  \na))"],
    ["$$\na\n\nb$", "math?(a\n\nb)"],
    ["a $$bold(b $$italic(c)$", "p(a bold?((b italic?((c)))))"],
    ["$$link(/a | b", "p(link?((/a)(b)))"],
    ["$$ruby(海 | う", "p(ruby?((海)))"],
    ["$$info(a)*\nb\n\n- c\n*end$$", "info?((a)body(p(b)list(listItem(p(c)))))"],
    ["$$code(a)%\nb\n\\%end$$\nc\n%en", "code?((a)body(b\n%end$$\nc))"],
    ["> $$info(a)*\n> $$info(b)*\n", "blockquote(info?((a)body(info?((b)body()))))"],
    ["> $$info(a)*\n> $$info(b)*", "blockquote(info?((a)body(info?((b)body()))))"],
    ["a $$code(b)%\nc\n%e", "p(a code?((b)body(c)))"],
    [
      "|a|\n|-|\n| $$link(/b | c",
      "table(tableRow(tableCell(a))tableRow(tableCell(link?((/b)(c)))))",
    ],
    ["a $2\\pi r", "p(a inlineMath?(2\\pi r))"],
    ["a $ \\sqrt{2", "p(a inlineMath?(\\sqrt{2))"],
    ["a $`b_1", "p(a inlineMath?(b_1))"],
    ["sum: $$\na\n+ b", "p(sum:)math?(a\n+ b)"],
    ["a[^1] b", "p(afootnoteReference?() b)"],
    [
      "a|b\n-|-\n`c|d",
      "table(tableRow(tableCell(a)tableCell(b))tableRow(tableCell(inlineCode?(c|d))))",
    ],
    // Shown as if defined
    ["a [b *c*][d] e", "p(a b emphasis(c) e)"],
    ["a ![b][d] e", "p(a  e)"],
    ["见[文档][d]。", "p(见文档。)"],
    // Closed
    ["**a** ", "p(strong(a))"],
    [
      "---\n\nA rule, since no key is as long as this",
      "thematicBreak()p(A rule, since no key is as long as this)",
    ],
    ["*a\n\nb", "p(*a)p(b)"],
    ["```\na\n```\n", "code(a)"],
    // Held back
    ...[
      "*",
      "**",
      "_",
      "~",
      "`",
      "$",
      "$$",
      "$$bo",
      "$$bold(",
      "&am",
      "<",
      "<b",
      "!",
      "[",
      "[1",
      "[^b",
      "$b",
      "$mx + b",
      "$ ",
    ]
      .concat([
        "<!-- b",
        "<https://b",
        "![b](c",
        "$$link(https://b",
        "$$link(/b | ",
        "$$info(b",
        "｜海《う",
      ])
      .map((tail) => [`a ${tail}`, "p(a )"]),
    ...[
      "-",
      "- ",
      "1",
      "1.",
      "#",
      "==",
      ">",
      "```",
      "```js",
      "- [x]",
      "> [!NO",
      "$$code(t",
      "$$inf",
      "|b|c|",
    ].map((line) => [`a\n\n${line}`, "p(a)"]),
    ["a\ud83d", "p(a)"],
    ["好!", "p(好)"],
    ["a\\", "p(a)"],
    ["---\ntitle: a\nauth", ""],
    ["<!--\na\n\nb", ""],
    ["[a]: https://b", ""],
    ['[a]: /b "c', ""],
    ["a | b", "p(a )"],
    ["| a | b |\n|:-", "table(tableRow(tableCell(a)tableCell(b)))"],
    // Not live
    ["[a *b*](https://c", "p(a emphasis(b))"],
    ['[a](/b "c', "p(a)"],
    ["[the chart", "p(the chart)"],
    ["see https://example.org/a.", "p(see https://example.org/a.)"],
    ["see me@example.or", "p(see me@example.or)"],
    ["see https://example.org ", "p(see link(https://example.org))"],
    // Text until it is closed
    ...[
      "Set $host in the header",
      "a[i][j] b",
      "as in [1][2] b",
      "5 $ or 6",
      "$5 or so",
      "in $HOME now",
      "2*3 = 6",
      "a[i + 1",
      "a_b c",
      "Hi!",
      "a * b",
      "a < b",
    ].map((text) => [text, `p(${text})`]),
  ])("of %j is %j", (text, expected) => {
    expect(sketch(start().push(text))).toBe(expected);
    const stream = start();
    expect(sketch(text.split("").map(stream.push).at(-1))).toBe(expected);
  });

  test.each([
    [{ math: "latex" }, "a \\(b\\", "p(a inlineMath?(b))"],
    [{ math: "latex" }, "\\[\na\n\\", "math?(a)"],
    [{ html: "safe" }, '<div>\n<img src="ht', "html?(<div>\n)"],
    [{ html: "safe" }, '<div>\n<img\n  src="/a"\n  alt="b >', "html?(<div>\n)"],
    [{ html: "safe" }, "<div>\na &l", "html?(<div>\na )"],
    [{ html: "safe" }, "<!--\na\n\nb", ""],
    [{ html: "safe" }, 'a <a\nhref="https://b.c/d" title="e >', "p(a )"],
    [{ html: "safe" }, "a < ", "p(a <)"],
    [{ syntax: { tagPrefix: "@@" } }, "@@bold(a)@", "p(bold?((a)))"],
    [{ syntax: { tagPrefix: "@@" } }, "a @@bo", "p(a )"],
    [{ dialect: "commonmark" }, "| a ~~b $c", "p(| a ~~b $c)"],
  ])("with %j, of %j is %j", (options, text, expected) => {
    expect(sketch(start(options).push(text))).toBe(expected);
  });

  test.each([
    "[a](",
    "![a](",
    "[1",
    "| ",
    "<!-- ",
    "a <!-- ",
    "a <",
    "---\nb: ",
    "$$link(",
    "$$ruby(a | ",
    "$$raw-code(",
  ])("holds %j back for no more than 200 characters, and makes no link of it", (opener) => {
    const frameOf = (length) => renderMarkdown(start().push(opener + "x".repeat(length)));
    expect(frameOf(150)).not.toContain("x");
    expect(frameOf(201)).toContain("x".repeat(201));
    expect(frameOf(201)).not.toMatch(/<a |<img /);
  });
});

const wordsOf = (tree) => renderMarkdown(tree).replace(/<[^>]*>|\s/g, "");

function shareOfFlashes(text, chunkLength) {
  const stream = start();
  const chunks = text.match(new RegExp(`[^]{1,${chunkLength}}`, "g"));
  const frames = chunks.map((chunk) => wordsOf(stream.push(chunk)));
  const finished = wordsOf(stream.end());
  return frames.filter((frame) => !finished.startsWith(frame)).length / frames.length;
}

test.each(["docs/writing.md", "docs/sample.md", "packages/playground/samples/markdown-it.md"])(
  "at most 1 in 500 frames of %s flash",
  (path) => {
    const text = readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
    expect(shareOfFlashes(text, 4)).toBeLessThanOrEqual(0.002);
  },
);

test.each([
  "Tides[^1] turn.[^b][^1] Twice![^c]\n\nMore.\n\n[^1]: One *note*.\n[^b]: Two\n    lines.\n\n[^c]: Three.\n",
  "See [the chart][c], [it][] and ![a map][m].\n\n- [Logs][c]\n\n[c]: /c\n[it]: /i 'I'\n[m]: /m.png\n",
  "So $x$, $n = 5$, $f(x) = mx + b$, H$_2$O, $ \\sqrt{2} $ and $`a_b`$.",
  "The sum is: $$\na\n+ b\n$$\n\nIt is small.",
  "| Term | Meaning |\n|---|---|\n| `a|b` | either |\n| $p_1(A|B)$ | given |\n",
  "> [!TIP]- More\n> Text.",
])("no frame of %j flashes", (text) => expect(shareOfFlashes(text, 1)).toBe(0));

test("a single dollar sign shows no formula in prose, and no TeX as text", () => {
  const framesOf = (text) => [...text].map(start().push).map(sketch);
  expect(framesOf("Set $host in the header").join()).not.toContain("Math");
  expect(framesOf("A $2\\pi r^2$ b").join()).not.toMatch(/\$2\\/);
});

test("end() makes text of a footnote and a link that were never defined", () => {
  const stream = start();
  stream.push("a[^1] [b][c]\n\nd");
  expect(sketch(stream.end())).toBe("p(a[^1] [b][c])p(d)");
});

describe("identity", () => {
  test("a definition or footnote replaces only the blocks that refer to it, and those around them", () => {
    const stream = start();
    const before = stream.push("a\n\n- [r]\n- b\n\nc[^n]\n\nd\n\n");
    const replaced = (earlier, later) =>
      nodesOf(earlier)
        .filter((node) => /paragraph|list/.test(node.type) && !nodesOf(later).includes(node))
        .map(sketch);
    const half = stream.push("[r]: https://exa");
    expect(replaced(before, half)).toEqual([]);
    const defined = stream.push("mple.org\n\n");
    expect(replaced(half, defined)).toEqual([
      "list(listItem(p([r]))listItem(p(b)))",
      "listItem(p([r]))",
      "p([r])",
    ]);
    const noted = stream.push("[^n]: e");
    expect(replaced(defined, noted)).toEqual(["p(cfootnoteReference?())"]);
    expect(sketch(noted)).toContain("linkReference(r)");
    expect(replaced(noted, stream.end())).toEqual([]);
  });

  test("a footnote in a comment that was shown as text is awaited again once that closes", () => {
    const stream = start();
    stream.push(`a[^n]\n\n<!-- ${"b".repeat(200)}\n\n[^n]: c\n`);
    expect(sketch(stream.push("-->\n").children[0])).toBe("p(afootnoteReference?())");
  });

  test("an opener that fails replaces only what follows it, with the definitions there", () => {
    const stream = start();
    const [first] = stream.push("[r]\n\nb\n\n> $$code(a)%\n> x\n>\n> [r]: /r\n").children.slice(1);
    const failed = stream.push("\nc");
    expect(sketch(failed)).toBe(
      "p(linkReference(r))p(b)blockquote(p($$code(a)%\nx)definition())p(c)",
    );
    expect(stream.end().children[1]).toBe(first);
  });
});

describe("cost", () => {
  const countFrames = (head, piece, count) => {
    const stream = start();
    stream.push(head);
    return new Set(Array.from({ length: count }, () => stream.push(piece))).size;
  };

  test.each(["", "<!--\n", "$$info(\n", "$$bold("])(
    "a long text after %j is renewed less often",
    (head) => {
      expect(countFrames(head, "word word\n", 400)).toBe(400);
      expect(countFrames(head, "word word\n", 10_000)).toBeLessThan(1000);
    },
  );

  test.each([
    ["```\n", "word\n"],
    ["$$code(a)%\n", "word\n"],
    ["$$info(a)*\n", "word\n\n"],
    ["|a|\n|-|\n", "|b|\n"],
    ["", "- a\n"],
  ])("%j with many of %j is renewed at each push", (head, piece) => {
    expect(countFrames(head, piece, 3000)).toBe(3000);
  });

  test("a text of very many blocks, or a paragraph dense with markup, is renewed less often", () => {
    const heads = ["a\n\n".repeat(8000), "a\n\n".repeat(16_000), "*a* ".repeat(500)];
    expect(heads.map((head) => countFrames(head, "a", 100))).toEqual([100, 1, 1]);
  });

  test.each([
    ["long", "word ".repeat(20_000)],
    ["dense", "*a* ".repeat(500)],
  ])("the frame catches up as soon as a %s paragraph ends", (_, paragraph) => {
    const stream = start();
    stream.push(paragraph);
    expect(sketch(stream.push("\n\nnext").children[1])).toBe("p(next)");
  });
});

test.each([
  ["references past the budget", `[a]: /${"x".repeat(100_000)}\n\n${"[a]\n\n".repeat(150)}`],
  ["deep bodies", `${"$$info(a)*\n".repeat(70)}${"b\n".repeat(500)}${"*end$$\n".repeat(70)}`],
  ["deep inline tags", "$$bold(a *".repeat(200)],
  ["openers that all fail", "$$info(a)*\n<!--\n$$\n".repeat(100)],
])("end() is parseTree for %s", (_, text) => {
  const stream = start();
  for (const chunk of text.match(/[^]{1,50}/g)) stream.push(chunk);
  const tree = stream.end();
  expect(tree.data.problems.length).toBeGreaterThan(0);
  expect(JSON.stringify(tree)).toBe(JSON.stringify(parseTree(text, { tags: standardTags })));
});

test.each(["```\na\n```\\", "```\na\n```\ud83d", "```\na\n```$"])(
  "a fence is not closed by a line that only half a token keeps from being its closer: %j",
  (text) => expect(sketch(start().push(text))).toBe("code?(a)"),
);

test.each(["=", "w", "é𠮷"])("a line of ten million %j does not exhaust the engine", (piece) => {
  const stream = start();
  stream.push("a b");
  const { position } = stream.push(piece.repeat(10_000_000));
  expect(stream.push(`\n\n${piece.repeat(10_000_000)}a`).children).toHaveLength(2);
  expect(position.end.offset).toBe(3 + 10_000_000 * piece.length);
});

test("says what is wrong with a call", () => {
  const stream = createTreeStream();
  expect(() => stream.push(new Uint8Array(1))).toThrow("bytes: decode them first");
  expect(() => stream.push(null)).toThrow("got null");
  expect(stream.end()).toEqual(parseTree(""));
  expect(stream.end()).toBe(stream.end());
  expect(() => stream.push("a")).toThrow("after end()");
  expect(() => createTreeStream({ math: "tex" })).toThrow("math must be");
});

test("spaces after an opener that arrive one by one are no part of its body", () => {
  const stream = start();
  const [, , frame] = ["$$info(a)*", " ", "\nb"].map(stream.push);
  expect(frame.children[0].children[1].data.source).toBe("b");
});
