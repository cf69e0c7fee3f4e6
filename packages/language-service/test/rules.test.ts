import { lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { defineTag, element } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { createSimpleInlineHandlers, parseStructural } from "@yume-dsl/rich-text";
import {
  createMaxNestingDepthRule,
  createNoEmptyTagRule,
  recommendedRules,
} from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDocument } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { brokenBlock, brokenInline, documentsWith } from "./support/documents";
import { fix, lint, report, standard } from "./support/lint";

const nest = (depth) => `${"$$bold(".repeat(depth)}a${")$$".repeat(depth)}`;
const mistaken = fc.oneof(anyDocument, documentsWith({ inline: brokenInline, block: brokenBlock }));

function expectOne(text, found, advice, options) {
  expect(report(text, options)).toEqual([found]);
  expect(lint(text, options)[0].message).toContain(advice);
}

describe.each(["markdown", "yume"])("in %s", (kind) => {
  test.each([
    ["a $$bold（b）$$ c", "error syntax $$bold（b）$$", "ASCII"],
    ["$$bold(b）$$", "error syntax $$bold(b）$$", "ASCII"],
    ["$$bold（b)$$", "error syntax $$bold（b)$$", "ASCII"],
    ["$$info（t）*\na\n*end$$", "error syntax $$info（t）*", "`)*`"],
    ["$$info(t）*\na\n*end$$", "error syntax $$info(t）*", "`)*`"],
    ["$$link(/a ｜ b)$$", "warning no-full-width-divider ｜", "Write `|`"],
    ["$$ruby(夢｜ゆめ)$$", "warning no-full-width-divider ｜", "`ruby`"],
    ["$$code(ts｜a.ts)%\nb\n%end$$", "warning no-full-width-divider ｜", "`code`"],
    ["$$info($$bold(t)$$)*\na\n*end$$", "warning no-tag-in-title $$bold(t)$$", "into the body"],
    ["$$blod(a)$$", "error no-unknown-tag $$blod(", "Did you mean `bold`?"],
    ["$$note(a)$$", "error no-unknown-tag $$note(", "Register it"],
    ["$$raw-code(a)$$", "error no-unsupported-form $$raw-code(", "raw"],
    [nest(11), `warning max-nesting-depth ${nest(1)}`, "10 levels"],
  ])("%j", (text, found, advice) => expectOne(text, found, advice, { kind }));

  test.each([
    "$$bold(a ｜ b)$$ $$link(/a | b ｜ c)$$ $$info(书评｜重读)$$ $$code(a｜b)$$",
    "$$info(a｜b)*\nc\n*end$$",
    "（注）$$bold(（a）)$$ $$f（x）$$",
    "$$code(ts)%\n$$bold（a）$$\n%end$$",
  ])("%j is clean", (text) => expect(lint(text, { kind })).toEqual([]));

  test("line ends and a byte-order mark change no line or column", () => {
    const places = (text) =>
      lint(text, { kind }).map(({ ruleId, message, span: { start, end } }) =>
        [ruleId, message, start.line, start.column, end.line, end.column].join(),
      );
    fc.assert(
      fc.property(
        mistaken,
        fc.constantFrom("\r\n", "\r"),
        fc.constantFrom("", "\ufeff"),
        (text, lineEnd, mark) => {
          expect(places(mark + text.replaceAll("\n", lineEnd))).toEqual(places(text));
        },
      ),
      runs(300),
    );
  });

  test("the order of the rules changes nothing", () => {
    const { rules } = standard.lintOptions;
    const shuffled = fc.shuffledSubarray(rules, { minLength: rules.length });
    fc.assert(
      fc.property(fc.oneof(mistaken, fc.constant(nest(70))), shuffled, (text, rules) => {
        const config = { ...standard, lintOptions: { ...standard.lintOptions, rules } };
        expect(lint(text, { kind, config })).toEqual(lint(text, { kind }));
      }),
      runs(100),
    );
  });
});

