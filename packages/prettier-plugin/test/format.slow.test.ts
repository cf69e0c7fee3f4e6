// The built plugin runs in Node itself, since Vitest cannot run a config as Node does.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseTree } from "@yume-dsl/markdown-next";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import * as prettier from "prettier";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import {
  anyOutline,
  anySpelledDocument,
  sourceIn,
  spelled,
  spelledParsing,
  spellings,
} from "../../markdown-next/test/support/components";
import { anyDocument } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";

const plugin = createRequire(import.meta.url)("../dist/index.cjs").default;

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => warn.mockClear());

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Gives the function that formats a text of a project with this config. */
function project(config) {
  const folder = mkdtempSync(join(tmpdir(), "yume-prettier-"));
  globalThis.yumeConfigs = [...(globalThis.yumeConfigs ?? []), config];
  if (config)
    writeFileSync(
      join(folder, "yume.config.cjs"),
      `module.exports = globalThis.yumeConfigs[${folders.length}];`,
    );
  folders.push(folder);
  return (text, { name = "a.md", ...options } = {}) =>
    prettier.format(text, { filepath: join(folder, name), plugins: [plugin], ...options });
}

const format = project();
const formatDocs = project({ tags: docsTags, markdown: docsMarkdown });
const formatSpelled = project({ tags: spelled.tags, markdown: { extensions: spelled.extensions } });

async function expectFormatted(run, text, expected, options) {
  expect(await run(text, options)).toBe(expected);
  expect(await run(expected, options)).toBe(expected);
  expect(warn).not.toHaveBeenCalled();
}

describe("it formats the Markdown in tags, and keeps params and raw bodies", () => {
  test.each([
    ["$$info(*a*  b)*\n* c\n* *d*\n*end$$\ne", "$$info(*a*  b)*\n- c\n- _d_\n*end$$\n\ne\n"],
    ["$$info()*\n\n\n#  a\n\n\n*end$$", "$$info()*\n\n# a\n\n*end$$\n"],
    [
      "$$link(/*a*_b  |  *c*  __d__)$$ $$code(*e*  f)$$",
      "$$link(/*a*_b  |  _c_ **d**)$$ $$code(*e*  f)$$\n",
    ],
    [
      "$$code(js)%\n*a*  \n\n\n\tb( )\\%end$$\n%end$$",
      "$$code(js)%\n*a*  \n\n\n\tb( )\\%end$$\n%end$$\n",
    ],
    [
      "*   $$code()%\n      a \n\n    b\n    %end$$\n*   c",
      "- $$code()%\n    a \n\n  b\n  %end$$\n- c\n",
    ],
    [">$$code()%\n>  a\n>\n>b\n>%end$$", "> $$code()%\n>  a\n>\n> b\n> %end$$\n"],
    ["*\t$$code()%\n\t\ta\n\t%end$$", "- $$code()%\n  \ta\n  %end$$\n"],
    [
      "1) $$info(a\n   b)*\n   * c\n   *end$$\n1) d",
      "1. $$info(a\n   b)*\n   - c\n   *end$$\n1. d\n",
    ],
    [
      "$$info(a)* *b* *end$$\n\n$$center()*\n*end$$",
      "$$info(a)* *b* *end$$\n\n$$center()*\n*end$$\n",
    ],
    ["$$info()*\n```js\na( 1 )\n```\n*end$$", "$$info()*\n```js\na(1);\n```\n*end$$\n"],
    ["````md\n$$info()*\n* a\n*end$$\n````", "```md\n$$info()*\n- a\n*end$$\n```\n"],
    [
      "<!-- prettier-ignore -->\n$$info()*\n* a\n*end$$",
      "<!-- prettier-ignore -->\n$$info()*\n* a\n*end$$\n",
    ],
    [
      "---\na:   b\n---\n[c] $$bold(*[c]*)$$\n$$info()*\n[c]:   /d\n*end$$",
      "---\na: b\n---\n\n[c] $$bold(_[c]_)$$\n\n$$info()*\n[c]: /d\n*end$$\n",
    ],
    ["$$link(/a | `b \\| c` *d* \\| e)$$", "$$link(/a | `b \\| c` _d_ \\| e)$$\n"],
    [
      "a|b\n-|-:\n$$link(/c | *海*)$$|$$kbd(d|e)$$",
      "| a                   |            b |\n| ------------------- | -----------: |\n| $$link(/c | _海_)$$ | $$kbd(d|e)$$ |\n",
    ],
  ])("%j", (text, expected) => expectFormatted(format, text, expected));

  test("with the line ends that the options ask for", async () => {
    const text = "\uFEFF$$info()*\r\n* a\r\n*end$$\r\n\r\n$$code()%\r\nb\r\n%end$$\r\n";
    await expectFormatted(format, text, text.replace("* a", "- a"), { endOfLine: "auto" });
  });

  test("in MDX", async () => {
    const text = 'import A from "a";\n\n$$info({b})*\n* <A c="$$bold(*d*)$$" />\n*end$$\n';
    await expectFormatted(format, text, text.replace("* <", "- <"), { name: "a.mdx" });
  });

  test("with a pragma, and a cursor", async () => {
    await expectFormatted(
      format,
      "$$info()*\n* a\n*end$$",
      "<!-- @format -->\n\n$$info()*\n- a\n*end$$\n",
      { insertPragma: true },
    );
    const options = { parser: "markdown", plugins: [plugin], cursorOffset: 15 };
    expect(await prettier.formatWithCursor("$$info()*\n*   ab\n*end$$", options)).toMatchObject({
      cursorOffset: 13,
    });
  });
});

