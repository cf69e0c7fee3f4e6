import { createStream, extractText, parseRichText, walkTokens } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allSyntaxes, soup, wellFormed, withTypo } from "./support/documents";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";
import { withoutIds } from "./support/trees";

const sizes = fc.oneof(
  fc.constant([1]),
  fc.array(fc.integer({ min: 1, max: 25 }), { minLength: 1 }),
);
const settings = fc.record(
  {
    implicitInlineShorthand: fc.boolean(),
    allowTrailingSpaces: fc.boolean(),
    trackPositions: fc.boolean(),
    baseOffset: fc.constantFrom(0, 7),
    depthLimit: fc.constantFrom(0, 1, 2, 50, 50),
    blockTags: fc.constantFrom(["bold", "italic", "nope"], [{ tag: "any", forms: [] }]),
  },
  { requiredKeys: [] },
);

function cut(text, lengths) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}

function idsOf(tokens) {
  const ids = [];
  walkTokens(tokens, (token) => void ids.push(token.id));
  return ids;
}

const placesOf = (errors) => errors.map((e) => `${e.code} ${e.line}:${e.column}`).sort();

describe.each(Object.entries(allSyntaxes))("%s syntax", (_, syntax) => {
  const sound = fc.oneof(wellFormed(syntax), wellFormed(syntax, { shorthand: true, eol: "\r\n" }));
  const anyText = fc.oneof(soup(syntax), soup(syntax, 80), withTypo(syntax), sound);

  test("any cutting ends with the tokens and errors of one parse", () => {
    const property = fc.property(anyText, sizes, settings, fc.boolean(), (text, n, more, hears) => {
      const [expected, errors] = [[], []];
      const options = { handlers, syntax, ...more };
      const whole = parseRichText(text, { ...options, onError: (e) => expected.push(e) });
      const stream = createStream({
        ...options,
        onError: hears ? (e) => errors.push(e) : undefined,
      });
      for (const chunk of cut(text, n)) stream.push(chunk);
      expect(withoutIds(stream.end())).toEqual(withoutIds(whole));
      if (!hears) return;
      expect(placesOf(errors)).toEqual(placesOf(expected));
      // A snippet can only show what has arrived.
      for (const { message } of errors) {
        expect(expected.some((error) => error.message.startsWith(message))).toBe(true);
      }
    });
    fc.assert(property, runs(400));
  });

  test("what is shown has unique ids, whole characters, and never changes afterwards", () => {
    const property = fc.property(
      fc.oneof(soup(syntax), sound),
      sizes,
      settings,
      (text, n, more) => {
        const stream = createStream({ handlers, syntax, ...more });
        const seen = [...cut(text, n), undefined].map((chunk) => {
          const tokens = chunk === undefined ? stream.end() : stream.push(chunk);
          return { tokens, json: JSON.stringify(tokens), ids: idsOf(tokens) };
        });
        expect(seen.filter(({ ids }) => new Set(ids).size < ids.length)).toEqual([]);
        expect(seen.filter(({ json }) => /\\ud[89ab]/.test(json))).toEqual([]);
        expect(seen.filter(({ tokens, json }) => JSON.stringify(tokens) !== json)).toEqual([]);
      },
    );
    fc.assert(property, runs(40));
  });

  test("a push of sound text shows the same however it was cut", () => {
    const property = fc.property(sound, fc.nat(), sizes, settings, (text, seed, n, more) => {
      const prefix = text.slice(0, 1 + (seed % (text.length + 1)));
      const options = { handlers, syntax, ...more, trackPositions: false };
      const stream = createStream(options);
      for (const chunk of cut(prefix, n)) stream.push(chunk);
      expect(withoutIds(stream.push(""))).toEqual(withoutIds(createStream(options).push(prefix)));
    });
    fc.assert(property, runs(200));
  });

  test("in a sound document, shown text only grows and finished tags stay the same objects", () => {
    const property = fc.property(sound, sizes, fc.boolean(), (text, n, shorthand) => {
      const options = { handlers, syntax, implicitInlineShorthand: shorthand };
      // These tags would show their arguments, and then drop them when a divider or body comes.
      const known = text.replace(/link|any|nope/g, "both");
      const stream = createStream({ ...options, handlers: { ...handlers, both } });
      const shown = cut(known, n).map((chunk) => stream.push(chunk));
      const final = stream.end();
      const words = extractText(final);
      expect(shown.map(extractText).filter((part) => !words.startsWith(part))).toEqual([]);
      const changed = shown.flatMap((tokens) =>
        tokens.filter((token, i) =>
          i < tokens.length - 1 ? token !== final[i] : token.id !== final[i].id,
        ),
      );
      expect(changed).toEqual([]);
    });
    fc.assert(property, runs(60));
  });
});

const both = {
  inline: () => ({ type: "both", value: "" }),
  raw: (_, value) => ({ type: "both", value }),
  block: (_, value) => ({ type: "both", value }),
};
