// The kinds of text of which `fixtures/real-text.json` has one example each.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createTreeSession, createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import { directives } from "@yume-dsl/markdown-next/extensions";
import { defineTag, standardTags } from "@yume-dsl/render";
import { renderDocument } from "@yume-dsl/render/document";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { spelled, spelledParsing } from "../../markdown-next/test/support/components";
import { anyDocument, nodesOf } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";

const treeOf = (source, options) => parseTree(source, { tags: standardTags, ...options });

const valuesOf = (type, source, options) =>
  nodesOf(treeOf(source, options))
    .filter((node) => node.type === type)
    .map((node) => node.url ?? node.value);

const htmlOf = (source, options) =>
  renderMarkdown(source, options).replace(/>\n|\n$/g, (end) => end.trim());

describe("front matter", () => {
  test.each([
    "---\nTo: Bob\n\nDear Bob,\n\n---",
    "---\nSubject: Hi\n\n**Note**: soon\n---",
    "---\n**To**: Bob\n---",
    "---\nTo: Bob\n\n* one\n---",
    "---\n# Draft\n\nTo: Bob\n\nHi\n---",
  ])("is not %j", (source) => expect(valuesOf("yaml", source)).toEqual([]));

  test.each([
    "a: 1\n\nb: 2",
    "a: |\n  one\n\n  two",
    "a:\n\n- b\n\n-\n  c",
    "a: 1\n\n# note\n\n'b c': 2",
    "a: [\n1,\n2\n]",
  ])("is %j", (value) => expect(valuesOf("yaml", `---\n${value}\n---`)).toEqual([value]));
});

describe("a row with a bar in a span", () => {
  const cellsOf = (row, options) =>
    treeOf(`a|b\n-|-\n${row}`, options).children[0].children[1].children.map((cell) =>
      cell.children.map(({ value, name }) => value ?? name).join(""),
    );

  test.each([
    ["| $|x|$ | `a || b` |", ["|x|", "a || b"]],
    ["$$a|b$$ | c", ["a|b", "c"]],
    ["| *`a|b`* c | $$link(/u | t)$$ |", [" c", "link"]],
    ["| `a\\|b|c` | d |", ["a|b|c", "d"]],
    ["| `a | b` |", ["`a", "b`"]],
    ["| `a|b` | c | d |", ["`a", "b`", "c", "d"]],
  ])("%j has the cells %j", (row, cells) => expect(cellsOf(row)).toEqual(cells));

  test("is as in its specification in the dialect gfm", () => {
    expect(cellsOf("`a|b`|c", { dialect: "gfm" })).toEqual(["`a", "b`", "c"]);
  });
});

