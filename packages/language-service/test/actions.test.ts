import { fixDocument, lintDocument, openDocument, resolveConfig } from "@yume-dsl/language-service";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asBrowserSees } from "../../render/test/support/browser-view";
import { runs } from "../../rich-text/test/support/runs";
import { brokenBlock, brokenInline, documentsWith } from "./support/documents";
import { applied, at, badge, withBadge } from "./support/editor";
import { fix, lint, report } from "./support/lint";

/** What each action at the cursor makes of the text, by its title. */
function results(...given) {
  const { text, document, offset } = at(...given);
  const actions = document.actionsIn({ start: offset, end: offset });
  return Object.fromEntries(actions.map(({ title, changes }) => [title, applied(text, changes)]));
}

describe.each(["markdown", "yume"])("in %s", (kind) => {
  test.each([
    ["a $$bo‸ld()$$b", "Remove the empty tag", "a b"],
    ["😀\r\n$$bl‸od(a)$$", "Change to bold", "😀\r\n$$bold(a)$$"],
    ["$$if‸no(t)*\na\n*end$$", "Change to info", "$$info(t)*\na\n*end$$"],
    ["$$bo‸d(a)$$", "Change to bold", "$$bold(a)$$"],
    ["$$link(/a ‸｜ b)$$", "Change to |", "$$link(/a | b)$$"],
    ["$$badge( go‸d | a)$$", "Change to good", "$$badge( good | a)$$"],
    ["$$badge(so‸ so)$$", "Change to so | so", "$$badge(so \\| so)$$"],
  ])("%j is offered %j", (marked, title, result) => {
    expect(results(marked, kind)[title]).toBe(result);
  });

  test("a clean place is offered nothing", () => {
    expect(results("‸a $$blod(b)$$", kind)).toEqual({});
  });

  test.each(["a", "$$bold()$$a $$blod(b)$$ $$bold（c）$$", "😀 $$bold（$$italic（a）$$）$$ b"])(
    "fixing all of %j gives what --fix does",
    (text) => {
      const changes = openDocument(text, kind, withBadge).fixAll();
      expect(applied(text, changes)).toBe(fixDocument(text, kind, withBadge).text);
    },
  );

  const options = { kind, config: withBadge };
  test.each([
    ["$$badge(good)$$ $$badge( so \\| so | a | b | c)$$ $$badge($$bold(x)$$)$$", []],
    ["$$badge( | a)$$", ["error no-missing-param $$badge("]],
    ["$$badge()*\na\n*end$$", ["error no-missing-param $$badge("]],
    ["$$badge( Good | a)$$", ["error no-invalid-param Good"]],
    ["$$badge(`good`)*\na\n*end$$", ["error no-invalid-param `good`"]],
    ["$$link( | a)$$ $$code()%\na\n%end$$ \n$$info(a)$$", []],
  ])("the params of %j are held to their schema", (text, expected) => {
    expect(report(text, options)).toEqual(expected);
    expect(fix(text, options)).toBe(text);
  });

  test("a param is told from content as the renderer tells it", () => {
    const tags = {
      last: { ...badge, inlineContent: "last" },
      first: { ...badge, inlineContent: "first" },
      all: { ...badge, inlineContent: "all" },
    };
    const text =
      "$$last(good)$$ $$last(good | a)$$ $$first(a | bad)$$ $$first(good | a)$$ $$all(a)$$";
    expect(
      lint(text, { kind, config: resolveConfig({ tags }) }).map(({ message }) => message),
    ).toEqual([
      "`last` needs its `tone`.",
      "The `tone` of `first` must be one of `good`, `bad`, `so | so`.",
    ]);
  });
});

describe("disabling a rule for a line", () => {
  const title = "Disable no-unknown-tag for this line";
  const [above, beside] = ["next-line", "line"].map(
    (how) => `<!-- yume-disable-${how} no-unknown-tag -->`,
  );

  test.each([
    ["a $$bl‸od(b)$$\r\n", `${above}\r\na $$blod(b)$$\r\n`],
    ["> 1. $$bl‸od(b)$$", `> 1. ${above}\n>    $$blod(b)$$`],
    ["a\n$$bl‸od(b)$$ c\nd", `a\n$$blod(b)$$ c ${beside}\nd`],
    ["- [x] $$bl‸od(b)$$", `- [x] $$blod(b)$$ ${beside}`],
    ["a|b\n-|-\n$$bl‸od(b)$$ | c", `a|b\n-|-\n$$blod(b)$$ ${beside} | c`],
    ["a\n$$if‸no(t)*\nb\n*end$$", `a ${above}\n$$ifno(t)*\nb\n*end$$`],
  ])("in %j", (marked, result) => {
    expect(results(marked)[title]).toBe(result);
  });

  test("is not offered where readers would see the comment", () => {
    const config = resolveConfig({ markdown: { html: false } });
    expect(Object.keys(results("$$bl‸od(b)$$", "markdown", config))).toEqual(["Change to bold"]);
    expect(Object.keys(results("$$bl‸od(b)$$", "yume"))).toEqual(["Change to bold"]);
  });

  test("a comment for its own line covers no other line or rule", () => {
    const text = `$$blod(a)$$\n$$blod(b)$$ $$bold()$$ ${beside}\n$$blod(c)$$`;
    expect(lint(text).map(({ ruleId, span }) => `${span.start.line} ${ruleId}`)).toEqual([
      "1 no-unknown-tag",
      "2 no-empty-tag",
      "3 no-unknown-tag",
    ]);
  });

  test("is nearly always offered, and changes nothing that readers see", () => {
    let [asked, offered] = [0, 0];
    const texts = documentsWith({ inline: brokenInline, block: brokenBlock });
    const property = fc.property(texts, (text) => {
      const document = openDocument(text, "markdown", withBadge);
      const { diagnostics } = document.diagnose();
      for (const { span } of diagnostics.slice(0, 3)) {
        const range = { start: span.start.offset, end: span.start.offset };
        const action = document.actionsIn(range).find(({ kind }) => kind === "disable");
        asked++;
        if (!action) continue;
        offered++;
        const changed = applied(text, action.changes);
        const [before, after] = [text, changed].map((each) => asBrowserSees(renderMarkdown(each)));
        expect(JSON.stringify(after).replace(/ |\\n/g, "")).toBe(
          JSON.stringify(before).replace(/ |\\n/g, ""),
        );
        expect(lintDocument(changed, "markdown", withBadge).diagnostics.length).toBeLessThan(
          diagnostics.length,
        );
      }
    });
    fc.assert(property, runs(80));
    expect(offered / asked).toBeGreaterThan(0.95);
  });
});

test("a rule of one's own may suggest, and one that does so wrongly is broken", () => {
  const suggesting = (make) => ({
    id: "own",
    check: ({ tree: [{ position: span }], report }) =>
      report({ message: "m", span, suggestions: make(span) }),
  });
  const good = suggesting((span) => [{ description: "Shout", edits: [{ span, newText: "A" }] }]);
  expect(results("‸a", "yume", resolveConfig({ rules: [good] }))).toEqual({ Shout: "A" });
  const { brokenRules } = lintDocument(
    "a",
    "yume",
    resolveConfig({ rules: [suggesting(() => ["A"])] }),
  );
  expect(brokenRules.get("own").message).toContain("suggestions");
});