test.each([
  ["See $$info(t)*\na\n*end$$", "error syntax $$info(", "to the start of a line"],
  [
    "- $$info(t)*\n\na\n\n*end$$",
    "error syntax $$info(",
    "move the body and `*end$$` into the list item",
  ],
  ["- $$code(ts)%\na\n\n%end$$", "error syntax $$code(", "indent each line"],
  ["> $$info(t)*\n\na\n*end$$", "error syntax $$info(", "into the blockquote"],
  ["$$bold(a\n\nb)$$", "error syntax $$bold(", "move `)$$` into the paragraph"],
  ["$$note(t)* a *end$$ b", "error syntax *end$$", "closes nothing"],
  ["$$$blod(a)$$", "error no-unknown-tag $$blod(", "`bold`"],
  ["a $$bod(b)$$", "warning no-tag-like-formula $$bod(", "a formula. Did you mean `bold`?"],
  ["$$bod(b)$$", "warning no-tag-like-formula $$bod(", "`bold`"],
  ["$$lnk(/a | $$bold(b)$$)$$", "warning no-tag-like-formula $$lnk(", "text. Did you mean `link`?"],
  ["> [!TIP] $$bold(a)$$\n> b", "warning no-tag-in-title $$bold(", "out of the title"],
  ["a\n\n[^n]: b", "warning no-unused-footnote [^n]", "never used"],
  [
    "`[^n]` $$code([^n])$$ $$link([^n] | a)$$\n\n[^n]: b[^n]",
    "warning no-unused-footnote [^n]",
    "never",
  ],
  ["a[^n]\n\n[^N]: b\n[^n]: c", "warning no-unused-footnote [^n]", "line 3"],
  ["a | b\n-|-\nc | d | e | f", "warning no-extra-cells | e | f", "4 cells but the header has 2"],
  [`${">".repeat(70)} a`, "warning no-limit-reached >", "too deep"],
])("in Markdown, %j", (text, found, advice) => expectOne(text, found, advice));

test.each([
  "$$f(x)$$ $$sin(x)$$ $$cod(f) = B$$ $$mode(x) = f(x)$$ \\$$bod(a)$$ `$$bod(a)$$`",
  "[a](/u)$$f(x)$$",
  "a[^m]\n\n[^m]: b[^n]\n[^n]: c",
  "a | b\n-|-\n$$link(/u | c)$$ | $$link(/u \\| d ｜ e)$$ | |",
  "$$code($$blod(a)$$ $$bold（b）$$)$$",
])("in Markdown, %j is clean", (text) => expect(lint(text)).toEqual([]));

