// The plugin beside our own reader of Markdown. The manual lists where they differ.

import { readFileSync } from "node:fs";
import katex from "@vscode/markdown-it-katex";
import { createMarkdownItOptions } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { joined, oneOf } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/documents.json";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { yumePlugin } from "../src";
import { ruleset, setUp, versions } from "./support/setup";

/** The cases that differ, by their row in the manual. */
const differencesIn = (version) => ({
  Formulae: [
    "signs in brackets and in scripts",
    "a price before a code span",
    "ordinal after a formula",
    "unclosed display formula",
    "LaTeX brackets",
  ],
  Footnotes: ["footnote in Japanese", "footnote used twice, with two paragraphs"],
  Alerts: ["alert", "alert with a title"],
  "Front matter": ["front matter"],
  Ruby: ["ruby", "ruby with a kanji reading", "ruby with pinyin", "Aozora bases"],
  "Raw HTML": [
    "br in a cell",
    "comments are hidden",
    "words after a comment",
    "safe HTML",
    "safe HTML around Markdown",
  ],
  "Emphasis in CJK": ["emphasis beside CJK punctuation"],
  "Bare URLs": [version <= 14 ? "address before CJK punctuation" : "address inside emphasis"],
  Fences: ["fence with a file name"],
  "Heading ids": ["heading ids"],
  "Lines in a param": [],
  "Blocks in a paragraph": [],
});

const manual = readFileSync(new URL("../../../docs/markdown-it.md", import.meta.url), "utf8");
const rows = manual
  .split("## Differences from `renderMarkdown`")[1]
  .split("\n## ")[0]
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .slice(2)
  .map((line) => line.split(/ +\| /).map((cell) => cell.replace(/^\| /, "")));

describe.each(versions)("markdown-it %i", (version, MarkdownIt) => {
  const differences = differencesIn(version);

  function create({ breaks, tags } = {}) {
    const md = new MarkdownIt({ linkify: true, breaks }).use(katex.default ?? katex);
    md.use(yumePlugin, { ...createMarkdownItOptions({ tags }), markdown: true });
    // Our markup in place of KaTeX's, so that only where the formulae are found is compared.
    const code = ({ content }, kind) =>
      `<code class="language-math math-${kind}">${md.utils.escapeHtml(content.trim())}</code>`;
    const { rules } = md.renderer;
    rules.math_inline = (tokens, index) => code(tokens[index], "inline");
    rules.math_block = (tokens, index) =>
      tokens[index].map
        ? `<pre>${code(tokens[index], "display")}</pre>`
        : code(tokens[index], "inline");
    return md;
  }

  test.each(cases)("$name", ({ name, input, options, html }) => {
    const found = expect(asBrowserSees(create(options).render(input)));
    const isListed = Object.values(differences).flat().includes(name);
    (isListed ? found.not : found).toEqual(asBrowserSees(html));
  });

  test("the manual lists each difference, with an example of it", () => {
    expect(rows.map(([name]) => name)).toEqual(Object.keys(differences));
    for (const [name, example] of rows) {
      const text = example.slice(1, -1).replaceAll("⏎", "\n").replaceAll("\\|", "|");
      const ours = renderMarkdown(text, { headingIds: name === "Heading ids" });
      expect(asBrowserSees(create().render(text)), name).not.toEqual(asBrowserSees(ours));
    }
  });

  test("a tag that is defined as a block gets no paragraph, whatever it renders", () => {
    const tags = { video: { forms: ["inline"], display: "block", render: () => "a" } };
    expect(create({ tags }).render("$$video()$$")).toBe("a\n");
  });

  test.each(
    "div details h6 hr li dd dt dir figcaption listing summary xmp span a td divider".split(" "),
  )("a lone tag that renders <%s> gets a paragraph if a browser would keep it open", (name) => {
    const html = `<${name}>a</${name}>`;
    const interpret = () => ({ type: "nodes", nodes: [html] });
    const md = setUp(MarkdownIt, { ruleset: { ...ruleset, interpret } });
    const keepsParagraph = parseFragment(`<p>${html}`).childNodes.length === 1;
    expect(md.render("$$bold()$$")).toBe(keepsParagraph ? `<p>${html}</p>\n` : `${html}\n`);
  });

  test("tags, whole or not, are read as our own reader reads them", () => {
    const md = new MarkdownIt().use(yumePlugin, { ...createMarkdownItOptions(), markdown: true });
    const { line } = fc.letrec((tie) => ({
      word: oneOf(
        "a¦b c¦ *d* ¦ **e** ¦`f | g`¦`\\)`¦[h](/u)¦\\)¦\\|¦ & ¦$$f(x) + 1$$ ¦$$blod(i)$$",
      ),
      tag: fc
        .tuple(
          oneOf("bold(¦code(¦link(/u | ¦link(¦ruby(r ¦info(¦info(t | ¦image(/i.png | "),
          tie("line"),
          oneOf(")$$¦)$$¦)$$¦ | j)$$"),
        )
        .map((parts) => `$$${parts.join("")}`),
      line: joined(fc.oneof({ maxDepth: 3 }, tie("word"), tie("tag")), 3, " ", 1),
    }));
    const block = fc
      .tuple(
        oneOf(
          "L¦# L¦> L¦- L¦|L|x|\n|-|-|¦$$info(t)*\nL\n*end$$¦L k $$code(c)% *a* %end$$¦$$bold(L",
        ),
        line,
      )
      .map(([around, text]) => around.replace("L", () => text.trim()));
    let withTags = 0;
    const check = (text) => {
      withTags += text.includes(")$$");
      const ours = renderMarkdown(text, { math: false });
      expect(asBrowserSees(md.render(text))).toEqual(asBrowserSees(ours));
    };
    fc.assert(fc.property(joined(block, 3, "\n\n", 1), check), runs(250));
    expect(withTags).toBeGreaterThan(200);
  });
});
