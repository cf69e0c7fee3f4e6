import { lintDocument, openDocument, resolveConfig } from "@yume-dsl/language-service";
import { DEFAULT_COLORS, tokenizeRichText } from "@yume-dsl/shiki-highlight";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDocument, joined } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { at, textOf, withBadge } from "./support/editor";

const KINDS = ["markdown", "yume"];

describe.each(KINDS)("in %s", (kind) => {
  function hover(marked) {
    const { text, document, offset } = at(marked, kind);
    const found = document.hoverAt(offset);
    return found && [textOf(text, found), ...found.usages, ...found.paragraphs];
  }

  test("hover describes a tag at each of its delimiters", () => {
    const about = [
      "$$badge(tone | note | text)$$",
      "$$badge(tone | note)* … *end$$",
      "A coloured label.",
      "tone: Its colour. (required; one of good, bad, so | so)",
    ];
    expect(hover("😀\r\n$$ba‸dge(good)$$")).toEqual(["$$badge(", ...about]);
    expect(hover("$$badge(good)*\na\n*e‸nd$$")).toEqual(["*end$$", ...about]);
  });

  test("hover describes a param, and no other text", () => {
    expect(hover("$$ruby(夢 | ゆ‸め)$$")).toEqual([
      "ゆめ",
      "$$ruby(text | reading)$$",
      "reading: The pronunciation.",
    ]);
    for (const marked of [
      "‸a",
      "$$ruby(‸夢 | ゆめ)$$",
      "$$info(a‸b)$$",
      "$$bl‸od(a)$$",
      "$$bold(a)$$‸",
    ]) {
      expect(hover(marked), marked).toBeUndefined();
    }
  });

  test.each([
    ["$$link(‸)$$", "$$link(url | text)$$", "url"],
    ["$$link(/a | b | ‸c)$$", "$$link(url | text)$$", "text"],
    ["$$link(/a \\| ‸b)$$", "$$link(url | text)$$", "url"],
    ["$$link(/a | $$bold(b)$$ ‸", "$$link(url | text)$$", "text"],
    ["$$link(/a | $$ruby(b | ‸", "$$ruby(text | reading)$$", "reading"],
    ["$$info(‸a)$$", "$$info(title | text)$$", "text"],
    ["$$info(‸a | b)$$", "$$info(title | text)$$", "title"],
    ["$$info(‸a)*\nb\n*end$$", "$$info(title)* … *end$$", "title"],
    ["$$code(ts | ‸", "$$code(lang | title)% … %end$$", "title"],
    ["$$center(‸)*\nb\n*end$$", "$$center()* … *end$$", undefined],
  ])("signature help in %j", (marked, label, param) => {
    const { document, offset } = at(marked, kind);
    const { signatures, activeSignature } = document.signaturesAt(offset);
    const { parameters, activeParameter, ...active } = signatures[activeSignature];
    expect(active.label).toBe(label);
    expect(parameters[activeParameter] && textOf(label, parameters[activeParameter])).toBe(param);
  });

  test.each(["a‸", "$$bo‸ld(a)$$", "$$bold(a)$$‸", "$$info(a)*\n‸\n*end$$", "$$nope(‸"])(
    "no signature help in %j",
    (marked) => {
      const { document, offset } = at(marked, kind);
      expect(document.signaturesAt(offset)).toBeUndefined();
    },
  );

  test.each([
    ["‸$$bold(a $$italic(b)$$)$$", ["0 $$bold(", "22 )$$"]],
    ["$$bold(a $$italic(b)‸$$)$$", ["9 $$italic(", "19 )$$"]],
    ["$$info(a)*\n$$info(b)*\n*end$$\n*end$$‸", ["0 $$info(", "8 )*", "29 *end$$"]],
    ["$$code(a)‸% \r\nb\r\n%end$$ \r\n", ["0 $$code(", "8 )%", "16 %end$$"]],
    ["$$bold(a‸b)$$", []],
  ])("matches in %j", (marked, expected) => {
    const { text, document, offset } = at(marked, kind);
    const matches = document.matchesAt(offset);
    expect(matches.map((range) => `${range.start} ${textOf(text, range)}`)).toEqual(expected);
  });
});

