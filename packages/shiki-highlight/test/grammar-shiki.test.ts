import {
  createRichTextGrammar,
  DEFAULT_COLORS,
  RICH_TEXT_SCOPE_NAME,
  RICH_TEXT_TOKEN_COLORS,
} from "@yume-dsl/shiki-highlight";
import fc from "fast-check";
import { bundledLanguages } from "shiki/langs";
import typescript from "shiki/langs/typescript.mjs";
import dark from "shiki/themes/github-dark.mjs";
import light from "shiki/themes/github-light.mjs";
import { describe, expect, it } from "vitest";
import * as published from "yume-dsl-shiki-highlight";
import { wellFormed } from "../../rich-text/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { engines, highlighterWith, onBothEngines, scopedTokens } from "./support/shiki";

const lang = "yume-rich-text-dsl";

describe("against the published grammar", () => {
  const ours = highlighterWith([createRichTextGrammar()]);
  const theirs = highlighterWith([published.createRichTextGrammar()]);

  it("has the same names and theme rules", () => {
    const { name, displayName, scopeName, aliases, repository } = published.createRichTextGrammar();
    const grammar = createRichTextGrammar();
    expect(grammar).toMatchObject({ name, displayName, scopeName, aliases: [...aliases, "yume"] });
    expect(RICH_TEXT_SCOPE_NAME).toBe(published.RICH_TEXT_SCOPE_NAME);
    expect(RICH_TEXT_TOKEN_COLORS).toEqual(published.RICH_TEXT_TOKEN_COLORS);
    for (const [key, rule] of Object.entries(repository)) {
      expect(Object.keys(grammar.repository[key])).toEqual(
        expect.arrayContaining(Object.keys(rule)),
      );
    }
  });

  it.each([
    "a (b) | \\( \\)$$ $$bold(a | (b (c)) \\| \\\\ $$i(d)$$)$$",
    "$$code(ts)%\nx \\%end$$ $$a()$$ | (\n\n%end$$\nafter",
    "$$info(title)*\n(a) | \\*end$$ $$b(c)$$\n*end$$\n",
  ])("gives %j the same scopes", (text) => {
    expect(scopedTokens(ours, text)).toEqual(scopedTokens(theirs, text));
  });

  it("gives generated inline tags the same scopes", () => {
    const inlineOnly = wellFormed().filter((text) => !text.includes("end$$"));
    const check = (text) => {
      expect(scopedTokens(ours, text)).toEqual(scopedTokens(theirs, text));
    };
    fc.assert(fc.property(inlineOnly, check), runs(60));
  });
});

it("survives JSON, as the file for editors must", () => {
  const text = "$$a(b|(c))*\n$$d()% e %end$$\n*end$$";
  const copy = highlighterWith([JSON.parse(JSON.stringify(createRichTextGrammar()))]);
  expect(scopedTokens(copy, text)).toEqual(onBothEngines()(text));
});

describe("themes", () => {
  const custom = { ...light, name: "custom", tokenColors: [...RICH_TEXT_TOKEN_COLORS] };
  const shiki = highlighterWith([createRichTextGrammar()], undefined, [light, dark, custom]);

  it("that Shiki bundles colour it, light and dark at once", () => {
    const themes = { light: "github-light", dark: "github-dark" };
    const text = "words \\( $$code()%\nbody\n%end$$";
    const tokens = shiki.codeToTokensWithThemes(text, { lang, themes }).flat();
    for (const variant of Object.keys(themes)) {
      const colorOf = (part) =>
        tokens.find((t) => t.content.includes(part)).variants[variant].color;
      expect(new Set(["words", "\\(", "code", "body", "end"].map(colorOf)).size).toBe(5);
    }
  });

  it("take the tokenizer's colours from RICH_TEXT_TOKEN_COLORS", () => {
    const [line] = shiki.codeToTokensBase("$$a(", { lang, theme: "custom" });
    const { punct, tagName, bracket } = DEFAULT_COLORS;
    expect(line.map(({ color }) => color)).toEqual([punct, tagName, bracket]);
  });
});

describe("embedded languages", () => {
  const config = { embeddedLanguages: ["ts", "nonsense"] };
  const read = onBothEngines(config, typescript);
  const scopeOf = (tokens, word) => tokens.find(({ content }) => content.includes(word)).scope;
  const document = "$$code(ts)%\nconst x = 1;\n%end$$";

  it.each([
    document,
    "$$code( TypeScript | a.ts)%\nconst x = 1;\n%end$$",
    "$$code(ts)% const x = 1; %end$$",
    `$$a()*\n$$b(${document}\n)$$\n*end$$`,
  ])("colour the body of %j", (text) => {
    const tokens = read(`${text}\n$$after()$$`);
    expect(scopeOf(tokens, "const")).toContain("storage.type.ts");
    expect(scopeOf(tokens, "end")).toBe("keyword.control.flow.end");
    expect(scopeOf(tokens, "after")).toBe("entity.name.tag");
  });

  it.each(["\n`open\n", "\n/* open\n", " `open ", "\n\\%end$$\n"])("end after %j", (body) => {
    const tokens = read(`$$code(ts)%${body}%end$$\n$$after()$$`);
    expect(scopeOf(tokens, "after")).toBe("entity.name.tag");
  });

  it("leave other languages as plain text", () => {
    const bodyScope = (name) => scopeOf(read(`$$code(${name})%\nconst $$a()$$\n%end$$`), "$$a()$$");
    expect(bodyScope("tsx")).toBe("string.unquoted.block");
    expect(bodyScope("nonsense")).toBe("meta.embedded.block.nonsense");
  });

  it.each(Object.entries(engines))("do not depend on load order (%s)", (_, engine) => {
    const before = highlighterWith([typescript, createRichTextGrammar(config)], engine);
    const later = highlighterWith([createRichTextGrammar(config)], engine);
    expect(scopeOf(scopedTokens(later, document), "const")).toBe("meta.embedded.block.typescript");
    later.loadLanguageSync(typescript);
    expect(scopedTokens(later, document)).toEqual(read(document));
    expect(scopedTokens(before, document)).toEqual(read(document));
  });

  it.each(
    `c c++ cs css dockerfile go gql hs html ini java js json jsonc jsx kt latex less lua makefile md
     objc php ps1 py rb rs scss bash sql swift toml ts tsx vue xml yml`.split(/\s+/),
  )("know %s as Shiki does", async (alias) => {
    const registration = (await bundledLanguages[alias]()).default.at(-1);
    for (const language of [alias, registration]) {
      const grammar = createRichTextGrammar({ embeddedLanguages: [language] });
      expect(grammar.embeddedLangsLazy).toEqual([registration.name]);
      expect(JSON.stringify(grammar)).toContain(`"include":"${registration.scopeName}"`);
    }
  });
});