test("a limit is no error, however deep the tags", () => {
  expect(lint(nest(5000)).map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  expect(lint(nest(5000).replaceAll("bold", "blod")).length).toBeGreaterThanOrEqual(5000);
});

test("a tag in the text of raw HTML is a warning", () => {
  const text =
    '<div title="$$bold(a)$$">\n<code>$$bold(b)$$</code> $$italic(c)$$ <!-- $$bold(d)$$ -->\n</div>';
  const config = resolveConfig({ markdown: { html: "safe" } });
  expect(report(text, { config })).toEqual(["warning no-tag-in-html $$italic("]);
});

test("only a near name is suggested", () => {
  const suggestion = (name) =>
    /mean `(.*)`/.exec(lint(`$$${name}(a)$$`, { kind: "yume" })[0].message)?.[1];
  expect(["h1", "b", "note", "ifno", "Img", "colapse"].map(suggestion)).toEqual([
    ...[undefined, undefined, undefined],
    ...["info", "image", "collapse"],
  ]);
});

describe("comments that turn rules off", () => {
  const lines = (text, options) =>
    lint(text, options).map(({ span, ruleId }) => `${span.start.line} ${ruleId}`);
  const BOTH = "$$blod(a)$$ $$bold()$$b";

  test.each([
    [`<!-- yume-disable-next-line -->\n${BOTH}\n$$blod(c)$$`, ["3 no-unknown-tag"]],
    [`<!-- yume-disable-next-line no-empty-tag -- a reason -->\n${BOTH}`, ["2 no-unknown-tag"]],
    [`a <!--yume-disable-next-line no-empty-tag, no-unknown-tag-->\n${BOTH}`, []],
    [`---\r\na: b\r\n---\r\n> <!--\r\n> yume-disable-next-line -->\r\n> ${BOTH}`, []],
    [
      `$$blod(a)$$ <!-- yume-disable -->\n${BOTH}\n\n<!-- yume-enable -->\n$$blod(c)$$`,
      ["1 no-unknown-tag", "5 no-unknown-tag"],
    ],
    [
      `<!-- yume-disable no-empty-tag -->\n<!-- yume-enable -->\n${BOTH}`,
      ["3 no-unknown-tag", "3 no-empty-tag"],
    ],
    [`<!-- yume-disable -->\n<!-- yume-enable no-empty-tag -->\n${BOTH}`, ["3 no-empty-tag"]],
    [
      `<!-- yume-disable no-empty-tag no-unknown-tag -->\n<!-- yume-enable no-empty-tag -->\n${BOTH}`,
      ["3 no-empty-tag"],
    ],
    [
      "`<!-- yume-disable -->` \\<!-- yume-disable --> <!-- yume-disabled -->\n$$blod(a)$$",
      ["2 no-unknown-tag"],
    ],
    ["$$code(html)%\n<!-- yume-disable -->\n%end$$\n$$blod(a)$$", ["4 no-unknown-tag"]],
  ])("%j", (text, expected) => {
    for (const html of ["minimal", true, false]) {
      expect(lines(text, { config: resolveConfig({ markdown: { html } }) })).toEqual(expected);
    }
  });

  test("what they hide is not fixed", () => {
    const comment = "<!-- yume-disable-next-line -->\n";
    expect(fix(`${comment}a$$bold()$$\nb$$bold()$$`)).toBe(`${comment}a$$bold()$$\nb`);
  });
});

describe("custom rules in Markdown", () => {
  function contextOf(text) {
    let context;
    lint(text, {
      config: resolveConfig({ rules: [{ id: "mine", check: (ctx) => (context = ctx) }] }),
    });
    return context;
  }

  test("get the nodes of the tag language", () => {
    const text =
      "a \\( $$link(/u | $$bold(b\\|)$$ | c)$$ $$older(d | e)$$\n$$info(t)*\n$$code(ts | a)%\nx\n%end$$\n*end$$\n";
    expect(contextOf(text).tree).toEqual(
      parseStructural(text, { ...standard.parseOptions, trackPositions: true }),
    );
  });

  test("see no code and no markers", () => {
    const { source, tree, markdown } = contextOf("> - a `b`\n>   $$code(ts)%\n>     c\n>   %end$$");
    expect(source.replaceAll("\ufffc", "_")).toBe(
      "____a ___\n____$$code(ts)%\n______c\n____%end$$",
    );
    expect(tree).toMatchObject([
      { value: "a \ufffc\ufffc\ufffc\n" },
      { type: "raw", content: "\n  c\n" },
    ]);
    expect(markdown.children[0].type).toBe("blockquote");
  });

  test("find each node where it says that it is", () => {
    fc.assert(
      fc.property(mistaken, (text) => {
        const { source, tree, walk } = contextOf(text);
        expect(source).toHaveLength(text.length);
        let reached = 0;
        walk(tree, ({ type, tag, value, raw, position: { start, end } }) => {
          expect(start.offset).toBeGreaterThanOrEqual(reached);
          reached = tag ? start.offset : end.offset;
          const written = source.slice(start.offset, end.offset);
          if (tag) expect(written).toMatch(new RegExp(`^\\$\\$${tag}\\(.*\\$\\$\\s*$`, "s"));
          else if (type !== "separator") expect(written).toBe(value ?? raw);
        });
      }),
      runs(400),
    );
  });

  const replacing = (type, newText) =>
    resolveConfig({
      rules: [
        {
          id: "mine",
          check: ({ tree, walk, report }) =>
            walk(tree, ({ position: span, ...node }) => {
              if (node.tag !== type && node.value !== type) return;
              report({ message: "", span, fix: { description: "", edits: [{ span, newText }] } });
            }),
        },
      ],
    });

  test.each([
    ["> a $$strike(b)$$", "strike", "~~b~~", "> a ~~b~~"],
    ["$$strike(b)$$", "strike", "# b", "# b"],
    ["#a", "#a", "# a", "# a"],
    ["$$strike(b)$$# c", "strike", "", "$$strike(b)$$# c"],
    ["$$strike(`b`)$$", "strike", "", "$$strike(`b`)$$"],
  ])("may fix %j", (text, found, newText, fixed) => {
    expect(fix(text, { config: replacing(found, newText) })).toBe(fixed);
  });

  test("may be the recommended ones with other settings", () => {
    const rules = [
      ...recommendedRules.slice(0, 3),
      createNoEmptyTagRule(["bold"]),
      createMaxNestingDepthRule(1),
    ];
    expect(report(`$$f(x)$$ $$bold()$$ ${nest(2)}`, { config: resolveConfig({ rules }) })).toEqual([
      `warning max-nesting-depth ${nest(1)}`,
    ]);
  });
});

test("lint and rendering agree on a config's handlers, syntax and tags of code", () => {
  const tt = defineTag({
    forms: ["inline"],
    render: ({ children }) => element("code", null, children),
  });
  const handlers = createSimpleInlineHandlers(["shout", "bold"]);
  for (const [given, text, html, found] of [
    [
      { handlers },
      "$$shout(a)$$ $$bold(b)$$ $$italic(c)$$",
      "a <strong>b</strong> $$italic(c)$$",
      ["$$italic("],
    ],
    [
      { syntax: { tagPrefix: "@@" } },
      "@@bold(a)@@ @@bod(b)@@",
      "<strong>a</strong> @@bod(b)@@",
      ["@@bod("],
    ],
    [{ tags: { tt } }, "$$tt($$blod(a)$$)$$", "<code>$$blod(a)$$</code>", []],
  ]) {
    const config = resolveConfig(given);
    expect(renderMarkdown(text, config.markdownOptions)).toBe(`<p>${html}</p>\n`);
    expect(report(text, { config }).map((each) => each.split(" ")[2])).toEqual(found);
  }
});

test("a wrong call is refused", () => {
  expect(() => lintDocument(null, "yume", standard)).toThrow("Expected a text");
  expect(() => lintDocument("", "md", standard)).toThrow('"yume" or "markdown", not md');
  expect(() => lintDocument("", "yume", {})).toThrow("resolveConfig");
});
