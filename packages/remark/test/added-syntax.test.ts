import { delimiter, pattern, rawHtml } from "@yume-dsl/markdown-next/extensions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { added, P } from "../../markdown-next/test/support/added-syntax";
import { joined, oneOf } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/extensions.json";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { bare, editing, toHtml, toMarkdown } from "./support/pipelines";

const written = (text, ...later) => String(toMarkdown(added, ...later).processSync(text)).trimEnd();

test.each(cases)("$name, through remark-rehype", ({ input, html }) => {
  expect(asBrowserSees(String(toHtml(added).processSync(input)))).toEqual(asBrowserSees(html));
});

test("rawHtml wins over the plugin's default", () => {
  const html = toHtml({ extensions: [rawHtml("safe")] }).processSync(
    "a <b onclick=c>d</b><script>",
  );
  expect(String(html)).toBe("<p>a <b>d</b>&#x3C;script></p>");
});

describe("remark-stringify", () => {
  test.each([
    "==*a* $$bold(b)$$== H~2~O",
    "Ask @ann, or [[My page]] and $$user(bob)$$.",
    "## Install {#setup}",
    "\\==a\\== \\@ann \\[\\[b]]",
    "# a \\{#b}",
    "$$bold(==a== @ann)$$",
  ])("keeps %j", (text) => expect(written(text)).toBe(text));

  test("writes edited content between the markers", () => {
    const edit = editing("text", (node) => (node.value = node.value.replace("a", "b==c")));
    expect(written("==a==", edit)).toBe("==b\\==c==");
  });

  test("uses the tag language where the spelling would no longer be parsed as that tag", () => {
    const rewritten = (text, change) => {
      const pipeline = toMarkdown(added);
      const tree = pipeline.parse(text);
      change(tree.children[0].children);
      return pipeline.stringify(tree).trimEnd();
    };
    expect(rewritten("@ann", ([tag]) => (tag.children[0].value = "bob"))).toBe("$$user(bob)$$");
    expect(rewritten("@ann b", ([, text]) => (text.value = "b"))).toBe("$$user(ann)$$b");
    expect(rewritten("==a==", ([tag]) => (tag.name = "bold"))).toBe("$$bold(a)$$");
  });

  const more = {
    extensions: [
      delimiter("||", "bold"),
      pattern({
        tag: "italic",
        starts: "👤",
        parser: P.regexp(/👤(\w+)/, 1).map((content) => ({ content })),
      }),
    ],
  };
  const writtenWithMore = (text, ...later) =>
    String(toMarkdown(more, ...later).processSync(text)).trimEnd();

  test("keeps an edit to the content of a pattern", () => {
    const edit = editing("text", (node) => (node.value = node.value.replace("old", "new")));
    expect(writtenWithMore("👤old", edit)).toBe("$$italic(new)$$");
  });

  test("escapes the whole of an emoji, and the bars of a marker in a cell", () => {
    expect(writtenWithMore("👤a &#x1F464;b")).toBe("👤a &#x1F464;b");
    expect(writtenWithMore("|\\|\\|a\\|\\||\n|-|")).toContain("| \\|\\|a\\|\\| |");
  });

  test("keeps the text of a pattern in the alt of an image", () => {
    expect(written("![by @ann](/i)")).toBe("![by \\@ann](/i)");
  });

  test("lets no match grow into the text after it", () => {
    const { children } = toMarkdown(added).parse(written("@ann\\_x")).children[0];
    expect([children[0].children[0].value, children[1].value]).toEqual(["ann", "_x"]);
  });

  test("writes any document so that it gives the same tree", () => {
    const words = oneOf(
      "a¦==b==¦==*c* @d==¦e~f~g¦~~h~~¦@ann¦(@bob)¦[[i j]]¦[[k\\|l]]¦\\@m¦n == o¦\\==p==¦q@r.s¦**==t==**¦==[u](/v)==¦==[r]==¦$$link(/~a~ | ==w==)$$¦\\{#x}¦==~y~==¦====",
    );
    const blocks = fc
      .tuple(oneOf("L¦L\nL¦# L¦## L {#id}¦> - L¦| L |\n|-|"), joined(words, 4, " ", 1))
      .map(([around, line]) => around.replaceAll("L", () => `z ${line}`));
    const property = fc.property(joined(blocks, 3, "\n\n", 1), (body) => {
      const pipeline = toMarkdown(added);
      const text = `${body}\n\n[r]: /r`;
      expect(bare(pipeline.parse(written(text)))).toEqual(bare(pipeline.parse(text)));
    });
    fc.assert(property, runs(150));
  });
});
