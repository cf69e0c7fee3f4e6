import { resolveConfig } from "@yume-dsl/language-service";
import { parseTree } from "@yume-dsl/markdown-next";
import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import { defineTag, describeTags, standardTags } from "@yume-dsl/render";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  anyOutline,
  anySpelledDocument,
  componentTags,
  sourceIn,
  spelled,
  spellings,
} from "../../markdown-next/test/support/components";
import { nodesOf } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/components.json";
import { runs } from "../../rich-text/test/support/runs";
import { at, textOf } from "./support/editor";
import { fix, lint, report } from "./support/lint";

const config = resolveConfig({ tags: componentTags, markdown: { extensions: spelled.extensions } });
const open = (marked, kind = "markdown") => at(marked, kind, config);

describe("lint", () => {
  test.each(cases)("$name is $lint", ({ input, lint: level }) => {
    const severities = (kind) => lint(input, { config, kind }).map(({ severity }) => severity);
    const expected = level === "clean" ? [] : [level];
    expect(severities("markdown")).toEqual(expected);
    if (input.startsWith("$$")) expect(severities("yume")).toEqual(expected);
  });

  test.each([
    ["$$badge(a | count=x)$$", "error no-invalid-attribute count=x"],
    ["> <badge\n> tone='god'>a</badge>", "error no-invalid-attribute tone='god'"],
    ["|a|\n|-|\n|$$badge(b \\| round=1)$$|", "error no-invalid-attribute round=1"],
    [":badge[a]{count}", "error no-invalid-attribute count"],
    ["$$card(a | to=)*\n*end$$", "error no-invalid-attribute to="],
    ["$$card(a)*\n*end$$", "error no-missing-attribute $$card("],
    ["::: card a\n:::", "error no-missing-attribute ::: card"],
    ["<card>a</card>", "error no-missing-attribute <card"],
    [":badge[a]{count=1 count=2}", "warning no-duplicate-attribute count=1"],
    [":badge[a]{.b}", "warning no-unknown-attribute .b"],
    ["<tabs>\n- <tab>a</tab>\n</tabs>", "error no-misplaced-tag <tab"],
    ["$$line(a)$$", "warning no-ignored-content a"],
    ["a <bold></bold>", "warning no-empty-tag <bold></bold>"],
    ["::: nope\n:::", "error no-unknown-tag ::: nope"],
    ["<think>\na", "error syntax <think"],
    ["<think>:bold[$$blod(a)$$]</think>", "error no-unknown-tag $$blod("],
    ["::: info $$bold(a)$$\n:::", "warning no-tag-in-title $$bold(a)$$"],
  ])("%j has one diagnostic", (text, diagnostic) =>
    expect(report(text, { config })).toEqual([diagnostic]),
  );

  test.each([
    "$$card($$bold(a)$$ :badge[b] | to=/c)*\n*end$$",
    '<card title="$$bold(a)$$" to="/b" />',
    "$$badge(`a | count=x`)$$ :badge[]{round} <line/>",
    "$$badge()$$",
    ":::card[a[^n]]{to=/b}\n:::\n\n[^n]: c d",
    "At 10:30, a::b and\n::before",
  ])("%j is clean", (text) => expect(report(text, { config })).toEqual([]));

  test.each([
    ["$$badge(a | tome=bad)$$", "$$badge(a | tone=bad)$$"],
    ["$$card(a | too=/b)*\n*end$$", "$$card(a | to=/b)*\n*end$$"],
    ['<card titel="a" to="/b">c</card>', '<card title="a" to="/b">c</card>'],
    [":badge[a]{cuont=1}", ":badge[a]{count=1}"],
  ])("a near miss in %j is fixed", (text, fixed) => {
    expect(fix(text, { config })).toBe(fixed);
    if (text.startsWith("$$")) expect(fix(text, { config, kind: "yume" })).toBe(fixed);
  });

  test("a document has the same diagnostics in each spelling", () => {
    const property = fc.property(anyOutline, (outline) => {
      const [first, ...others] = spellings.map((spelling) =>
        lint(sourceIn(spelling, outline), { config })
          .map(({ message }) => message)
          .sort(),
      );
      for (const messages of others) expect(messages).toEqual(first);
    });
    fc.assert(property, runs(100));
  });

  test("calls neither load, nor the render of a tag with content or attributes", () => {
    const called = vi.fn();
    const forms = ["inline"];
    const tags = {
      a: { forms, load: called, render: called },
      b: { forms, content: "text", render: called },
      c: { forms, attributes: {}, render: called },
    };
    expect(
      report("$$a()$$ $$b($$nope(x)$$)$$ $$c(x)$$", { config: resolveConfig({ tags }) }),
    ).toEqual([]);
    expect(called).not.toHaveBeenCalled();
  });
});

