// What lint makes of plain Prettier's work, and what markdownlint makes of tags.

import { fixDocument, lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { directives } from "@yume-dsl/markdown-next/extensions";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { applyFixes } from "markdownlint";
import { lint as markdownlint } from "markdownlint/sync";
import * as latest from "prettier";
import * as oldest from "prettier-oldest";
import { describe, expect, test } from "vitest";

const config = resolveConfig();
const lint = (text) => lintDocument(text, "markdown", config).diagnostics;

describe.each([
  ["today's Prettier", latest],
  ["Prettier 3.0", oldest],
])("lint names and repairs the damage of %s", (_, prettier) => {
  test.each([
    "# A\n\n$$info(T)*\n- a\n*end$$\n\nb\n\n$$code(ts)%\nc\n%end$$\n\nd\n",
    "- $$info(T)*\n  a\n  *end$$\n- b\n",
    "> $$code(ts)%\n> a\n> %end$$\n\nb\n",
    "1. > $$collapse()*\n   > a\n   > *end$$\n",
    "$$bold(a\nb)$$ c\n\nd\n",
    "$$info(T)*\na\n*end$$\n\n$$\nx^2\n$$\n\nb\n",
  ])("to %j", async (text) => {
    for (const endOfLine of ["lf", "crlf"]) {
      const damaged = await prettier.format(text, { parser: "markdown", endOfLine });
      expect(renderMarkdown(damaged)).not.toBe(renderMarkdown(text));
      expect(lint(damaged)[0]).toMatchObject({
        ruleId: "no-prettier-damage",
        severity: "error",
        message: expect.stringMatching(/^Prettier has .*@yume-dsl\/prettier-plugin/),
      });
      const fixed = fixDocument(damaged, "markdown", config).text;
      const withoutBlanks = (source) => renderMarkdown(source).replace(/\n+/g, "");
      expect([withoutBlanks(fixed), lint(fixed)]).toEqual([withoutBlanks(text), []]);
    }
  });
});

test("a stray line is found after the opener has been mended by hand", () => {
  expect(fixDocument("$$info(T)*\na\n*end$$\n\nb\n$$\n", "markdown", config).text).toBe(
    "$$info(T)*\na\n*end$$\n\nb\n",
  );
});

test.each([
  "$$ code(x) $$",
  "$$ link(x)$$",
  "$$\ncode(x)\n$$",
  "$$ info(x) = 1\n$$",
  "a\n$$",
  "$$info()*\n*end$$\n$$\na",
  "```\n$$ info(T)*\na\n*end$$\n$$\n```",
  "$$code()%\n$$ info(T)*\n$$\n%end$$",
  "$$info()*\n$$\nx\n$$\n*end$$",
])("%j is no such damage", (text) => {
  expect(lint(text).filter(({ ruleId }) => ruleId === "no-prettier-damage")).toEqual([]);
});

test("where formulae are text, only a line with no partner is stray", () => {
  const gfm = resolveConfig({ markdown: { dialect: "gfm" } });
  const text = "$$info()*\n*end$$\n\n$$\nx\n$$\n\na\n";
  for (const damaged of [text, `${text}$$\n`])
    expect(fixDocument(damaged, "markdown", gfm).text).toBe(text);
});

describe("markdownlint", () => {
  const LINT_ERRORS = "\n\n#Two\n\n* a\n+ b\n\n[c]()\n\n$$\nx * y * z\n$$\n";
  const INSIDE = "A (wrong)[link], and $$link(https://example.org | *d*)$$.";

  function run(tag) {
    const text = `# One\n\n${tag}${LINT_ERRORS}`;
    const found = markdownlint({ strings: { text } }).text;
    return { rules: found.map(({ ruleNames }) => ruleNames[0]), fixed: applyFixes(text, found) };
  }

  test("misses errors after a block tag, and damages a formula", () => {
    const { rules, fixed } = run(`$$info(T)*\n${INSIDE}\n*end$$`);
    expect(["MD004", "MD011", "MD042"].filter((rule) => rules.includes(rule))).toEqual([]);
    expect(fixed).not.toContain("x * y * z");
  });

  test("sees all of them if the tag is a directive, and its fixes keep the tags", () => {
    const tag = (inside) => `:::info[T]\n:::collapse[U]\n${inside}\n:::\n:::`;
    const { rules, fixed } = run(tag(INSIDE));
    expect(rules).toEqual(expect.arrayContaining(["MD004", "MD011", "MD018", "MD042"]));
    const options = { extensions: [directives()] };
    const meant = `# One\n\n${tag(INSIDE.replace("(wrong)[link]", "[wrong](link)"))}${LINT_ERRORS.replace("#T", "# T").replace("+", "*")}`;
    expect(renderMarkdown(fixed, options)).toBe(renderMarkdown(meant, options));
  });
});
