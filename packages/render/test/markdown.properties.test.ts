import fc from "fast-check";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { parse, parseTree } from "@yume-dsl/markdown-next";
import { createMarkdownNextPlugins, renderHtml, standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { anyDocument, joined, oneOf } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { asBrowserSees } from "./support/browser-view";

const mode = fc.constantFrom("minimal", "safe", false);

test("a source, its tree and `parse` give the same HTML", () => {
  const plugins = createMarkdownNextPlugins();
  const property = fc.property(anyDocument, mode, (source, html) => {
    const rendered = renderMarkdown(source, { html });
    const tree = JSON.parse(JSON.stringify(parseTree(source, { html, tags: standardTags })));
    expect(renderMarkdown(tree, { html })).toBe(rendered);
    if (html === "safe") return;
    const exported = parse(source, { dialect: "yume", html, plugins });
    expect(asBrowserSees(exported)).toEqual(asBrowserSees(rendered));
  });
  fc.assert(property, runs(800));
});

const { content } = fc.letrec((tie) => ({
  content: joined(
    fc.oneof(
      { maxDepth: 3 },
      oneOf('a¦b c¦ ¦海¦(d) ¦/u¦javascript:e¦"¦ & ¦ < '),
      oneOf(" | ¦\\|¦\\) "),
      tie("tag"),
      tie("tag"),
    ),
    4,
    "",
    1,
  ),
  tag: fc
    .tuple(oneOf("bold¦italic¦thin¦link¦link¦image¦ruby¦strike"), tie("content"))
    .map(([name, inside]) => `$$${name}(${inside})$$`),
}));

test("a line of tags gives the elements that renderHtml gives", () => {
  const property = fc.property(oneOf("bold¦link¦ruby¦image"), content, (name, inside) => {
    const line = `x$$${name}(${inside})$$x`;
    expect(asBrowserSees(renderMarkdown(line))).toEqual(
      asBrowserSees(`<p>${renderHtml(line)}</p>`),
    );
  });
  fc.assert(property, runs(800));
});

const attacks = oneOf(
  '<script>go()</script>¦<img src=x onerror=go()>¦" onclick="go()¦<a href="javascript:go">¦](javascript:go)¦' +
    '<javascript:go>¦\n\n[r]: javascript:go\n¦\n```"><script>\n¦$</code><script>$¦[^"><script>]¦\n[^"><script>]: a\n¦' +
    "\n> [!NOTE] <script>\n¦｜海《<script>》¦<!--><script>-->¦<!-- --!><script> -->¦<svg><style>¦<iframe>¦" +
    '$$link(javascript:go)$$¦$$link(java$$bold(script)$$:go)$$¦\n# "><script>\n¦<a title="¦">¦</¦&lt;script&gt;',
);

test("no text becomes a script, a handler or a URL that runs one", () => {
  const source = joined(fc.oneof(attacks, attacks, anyDocument), 6, "", 1);
  const dialect = fc.constantFrom("yume", "gfm", "commonmark", "markdown-next");
  const property = fc.property(source, mode, dialect, (text, html, dialect) => {
    const all = { html, dialect, math: true, footnotes: true, alerts: true, headingIds: true };
    const visit = (node) => {
      expect(node.nodeName).not.toMatch(/^(?:script|style|svg|iframe|#comment)$/);
      for (const { name, value } of node.attrs ?? []) {
        expect(name).not.toMatch(/^on/);
        if (name === "href" || name === "src") expect(value).not.toMatch(/^\s*javascript:/i);
      }
      node.childNodes?.forEach(visit);
    };
    visit(parseFragment(renderMarkdown(text, all)));
  });
  fc.assert(property, runs(1000));
});
