import { describe, expect, test } from "vitest";
import { asAST, asHTML, parse, Parser } from "@yume-dsl/markdown-next";
import { createEasySyntax } from "@yume-dsl/rich-text";

const tree = (source, options) => new Parser({ export: asAST, ...options }).parse(source);

test.each([
  ["# Good **night**", "<h1>Good <strong>night</strong></h1>"],
  ["A |灯台《とうだい》 here", "<p>A <ruby>灯台<rt>とうだい</rt></ruby> here</p>"],
  ["<cite>Moby-Dick</cite>", "<p><cite>Moby-Dick</cite></p>"],
  ["<ruby>港<rt>みなと</rt></ruby>", "<p><ruby>港<rt>みなと</rt></ruby></p>"],
  ["a<br>b<i x=1 />", '<p>a<br />b<i x="1"></i></p>'],
  ["- [x] a", '<ul><li><input checked="" disabled="" type="checkbox" /> a</li></ul>'],
  ["a  \nb", "<p>a<br />b</p>"],
])("the default dialect writes %j", (source, html) => {
  expect(parse(source)).toBe(html);
});

test.each([
  ["- [ ] a", '<ul>\n<li><input disabled="" type="checkbox"> a</li>\n</ul>\n'],
  ["a|\n-:|", '<table>\n<thead>\n<tr>\n<th align="right">a</th>\n</tr>\n</thead>\n</table>\n'],
  ["a <IFRAME src=x></iframe> <styled>", "<p>a &lt;IFRAME src=x>&lt;/iframe> <styled></p>\n"],
  ["<div><script/>\n<plaintext", "<div>&lt;script/>\n&lt;plaintext\n"],
])("GFM writes %j", (source, html) => {
  expect(parse(source, { dialect: "gfm" })).toBe(html);
});

describe("options", () => {
  test("that have changed since the last call to parse are read anew", () => {
    const plugins = { a: () => "one" };
    const before = parse("@[a]", { plugins });
    plugins.a = () => "two";
    expect([before, parse("@[a]", { plugins })].join()).toMatch(/one.*two/);
  });

  test.each([
    [undefined, "pass an object"],
    [{}, "export must be"],
    [{ export: { ...asHTML, join: 1 } }, "export.join must be a function"],
    [{ export: asHTML, htlm: false }, '"htlm" is not one of'],
    [{ export: asHTML, html: "false" }, "html must be"],
    [{ export: asHTML, dialect: "constructor" }, "dialect must be"],
    [{ export: asHTML, ruby: "on" }, "ruby must be"],
    [{ export: asHTML, syntax: true }, "syntax must be"],
    [{ export: asHTML, syntax: { tagPrefix: "" } }, "tagPrefix must be"],
    [{ export: asHTML, plugins: [] }, "plugins must be"],
    [{ export: asHTML, plugins: { a: "b" } }, 'the plugin "a" must be'],
    [{ export: asHTML, plugins: { a: Object.assign(() => "", { tag: {} }) } }, "tag.forms"],
  ])("%j is refused", (options, message) => {
    expect(() => new Parser(options)).toThrow(message);
  });

  test("parse takes a string, and no export", () => {
    expect(() => parse(null)).toThrow("Expected a string of Markdown, got null");
    expect(() => parse("", { export: asAST })).toThrow("pass export to new Parser");
    expect(["a", "b"].map(parse)).toEqual(["<p>a</p>", "<p>b</p>"]);
  });

  test("a syntax may be whole or partial", () => {
    const plugins = { same: (_, content) => content };
    for (const syntax of [{ tagPrefix: "@@" }, createEasySyntax({ tagPrefix: "@@" })]) {
      expect(parse("@@same(*a*)@@", { syntax, plugins })).toBe("<p><em>a</em></p>");
    }
  });
});

describe("export types", () => {
  test("one of your own gets whole runs of text, and raw HTML as elements", () => {
    const lisp = {
      mapper: (tag) => (children) => (children === null ? `(${tag})` : `(${tag} ${children})`),
      join: (parts) => parts.join(" "),
      postprocess: (joined) => ({ joined }),
      text: JSON.stringify,
    };
    expect(new Parser({ export: lisp }).parse("a &amp; [b<i>c</i>\n*d*")).toEqual({
      joined: '(p "a & [b" (i "c") (br) (em "d"))',
    });
  });

  test("asHTML can be changed in part", () => {
    const postprocess = (html) => html.length;
    expect(new Parser({ export: { ...asHTML, postprocess } }).parse("<!-- a -->")).toBe(10);
    const mapper = (tag, attributes) => asHTML.mapper(tag === "em" ? "i" : tag, attributes);
    expect(new Parser({ export: { ...asHTML, mapper } }).parse("*<*")).toBe("<p><i>&lt;</i></p>");
  });

  test("asHTML refuses a name that would end its tag", () => {
    expect(() => asHTML.mapper("a", { "x onclick": "" })("")).toThrow("is not a valid");
    expect(() => asHTML.mapper("a><b")("")).toThrow("is not a valid");
  });
});