describe("math", () => {
  test.each([
    ["3$\\times$3 and x$^2$y", ["\\times", "^2"]],
    ["$ x_1 $, $ a^2 $ and $ \\{a\\} $", ["x_1", "a^2", "\\{a\\}"]],
    ["$ my_var $ or $  x^2  $ or $ x^2$ or $ x^2\ny $", []],
    ["$a$b and $x$1", []],
    ["($/月) or ($/h), $/2$", ["/2"]],
    ["PATH=$HOME:${b} and $A=$(c)", []],
    ["$f$(x) and $a=$ b", ["f", "a="]],
    ["$2 x y$, $2ab + cd = e$ and $5 per day in US$.", ["2 x y", "2ab + cd = e"]],
    ["a$`b$c`$1 and $``d`e``$", ["b$c", "d`e"]],
    ["$`a` + `b`$", ["`a` + `b`"]],
  ])("%j holds %j", (source, values) => expect(valuesOf("inlineMath", source)).toEqual(values));

  test.each([
    ["a\nb: $$\nc\n$$\nd", "paragraph math paragraph"],
    ["- a: $$\n  b\n  $$\n- c", "list listItem paragraph math listItem paragraph"],
    ["> [!NOTE]\n> a $$\n> - b\n> $$", "blockquote paragraph math"],
    ["$$a$$ so $$\n- b\n$$", "paragraph math"],
    ["so \\[\n- b\n\\]", "paragraph math"],
    ["a $$b$$\nc\n$$\nd\n$$", "paragraph math"],
    ["a $$b\nc $$\nd\n$$\ne\n$$", "paragraph math"],
    ["a $$\nb\n\n$$\nc\n$$", "paragraph math"],
    ["a $$\nb $$ c", "paragraph"],
    ["a \\$$\n- b\n$$", "paragraph list listItem paragraph"],
    ["$$bold(a)$$\n- b\n$$", "paragraph list listItem paragraph"],
  ])("%j has the blocks %j", (source, types) => {
    const blocks = nodesOf(treeOf(source, { math: "latex" })).map(({ type }) => type);
    expect(blocks.filter((type) => /^(?:para|math|list|block)/.test(type)).join(" ")).toBe(types);
  });

  test("a formula after prose leaves a tight item tight", () => {
    const [list] = treeOf("- a\n\n- b $$\n  c\n  $$").children;
    expect(list.children.map(({ spread }) => spread)).toEqual([false, false]);
  });

  test.each([
    ["See \\[1, 4-6\\].", []],
    ["\\[7\\] Smith", []],
    ["So \\[x\\] and \\(7\\).", ["x", "7"]],
  ])("%j holds %j with math: latex", (source, values) => {
    expect(valuesOf("inlineMath", source, { math: "latex" })).toEqual(values);
  });

  test("digits in escaped brackets on a line of their own are a formula", () => {
    expect(valuesOf("math", "\\[7\\]", { math: "latex" })).toEqual(["7"]);
  });

  test("typeset gets a math fence, and a formula with a tag, as display", async () => {
    const source = "$a \\tag{1}$ $\\tagged$\n\n```math\nb\n```";
    const typeset = (tex, display) => `[${display} ${tex}]`;
    const html = "<p>[true a \\tag{1}] [false \\tagged]</p>[true b]";
    expect(htmlOf(source, { typeset })).toBe(html);
    const page = await renderDocument(source, { typeset: async (...given) => typeset(...given) });
    expect(page.html).toBe(renderMarkdown(source, { typeset }));
    expect(htmlOf("```math\nb\n```")).toBe('<pre><code class="language-math">b\n</code></pre>');
  });

  test("unknownTags: math leaves no problem for an inline name, but one for a block", () => {
    const options = { unknownTags: "math" };
    const source = "$$softmax(x)$$\n\n$$bold($$sigmoid(y)$$)$$";
    expect(valuesOf("math", source, options)).toEqual(["softmax(x)"]);
    expect(valuesOf("inlineMath", source, options)).toEqual(["sigmoid(y)"]);
    expect(treeOf(source, options).data.problems).toEqual([]);
    expect(treeOf("$$note(t)*\na\n*end$$", options).data.problems).toHaveLength(1);
  });
});

describe("a bare URL", () => {
  test.each([
    ["http://localhost, http://a:1/b.", ["http://localhost", "http://a:1/b"]],
    ["https://a_b:c@d.org/e", ["https://a_b:c@d.org/e"]],
    ["http://a_b/c and http://.", []],
    ["以http://开头", []],
    ["**www.a.org**b **http://a.org/c**、d", ["http://www.a.org", "http://a.org/c"]],
    ["http://a.org/**/b", ["http://a.org/**/b"]],
    ["http://a.org/(b)字 (http://a.org/(c))字", ["http://a.org/(b)字", "http://a.org/(c)"]],
    ["http://localhost:80에서 www.a.org을", ["http://localhost:80", "http://www.a.org"]],
    ["http://a.org查看_b", ["http://a.org"]],
    ["http://abc中文.com http://例え.jp/a字", ["http://abc中文.com", "http://例え.jp/a字"]],
  ])("in %j is %j", (source, urls) => expect(valuesOf("link", source)).toEqual(urls));

  test("needs no dot in the dialect gfm either, and ends there as its specification says", () => {
    expect(valuesOf("link", "http://localhost http://a.org字", { dialect: "gfm" })).toEqual([
      "http://localhost",
      "http://a.org字",
    ]);
  });
});