describe("an editor", () => {
  function offers(marked, kind) {
    const { text, offset, document } = open(marked, kind);
    const found = document.completionsAt(offset);
    const written = ({ snippet }) => snippet.map((part) => part.placeholder ?? part).join("");
    return found && { replaced: textOf(text, found), written: found.items.map(written) };
  }

  test.each([
    ["$$badge(a | ‸", "", ["tone=good", "count=count", "round=true"]],
    ["$$badge(a | count=1 | t‸o)$$", "to", ["tone=good", "round=true"]],
    ["$$card(a | ‸)*\n*end$$", "", ["to=to", "id=id"]],
    ["$$badge(tone=‸", "", ["good", "bad"]],
    ["$$badge(a | round=t‸r)$$", "tr", ["true", "false"]],
    ["a <badge ‸", "", ['tone="good"', 'count="count"', 'round="true"']],
    ['<card to="/a" t‸>\n</card>', "t", ['title="title"', 'id="id"']],
    ['a <badge c‸ tone="bad">b</badge>', "c", ['count="count"', 'round="true"']],
    ['a <badge tone="b‸a">c</badge>', "ba", ["good", "bad"]],
    ['> <badge\n> tone="‸', "", ["good", "bad"]],
    [":badge[a]{round ‸", "", ['tone="good"', 'count="count"']],
    [":badge[a]{tone=‸}", "", ["good", "bad"]],
    [":::card[a]{‸}\n:::", "", ['to="to"', 'id="id"']],
  ])("completes %j", (marked, replaced, written) => {
    expect(offers(marked)).toEqual({ replaced, written });
    if (marked.startsWith("$$")) expect(offers(marked, "yume")).toEqual({ replaced, written });
  });

  test.each([
    "$$badge(‸",
    "$$badge(two words‸",
    "`<badge ‸`",
    "a <badge>b ‸",
    ":::‸",
    "Note:‸",
    "10:3‸",
    "a:b‸",
    ":badge[a ‸",
  ])("offers nothing at %j", (marked) => expect(offers(marked)).toBeUndefined());

  test.each([
    ["$$ca‸", "card(title | to=to)*\n\n*end$$"],
    ["$$li‸", "line()$$"],
    ["::: ca‸", 'card[title]{to="to"}\n\n:::'],
    ["::li‸", "line"],
    ["a :li‸", 'link[text]{url="url"}'],
    ["> <ca‸", 'card title="title" to="to">\n> \n> </card>'],
    ["a <‸", "badge>text</badge>"],
    ["a <‸", "line />"],
  ])("at %j it offers %j", (marked, snippet) => expect(offers(marked).written).toContain(snippet));

  test.each(["$$tabs()*\n$$t‸\n*end$$", ":::tabs\n:::t‸\n:::", "<tabs>\n<‸\n</tabs>"])(
    "offers a child tag first in %j, and nowhere else",
    (marked) => {
      const labels = (text) => {
        const { offset, document } = open(text);
        return document
          .completionsAt(offset)
          .items.filter(({ kind }) => kind === "tag")
          .map(({ label }) => label);
      };
      expect(labels(marked)[0]).toBe("tab");
      expect(labels(marked.split("\n")[1])).not.toContain("tab");
    },
  );

  test.each([
    [
      "$$badge(a | to‸ne=bad)$$",
      "tone=bad",
      "$$badge(text | tone=text | count=number | round=boolean)$$",
    ],
    [
      ":badge[a]{tone=b‸ad}",
      "tone=bad",
      ':badge[text]{tone="text" count="number" round="boolean"}',
    ],
    [
      '<badge t‸one="bad">a</badge>',
      'tone="bad"',
      '<badge tone="text" count="number" round="boolean">text</badge>',
    ],
  ])("describes the attribute in %j", (marked, range, usage) => {
    const { text, offset, document } = open(marked);
    const hover = document.hoverAt(offset);
    expect([textOf(text, hover), hover.usages, hover.paragraphs]).toEqual([
      range,
      [usage],
      ["tone: Its colour. (one of good, bad; default good)"],
    ]);
    expect(document.signaturesAt(offset).signatures).toMatchObject([
      { label: usage, activeParameter: usage[0] === "<" ? 0 : 1 },
    ]);
  });

  test.each(spellings)("describes, matches, lists, folds and colours a tag in %s", (spelling) => {
    const tab = { name: "tab", param: ["label", "npm"], body: ["a"] };
    const { text, document } = open(sourceIn(spelling, [{ name: "tabs", body: [tab] }]));
    expect(document.hoverAt(3).paragraphs).toEqual(["Child tags: tab"]);
    expect(document.matchesAt(3).at(-1).end).toBe(text.length);
    expect(document.outline()).toMatchObject([
      { name: "tabs", children: [{ name: "tab", detail: expect.stringContaining("npm") }] },
    ]);
    expect(document.folds().map((fold) => textOf(text, fold).split("\n").length)).toEqual([4, 2]);
    const withRole = (wanted) =>
      new Set(
        document.tokensIn().flatMap((token) => (token.role === wanted ? textOf(text, token) : [])),
      );
    expect([...withRole("tagName"), ...withRole("contentText")]).toEqual(["tabs", "tab", "a"]);
    expect([...withRole("argText")].join("")).toContain("npm");
  });

  test("answers anywhere in any document, with its tokens in order", () => {
    const property = fc.property(
      anySpelledDocument,
      fc.nat(),
      fc.constantFrom("\n", "\r\n"),
      (source, place, lineEnd) => {
        const text = source.replaceAll("\n", lineEnd);
        fix(text, { config });
        lint(text, { config });
        const { document } = open(text);
        const offsets = [
          0,
          ...document.tokensIn().flatMap(({ start, end }) => [start, end]),
          text.length,
        ];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
        for (const ask of [
          "hoverAt",
          "completionsAt",
          "signaturesAt",
          "matchesAt",
          "outline",
          "folds",
        ])
          document[ask](place % (text.length + 1));
      },
    );
    fc.assert(property, runs(300));
  });
});

