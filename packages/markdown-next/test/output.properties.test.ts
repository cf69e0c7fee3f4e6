import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { asAST, asHTML, Parser } from "@yume-dsl/markdown-next";
import { createMarkdownNextPlugins } from "@yume-dsl/render";
import { hasTag } from "../../rich-text/test/support/documents";
import { runs, shareOf } from "../../rich-text/test/support/runs";
import { joined, oneOf } from "./support/documents";
import { outlineOfHtml, outlineOfTree } from "./support/outline";

const plugins = {
  ...createMarkdownNextPlugins({ tags: { center: false, info: false, warning: false } }),
  span: (args, content, mapper) => mapper("span", { title: args })(content),
};
const dialect = fc.constantFrom("markdown-next", "commonmark", "gfm");

const inlineMarks = oneOf(
  "a¦b c¦ ¦*¦**¦_¦~~¦`¦[¦]¦](/u)¦](/u 't\"')¦![¦[r]¦&amp;¦&lt;¦&¦\"¦\\¦｜¦《み》¦海¦www.a.b¦@[span:x]",
);
const blockMarks = oneOf(
  "\n¦\n¦\n\n¦  \n¦\n> ¦\n- ¦\n  - ¦\n2. ¦\n- [x] ¦\n# ¦\n---\n¦\n```js\n¦\n```\n¦\n    ¦\na|b\n-|:-\n¦|¦\n\n[r]: /r\n",
);
const tagMarks = oneOf(
  "$$bold(¦$$link(¦$$code(¦$$span(¦$$image(¦ | ¦)$$¦)$$¦$$span(*a*)$$¦$$link(/u | b)$$",
);
const bodyMarks = oneOf("\n$$collapse(t)*\n¦\n*end$$\n¦\n$$code(a)%\n¦\n%end$$\n¦\n@[span:b]\n  ");
const htmlMarks = oneOf("<¦>¦<b>¦</b>¦<div>¦</div>¦<!--¦-->¦<pre>¦<script>¦<br/>¦<a x='¦'¦<svg>");
const scriptMarks = oneOf(
  '<script>go()</script>¦<img src=x onerror=go()>¦" onclick="go()¦javascript:go¦](javascript:go)¦' +
    "](JaVa&#115;cript:go)¦](<java&Tab;script:go>)¦](&#1;javascript&colon;go)¦<vbscript:go>¦" +
    '](data:text/html,go)¦\n\n[r]: javascript:go\n¦\n```"><script>\n¦&lt;script&gt;',
);
const anyMark = fc.oneof(inlineMarks, blockMarks, tagMarks, bodyMarks, htmlMarks);

// Each piece of HTML is whole, and stands where no Markdown can cut it or begin in it.
const balancedHtml = oneOf(
  '\n\n<div class="a&amp;b" HIDDEN>\n<p>x &copy; y<br></p><!-- c -->\n</div>\n\n¦' +
    "\n\n<pre>\n*a*\n\n&lt;</pre>\n\n¦\n\nx <Kbd title='<'>*k*</kbd> <img src=a> y\n\n¦" +
    "\n\n<section>\n\n- a\n\n</section>\n\n¦\n\n<style>a > b { content: '&amp;' }</style>\n\n",
);
const balanced = joined(
  fc.oneof(
    {
      weight: 2,
      arbitrary: joined(fc.oneof(inlineMarks, inlineMarks, blockMarks, tagMarks), 16, "", 4),
    },
    balancedHtml,
  ),
  4,
  "",
  1,
);

afterEach(() => vi.restoreAllMocks());

/** The tree has no line feeds between blocks. */
const withoutLineFeeds = (outline) =>
  outline
    .map((item) => (typeof item === "string" ? item.replaceAll("\n", "") : item))
    .filter(Boolean);

test("the tree and the HTML describe the same document", () => {
  const property = fc.property(balanced, dialect, (source, dialect) => {
    const options = { dialect, plugins, syntax: {} };
    const html = outlineOfHtml(new Parser({ ...options, export: asHTML }).parse(source));
    const tree = outlineOfTree(new Parser({ ...options, export: asAST }).parse(source));
    if (dialect === "markdown-next") expect(tree).toEqual(html);
    else expect(withoutLineFeeds(tree)).toEqual(withoutLineFeeds(html));
  });
  expect(shareOf(balanced, hasTag)).toBeGreaterThan(0.5);
  fc.assert(property, runs(800));
});

function expectShape(nodes) {
  nodes.forEach((node, index) => {
    if (typeof node === "string") {
      expect(node !== "" && typeof nodes[index + 1] !== "string").toBe(true);
      return;
    }
    const [tag, , children] = node;
    if (!Array.isArray(children)) return expect(tag).not.toBe("p");
    expect(tag !== "p" && children.length === 1 && typeof children[0] === "string").toBe(false);
    expectShape(children);
  });
}

test("no string throws or prints, and every tree has the stated shape", () => {
  const spies = ["log", "info", "warn", "error", "debug"].map((name) => vi.spyOn(console, name));
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const source = joined(fc.oneof({ arbitrary: anyMark, weight: 9 }, unit), 40);
  const property = fc.property(source, dialect, fc.boolean(), (source, dialect, html) => {
    const options = { dialect, html, plugins, syntax: {}, ruby: "implicit" };
    expect(new Parser({ ...options, export: asHTML }).parse(source)).toBeTypeOf("string");
    expectShape(new Parser({ ...options, export: asAST }).parse(source));
  });
  fc.assert(property, runs(800));
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

const HARMLESS_ELEMENT =
  /^(?:p|h\d|hr|br|pre|code|blockquote|[uo]l|li|input|t(?:able|head|body|[rhd])|em|strong|del|a|img|ruby|rt|span|details|summary)$/;
const HARMLESS_ATTRIBUTE =
  /^(?:href|src|alt|title|class|start|align|type|checked|disabled|data-language|data-title)$/;

function findScript(outline) {
  return outline.filter(({ start, attributes }) => {
    if (!start) return false;
    const url = URL.parse(attributes.href ?? attributes.src ?? "", "https://example.com");
    return (
      !HARMLESS_ELEMENT.test(start) ||
      Object.keys(attributes).some((name) => !HARMLESS_ATTRIBUTE.test(name)) ||
      /^(?:javascript|vbscript|data):/.test(url?.protocol)
    );
  });
}

test("with html: false, no document yields script", () => {
  const inTag = fc
    .tuple(oneOf("link¦image¦span"), scriptMarks)
    .map(([name, mark]) => `$$${name}(${mark})$$`);
  const source = joined(
    fc.oneof(anyMark, scriptMarks, oneOf("[a¦![a¦[r]¦$$link("), inTag),
    16,
    "",
    3,
  );
  expect(shareOf(source, hasTag)).toBeGreaterThan(0.6);
  const property = fc.property(source, dialect, (source, dialect) => {
    const options = { dialect, html: false, plugins, syntax: {} };
    const html = new Parser({ ...options, export: asHTML }).parse(source);
    const tree = new Parser({ ...options, export: asAST }).parse(source);
    expect(findScript([...outlineOfHtml(html), ...outlineOfTree(tree)])).toEqual([]);
  });
  fc.assert(property, runs(1000));
  expect(findScript(outlineOfHtml("<script></script><a href=javascript:a></a>"))).toHaveLength(2);
});
