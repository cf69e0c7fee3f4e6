import { fixDocument, openDocument, resolveConfig } from "@yume-dsl/language-service";
import { directives, xmlTags } from "@yume-dsl/markdown-next/extensions";
import { applyLintFixes } from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { applied } from "./support/editor";

const standard = resolveConfig({
  markdown: { extensions: [directives(), xmlTags(["info", "bold"])] },
});

/** What each suggestion makes of the text. An editor gets them with its diagnostics, or as actions. */
function suggested(text, kind, config = standard) {
  const document = openDocument(text, kind, config);
  const results = document
    .lint()
    .diagnostics.filter(({ ruleId }) => ruleId === "syntax")
    .flatMap((each) =>
      (each.suggestions ?? []).map((fix) => applyLintFixes(text, [{ ...each, fix }])),
    );
  const actions = document
    .actionsIn({ start: 0, end: text.length })
    .filter(({ kind, diagnostic }) => kind === "suggestion" && diagnostic.ruleId === "syntax");
  expect(actions.map(({ changes }) => applied(text, changes))).toEqual(results);
  return results;
}

describe.each(["markdown", "yume"])("in %s", (kind) => {
  test.each([
    ["a $$bold(b c  \n\nd", "a $$bold(b c)$$  \n\nd"],
    ["$$bold(f(x)) y", "$$bold(f(x))$$ y"],
    ["$$bold(a)$ b", "$$bold(a)$$ b"],
    ["$$info(T)*\na\nb\n\nc\n", "$$info(T)*\na\nb\n*end$$\n\nc\n"],
    ["$$info(T)*\r\n\r\na\r\n\r\nc", "$$info(T)*\r\n\r\na\r\n*end$$\r\n\r\nc"],
    ["$$info(T)*\n", "$$info(T)*\n*end$$\n"],
    ["$$code(py)%\nif a:\n\n  b\n\nc", "$$code(py)%\nif a:\n\n  b\n%end$$\n\nc"],
    ["$$info(T)*\na\n*end$\nb", "$$info(T)*\na\n*end$$\nb"],
    ["$$info(T)*\na\n\nend$$", "$$info(T)*\na\n\n*end$$"],
    ["$$code(ts)%\nlet a;", "$$code(ts)%\nlet a;\n%end$$"],
    [
      "$$info(T)*\n$$warning(W)*\na\n\nb\n*end$$\n\nc",
      "$$info(T)*\n$$warning(W)*\na\n\nb\n*end$$\n*end$$\n\nc",
    ],
  ])("%j is offered its closer", (text, closed) => {
    expect(suggested(text, kind)).toEqual([closed]);
    expect(fixDocument(text, kind, standard).text).toBe(text);
  });

  test.each(["$$info(T)*\na\n%end$$", "$$info(T\na\n*end$$", "$$info(T)*\na\n*end$$ b"])(
    "%j has a closer, and is offered no second",
    (text) => expect(suggested(text, kind)).toEqual([]),
  );

  test("the closer follows the syntax", () => {
    const config = resolveConfig({ syntax: { tagPrefix: "::" } });
    expect(suggested("::info(T)*\na", kind, config)).toEqual(["::info(T)*\na\n*end::"]);
  });

  test("a suggestion only inserts, in any text", () => {
    const pieces = ["$$bold(", "$$info(T)*\n", "$$code(a)%\n", ")", ")$$", "*end$$\n", "> ", "- "];
    const piece = fc.constantFrom(...pieces, "a", "`", "\n", "\n\n", "\r", ":::info\n", "<info>");
    let offered = 0;
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 10 }), (parts) => {
        const text = parts.join("");
        for (const closed of suggested(text, kind)) {
          offered++;
          const at = [...closed].findIndex((character, index) => character !== text[index]);
          expect(closed.slice(0, at) + closed.slice(at + closed.length - text.length)).toBe(text);
        }
      }),
      runs(300),
    );
    expect(offered).toBeGreaterThan(50);
  });
});

test.each([
  ["> $$info(T)*\n> a\n>\n> b", "> $$info(T)*\n> a\n> *end$$\n>\n> b"],
  ["- $$info(T)*\n  a\n- b", "- $$info(T)*\n  a\n  *end$$\n- b"],
  ["$$info(T)*\n```\na\n\nb\n```\n\nc", "$$info(T)*\n```\na\n\nb\n```\n*end$$\n\nc"],
  ["$$bold(`)` a", "$$bold(`)` a)$$"],
  ["::::info T\na\n\nb", "::::info T\na\n::::\n\nb"],
  ["## a $$bold(b ##", "## a $$bold(b)$$ ##"],
  ["<info>\na", "<info>\na\n</info>"],
  ["a <bold>b", "a <bold>b</bold>"],
  ["a :bold[b", "a :bold[b]"],
])("in Markdown, %j is offered its closer", (text, closed) => {
  expect(suggested(text, "markdown")).toEqual([closed]);
});

test("a tag in a cell is offered no closer that would join cells", () => {
  expect(suggested("| a | b |\n|-|-|\n| $$bold(c | d |", "markdown")).toEqual([]);
});