describe("raw HTML in the tree", () => {
  const p = (...children) => ["p", null, children];
  test.each([
    ["a <B ID=x id=y z='&lt;'>b</b>", [p("a ", ["b", { id: "x", z: "<" }, "b"])]],
    ["a<!-- b -->c</i>d<?e?>", [p("acd")]],
    ["*a<b>c*d</b>", [p(["em", null, ["a", ["b", null, "c"]]], "d")]],
    ["<div>\n\na\n\n</div>\n\nb", [["div", null, [p("a")]], p("b")]],
    ["<div>\n\na</div>\n\nb", [["div", null, [p("a")]], p("b")]],
    ["> <div>\n\nb", [["blockquote", null, [["div", null, []]]], p("b")]],
    ["<script>\na<b>&amp;\n</script>", [["script", null, "\na<b>&amp;\n"]]],
    ["<div>\n1 < 2 &lt; 3", [["div", null, "\n1 < 2 < 3"]]],
    [
      'a<svg viewBox="0"><clipPath/></svg>',
      [p("a", ["svg", { viewBox: "0" }, [["clipPath", null, []]]])],
    ],
  ])("%j", (source, nodes) => {
    expect(tree(source)).toEqual(nodes);
  });

  test("an attribute may be called __proto__", () => {
    expect(Object.entries(tree("a<b __proto__=x>")[0][2][1][1])).toEqual([["__proto__", "x"]]);
  });

  test("past 64 levels, tags are text", () => {
    let node = tree(`a${"<b>".repeat(10_000)}x${"</b>".repeat(10_000)}`)[0][2][1];
    for (let depth = 1; depth < 64; depth++) node = node[2][0];
    expect(node).toEqual(["b", null, `${"<b>".repeat(9936)}x${"</b>".repeat(9936)}`]);
  });
});

describe("plugins", () => {
  test.each([
    ["x @[spy:<a>]", "<a>", null, "marker", ""],
    ["@[spy]\n  *a*\n  <", "", "<em>a</em>\n&lt;\n", "indented", "*a*\n<\n"],
    ["$$spy(*a* | <)$$", "*a* | <", "<em>a</em> | &lt;", "inline", "*a* | <"],
    ["$$spy(t)*\n*a*\n*end$$", "t", "<p><em>a</em></p>", "block", "*a*"],
    ["$$spy(t)%\n*a* <\n%end$$", "t", "*a* &lt;", "raw", "*a* <"],
  ])("are told about %j", (source, ...expected) => {
    const calls = [];
    const spy = (args, content, _mapper, _join, { form, source }) => {
      calls.push([args, content, form, source]);
      return null;
    };
    parse(source, { syntax: {}, plugins: { spy } });
    expect(calls).toEqual([expected]);
  });

  test("a string is HTML under asHTML, and text under asAST", () => {
    const plugins = { raw: () => "<hr>", safe: (args, _c, _m, _j, { text }) => text(args) };
    expect(parse("a@[raw]@[safe:<]", { plugins })).toBe("<p>a<hr>&lt;</p>");
    expect(tree("a@[raw]@[safe:<]", { plugins })).toEqual([["p", null, ["a<hr><"]]]);
  });

  test.each([
    ["    @[note]\n      hi", undefined, "<div>hi\n</div>"],
    ["- a\n\n      @[note]\n        hi", undefined, "<ul><li>a<div>hi\n</div></li></ul>"],
    ["    @[other]\n      hi", undefined, "<pre><code>@[other]\n  hi</code></pre>"],
    ["    @[note]\n    hi", undefined, "<pre><code>@[note]\nhi</code></pre>"],
    ["    @[note]\n      hi", "gfm", "<pre><code>@[note]\n  hi\n</code></pre>\n"],
  ])("with lines under them may be indented as code is: %j in %s", (source, dialect, html) => {
    const note = (_args, content, mapper) => mapper("div")(content);
    expect(parse(source, { plugins: { note }, dialect })).toBe(html);
  });

  test("may return a node under either", () => {
    const plugins = { key: () => ["kbd", { id: "k" }, "K"] };
    expect(parse("a@[key]", { plugins })).toBe('<p>a<kbd id="k">K</kbd></p>');
    expect(tree("a@[key]", { plugins })).toEqual([["p", null, ["a", ["kbd", { id: "k" }, "K"]]]]);
  });

  test("errors name the plugin", () => {
    const plugins = { a() {}, b: async () => "", c: (...all) => all[4].split(2) };
    expect(() => parse("@[a]", { plugins })).toThrow('"a" returned nothing');
    expect(() => parse("@[b]", { plugins })).toThrow('"b" returned a promise');
    expect(() => parse("@[c]", { plugins })).toThrow('"c" needs a tag property');
  });

  test("may call their parser, which keeps nothing", () => {
    const fail = () => JSON.parse("");
    const again = (args) => parser.parse(`*${args}* [r]`);
    const parser = new Parser({ export: asHTML, plugins: { again, fail } });
    expect(() => parser.parse("[r]: /old\n\n> **a @[fail]**")).toThrow(SyntaxError);
    expect(parser.parse("[r]: /r\n\n- a @[again:b] [r]")).toBe(
      '<ul><li>a <p><em>b</em> [r]</p> <a href="/r">r</a></li></ul>',
    );
    expect(parser.parse("[r]")).toBe("<p>[r]</p>");
  });
});

test("a mapper knows an element whatever the case of its name", () => {
  expect(asHTML.mapper("PRE")("\na")).toBe("<PRE>\n\na</PRE>");
  expect(asHTML.mapper("BR")(null)).toBe("<BR />");
  expect(asAST.mapper("BR")(null)).toEqual(["BR", null, null]);
});