describe("the title of an alert", () => {
  const options = { alerts: "markdown" };
  const titleOf = (source, given = options) => /title">(.*?)<\/div>/.exec(htmlOf(source, given))[1];

  test.each([
    ["> [!TIP]+ *a*", "<em>a</em>"],
    ["> [!TIP]-", "Tip"],
    ["> [!TIP] - a", "- a"],
    ["> [!TIP] $$bold(a)$$ [b]\n\n[b]: /b", '<strong>a</strong> <a href="/b">b</a>'],
  ])("of %j is %j", (source, title) => expect(titleOf(source)).toBe(title));

  test("is plain text by default", () => expect(titleOf("> [!TIP]+ *a*", {})).toBe("*a*"));

  test("has nodes with positions, which a session moves", () => {
    const session = createTreeSession(options);
    session.read("a\n\nb\n\n> [!TIP] *c*");
    const source = "a z\n\nb\n\n> [!TIP] *c*";
    const alert = session.read(source).children[2];
    expect(alert).toEqual(parseTree(source, options).children[2]);
    expect(alert.title).toBe("*c*");
    expect(alert.titleChildren[0].position.start.offset).toBe(source.indexOf("*"));
  });

  test("is shown as if closed in a stream", () => {
    expect(titleOf(createTreeStream(options).push("> [!TIP] **a"))).toBe("<strong>a</strong>");
  });

  test("has its tags loaded", async () => {
    const tags = {
      n: defineTag({ forms: ["inline"], load: () => "7", render: (use) => use.data }),
    };
    const { html } = await renderDocument("> [!TIP] $$n()$$", { ...options, tags });
    expect(html).toContain('title">7<');
  });
});