describe("it wraps prose", () => {
  const always = { proseWrap: "always", printWidth: 20 };

  test.each([
    [
      "aaa bbb ccc ddd eee $$link(/f g | hhh iii jjj)$$",
      "aaa bbb ccc ddd eee\n$$link(/f g | hhh\niii jjj)$$\n",
      always,
    ],
    ["a\n$$bold(b\nc)$$\nd", "a $$bold(b c)$$ d\n", { proseWrap: "never" }],
    [
      "$$card(a)$$\n$$card(b)$$\nc\n$$include(d.md)$$",
      "$$card(a)$$\n$$card(b)$$\nc\n$$include(d.md)$$\n",
      { proseWrap: "never" },
    ],
    [
      "aaa bbb ccc ddd eee $$include(f.md)$$ ggg",
      "aaa bbb ccc ddd\neee $$include(f.md)$$ ggg\n",
      always,
    ],
    [
      "a\n::toc\nb ==*c*==\n## d {#e_f}",
      "a\n\n::toc\n\nb ==_c_==\n\n## d {#e_f}\n",
      { proseWrap: "never" },
    ],
    ["::: tip *a*\nb\nc\n:::", "::: tip *a*\nb c\n:::\n", always],
    [
      "$$bold(aaa bbb ccc ::toc ddddddddddddddddddd)$$",
      "$$bold(aaa bbb ccc ::toc ddddddddddddddddddd)$$\n",
      always,
    ],
  ])("%j", (text, expected, options) => expectFormatted(formatDocs, text, expected, options));
});

describe("it honours the config", () => {
  test("with another prefix, the dollar signs are Prettier's", async () => {
    const run = project({ syntax: { tagPrefix: "@@" } });
    await expectFormatted(run, "@@info(*a*)*\n* b\n*end@@", "@@info(*a*)*\n- b\n*end@@\n");
    const text = "$$info(a)*\nb\n*end$$";
    expect(await run(text)).toBe(await prettier.format(text, { parser: "markdown" }));
  });

  test("without one, it protects whatever is shaped like a tag", () =>
    expectFormatted(
      format,
      "$$tabs()*\n$$tab(*a*)*\n* b\n*end$$\n$$x()%\n*c*\n%end$$\n*end$$\n\n$$card(*d*  | e)$$\n\n$$kbd(f\ng)$$",
      "$$tabs()*\n$$tab(*a*)*\n- b\n*end$$\n\n$$x()%\n*c*\n%end$$\n*end$$\n\n$$card(*d*  | e)$$\n\n$$kbd(f\ng)$$\n",
    ));

  test("a wrong one is an error", async () => {
    await expect(project({ tags: 1 })("a")).rejects.toThrow("tags must be an object");
  });
});

