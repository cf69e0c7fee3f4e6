// A link may contain any settings, and is saved as a draft. So none may keep the page from opening.

import { renderMarkdown } from "@yume-dsl/render/markdown";
import * as render from "@yume-dsl/render";
import { docsTags } from "@yume-dsl/render/docs";
import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { MODES, problemWithPrefix } from "../src/document/document";
import { createLanguage } from "../src/language";
import { MarkdownPreview } from "../src/output/markdown-preview";
import { defineOwnTag } from "../src/tags/own-tag";
import { codeOf } from "../src/tags/own-tag-code";

const name = fc.constantFrom(
  ...[
    "think",
    "thinking",
    "constructor",
    "text",
    "div",
    "a b",
    "mark",
    "toc",
    "var",
    "tab",
    "bold",
  ],
);
const html = fc
  .array(
    fc.constantFrom(
      "<b>",
      "</b>",
      "</div>",
      "<br>",
      "<td>",
      "<img src={a}>",
      "{children}",
      "{id}",
      "<!--",
      "x",
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join(""));
const settings = fc.record({
  mode: fc.constantFrom(...Object.keys(MODES)),
  prefix: fc
    .string({ unit: fc.constantFrom(..."$=:<#@~!{✦"), minLength: 1, maxLength: 3 })
    .filter((prefix) => !problemWithPrefix(prefix)),
  shorthand: fc.boolean(),
  off: fc.array(fc.oneof(name, fc.constantFrom("__proto__", ...Object.keys(docsTags)))),
  docs: fc.boolean(),
  ownTags: fc.array(fc.record({ name, isBlock: fc.boolean(), html }), { maxLength: 3 }),
});

test("any settings show a document", () => {
  fc.assert(
    fc.property(settings, fc.boolean(), (given, isStreaming) => {
      const language = createLanguage(given);
      const uses = given.ownTags.map(
        ({ name }) => `$$${name}(a | b)$$\n\n$$${name}(a)*\nb\n*end$$`,
      );
      const text = ["Hello ==a==", ...uses].join("\n\n").split("$$").join(given.prefix);
      const preview = createElement(MarkdownPreview, { content: { text, language, isStreaming } });
      if (given.mode === "markdown" || given.mode === "chat")
        expect(renderToStaticMarkup(preview)).toContain("Hello");
      expect(language.markdownIt.render(text)).toContain("Hello");
      expect(render.renderHtml(text, language.config.renderOptions)).toContain("Hello");
    }),
    runs(300),
  );
});

const shown = (tag, source) => renderMarkdown(source, { tags: { mine: tag } });
const own = (html, isBlock = false) => ({ name: "mine", isBlock, html });

test.each([
  [
    '<abbr title="{a}!">{children}</abbr>',
    '$$mine("<x> | *b*)$$',
    '<abbr title="&quot;&lt;x&gt;!"><em>b</em></abbr>',
  ],
  ['<a href="{url}">{children}</a> *{url}*', "$$mine(/a | b)$$", '<a href="/a">b</a> */a*'],
  ['<a href="{url}">{children}</a>', "$$mine(javascript:go | b)$$", "b"],
  ['<b onclick="go()">{children}</b>', "$$mine(b)$$", "<b>b</b>"],
])("the template %s renders %s, and so does its code", (html, source, expected) => {
  expect(shown(defineOwnTag(own(html)), source)).toBe(`<p>${expected}</p>\n`);
  const body = codeOf(own(html))
    .replace(/^import .*/, "")
    .replace("export default", "return");
  const config = new Function("defineTag", "element", body)(render.defineTag, render.element);
  expect(shown(config.tags.mine, source)).toBe(`<p>${expected}</p>\n`);
});

test.each([
  ["<script>go()</script>", "not safe HTML"],
  ["<b", "unfinished"],
  ["{children}{children}", "only once"],
  ['<b title="{children}">', "attribute"],
  ["&#123;a}".repeat(9), "at most 8 placeholders"],
  ["<b></b>".repeat(13), "at most 12 elements"],
  ["a".repeat(501), "at most 500 characters"],
  ["{type}", '"type"'],
])("the template %s is refused", (html, reason) => {
  expect(() => defineOwnTag(own(html))).toThrow(reason);
});