describe("describeTags", () => {
  const tags = {
    ...standardTags,
    ...componentTags,
    chart: defineTag({
      forms: ["inline", "raw"],
      content: "text",
      params: ["kind"],
      paramSchema: { kind: { values: ["a | b"], required: true } },
      attributes: {
        unit: { values: ['"x" & <y>'], required: true },
        top: { type: "number", required: true },
      },
    }),
    row: defineTag({ forms: ["inline"], childTags: ["cell"] }),
    cell: defineTag({ forms: ["inline", "block"], parentTags: ["row"] }),
    pin: defineTag({
      forms: ["inline"],
      content: "none",
      params: ["place"],
      inlineContent: "last",
    }),
  };

  test("tells a model about a tag", () => {
    expect(
      describeTags({ badge: componentTags.badge, info: false }).split("\n\n").slice(1),
    ).toEqual([
      "badge\n- Attribute tone (one of good, bad; default good): Its colour.\n- Attribute count (a number)\n- Attribute round (true or false)\nExample:\n$$badge(text | tone=good)$$",
    ]);
    const think = {
      ...componentTags.think,
      examples: ["$$think()*\na\n*end$$", "<think>b</think>"],
    };
    expect(describeTags({ think }, { spelling: "xml" })).toMatch(/Example:\n<think>b<\/think>$/);
  });

  test.each([{}, { spelling: "xml" }, { syntax: { tagPrefix: "@@", tagDivider: ";" } }])(
    "each example lints clean and is its tag, with %j",
    (options) => {
      const names = Object.keys(tags);
      const extensions = options.spelling
        ? [xmlTags(names.filter((name) => name !== "raw-code"))]
        : [];
      const own = resolveConfig({ tags, syntax: options.syntax, markdown: { extensions } });
      const examples = describeTags(tags, options)
        .split("\n\n")
        .slice(1)
        .map((section) => section.split("Example:\n")[1]);
      expect(examples).toHaveLength(names.length);
      examples.forEach((example, index) => {
        expect(report(example, { config: own }), example).toEqual([]);
        expect(
          nodesOf(parseTree(example, own.treeOptions)).map(({ name }) => name),
          example,
        ).toContain(names[index]);
      });
    },
  );
});
