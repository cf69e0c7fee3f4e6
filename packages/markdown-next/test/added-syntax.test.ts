import { createTreeSession, createTreeStream, parse, parseTree } from "@yume-dsl/markdown-next";
import { delimiter, math, pattern, rawHtml, tables } from "@yume-dsl/markdown-next/extensions";
import { createMarkdownNextPlugins, defineTag, standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import P from "parsimmon";
import { describe, expect, test } from "vitest";
import { runs, shareOf } from "../../rich-text/test/support/runs";
import { added, anyDocumentWithAdded, parsing, wrapping } from "./support/added-syntax";
import { joined, nodesOf, oneOf } from "./support/documents";

const inner = (html) => html.replace(/^<p>|(?:<\/p>)?\n$/g, "");
const html = (source, options = added) => inner(renderMarkdown(source, options));
const marking = (marker, options) => ({
  tags: { mark: wrapping("mark") },
  extensions: [delimiter(marker, "mark")],
  ...options,
});
const tagsIn = (tree) => nodesOf(tree).filter(({ type }) => type === "yumeTag");

describe("a delimiter", () => {
  test.each([
    ["a==b==c", "a<mark>b</mark>c"],
    ["===a=== ==b= =c==", "===a=== <mark>b= =c</mark>"],
    ["== a == ==b ==", "== a == ==b =="],
    ["==a\nb==", "<mark>a\nb</mark>"],
    ["==a *b== c*", "<mark>a *b</mark> c*"],
    ["==a ~b~ ==c== d==", "<mark>a <sub>b</sub> <mark>c</mark> d</mark>"],
    ["~~~a~~~ ~a~~b~", "~~~a~~~ <sub>a~~b</sub>"].map((text) => `x ${text}`),
    ["彼は==「待て」==と", "彼は<mark>「待て」</mark>と"],
    ["[==a==](/u)", '<a href="/u"><mark>a</mark></a>'],
    ["![==a==](/u)", '<img src="/u" alt="a" />'],
    ["$$bold(==a | b==)$$", "<strong><mark>a | b</mark></strong>"],
    ["$a==b==c$", '<code class="language-math math-inline">a==b==c</code>'],
    ["a <!-- ==b== -->", "a "],
    ["[a](/==b==)", '<a href="/==b==">a</a>'],
    ["http://a.b/==c==", '<a href="http://a.b/==c==">http://a.b/==c==</a>'],
    ["==http://a.b/c==.", '<mark><a href="http://a.b/c">http://a.b/c</a></mark>.'],
    ["$$link(/~a/~b?c==1&d==2 | ==e==)$$", '<a href="/~a/~b?c==1&amp;d==2"><mark>e</mark></a>'],
    ["$$link(/a~b~c | d)$$", '<a href="/a~b~c">d</a>'],
    ["$$code(==a==)$$", "<code>==a==</code>"],
  ])("%j", (source, expected) => expect(html(source)).toBe(expected));

  test.each([
    ["^", "2^10^ x^2", "2<mark>10</mark> x^2"],
    ["||", "||a|| $$bold(||b||)$$", "<mark>a</mark> <strong><mark>b</mark></strong>"],
    ["++", "++a++ c++d++e@f.g", '<mark>a</mark> <a href="mailto:c++d++e@f.g">c++d++e@f.g</a>'],
    [":", ":a: http://b.c", '<mark>a</mark> <a href="http://b.c">http://b.c</a>'],
    ["---", "a ---b--- --c--", "a <mark>b</mark> --c--"],
  ])("may be %s", (marker, source, expected) => {
    expect(html(source, marking(marker))).toBe(expected);
  });

  test.each(["link", "info", "ruby", "code"])(
    "gives its text to the content of %s, and not to a param",
    (name) => {
      const spelled = html("x ==a==", { extensions: [delimiter("==", name)] });
      expect(spelled).toBe(html(`x $$${name}(${name === "link" ? "|" : ""}a)$$`));
    },
  );

  test("ends at the limit on depth, with a problem", () => {
    const tree = parseTree(`${"==a ".repeat(100)}${"b== ".repeat(100)}`, parsing);
    expect(tagsIn(tree)).toHaveLength(64);
    expect(tree.data.problems.map(({ code }) => code)).toEqual(["DEPTH_LIMIT"]);
  });
});

describe("a pattern", () => {
  const matching = (parser, options, definition) => ({
    tags: {
      x: defineTag({
        forms: ["inline"],
        params: ["a", "b"],
        render: ({ params, children }) => [`(${params.a};${params.b};`, children, ")"],
        ...definition,
      }),
    },
    extensions: [pattern({ tag: "x", starts: "%", parser, ...options })],
  });
  const giving = (value) => P.string("%").result(value);

  test.each([
    ["(@ann) *@bob*", '(<a href="/u/ann">@ann</a>) <em><a href="/u/bob">@bob</a></em>'],
    ["@ \\@ann `@ann` 3@ann", "@ @ann <code>@ann</code> 3@ann"],
    ["http://a.b/@ann", '<a href="http://a.b/@ann">http://a.b/@ann</a>'],
    ["[@ann](/a)", '<a href="/a">@ann</a>'],
    ["![by @ann](/i)", '<img src="/i" alt="by @ann" />'],
    ["Wow![[a]] ![[b]](/i)", 'Wow!<a href="a">a</a> <img src="/i" alt="[b]" />'],
    ["a-@b.c", '<a href="mailto:a-@b.c">a-@b.c</a>'],
    ["[[a\nb]]", "[[a\nb]]"],
    ["[[*a* <b>]]", '<a href="*a* &lt;b&gt;">*a* &lt;b&gt;</a>'],
    ["[[javascript:a]]", "javascript:a"],
    ["$$link(/[[a | b]])$$", '<a href="/[[a">b]]</a>'],
    ["$$bold([[a|b]])$$", '<strong><a href="a|b">a|b</a></strong>'],
  ])("%j", (source, expected) => expect(html(source)).toBe(expected));

  test.each([
    [{}, undefined, "(;;)"],
    [{ params: ["1"], content: "*c*" }, undefined, "(1;;*c*)"],
    [{ params: ["1"] }, "last", "(1;;)"],
    [{ params: ["1", "2"], content: "c" }, "first", "(1;2;c)"],
    [{ content: "c" }, "all", "(;;c)"],
    [{ attributes: { b: "2 | 3" } }, undefined, "(;2 | 3;)"],
  ])("that gives %j fills a tag whose content is %s", (value, inlineContent, expected) => {
    expect(html("%", matching(giving(value), {}, { inlineContent }))).toBe(expected);
  });

  test("is tried inside a word only with midWord", () => {
    expect(html("a% 海%", matching(giving({})))).toBe("a% 海(;;)");
    expect(html("a%", matching(giving({}), { midWord: true }))).toBe("a(;;)");
  });

  test("comes before a formula, and a backslash hides it whatever it starts with", () => {
    const ticker = P.regexp(/\$[A-Z]+/).result({});
    expect(html("$A$ $$bold(b)$$", matching(ticker, { starts: "$" }))).toBe(
      "(;;)$ <strong>b</strong>",
    );
    const issue = matching(P.regexp(/GH-\d+/).result({}), { starts: "GH-" });
    expect(html("GH-1 \\GH-2 \\\\GH-3", issue)).toBe("(;;) \\GH-2 \\(;;)");
  });

  test("sees at most 200 characters, and no half of one", () => {
    const lengths = P.all.map((text) => ({ params: [String(text.length)] }));
    expect(html(`%${"a".repeat(300)}`, matching(lengths))).toBe(`(200;;)${"a".repeat(101)}`);
    expect(html(`%${"😀".repeat(101)}`, matching(lengths))).toBe("(199;;)😀😀");
  });

  test("that matches nothing is no match", () => {
    expect(html("%", matching(P.succeed({})))).toBe("%");
  });

  test.each([
    ["text", "must return strings in { params, attributes, content }"],
    [{ param: ["a"] }, "must return"],
    [null, "must return"],
    [{ params: [1] }, "must return"],
    [{ attributes: { a: true } }, "must return"],
    [{ params: ["1", "2", "3"] }, "more params than its inline tag accepts"],
  ])("that gives %j is an error", (value, message) => {
    expect(() => html("%", matching(giving(value)))).toThrow(message);
  });

  test("keeps the attributes that are no params on the node", () => {
    const options = matching(giving({ attributes: { a: "1", tone: "good" } }));
    expect(tagsIn(parseTree("%", options))[0].attributes).toEqual({ tone: "good" });
  });
});

test.each([
  ["# a {#b} ##", '<h1 id="b">a</h1>'],
  ["a{#节.1}\n---", '<h2 id="节.1">a</h2>'],
  ["# {#b}", '<h1 id="b"></h1>'],
  ["# a \\\\{#b}", '<h1 id="b">a \\</h1>'],
  ['# a {#b c} {#} {#"} {#d', "<h1>a {#b c} {#} {#&quot;} {#d</h1>"],
  ["# `a {#b}`", "<h1><code>a {#b}</code></h1>"],
])("the explicit id of %j", (source, expected) => expect(html(source)).toBe(expected));

test("no later heading gets an explicit id as its slug", () => {
  expect(html("# a {#b}\n# b", { ...added, headingIds: true })).toBe(
    '<h1 id="b">a</h1>\n<h1 id="b-1">b</h1>',
  );
});

test("a node records its spelling, and one in the tag language gains no field", () => {
  const [mark, user, plain] = tagsIn(parseTree("==a== @ann $$mark(b)$$", parsing));
  expect(mark.spelling).toEqual({ type: "delimiter", marker: "==" });
  expect(user.spelling).toEqual({ type: "pattern", source: "@ann" });
  expect(user.children).toMatchObject([{ value: "ann", position: { start: { offset: 7 } } }]);
  expect(Object.keys(plain)).toEqual(["type", "name", "form", "children", "position"]);
});

test("parse takes extensions, and its plugins get the tags", () => {
  const options = { syntax: {}, extensions: added.extensions };
  const plugins = createMarkdownNextPlugins(added);
  expect(parse("==*a*== @ann", { ...options, plugins })).toBe(
    '<p><mark><em>a</em></mark> <a href="/u/ann">@ann</a></p>',
  );
  const spy = (args, content) => `(${args};${content})`;
  const spies = { mark: spy, sub: spy, user: spy, wiki: spy };
  expect(parse("==*a*== @ann", { ...options, plugins: spies })).toBe(
    "<p>(*a*;<em>a</em>) (ann;)</p>",
  );
});

describe("the option extensions", () => {
  test("counts after any earlier render, and leaves later ones alone", () => {
    const options = marking("==");
    const results = [{ tags: options.tags }, options, { tags: options.tags }, marking("++")];
    expect(results.map((each) => html("==a==", each))).toEqual([
      "==a==",
      "<mark>a</mark>",
      "==a==",
      "==a==",
    ]);
  });

  test("adds to a dialect, and wins over a flag", () => {
    expect(html("a|b\n-|-", { dialect: "commonmark", extensions: [tables()] })).toMatch("<th>a");
    expect(html("\\(a\\)", { math: false, extensions: [math("latex")] })).toMatch("math-inline");
    expect(html("$a$", { math: true, extensions: [math(false)] })).toBe("$a$");
    expect(html("a <b>", { html: true, extensions: [rawHtml(false)] })).toBe("a &lt;b&gt;");
  });

  const blockOnly = { forms: ["block"], render: () => "" };
  test.each([
    ...["*", "__", "`", "~~", "$", "$$", "|", "[[", "!"].map((marker) => [
      () => marking(marker),
      `the delimiter "${marker}" is already used`,
    ]),
    [() => marking("@@", { syntax: { tagPrefix: "@@" } }), "is already used"],
    [
      () => ({ extensions: [delimiter("==", "bold"), delimiter("==", "italic")] }),
      "is already used",
    ],
    [() => marking("==", { tags: {} }), 'the tag "mark" of the delimiter "==" is not registered'],
    [() => marking("==", { tags: { mark: blockOnly } }), "has no inline form"],
    [() => ({ extensions: added.extensions.slice(2) }), 'the tag "user" of the pattern'],
    ...["", "a", "=-", "＝", 1].map((marker) => [() => marking(marker), "one ASCII punctuation"]),
    [() => ({ extensions: [delimiter("==")] }), "needs the name of a tag"],
    [() => ({ extensions: [pattern({ tag: "bold", parser: P.any })] }), "starts option of pattern"],
    [() => ({ extensions: [pattern({ tag: "bold", starts: "@", parser: /a/ })] }), "Parsimmon"],
    [() => ({ extensions: tables() }), "extensions must be a list"],
    [() => ({ extensions: [tables] }), "the results of calls such as tables()"],
    [() => ({ extensions: [null] }), "the results of calls such as tables()"],
    [() => ({ extensions: [{ yumeExtension: 0 }] }), "another version"],
    [() => ({ extensions: [math("tex")] }), 'math must be true, false or "latex"'],
  ])("refuses a wrong option with no document: %#", (options, message) => {
    expect(() => renderMarkdown("", options())).toThrow(message);
  });

  test("has a marker free where its feature is off", () => {
    expect(html("~~a~~", marking("~~", { dialect: "commonmark" }))).toBe("<mark>a</mark>");
  });
});

describe("in a stream", () => {
  const frameOf = (text) => createTreeStream(parsing).push(text);

  test.each([
    ["a =", "a "],
    ["a ==", "a "],
    ["a ==b *c", "a <mark>b <em>c</em></mark>"],
    ["a ==b=", "a <mark>b</mark>"],
    ["H~2", "H"],
    ["x~2 + y", "x~2 + y"],
    ["a @an", "a "],
    ["a @ann ", 'a <a href="/u/ann">@ann</a>'],
    ["a @ home", "a @ home"],
    ["a [[My long pa", "a "],
    ["a [[1, 2], [3]] b", "a [[1, 2], [3]] b"],
    ["@ann，你", '<a href="/u/ann">@ann</a>，你'],
    ["a [[b]] c", 'a <a href="b">b</a> c'],
    ["# a {#se", "<h1>a</h1>"],
    [`a [[${"b ".repeat(101)}c`, `a [[${"b ".repeat(101)}c`],
  ])("%j is shown as %j", (text, expected) => expect(html(frameOf(text))).toBe(expected));

  test.each([
    ["^", "a[^1] b c", expect.stringMatching(/^a<sup><a [^>]*>1<\/a><\/sup> b c$/)],
    ["||", "||a|| b c", "<mark>a</mark> b c"],
  ])("the marker %s is not taken for other markup in %j", (marker, text, expected) => {
    const options = marking(marker);
    expect(html(createTreeStream(options).push(text), options)).toEqual(expected);
  });

  test("an open delimiter is pending", () => {
    expect(tagsIn(frameOf("==a== ==b")).map(({ data }) => data?.pending)).toEqual([
      undefined,
      true,
    ]);
  });

  test("no frame shows what the whole text does not begin with", () => {
    const visible = (tree) => html(tree).replace(/<[^>]*>|\s/g, "");
    const pieces = oneOf("a¦==b *c*==¦H~2~O¦@ann¦@bob,¦[[My page]]¦==@ann ~d~==¦\n\n# e {#f}\n");
    const property = fc.property(joined(pieces, 6, " ", 1), (text) => {
      const stream = createTreeStream(parsing);
      const frames = [...text].map((character) => visible(stream.push(character)));
      const whole = visible(stream.end());
      expect(frames.filter((frame) => !whole.startsWith(frame))).toEqual([]);
    });
    fc.assert(property, runs(100));
  });
});

describe("any document", () => {
  test("often holds each spelling", () => {
    for (const type of ["delimiter", "pattern"]) {
      const has = (text) =>
        tagsIn(parseTree(text, parsing)).some((tag) => tag.spelling?.type === type);
      expect(shareOf(anyDocumentWithAdded, has)).toBeGreaterThan(0.25);
    }
  });

  test("has its nodes in order, and the same HTML from its tree", () => {
    const property = fc.property(anyDocumentWithAdded, (text) => {
      const tree = parseTree(text, parsing);
      for (const { position, children = [] } of nodesOf(tree)) {
        const points = children.flatMap((child) => [child.position.start, child.position.end]);
        const offsets = [position.start, ...points, position.end].map(({ offset }) => offset);
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
      expect(html(tree)).toBe(html(text));
    });
    fc.assert(property, runs(400));
  });

  test("gives the same tree in a stream and a session, wherever it is cut", () => {
    const property = fc.property(
      anyDocumentWithAdded,
      fc.integer({ min: 1, max: 9 }),
      (text, step) => {
        const [stream, session] = [createTreeStream(parsing), createTreeSession(parsing)];
        for (let at = 0; at < text.length; at += step) {
          const frame = stream.push(text.slice(at, at + step));
          const afresh = createTreeStream(parsing).push(text.slice(0, at + step));
          expect(JSON.stringify(frame)).toBe(JSON.stringify(afresh));
        }
        session.read(text.slice(0, -step));
        const whole = parseTree(text, parsing);
        expect([stream.end(), session.read(text)]).toEqual([whole, whole]);
      },
    );
    fc.assert(property, runs(100));
  });

  test("pairs a delimiter as it does ~~", () => {
    const pieces = oneOf("~~¦~~¦~~~¦a¦ ¦*¦.¦`¦\\¦[¦](/u)¦$$bold(¦)$$¦\nb¦。");
    const options = { tags: { mark: wrapping("del") }, extensions: [delimiter("^^", "mark")] };
    const property = fc.property(joined(pieces, 14, "", 3), (text) => {
      const spelled = html(`a ${text}`.replaceAll("~", "^"), options);
      expect(spelled.replaceAll("^", "~")).toBe(html(`a ${text}`, { tags: standardTags }));
    });
    fc.assert(property, runs(500));
  });
});
