import { createEasySyntax } from "@yume-dsl/rich-text";
import spec from "commonmark-spec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasTag } from "../../rich-text/test/support/documents";
import { runs, shareOf } from "../../rich-text/test/support/runs";
import { setUp, versions } from "./support/setup";

const textOf = (pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 4, maxLength: 24, size: "max" })
    .map((all) => all.join(""));

const TAGS = ["$$bold(", ")$$", "$$info(t)*\n", "\n*end$$\n", "$$code(ts)%\n", "\n%end$$\n"];
const MARKS = ["word", " ", "\n", "\n\n", "> ", "- ", "  ", "*", "`", "[", "]", "# ", "<x>", "\0"];
const WHOLE = ["$$bold(word)$$", "\n$$info(t)*\n- word\n*end$$\n"];
const documents = textOf([...WHOLE, ...TAGS, ...MARKS]);
const count = (text, word) => text.split(word).length - 1;

test("most generated documents have a tag", () => {
  expect(shareOf(documents, hasTag)).toBeGreaterThan(0.6);
});

describe.each(versions)("markdown-it %i", (_version, MarkdownIt) => {
  describe.each([false, true])("markdown: %s", (markdown) => {
    const md = setUp(MarkdownIt, { markdown, onRenderFailure: "throw" });

    test.each(["$$", "§§", "//"])("CommonMark is unchanged with the prefix %s", (tagPrefix) => {
      const parse = { syntax: createEasySyntax({ tagPrefix }) };
      const withPlugin = setUp(MarkdownIt, { markdown, parse, md: "commonmark" });
      const plain = new MarkdownIt("commonmark");
      expect(spec.tests).toHaveLength(652);
      for (const example of spec.tests) {
        const source = example.markdown.replaceAll("→", "\t");
        expect(withPlugin.render(source)).toBe(plain.render(source));
      }
    });

    test("text stays text, and no word is shown twice", () => {
      const check = (source) => {
        const html = md.render(source);
        expect(html).not.toContain("<x>");
        expect(html).not.toContain("\0");
        expect(count(html, "word")).toBeLessThanOrEqual(count(source, "word"));
      };
      fc.assert(fc.property(documents, check), runs(250));
    });

    test("a document renders the same inside a quotation", () => {
      // markdown-it writes an empty quotation differently, so there are always words.
      const whole = documents.map((source) => `word\n\n${source}\nword`);
      const check = (source) => {
        const quoted = `> ${source.replaceAll("\n", "\n> ")}`;
        expect(md.render(quoted)).toBe(`<blockquote>\n${md.render(source)}</blockquote>\n`);
      };
      fc.assert(fc.property(whole, check), runs(250));
    });

    test("a prefix in plain text finds the same tags", () => {
      const parse = { syntax: createEasySyntax({ tagPrefix: "§§" }) };
      const other = setUp(MarkdownIt, { markdown, parse });
      const check = (source) => {
        const html = other.render(source.replaceAll("$", "§"));
        expect(html.replaceAll("§", "$")).toBe(md.render(source));
      };
      fc.assert(fc.property(documents, check), runs(250));
    });
  });
});
