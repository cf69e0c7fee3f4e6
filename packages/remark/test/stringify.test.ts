import remarkYume from "@yume-dsl/remark";
import { defineTag, element } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { spelled } from "../../markdown-next/test/support/components";
import { joined, nodesOf, oneOf } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/documents.json";
import realText from "../../render/test/fixtures/real-text.json";
import { runs } from "../../rich-text/test/support/runs";
import { bare, editing, toHtml, toMarkdown } from "./support/pipelines";

function expectToReadBack(text, options) {
  const pipeline = toMarkdown(options);
  const tree = pipeline.parse(text);
  const written = pipeline.stringify(tree);
  expect(bare(pipeline.parse(written))).toEqual(bare(tree));
  // This time the tree is reshaped first.
  expect(String(pipeline.processSync(text))).toBe(written);
  return tree;
}

const words = oneOf(
  "a¦b c¦_d_¦**e**¦~~f~~¦`g | h`¦`\\)`¦[i](/u)¦[j](javascript:k)¦[r]¦[^n]¦![l](/m.png)¦www.n.org¦\\*¦\\)¦\\|¦\\\\¦&amp;¦" +
    "$o_1$¦$p$th¦$\\{q\\}$¦$5¦x $$s + 1$$ x¦\\$$bold\\(t\\)$$¦$$blod(u)$$¦｜海《うみ》¦影评｜重读《红楼梦》¦<b>¦v<br>w¦x<!-- y -->",
);

const { blocks } = fc.letrec((tie) => ({
  tag: fc
    .tuple(
      oneOf(
        "bold(¦italic( ¦code(¦link(/u | ¦link(javascript:a|¦link(¦ruby(¦info(¦info(t | ¦image(/i.png | ¦center(",
      ),
      tie("line"),
      oneOf(")$$¦)$$¦ )$$¦ | z)$$"),
    )
    .map((parts) => `$$${parts.join("")}`),
  line: joined(fc.oneof({ maxDepth: 4, depthIdentifier: "inline" }, words, tie("tag")), 3, " ", 1),
  leaf: fc
    .tuple(
      oneOf(
        "L¦L¦L\nL¦# L¦| L | a |\n|-|-|¦a $$code(b)% L %end$$¦$$code(ts | t)%\n  L\n\n\\%end$$\n%end$$¦" +
          "$$info()%\n%end$$¦$$\na\n+ b\n$$¦```js:a\n*end$$\n```¦$$center()*\n*end$$¦***",
      ),
      tie("line"),
    )
    .map(([around, line]) => around.replaceAll("L", () => line)),
  container: fc.tuple(fc.nat(4), tie("blocks")).map(([kind, text]) => {
    const marked = (mark) => text.replaceAll("\n", `\n${mark}`);
    return [
      `$$info(a \\| *t*)*\n${text}\n*end$$`,
      `$$collapse()*\n${text}\n*end$$`,
      `> ${marked("> ")}`,
      `> [!tip] A *title*\n> ${marked("> ")}`,
      `1. ${marked("   ")}`,
    ][kind];
  }),
  blocks: joined(fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("container")), 3, "\n\n", 1),
}));
const documents = blocks.map(
  (text) => `---\na: b\n---\n\n${text}\n\n[r]: /r\n\n[^n]: $$bold(note)$$`,
);