const shapeOf = (text, items) =>
  items.map(({ name, detail, children, ...range }) => [
    `${name} ${detail}`.trim(),
    textOf(text, range)
      .split(/\r\n?|\n/)
      .at(-1),
    ...shapeOf(text, children),
  ]);

describe.each(["\n", "\r\n", "\r"])("with the line end %j", (lineEnd) => {
  const lines = (...all) => all.join(lineEnd);
  const text = lines(
    "# One $$link(/a | *b*)$$",
    "a",
    "## Two",
    "$$info(Note)*",
    "# Inner",
    "b",
    "$$code(ts)%",
    "# no",
    "%end$$",
    "*end$$",
    "```",
    "# no",
    "```",
    "",
    "> #",
    "> $$collapse()* c *end$$",
    "",
  );
  const folded = (kind) =>
    openDocument(text, kind, withBadge)
      .folds()
      .map((fold) => textOf(text, fold).split(lineEnd));

  test("the outline has sections and bodies", () => {
    expect(shapeOf(text, openDocument(text, "markdown", withBadge).outline())).toEqual([
      [
        "One b",
        "```",
        ["Two", "```", ["info Note", "*end$$", ["Inner", "%end$$", ["code ts", "%end$$"]]]],
      ],
      ["#", "> $$collapse()* c *end$$", ["collapse", "$$collapse()* c *end$$"]],
    ]);
    expect(shapeOf(text, openDocument(text, "yume", withBadge).outline())).toEqual([
      ["info Note", "*end$$", ["code ts", "%end$$"]],
      ["collapse", "$$collapse()* c *end$$"],
    ]);
  });

  test("folds leave the first line and a closer in sight", () => {
    const body = ["", "# Inner", "b", "$$code(ts)%", "# no", "%end$$"];
    expect(folded("yume")).toEqual([body, ["", "# no"]]);
    expect(folded("markdown").map((fold) => [fold[1], fold.at(-1)])).toEqual([
      ["a", "```"],
      ["$$info(Note)*", "```"],
      ["# Inner", "%end$$"],
      ["b", "%end$$"],
      ["# no", "# no"],
      ["> $$collapse()* c *end$$", "> $$collapse()* c *end$$"],
    ]);
  });
});

test("tags of any depth get tokens and folds, and an outline of 64 levels", () => {
  const depth = 20_000;
  const text = `${"$$info(t)*\n".repeat(depth)}a\n${"*end$$\n".repeat(depth)}`;
  const document = openDocument(text, "yume", resolveConfig({ depthLimit: Infinity }));
  expect(document.folds()).toHaveLength(depth);
  expect(document.tokensIn()).toHaveLength(9 * depth + 1);
  expect(JSON.stringify(document.outline()).split('"info"')).toHaveLength(65);
});

describe("tokens", () => {
  test("leave out Markdown's code, formulae and markers", () => {
    const text = "`@@bold(a)@@` $x$\n> @@info(t)*\n> a `b`\n> *end@@";
    const config = resolveConfig({ syntax: { tagPrefix: "@@" } });
    const tokens = openDocument(text, "markdown", config).tokensIn();
    expect(tokens.map((token) => `${token.role} ${textOf(text, token)}`).join()).toBe(
      "punct @@,tagName info,bracket (,argText t,bracket ),operator *,contentText a ,operator *,end end,punct @@",
    );
  });

  test("have the colours of the tokenizer in a .yume file", () => {
    const config = resolveConfig({ implicitInlineShorthand: true });
    const text = joined(
      fc.oneof(anyDocument, anyDocument, fc.constant("$$bold(italic(a)\\|)$$")),
      3,
      "",
      1,
    );
    const property = fc.property(text, (source) => {
      const expected = tokenizeRichText(source, config.parseOptions).flatMap(({ content, color }) =>
        content.split("").map((unit) => (unit === "\n" ? undefined : color)),
      );
      const colors = expected.map(() => undefined);
      for (const { start, end, role } of openDocument(source, "yume", config).tokensIn()) {
        colors.fill(DEFAULT_COLORS[role], start, end);
      }
      expect(colors).toEqual(expected);
    });
    fc.assert(property, runs(300));
  });
});

