import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  anyOutline,
  sourceIn,
  spelled,
  spellings,
} from "../../markdown-next/test/support/components";
import cases from "../../render/test/fixtures/components.json";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { editing, toHtml, toMarkdown } from "./support/pipelines";

const shown = (text) => asBrowserSees(String(toHtml(spelled).processSync(text)));
const written = (text, ...later) =>
  String(toMarkdown(spelled, ...later).processSync(text)).trimEnd();
const rendered = (text) => asBrowserSees(renderMarkdown(text, spelled));

test.each(cases)("$name, through remark-rehype and remark-stringify", ({ input, html }) => {
  expect(shown(input)).toEqual(asBrowserSees(html));
  expect(rendered(written(input))).toEqual(asBrowserSees(html));
});

test("any document gives the elements of renderMarkdown, and is written back with its meaning", () => {
  const property = fc.property(anyOutline, fc.constantFrom(...spellings), (outline, spelling) => {
    const source = sourceIn(spelling, outline);
    expect(shown(source)).toEqual(rendered(source));
    const again = written(source);
    expect(rendered(again)).toEqual(rendered(source));
    if (spelling !== "tags") expect(again).not.toMatch(/\$\$\w+\(/);
  });
  fc.assert(property, runs(100));
});

test("a Markdown title has references and footnotes", () => {
  const source = "$$card([a] b[^c] | to=/d)*\n*end$$\n\n[a]: /a\n\n[^c]: e f";
  expect(shown(source)).toEqual(rendered(source));
});

describe("remark-stringify", () => {
  test.each([
    '$$badge(a | tone=bad | count=" 1")$$',
    "$$badge(tone\\=bad)$$",
    "$$card(*a* | to=b\\|c)*\nd\n*end$$",
    "::::card[*a*]{to=/b #c .d}\n::: tab e\nf\n:::\n::::",
    "::line",
    "a :badge[*b*]{round} <badge onclick='c'>d</badge> <line />",
    "\\:::think\n\na \\:badge{round} \\<badge> std::vector",
  ])("keeps %j", (text) => expect(written(text)).toBe(text));

  test.each([
    '|a|\n|-|\n|<link url="b\\|c">d</link> :link[e]{url="f\\|g"}|',
    "- <info>\na\n</info>",
  ])("keeps the meaning of %j", (text) => expect(rendered(written(text))).toEqual(rendered(text)));

  test("writes edited content in its spelling, and an edited title or attribute in the tag language", () => {
    const edit = editing("text", (node) => (node.value = node.value.replace("x", "y]")));
    expect(written("<think>\n:badge[x]\n</think>", edit)).toBe("<think>\n$$badge(y])$$\n</think>");
    expect(written("$$card(*x* | to=/a)*\nx\n*end$$", edit)).toBe(
      "$$card(*y]* | to=/a)*\ny]\n*end$$",
    );
    const pipeline = toMarkdown(spelled);
    const tree = pipeline.parse(":::card[a]{to=/b}\nc\n:::");
    tree.children[0].attributes.to = "/d";
    expect(pipeline.stringify(tree)).toBe("$$card(a | to=/d)*\nc\n*end$$\n");
  });
});
