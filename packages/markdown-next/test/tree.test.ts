import { describe, expect, test } from "vitest";
import { asAST, parse, Parser, parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { nodesOf } from "./support/documents";

const read = (source, options) => parseTree(source, { tags: standardTags, ...options });
const placeOf = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`;

/** A tree as indented text, with the fields that say something. */
function draw({ type, children = [], position, ...fields }, indent = "") {
  const shown = Object.entries(fields).filter(
    ([name, value]) => name !== "data" && value !== null && value !== false,
  );
  const details = shown.map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).join("");
  const below = children.map((child) => draw(child, `${indent}  `)).join("");
  return `${indent}${type} ${placeOf(position)}${details}\n${below}`;
}

const DOCUMENTS = [
  "a $$link( /u\\|v | *b* | c )$$",
  "a$$bold( b )$$c $$code(`|` $x\\|y$)$$",
  "> - $$info(Title)*\n>   one\n>   *two*\n>   *end$$  ",
  "$$code(ts | a.ts)%\n\tx\n%end$$",
  "---\na: b\n---\n$$x +\ny$$\n$z$[^n]\n\n[^n]: note",
  "> [!tip] Plain *title*\n> ｜海《うみ》<br><!-- c -->",
  "a | b\n-- | -:\n$$ruby(星 | ほし)$$ | \\|",
];

test("nodes and their positions", async () => {
  const drawn = DOCUMENTS.map((source) => `${source}\n.\n${draw(read(source))}`).join("\n");
  await expect(drawn).toMatchFileSnapshot("fixtures/positions.txt");
});

test("offsets index the string as it was given", () => {
  const source = "\uFEFF# a\r\n\r\n>\t$$bold(😀)$$\r";
  const written = nodesOf(read(source)).map(({ position: { start, end } }) =>
    source.slice(start.offset, end.offset),
  );
  const tag = "$$bold(😀)$$";
  expect(written.slice(1)).toEqual(["# a", "a", `>\t${tag}`, tag, tag, "😀", "😀"]);
});

const problemsOf = (source, options) =>
  read(source, options).data.problems.map(({ code, position }) => `${code} ${placeOf(position)}`);

describe("problems", () => {
  test.each([
    ["a $$blod(b)$$", "UNKNOWN_TAG 1:3-1:10"],
    ["$$no(t)*\na\n*end$$", "UNKNOWN_TAG 1:1-1:6"],
    ["$$bold（a）$$", "FULL_WIDTH_BRACKET 1:1-1:8"],
    ["$$bold(t)*\na\n*end$$", "FORM_NOT_ACCEPTED 1:1-1:8"],
    ["> $$bold(a\n\nb)$$", "INLINE_NOT_CLOSED 1:3-1:10"],
    ["$$code(ts)%\na", "RAW_NOT_CLOSED 1:1-1:8"],
    ["- $$info(t)*\na\n*end$$", "BLOCK_NOT_CLOSED 1:3-1:10"],
    ["a $$info(t)*\nb\n*end$$", "BLOCK_MISPLACED 1:3-1:10"],
    ["- [ ] $$info(t)*\n  b\n  *end$$", "BLOCK_MISPLACED 1:7-1:14"],
    ["$$bold(a（b）$$italic(c)$$", "INLINE_NOT_CLOSED 1:1-1:8"],
    ["$$bold(a）$$", "FULL_WIDTH_BRACKET 1:1-1:8"],
    ["> [!NOTE] $$bold(a)$$", "TAG_IN_PLAIN_TEXT 1:11-1:18"],
    ["｜漢《$$bold(か)$$》", "TAG_IN_PLAIN_TEXT 1:4-1:11"],
    ["a\n\n*end$$", "UNEXPECTED_CLOSE 3:1-3:7"],
    ["[^unused]: $$bold(a", "INLINE_NOT_CLOSED 1:12-1:19"],
    [`${">".repeat(65)} a`, "DEPTH_LIMIT 1:65-1:66"],
    // It is too deep only while the tag is taken at its word.
    [`$$info(t)*\n${">".repeat(64)} a`, "BLOCK_NOT_CLOSED 1:1-1:8"],
    [`[a](${"(".repeat(40)}${")".repeat(41)}`, "BRACKET_LIMIT 1:4-1:5"],
  ])("%j has one", (source, problem) => {
    expect(problemsOf(source)).toEqual([problem]);
  });

  test.each(["$$bold（a）$$", "$$bold（$$italic(a)$$）$$"])(
    "%j is an inline tag, though its line ends as an opener does",
    (tag) => {
      const source = `${tag} then $$x$$ *(see)*\n\n*end$$`;
      const formulae = nodesOf(read(source)).filter(({ type }) => type === "inlineMath");
      expect(formulae.map(({ value }) => value)).toEqual(["x"]);
      expect(problemsOf(source)).toEqual([
        "FULL_WIDTH_BRACKET 1:1-1:8",
        "UNEXPECTED_CLOSE 3:1-3:7",
      ]);
    },
  );

  test.each(["$$info（t）*", "$$info（$$bold(t)$$）*", "$$info（(t)$$bold(u)$$）*"])(
    "%j has the closer for its own",
    (opener) => {
      expect(problemsOf(`${opener}\na\n*end$$`)).toEqual(["FULL_WIDTH_BRACKET 1:1-1:8"]);
    },
  );

  test.each(["`$$bold(`", "\\$$bold(a)$$", "$$bold\\(a\\)$$", "$$f(x)$$", "$5, $$ or $10"])(
    "%j has none, with formulae or without",
    (source) => {
      expect([problemsOf(source), problemsOf(source, { math: false })]).toEqual([[], []]);
    },
  );

  test("a message says what to move", () => {
    expect(read("$$bold(a\n\nb)$$").data.problems[0].message).toBe(
      "Inline tag not closed: move `)$$` into the paragraph, heading or cell of `$$bold(`.",
    );
  });
});

describe("the budget", () => {
  const limitsOf = (source) => problemsOf(source).filter((each) => each.includes("_LIMIT"));
  const image = `[i]: data:image/png;base64,${"A".repeat(50_000)}\n\n`;

  test.each([
    ["an image of 50 KB, used 100 times", image + "![a][i] ".repeat(100)],
    ["10,000 short rows", `${"a|".repeat(20)}\n${"-|".repeat(20)}\n${"x\n".repeat(10_000)}`],
    ["200 half-typed tags", "some words $$bold(and more ".repeat(200)],
  ])("has room for %s", (_, source) => {
    expect(limitsOf(source)).toEqual([]);
  });

  test.each([
    ["references", image + "![a][i] ".repeat(1000)],
    ["padded rows", `${"a|".repeat(2000)}\n${"-|".repeat(2000)}\n${"x\n".repeat(2000)}`],
  ])("is never used up in silence, by %s", (_, source) => {
    expect(limitsOf(source)).toEqual([expect.stringMatching(/^BUDGET_LIMIT/)]);
  });
});

describe("options", () => {
  const typesOf = (source, options) => nodesOf(parseTree(source, options)).map(({ type }) => type);

  test.each([
    ["math", "$a$", "inlineMath", true],
    ["math", "\\[a\\]", "math", "latex"],
    ["footnotes", "[^a]\n\n[^a]: b c", "footnoteReference", true],
    ["frontMatter", "+++\n[a]\n+++", "toml", true],
    ["cjk", "見**「海」**は", "strong", true],
    ["ruby", "海《うみ》", "ruby", "implicit"],
    ["breaks", "a\nb", "break", true],
    ["html", "<b>", "html", "safe"],
  ])("%s turns %j into %s in any dialect", (name, source, type, value) => {
    for (const dialect of ["yume", "gfm", "commonmark", "markdown-next"]) {
      expect(typesOf(source, { dialect, [name]: value })).toContain(type);
      expect(typesOf(source, { dialect, [name]: false })).not.toContain(type);
    }
  });

  test("tags are off until some are registered, and take another syntax", () => {
    expect(typesOf("$$bold(a)$$")).not.toContain("yumeTag");
    const syntax = { tagPrefix: "@@" };
    expect(typesOf("@@bold($$a$$)@@", { tags: standardTags, syntax })).toEqual([
      "root",
      "paragraph",
      "yumeTag",
      "yumeArgument",
      "inlineMath",
    ]);
  });

  test.each([
    [{ math: "tex" }, 'math must be true, false or "latex"'],
    [{ footnote: true }, '"footnote" is not one of'],
    [{ plugins: {} }, '"plugins" is not one of'],
    [{ tags: { a: {} } }, 'in the tag "a"'],
  ])("%j is refused", (options, message) => {
    expect(() => parseTree("", options)).toThrow(message);
  });
});

test.each([
  ["a\\_b@c.example", "mailto:a_b@c.example"],
  ["見https://a.example/海・山。次", "https://a.example/海・山"],
  ["https://a.example$$bold(b)$$", "https://a.example"],
  ["[see xmpp:a@b.example/c", "xmpp:a@b.example/c"],
  ["vitest@3.2.7", undefined],
])("the bare URL in %j is %j", (source, url) => {
  expect(nodesOf(read(source)).find(({ type }) => type === "link")?.url).toBe(url);
});

test.each([
  "Run: $$code(py)%\nif a:\n    b\n%end$$",
  "$$code(py)%\nif a:\n    b\n  %end$$",
  "> - $$code(py)%\n>     if a:\n>         b\n>     %end$$",
  "- [x] Run: $$code(py)%if a:\n      b\n  %end$$",
])("a raw body in a paragraph keeps its indentation: %j", (source) => {
  expect(nodesOf(read(source)).find(({ type }) => type === "yumeBody").value).toBe("if a:\n    b");
});

test.each([
  ["> [!NOTE]: Remember", "Remember"],
  ["> [!NOTE]\u3000注意", "注意"],
  ["> [!NOTE]注意", "注意"],
  ["> [!NOTE]", null],
  ["> [!NOTE](/a)", undefined],
])("the alert %j has the title %j", (source, title) => {
  expect(read(source).children[0].title).toBe(title);
});

test("stray dollar signs at the end of a line leave the next line's formula alone", () => {
  expect(read("Price: $$\n$$x$$").children.map(({ type }) => type)).toEqual(["paragraph", "math"]);
});

test("an export type of a user's own gets the constructs through its mapper", () => {
  const seen = new Set();
  const mapper = (tag, attributes) => {
    seen.add(attributes?.class ?? tag);
    return asAST.mapper(tag, attributes);
  };
  const source = "> [!NOTE]\n> $a$[^b]\n\n$$c$$\n\n[^b]: d";
  new Parser({ dialect: "yume", export: { ...asAST, mapper } }).parse(source);
  const classes = ["language-math math-inline", "language-math math-display", "footnotes"];
  expect([...seen]).toEqual(expect.arrayContaining([...classes, "yume-callout yume-note"]));
  expect(parse("$a$", { math: true })).toBe(
    '<p><code class="language-math math-inline">a</code></p>',
  );
});