describe.each(KINDS)("any %s text", (kind) => {
  const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r");
  const anyText = fc
    .tuple(joined(anyDocument, 4, "\n\n", 1), lineEnd)
    .map(([text, end]) => text.replaceAll("\n", end));

  test("gets answers that lie in it, in order", () => {
    const property = fc.property(anyText, (text) => {
      const document = openDocument(text, kind, withBadge);
      const expectWithin = (inner, outer = { start: 0, end: text.length }) => {
        const places = [outer.start, ...inner.flatMap(({ start, end }) => [start, end]), outer.end];
        expect(places).toEqual(places.toSorted((a, b) => a - b));
      };
      const expectOutline = (items, parent) => {
        expectWithin(items, parent);
        for (const item of items) {
          expectWithin([item.selection], item);
          expectOutline(item.children, item);
        }
      };
      expectOutline(document.outline());
      for (const fold of document.folds()) expect(textOf(text, fold)).toMatch(/^[\r\n]/);
      const tokens = document.tokensIn();
      expectWithin(tokens);
      expect(tokens.filter((token) => /[\r\n]/.test(textOf(text, token)))).toEqual([]);
      const cut = tokens[tokens.length >> 1]?.start ?? 0;
      const halves = [
        { start: 0, end: cut },
        { start: cut, end: text.length },
      ];
      expect(halves.flatMap(document.tokensIn)).toEqual(tokens);
      for (let offset = 0; offset <= text.length; offset++) {
        document.signaturesAt(offset);
        const matches = document.matchesAt(offset);
        if (matches.length > 0) expectWithin(matches);
        for (const around of [document.hoverAt(offset), document.completionsAt(offset)]) {
          if (around) expectWithin([{ start: offset, end: offset }], around);
        }
      }
    });
    fc.assert(property, runs(50));
  });

  test("gets the answers of a fresh document after edits, in every version", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(9), anyDocument), {
      minLength: 2,
      maxLength: 4,
    });
    const property = fc.property(anyText, edits, (first, steps) => {
      const versions = [openDocument(first, kind, withBadge)];
      for (const [place, length, insert] of steps) {
        const last = versions.at(-1);
        last.diagnose();
        const cut = place % (last.text.length + 1);
        versions.push(
          last.update(last.text.slice(0, cut) + insert + last.text.slice(cut + length)),
        );
      }
      for (const version of versions.reverse()) {
        const fresh = openDocument(version.text, kind, withBadge);
        const linted = lintDocument(version.text, kind, withBadge);
        const withoutClosers = (each) =>
          each.ruleId === "syntax" ? { ...each, suggestions: undefined } : each;
        expect(version.lint()).toEqual(fresh.lint());
        expect(version.lint().diagnostics.map(withoutClosers)).toEqual(linted.diagnostics);
        expect(version.diagnose().diagnostics).toEqual(
          linted.diagnostics.map((each) => ({ ...each, fix: undefined })),
        );
        expect([version.tokensIn(), version.outline()]).toEqual([
          fresh.tokensIn(),
          fresh.outline(),
        ]);
      }
    });
    fc.assert(property, runs(50));
  });
});

test("an earlier version keeps its fixes", () => {
  const first = openDocument("- $$info(t)*\n  a\n   *end$$", "markdown", withBadge);
  first.diagnose();
  first.update("a").diagnose();
  expect(first.lint().diagnostics[0].fix.description).toBe("Indent the closer to match its opener");
});

test("says what is wrong with its arguments", () => {
  expect(() => openDocument("a", "md", withBadge)).toThrow('"yume" or "markdown"');
  expect(() => openDocument("a", "yume", {})).toThrow("resolveConfig");
  expect(() => openDocument("a", "yume", withBadge).update(null)).toThrow("Expected a text");
});

test("an unknown tag whose end tag lies in a formula is reported, and matches nothing", () => {
  const document = openDocument("$$blod($$x$)$$\n$$", "markdown", withBadge);
  expect(document.diagnose().diagnostics.map(({ ruleId }) => ruleId)).toEqual(["no-unknown-tag"]);
  expect(document.matchesAt(2)).toEqual([]);
});