describe("it leaves a file as it is, and says why,", () => {
  test.each([
    ["*a*\n\n$$info(b)*\nc", /a\.md:3 is not formatted\. .*not closed/],
    [
      "<div>\n$$code()%\n\n* a\n\n%end$$\n</div>",
      /a\.md is not formatted\. Formatting would change/,
    ],
  ])("for %j", async (text, message) => {
    expect(await format(text)).toBe(text);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
  });

  test("but not for a change that Prettier makes without tags too", async () => {
    // The second line of an alert becomes its title.
    const text = "> [!NOTE]\n> a\n\n$$info()*\n* b\n*end$$";
    await expectFormatted(format, text, "> [!NOTE] a\n\n$$info()*\n- b\n*end$$\n", {
      proseWrap: "never",
    });
  });
});

describe("for any document", () => {
  const anyOptions = fc.record({
    proseWrap: fc.constantFrom("always", "never", "preserve"),
    printWidth: fc.constantFrom(1, 12, 30, 80),
    tabWidth: fc.constantFrom(2, 4),
    endOfLine: fc.constantFrom("lf", "crlf", "auto"),
  });
  const htmlOf = (text, options) => renderMarkdown(text, options).replace(/\s/g, "");

  test("in any spelling, the HTML stays, and a second run changes nothing", async () => {
    const inCell = fc.constantFrom(
      "",
      "| a | 海 |\n|-|-|\n| $$link(/b | *c* 空)$$ | :badge[d]{tone=bad} <bold>e</bold> |",
      "春は$$bold(あけぼの、*やうやう* 白く)$$なりゆく。山ぎは $$ruby(少 | すこ)$$しあかりて",
    );
    let changed = 0;
    async function check(outline, spelling, more, lineEnd, options) {
      const text = `${sourceIn(spelling, outline)}\n\n${more}`.replaceAll("\n", lineEnd);
      const once = await formatSpelled(text, options);
      changed += once.trim() !== text.trim();
      expect(warn).not.toHaveBeenCalled();
      expect(htmlOf(once, spelled)).toBe(htmlOf(text, spelled));
      expect(await formatSpelled(once, options)).toBe(once);
    }
    const property = fc.asyncProperty(
      anyOutline,
      fc.constantFrom(...spellings),
      inCell,
      fc.constantFrom("\n", "\r\n"),
      anyOptions,
      check,
    );
    await fc.assert(property, runs(300));
    expect(changed).toBeGreaterThan(200);
  });

  test("with no tags, the result is Prettier's own", async () => {
    async function check(text, options) {
      const own = await prettier.format(text, { parser: "markdown", ...options });
      expect(await format(text, options)).toBe(own);
    }
    const withoutTags = anyDocument.map((text) => text.replace(/(?<=\$\$)(?=\w)/g, " "));
    await fc.assert(fc.asyncProperty(withoutTags, anyOptions, check), runs(200));
  });

  test("however malformed, every tag keeps its params and its raw body", async () => {
    const tagsIn = ({ type, name, form, children = [] }) => [
      ...(type === "yumeTag"
        ? [[name, form, form !== "inline" && children.map(({ value }) => value)]]
        : []),
      ...children.flatMap(tagsIn),
    ];
    const tagsOf = (text) => tagsIn(parseTree(text, spelledParsing));
    let formatted = 0;
    async function check(text, options) {
      warn.mockClear();
      const before = tagsOf(text);
      fc.pre(before.length > 0);
      expect(tagsOf(await formatSpelled(text, options))).toEqual(before);
      formatted += warn.mock.calls.length === 0;
    }
    await fc.assert(
      fc.asyncProperty(fc.oneof(anyDocument, anySpelledDocument), anyOptions, check),
      runs(400),
    );
    expect(formatted).toBeGreaterThan(40);
  });

  test.each([
    ["docs/sample.md", "preserve"],
    ["packages/vite/example/guide.md", "always"],
    ["packages/vite/example/guide.md", "never"],
  ])("%s keeps its HTML, with proseWrap at %s", async (path, proseWrap) => {
    const text = readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
    const options = { tags: docsTags, ...docsMarkdown };
    const stable = (source) => htmlOf(source, options).replace(/tag-\d+-\d+/g, "");

    const result = await formatDocs(text, {
      proseWrap,
      printWidth: 40,
      embeddedLanguageFormatting: "off",
    });
    expect(stable(result)).toBe(stable(text));
    expect(warn).not.toHaveBeenCalled();
  });
});
