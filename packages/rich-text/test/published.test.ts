import * as ours from "@yume-dsl/rich-text";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-rich-text";
import { EXPLANATIONS, explanationsOf } from "./support/differences";
import { syntaxes, wellFormed, withTypo } from "./support/documents";
import { handlersOf } from "./support/handlers";
import { runs } from "./support/runs";
import { joinText, withoutIds } from "./support/trees";

function read(library, text, extra = {}) {
  const errors = [];
  const options = { handlers: handlersOf(library), trackPositions: true, ...extra };
  const tokens = library.parseRichText(text, { ...options, onError: (e) => errors.push(e) });
  const nodes = library.parseStructural(text, options);
  return {
    tokens: withoutIds(tokens),
    text: library.stripRichText(text, options),
    nodes,
    zones: library.buildZones(nodes),
    errors,
  };
}

function expectSame(observe) {
  expect(observe(ours)).toEqual(observe(published));
}

describe("the same results as the published parser", () => {
  test.each([
    ...Object.entries(syntaxes).map(([name, syntax]) => [`${name} syntax`, { syntax }, {}]),
    ["shorthand and CRLF", { implicitInlineShorthand: true }, { shorthand: true, eol: "\r\n" }],
    ["listed block tags", { blockTags: ["bold", { tag: "any", forms: ["raw"] }] }, {}],
  ])("on well-formed documents: %s", (_, options, style) => {
    const property = fc.property(wellFormed(options.syntax, style), (text) =>
      expectSame((library) => read(library, text, options)),
    );
    fc.assert(property, runs(200));
  });

  test("on documents with one typo, but for the rows of the guide to switching", () => {
    const guide = readFileSync(new URL("../../../docs/switching.md", import.meta.url), "utf8");
    for (const row of EXPLANATIONS) expect(guide).toContain(`| ${row}`);

    const documents = fc.sample(withTypo(), { ...runs(2000), unbiased: true });
    let explained = 0;
    for (const text of documents) {
      // The guide says that text around a mistake may be divided at other places.
      const [mine, theirs] = [ours, published].map((library) => {
        const { nodes, tokens, errors, text: words } = read(library, text);
        return { nodes: joinText(nodes), tokens, errors, words };
      });
      if (explanationsOf(text, mine, theirs).length > 0) explained++;
      else expect(mine, text).toEqual(theirs);
    }
    // The rows must not explain everything.
    expect(explained / documents.length).toBeLessThan(0.05);
  });

  test.each([
    "$$info(a $$bold(b))*\nbody\n*end$$",
    "$$code(a $$bold(b))%\nbody\n%end$$",
    "$$any(a $$bold(b))*\nbody\n*end$$",
    "$$info(a $$any(b))*\nbody\n*end$$",
    "$$info(a $$bold(b $$italic(c)))*\nbody\n*end$$",
  ])("for a tag left open in a title: %j", (text) => {
    const { tokens, errors } = read(ours, text);
    expect(tokens).toHaveLength(1);
    expect(tokens[0].type).not.toBe("text");
    expect(errors[0].code).toBe("INLINE_NOT_CLOSED");
    expect({ tokens, errors }).toEqual({
      tokens: read(published, text).tokens,
      errors: read(published, text).errors,
    });
  });

  const filler = "a line of text that is long\r\n\tenough";
  test.each([
    ["$$bold(a", {}],
    ["$$bold(italic(a", { implicitInlineShorthand: true }],
    ["$$bold(a $$italic(b", {}],
    [")$$", {}],
    ["$$code(ts)%\n", {}],
    ["$$info(t)*\n", {}],
    ["$$code(ts)%\nx\n  %end$$ ", {}],
    ["$$info(t)*\r\nx\r\n*end$$ z\r\n", {}],
    ["$$bold($$italic(x)$$)$$", { depthLimit: 1 }],
    ["$$bold(italic(x))$$", { depthLimit: 1, implicitInlineShorthand: true }],
    [")$$", { baseOffset: 4, tracker: ours.buildPositionTracker(`one\n${filler})$$${filler}`) }],
  ])("for the errors of %j", (mistake, options) => {
    for (const text of [mistake, filler + mistake + filler]) {
      expect(read(ours, text, options).errors).not.toEqual([]);
      expectSame((library) => read(library, text, options));
    }
  });

  test("for default and stable ids", () => {
    const text = "a $$bold(b $$italic(c)$$ d)$$ a $$code()%\nx\n%end$$";
    for (const stable of [false, true]) {
      expectSame((library) =>
        library.parseRichText(text, {
          handlers: handlersOf(library),
          createId: stable ? library.createEasyStableId({ prefix: "k" }) : undefined,
        }),
      );
    }
  });

  test("for the helpers that divide and unescape", () => {
    const piece = fc.constantFrom("a", " ", "\t", "|", "\\", ")", "$$", "(", "%end$$", "*");
    const property = fc.property(fc.array(piece), (pieces) =>
      expectSame((library) => {
        const text = pieces.join("");
        const args = library.parsePipeTextArgs(text);
        return withoutIds([
          args.parts,
          [-1, 0, 1, 2].map((i) => [args.has(i), args.text(i, "none"), args.materializedTokens(i)]),
          [0, 1, 5].map((i) => args.materializedTailTokens(i)),
          library.parsePipeTextList(text),
          library.unescapeInline(text),
          library.readEscapedSequence(text, 1),
          library.createPipeRawHandlers(["a"]).a.raw(text, "body"),
          library.createPipeBlockHandlers(["a"]).a.block(text, []),
        ]);
      }),
    );
    fc.assert(property, runs(500));
  });

  test("for walking, mapping and filtering", () => {
    const property = fc.property(wellFormed(), (text) => {
      const tokens = ours.parseRichText(text, { handlers: handlersOf() });
      expectSame((library) => {
        const visits = [];
        const note = (token, { parent, depth, index }) =>
          visits.push([token.id, parent?.id, depth, index]);
        library.walkTokens(tokens, note);
        library.walkTokens(tokens, { bold: note });
        const mapped = library.mapTokens(tokens, (token, ctx) => {
          note(token, ctx);
          return token.type === "bold" ? token.value : token.type === "code" ? null : token;
        });
        return [visits, mapped, library.filterTokens(tokens, (token) => token.type !== "italic")];
      });
    });
    fc.assert(property, runs(100));
  });

  test("for syntax objects and line tables", () => {
    expectSame((library) => [
      library.DEFAULT_SYNTAX,
      library.createSyntax({ tagOpen: "|" }),
      library.createEasySyntax({
        tagPrefix: "@",
        tagClose: ">>",
        closeMiddle: "fin",
        rawOpen: "!",
      }),
      [20, -1, 2, 3, 7, 5, 0].map(library.buildPositionTracker("a\r\nb\rc\n").resolve),
      library.createPassthroughTags(["a"]),
      library.declareMultilineTags(["a", { tag: "b" }]),
    ]);
  });
});