describe("unclosed: close", () => {
  const close = { unclosed: "close", math: "latex" };

  test.each([
    ["**a", "**a**"],
    ["**a\n", "**a**"],
    ["**a*", "**a**"],
    ["**a *b", "**a \\*b**"],
    ["**a *b*", "**a *b***"],
    ["***a", "***a***"],
    ["***a**", "***a***"],
    ["~~a~", "~~a~~"],
    ["# a `b", "# a `b`"],
    ["a|b\n-|-\nc|**d", "a|b\n-|-\nc|**d**"],
    ["a $$b", "a \\$\\$b"],
    ["a $$x + y$", "a $$x + y$$"],
    ["a \\(x", "a \\(x\\)"],
    ["$$\na\n\nb\n$", "$$\na\n\nb\n$$"],
    ["\\[\na", "\\[\na\n\\]"],
    ["so $$\na", "so $$\na\n$$"],
    ["![a](/b", "a"],
    ['[a](/b "c', "a"],
    ["$$bold(a $$italic(b)$", "$$bold(a $$italic(b)$$)$$"],
    ["a $$bold(", "a&#32;"],
    ["$$info(Tid", "$$info(Tid)$$"],
    ["$$link(https://exa", "https\\://exa"],
    ["$$link(/a | ", "$$link(/a)$$"],
    ["$$ruby(海 | う", "海"],
    ["$$code(ts)%\na", "$$code(ts)%\na\n%end$$"],
    ["> $$info(a)*\n> $$info(b)*\n> - c", "> $$info(a)*\n> $$info(b)*\n> - c\n> *end$$\n> *end$$"],
  ])("reads %j as %j", (cut, whole) => {
    expect(renderMarkdown(cut, close)).toBe(renderMarkdown(whole, { math: "latex" }));
    expect(treeOf(cut, close).data.problems).toEqual([]);
  });

  test.each([
    ...[
      "a *b",
      "a _b",
      "a __b",
      "a $b_1",
      "a **",
      "a `",
      "2**3",
      "a [b",
      "a [b][c",
      "a[^1]",
      "a \\",
    ],
    ...[
      "a\n\n$$",
      "$$inf",
      "a $$",
      "a <!-- b",
      "---\na: b",
      "|a|b|",
      "a &am",
      "｜海《う",
      "a \\[7",
    ],
    ...["**a\n\n", "**a\n\nb", "# **a\n", "see www.a.org", "$$f(x)*\ng\n$$", "> $$info(a)*\n\nb"],
  ])("leaves %j as it is", (source) => {
    expect(treeOf(source, close)).toEqual(treeOf(source, { math: "latex" }));
  });

  const ANSWER =
    "$$info(Tides)*\nHigh at $$bold(noon $$link(/a | here)$$)$$, **low** at `six`.\n\n" +
    "$$code(ts | a.ts)%\nlet a;\n%end$$\n*end$$\n\n" +
    ':::card[Title]{to=/a}\nA :badge[new]{tone=good} one.\n:::\n\n<tabs>\n<tab label="One">\nA <badge tone="good">b</badge>\n</tab>\n</tabs>\n';

  test("leaves no head as source, wherever an answer is cut", () => {
    for (let end = 0; end <= ANSWER.length; end++) {
      const text = renderMarkdown(ANSWER.slice(0, end), { ...spelled, ...close }).replace(
        /<.*?>/g,
        "",
      );
      expect(text, ANSWER.slice(0, end)).not.toMatch(
        /\$\$\w+\(|:\w+[[{]|&lt;\w+(?: \w|&gt;)|\*\*\w/,
      );
    }
  });

  test("gives one tree from a source, a stream and a session, in which nothing is pending", () => {
    const options = { ...spelledParsing, ...close };
    const property = fc.property(anyDocument, anyDocument, (source, other) => {
      const tree = parseTree(source, options);
      const [stream, session] = [createTreeStream(options), createTreeSession(options)];
      for (const chunk of source.match(/[^]{1,3}/g)) stream.push(chunk);
      session.read(source + other);
      expect(stream.end()).toEqual(tree);
      expect(session.read(source)).toEqual(tree);
      expect(session.read(source + other)).toEqual(parseTree(source + other, options));
      for (const { data, position, children = [] } of nodesOf(tree)) {
        expect(data?.pending).toBeUndefined();
        const points = children.flatMap((child) => [child.position.start, child.position.end]);
        const offsets = [position.start, ...points, position.end].map(({ offset }) => offset);
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
    });
    fc.assert(property, runs(400));
  });

  test("changes nothing if the stream's last frame has nothing open", () => {
    const options = { tags: standardTags, math: "latex" };
    const property = fc.property(anyDocument, (text) => {
      const source = `${text}\n\nThe end.`;
      const frame = createTreeStream(options).push(source);
      // A frame hides an open comment, and what is open in it.
      fc.pre(
        !text.includes("<!--") &&
          !nodesOf(frame).some((node) => node !== frame && node.data?.pending),
      );
      expect(parseTree(source, { ...options, ...close })).toEqual(parseTree(source, options));
    });
    fc.assert(property, runs(400));
  });
});

describe("the limits of Markdown have the codes that the manual gives", () => {
  const longName = "n".repeat(257);
  const label = "a".repeat(1000);
  const options = { html: "safe", extensions: [directives()] };
  const tags = { [longName]: standardTags.bold };

  test.each([
    ["blockquotes", `${">".repeat(65)} kept`, ["DEPTH_LIMIT"]],
    ["brackets", `[kept](${"(".repeat(33)}${")".repeat(34)}`, ["BRACKET_LIMIT"]],
    ["attributes", `:::info{${"a=1 ".repeat(65)}}\nkept\n:::`, ["INVALID_OPENER"]],
    ["raw HTML", `${"<i>".repeat(65)}kept`, []],
    ["a label", `[kept][${label}]\n\n[${label}]: /a`, []],
    ["a tag's name", `a $$${longName}(kept)$$`, []],
  ])("%s", async (_, source, codes) => {
    const { html, problems } = await renderDocument(source, { ...options, tags });
    expect(problems.map(({ code }) => code)).toEqual(codes);
    expect(html).toContain("kept");
    expect(html).not.toMatch(/<a |<strong|yume-info|(?:<(?:i|blockquote)>\s*){65}/);
  });
});

test("no frame shows the long label of a definition", () => {
  const label = "a-label-of-more-than-twenty-five-characters";
  const stream = createTreeStream();
  stream.push(`See [it][${label}].\n\n`);
  for (const character of `[${label}]: /a\n[${label}-too]: /b\n`)
    expect(renderMarkdown(stream.push(character)).replace(/<.*?>/g, "")).toBe("See it.\n");
});
