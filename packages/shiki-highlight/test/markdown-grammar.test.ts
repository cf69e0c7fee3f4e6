import { createMarkdownGrammar } from "@yume-dsl/shiki-highlight";
import markdown from "shiki/langs/markdown.mjs";
import typescript from "shiki/langs/typescript.mjs";
import { describe, expect, test } from "vitest";
import { engines, highlighterWith, onBothEngines, scopedTokens } from "./support/shiki";

describe.each(Object.entries(engines))("in Markdown, on %s", (_name, engine) => {
  const grammar = createMarkdownGrammar({ tags: ["b"], embeddedLanguages: ["ts"] });
  const highlighter = highlighterWith([grammar, markdown, typescript], engine);
  const having = (text, scope) =>
    scopedTokens(highlighter, text, "markdown")
      .filter((token) => scope.test(token.scope))
      .map(({ content }) => content);
  const marked = (text) => having(text, /entity\.name\.tag|flow\.end/).join(" ");

  test.each([
    ["a $$bold(b $$b(c)$$ (d))$$ e", "bold b"],
    ["# $$bold(a)$$", "bold"],
    ["| a | $$link(/a)$$ |\n|-|-|", "link"],
    ["$$info(t)* \n$$bold(a)$$\n*end$$ ", "info bold end"],
    ["a\n$$info(t)* b *end$$", "info end"],
    ["> - $$code(a)%\n>   $$bold(b)$$\n>   %end$$\n> $$italic(c)$$", "code end italic"],
    ["a $$code(b)% $$bold(c)$$ %end$$\n$$italic(d)$$", "code end italic"],
    ["$$bold(open\n\n$$italic(a)$$", "italic"],
    ["`$$bold(a)$$` \\$$bold(a)$$\n\n<!-- $$bold(a)$$ -->", ""],
    ["```\n$$bold(a)$$\n*end$$\n```\n\n    $$info(t)*", ""],
    ["$$f(x)$$ $$sin(x)$$ $$area(r) = f(r)$$ $$f(x)*g(x)$$", ""],
  ])("%j has %j", (text, names) => {
    expect(marked(text)).toBe(names);
  });

  test("a block's body is Markdown, and a raw one is code", () => {
    expect(having("$$info(t)*\n# A\n*end$$", /entity\.name\.section/)).toEqual(["A"]);
    const text = "$$code(ts)%\nconst a = `\n%end$$\n# B";
    expect(having(text, /storage\.type\.ts|entity\.name\.section/)).toEqual(["const", "B"]);
  });
});

test("the plain grammar can allow spaces after a closer", () => {
  const text = "$$code(a)% \nb\n%end$$ \n$$info(t)*\t\n*end$$\t\n$$bold(c)$$";
  const ends = (config) =>
    onBothEngines(config)(text).filter(({ scope }) => /flow\.end/.test(scope));
  expect([ends({ allowTrailingSpaces: true }).length, ends().length]).toEqual([2, 0]);
});