describe("parsing what remark-stringify writes gives the same tree", () => {
  test.each([...cases, ...realText])("$name", ({ input, options }) => {
    expectToReadBack(input, { html: "minimal", ...options });
  });

  test.each([true, "minimal", "safe"])("for any document, with html: %s", (html) => {
    const counts = {};
    const check = (text) => {
      for (const { type, form } of nodesOf(expectToReadBack(text, { html }))) {
        counts[form ?? type] = (counts[form ?? type] ?? 0) + 1;
      }
    };
    fc.assert(fc.property(documents, check), runs(150));
    for (const kind of ["inline", "raw", "block", "ruby", "math", "inlineMath", "table"]) {
      expect(counts[kind], kind).toBeGreaterThan(20);
    }
  });

  test.each([
    ["み|\\|《x》", {}],
    ["漢字\\《かんじ》 漢字&#x300A;かんじ》", { ruby: "implicit" }],
    ["> $$code()%\n%end$$", {}],
    ["a@b.co_x and $$bold(c@d.co_y)$$", {}],
    ["<https://a.b/｜c> https://a.b/｜c $$bold(https://a.b/(c) <https://a.b/｜d>)$$", {}],
    ["｜<https://a.b/｜c>《あ》 ｜https://a.b/c｜d 字《じ》", { ruby: true }],
    ["a|b\n-|-\n<https://a.b/c\\|d>|https://a.b/c\\|d", {}],
    ["https://a.b/c§§d https://a.b/｜", { syntax: { tagPrefix: "｜｜" } }],
    ["> [!TIP] *a* [b]\n> c\n\n[b]: /b", { alerts: "markdown" }],
    ["a\n    $$ b$$", {}],
    ["a \\(b $ \\)", { math: "latex" }],
    ["§§bold(a $$ \\§§b§§)§§ &#xA7;§bold(c)§§", { syntax: { tagPrefix: "§§" } }],
  ])("%j", (text, options) => void expectToReadBack(text, options));
});

describe.each([
  ["before", (edit) => unified().use(edit).use(remarkYume).use(remarkStringify)],
  ["after", (edit) => toMarkdown({}, edit)],
])("an edit of a plugin %s ours", (_, pipelineWith) => {
  test.each(["b", ")$$ | $$link(/x)$$", "*end$$", "《あ》 $y$ \\"])(
    "keeps the text %j as text",
    (value) => {
      const edit = editing("text", (node) => node.value === "a" && (node.value = value));
      const text =
        "$$bold(a)$$ $$ruby(a | r)$$ $$link(javascript:b | *a*)$$ ｜a《み》\n\n$$info(t)*\na\n*end$$\n\n" +
        "$$info(a)$$\n$$info($$bold(a)$$ `\\)$$`)$$\n\n> [!NOTE]\n> a\n\n| $$info(a)$$ |\n| - |";
      const written = String(pipelineWith(edit).processSync(text));
      expect(String(toHtml().processSync(written))).toBe(
        String(toHtml({}, edit).processSync(text)),
      );
    },
  );
});

test("the URL of a tag is written as a later plugin left it", () => {
  const move = editing("link", (node) => (node.url = "/b|c"));
  expect(String(toMarkdown({}, move).processSync("$$link(/a | d)$$"))).toBe(
    "$$link(/b\\|c | d)$$\n",
  );
});

test("a body is written in the style of remark-stringify, unless its tag shows it as written", () => {
  const tags = {
    shown: defineTag({
      forms: ["block"],
      render: ({ children }) => element("pre", null, children),
    }),
  };
  expect(
    String(toMarkdown({ tags }).processSync("$$info()*\n- _a_\n*end$$\n$$shown()*\n- _a_\n*end$$")),
  ).toBe("$$info()*\n* *a*\n*end$$\n\n$$shown()*\n- _a_\n*end$$\n");
});

test("the titles of Chinese books stay readable", () => {
  expect(String(toMarkdown().processSync("重读《红楼梦》"))).toBe("重读《红楼梦》\n");
});

test("a tag that was cut short is written whole", () => {
  const options = { ...spelled, unclosed: "close" };
  for (const text of ["$$info(a)*\nb $$bold(c", ":::think\nb :badge[c", "<think>\nb <badge>c"]) {
    const written = String(toMarkdown(options).processSync(text));
    expect(String(toHtml(spelled).processSync(written))).toBe(
      String(toHtml(options).processSync(text)),
    );
  }
});

test("rows that the budget has left short are not padded", () => {
  const text = `${"a|".repeat(3333)}\n${"-:|".repeat(3333)}\n${"*b*\n".repeat(3333)}`;
  const { value, messages } = toMarkdown().processSync(text);
  expect(value.length).toBeLessThan(2 * text.length + 20_000);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(["BUDGET_LIMIT"]);
  expect(bare(toMarkdown().parse(value))).toEqual(bare(toMarkdown().parse(text)));
  const cellsIn = (html) => String(html).split('<td align="right">').length;
  expect(cellsIn(toHtml().processSync(text))).toBe(cellsIn(renderMarkdown(text)));
}, 30_000);
