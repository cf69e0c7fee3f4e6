import { resolveConfig } from "@yume-dsl/language-service";
import { defineTag, element } from "@yume-dsl/render";
import { createSimpleInlineHandlers } from "@yume-dsl/rich-text";
import { describe, expect, test } from "vitest";
import { spelled } from "../../markdown-next/test/support/components";
import { fix, report } from "./support/lint";

describe.each(["markdown", "yume"])("a tag with no content, in %s", (kind) => {
  const inline = (render) => defineTag({ forms: ["inline"], render });
  const resultOf = (config) => {
    const options = { kind, config: resolveConfig(config) };
    return [report("a $$toc()$$b", options).length, fix("a $$toc()$$b", options)];
  };

  test.each([
    ["text", () => "Contents"],
    ["an element", () => element("nav", { class: "toc" })],
    ["a void element beside its content", ({ children }) => [element("hr"), children]],
    ["a default", ({ empty, children }) => element("b", null, empty ? "Contents" : children)],
    ["the headings of a document", ({ document }) => document?.headings.map(({ text }) => text)],
    ["its context", ({ context, children }) => [context.user, children]],
  ])("stays if it shows %s", (_, render) => {
    expect(resultOf({ tags: { toc: inline(render) } })).toEqual([0, "a $$toc()$$b"]);
  });

  test("stays if a plain handler does more than hold its content", () => {
    const toc = { inline: () => ({ type: "toc", value: "" }) };
    expect(resultOf({ handlers: { toc } })).toEqual([0, "a $$toc()$$b"]);
  });

  test("goes if it only wraps its content", () => {
    const toc = inline(({ children }) => element("b", null, element("i", null, children)));
    expect(resultOf({ tags: { toc } })).toEqual([1, "a b"]);
    expect(resultOf({ handlers: createSimpleInlineHandlers(["toc"]) })).toEqual([1, "a b"]);
  });

  test("of the standard ones, those with a default title stay", () => {
    expect(fix("a$$info()$$ b$$link()$$$$image()$$$$code()$$", { kind })).toBe("a$$info()$$ b");
  });
});

describe("no-undefined-reference", () => {
  test.each([
    ["a[^x] b[^y]\n\n[^y]: c", "[^x]"],
    ["See [the *big* `a]`][b].", "[the *big* `a]`][b]"],
    ["> - [a][]", "[a][]"],
    ["a![b][c]", "![b][c]"],
    ["[![a](/b)][c]", "[![a](/b)][c]"],
    ["$$bold([a][b])$$", "[a][b]"],
    ["见[文档][a]", "[文档][a]"],
  ])("finds in %j %j", (text, marked) => {
    expect(report(text)).toEqual([`warning no-undefined-reference ${marked}`]);
  });

  test.each([
    "a[i][j] and m[0][k][l] and f(x)[a][b]",
    "As shown [1][2], and in [a].",
    "[a][b] [c][]\n\n[b]: /b\n[c]: /c",
    "`[a][b]` $[^x]$ \\[a][b] \\[^x]\n\n```\n[a][b]\n```",
    "$$code([a][b] [^x])$$ $$link(/[a][b] | c)$$",
    "[a][b](/c) [^x](/d)",
    "[a\n\nb][c]",
  ])("leaves %j alone", (text) => expect(report(text)).toEqual([]));

  test("has no footnotes to find if they are off", () => {
    const config = resolveConfig({ markdown: { footnotes: false } });
    expect(report("a[^x]", { config })).toEqual([]);
  });
});

describe("no-indented-child-tag", () => {
  const config = resolveConfig({
    tags: spelled.tags,
    markdown: { extensions: spelled.extensions },
  });
  const rulesOf = (text) => report(text, { config }).map((each) => each.split(" ", 2).join(" "));

  test.each([
    "$$tabs()*\n    $$tab(a)*\n    b\n    *end$$\n*end$$",
    ":::tabs\n\t:::tab a\n\tb\n\t:::\n:::",
    '<tabs>\nText\n\n    <tab label="a">\n    b\n    </tab>\n\n</tabs>',
  ])("finds %j", (text) => expect(rulesOf(text)).toEqual(["warning no-indented-child-tag"]));

  test.each([
    "$$tabs()*\n   $$tab(a)*\n   b\n   *end$$\n*end$$",
    "$$tabs()*\n```\n$$tab(a)*\n```\n*end$$",
    '<tabs>\n\n    <tab label="a">\n    b\n    </tab>\n\n</tabs>',
    "$$info()*\n    $$bold(a)$$\n*end$$",
  ])("leaves %j alone", (text) => expect(rulesOf(text)).toEqual([]));
});

test("the title of an alert is checked as Markdown if it is that", () => {
  const options = { config: resolveConfig({ markdown: { alerts: "markdown" } }) };
  expect(report("> [!TIP] $$bold(a)$$[^1]\n\n[^1]: b", options)).toEqual([]);
  expect(report("> [!TIP] [^1]", options)).toEqual(["warning no-undefined-reference [^1]"]);
  expect(fix("$$bold()$$a\n\n> [!TIP] *b*$$bold()$$ c", options)).toBe("a\n\n> [!TIP] *b* c");
});

test("a missing end is an error, whatever a renderer is told to make of it", () => {
  const config = resolveConfig({ markdown: { unclosed: "close" } });
  expect(report("a $$bold(b", { config })).toEqual(["error syntax $$bold("]);
});
