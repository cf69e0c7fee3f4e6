// With `html: "safe"`, every output stays inside the element of the page that holds it.

import { parse } from "@yume-dsl/markdown-next";
import remarkYume from "@yume-dsl/remark";
import { createMarkdownNextPlugins } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { parse as parsePage } from "parse5";
import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { joined, oneOf } from "../../markdown-next/test/support/documents";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { frameworks } from "../../render/test/support/frameworks";
import { runs } from "../../rich-text/test/support/runs";
import { toMarkdown } from "./support/pipelines";

const safe = { html: "safe" };
const remark = unified().use(remarkYume, safe).use(remarkRehype).use(rehypeStringify);
const plugins = createMarkdownNextPlugins();

const inFramework = ({ toHtml, component }, source) =>
  toHtml("Markdown", {
    ...safe,
    source,
    components: { collapse: component((h, _, children) => h("div", null, children)) },
  });

const OUTPUTS = {
  renderMarkdown: (source) => renderMarkdown(source, safe),
  parse: (source) => parse(source, { ...safe, dialect: "yume", plugins }),
  remark: (source) => String(remark.processSync(source)),
  React: (source) => inFramework(frameworks.react, source),
  Vue: (source) => inFramework(frameworks.vue, source),
};

/** Each has the place of the output, and a last child that a closed host would lose. */
const HOSTS = [
  '<div><div id="host">@<hr id="last"></div></div>',
  '<ul><li id="host">@<hr id="last"></li></ul>',
  '<dl><dd><ul><li><div id="host">@<hr id="last"></div></li></ul></dd></dl>',
  '<table><tr><td id="host">@<hr id="last"></td></tr></table>',
];

const descendantsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(descendantsOf)];

function expectContained(html) {
  for (const page of HOSTS) {
    const [whole, empty] = [html, ""].map((inner) =>
      descendantsOf(parsePage(`<!doctype html>${page.replace("@", () => inner)}`)),
    );
    const [host, last] = ["host", "last"].map((id) =>
      whole.find(({ attrs }) => attrs?.some(({ value }) => value === id)),
    );
    expect(last.parentNode === host, `${html} in ${page}`).toBe(true);
    expect(whole.length - descendantsOf(host).length, `${html} in ${page}`).toBe(empty.length - 2);
  }
}

const ELEMENTS =
  "div div p span b a h1 h2 ul ol li li dl dt dd table table caption colgroup thead tbody tr td td th ruby rt pre details summary";

const nestings = joined(
  fc.oneof(
    fc.constantFrom(...ELEMENTS.split(" ").map((name) => `<${name}>`)),
    fc.constantFrom(...ELEMENTS.split(" ").flatMap((name) => [`<${name}>`, `</${name}>`])),
    oneOf(
      "a¦a¦ ¦\n¦\n\n¦\n\n¦\n- ¦\n  ¦\n> ¦\n# ¦*¦[¦](/u)¦<col>¦<hr>¦\n\na|b\n-|-\n¦|¦[^n]¦\n\n[^n]: ¦" +
        "$$bold(¦$$info(¦)$$¦\n\n$$collapse(t)*\n¦\n\n*end$$\n",
    ),
  ),
  16,
  "",
  3,
);

describe.each(Object.entries(OUTPUTS))("%s stays inside its host", (_, render) => {
  test.each([
    "- <div><li>\n\nOUT",
    "<li>a",
    "<dd>a",
    "<td>a",
    "<tr>a",
    "<col>",
    "<table><div><table>\n\nOUT",
    "<table>\n\na|b\n-|-\n\nOUT",
    "a|b\n-|-\n<td>c|</table>",
    "$$collapse(t)*\n<li>a\n\n*end$$",
  ])("with %j", async (source) => expectContained(await render(source)));

  test("with any nesting", () =>
    fc.assert(
      fc.asyncProperty(nestings, async (source) => expectContained(await render(source))),
      runs(300),
    ));
});

describe.each(Object.entries(OUTPUTS))("%s", (_, render) => {
  test.each([
    ["- <div><li>\n\nOUT", "<ul><li><div><div></div></div></li></ul><p>OUT</p>"],
    ["<td>a</td>", "<span>a</span>"],
    ["a <div>b</div>", "<div>a <div>b</div></div>"],
    ["- a <div>b</div>", "<ul><li>a <div>b</div></li></ul>"],
    ['<p align="center">\n\n*a*\n\n</p>', '<div align="center"><p><em>a</em></p></div>'],
    ["<h1>\n\n## a", "<h1><div>a</div></h1>"],
    ["<table>\n\na\n\n<tr><td>b", "<table><tr><td><p>a</p></td></tr><tr><td>b</td></tr></table>"],
    [`<ul>${"<li>a".repeat(100)}`, `<ul>${"<li>a</li>".repeat(100)}</ul>`],
  ])("nests %j as %j", async (source, html) => {
    const withoutMarks = (await render(source)).replace(/<!--.*?-->/g, "");
    expect(asBrowserSees(withoutMarks)).toEqual(asBrowserSees(html));
  });
});

test("HTML that nests properly is written as it stands", () => {
  const table = "<table>\n  <tr>\n    <td>a</td>\n  </tr>\n</table>";
  expect(renderMarkdown(table, safe)).toBe(`${table}\n`);
});

test("remark writes the Markdown of a nested tree as it was", () => {
  const source = "<table>\n\na <td> <div>*b*\n\n<h1>\n\n## c\n";
  expect(String(toMarkdown(safe).processSync(source))).toBe(source);
});
