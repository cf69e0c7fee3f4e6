import { createStream, parseRichText, parseStructural, printStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";
import { withoutIds } from "./support/trees";

const spaces = fc.string({
  unit: fc.constantFrom(" ", "\t", "\u3000"),
  minLength: 1,
  maxLength: 3,
});

/** `~` stands where spaces may follow. */
const piece = fc.constantFrom(
  "$$info(t)*~\na\n*end$$~",
  "$$info(oh :( no)*~\n$$code(ts)%~\nb\n%end$$~\n*end$$~",
  "$$code()% a %end$$~",
  "$$any()*~\n*end$$~",
  "$$any()%~\n\n%end$$~",
  "$$bold($$any()*~\nx\n*end$$~\n)$$",
  "words",
);
const documents = fc
  .tuple(fc.array(piece, { minLength: 1 }), fc.constantFrom("\n", "\r\n"), spaces)
  .map(([pieces, lineEnd, gap]) => {
    const text = pieces.join("\n").replaceAll("\n", lineEnd);
    return { clean: text.replaceAll("~", ""), spaced: text.replaceAll("~", gap) };
  });
const blockTags = fc.constantFrom(undefined, [{ tag: "any", forms: [] }]);

test("spaces after an opener or closer change no token, and stay in the tree", () => {
  const property = fc.property(documents, blockTags, ({ clean, spaced }, blockTags) => {
    const options = { handlers, blockTags, allowTrailingSpaces: true };
    const errors = [];
    const tokens = parseRichText(spaced, { ...options, onError: (error) => errors.push(error) });
    expect([tokens, errors]).toEqual([parseRichText(clean, { handlers, blockTags }), []]);
    expect(printStructural(parseStructural(spaced, options))).toBe(spaced);
  });
  fc.assert(property, runs(300));
});

test("a stream shows the same frames with them as without", () => {
  const frames = (text) => {
    const stream = createStream({ handlers, allowTrailingSpaces: true });
    const shown = [...[...text].map((character) => stream.push(character)), stream.end()];
    return [...new Set(shown.map((tokens) => JSON.stringify(withoutIds(tokens))))];
  };
  const property = fc.property(documents, ({ clean, spaced }) => {
    expect(frames(spaced)).toEqual(frames(clean));
  });
  fc.assert(property, runs(100));
});

test("they are a mistake unless the option is on, and so are spaces before a closer", () => {
  const codes = (text, allowTrailingSpaces?) => {
    const found = [];
    parseRichText(text, { handlers, allowTrailingSpaces, onError: ({ code }) => found.push(code) });
    return found;
  };
  expect(codes("$$info()*\na\n*end$$ ")).toEqual(["BLOCK_CLOSE_MALFORMED"]);
  expect(codes("$$info()*\na\n *end$$", true)).toEqual(["BLOCK_CLOSE_MALFORMED"]);
});
