import { parseRichText } from "@yume-dsl/rich-text";
import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "../../rich-text/test/support/cases";
import { allSyntaxes, hasTag, strewn, wellFormed } from "../../rich-text/test/support/documents";
import { runs, shareOf } from "../../rich-text/test/support/runs";
import { markedNames, onBothEngines, parsedNames } from "./support/shiki";

const tokenize = onBothEngines();
const names = (tokens) => markedNames(tokens).map((name) => name.split("@")[0]);
const handler = () => ({ type: "x", value: "" });
const everyForm = { inline: handler, raw: handler, block: handler };

function hasNoMistake(text, syntax) {
  const known = text.match(/[A-Za-z]+/g) ?? [];
  const handlers = Object.fromEntries(known.map((name) => [name, everyForm]));
  let mistakes = 0;
  parseRichText(text, { syntax, handlers, onError: () => void mistakes++ });
  return mistakes === 0;
}

describe("the grammar marks the tags that the parser finds", () => {
  it.each(cases.filter(({ errors }) => errors.length === 0))("$name", ({ input, options }) => {
    const { syntax } = options;
    const read = syntax ? onBothEngines({ syntax }) : tokenize;
    expect(markedNames(read(input))).toEqual(parsedNames(input, { syntax }));
  });

  it.each(Object.entries(allSyntaxes))("in documents of the %s syntax", (_, syntax) => {
    const read = onBothEngines({ syntax });
    const documents = fc.oneof(wellFormed(syntax), wellFormed(syntax, { eol: "\r\n" }));
    // A grammar cannot know that a tag is never closed.
    const odd = strewn(syntax).filter((text) => hasNoMistake(text, syntax));
    const check = (text) => {
      expect(markedNames(read(text))).toEqual(parsedNames(text, { syntax }));
    };
    expect(shareOf(odd, (text) => hasTag(text, syntax))).toBeGreaterThan(0.95);
    fc.assert(fc.property(documents, check), runs(40));
    fc.assert(fc.property(odd, check), runs(100));
  });

  it.each([
    "$$a($$code(ts)%\n$$no(x)$$\n%end$$\n$$b()*\n$$c()$$\n*end$$\n)$$",
    "$$a()*\n$$code()%\n$$no(x)$$\n*end$$\n%end$$\n$$b()$$\n*end$$",
    "$$a(one\ntwo)%\n$$no()$$ %end$$\n$$no()$$\n%end$$\n$$b()$$",
    "$$a()%%end$$\n$$no()$$\n%end$$",
    "$$a(x\n*end$$\n)%\n$$no()$$\n%end$$",
    "$$a(((((((x)% y)))))) $$b()$$)%\n$$no()$$\n%end$$",
    "😀$$a(😀)$$😀$$b()$$\uffff$$c()$$",
  ])("in %j", (text) => {
    expect(markedNames(tokenize(text))).toEqual(parsedNames(text));
  });

  it("with other rules for names", () => {
    const isLetter = (char) => /[\u3040-\u9fff\ud800-\udfff1a-z]/.test(char);
    const tagName = {
      isTagStartChar: isLetter,
      isTagChar: (c) => isLetter(c) || ".]^".includes(c),
    };
    const text = "$$太字(a $$1.]^(b)$$)$$ $$😀😀(c)$$ $$A(d)$$ $$a-b(e)$$ $$.a(f)$$";
    const tokens = onBothEngines({ tagName })(text);
    expect(markedNames(tokens)).toEqual(parsedNames(text, { tagName }));
    expect(names(tokens)).toEqual(["太字", "1.]^", "😀😀"]);
  });

  it("with a pattern for names", () => {
    const read = onBothEngines({ anyTagPattern: "(x|y)\\d" });
    expect(names(read("$$x1($$y2()$$)$$ $$z3()$$"))).toEqual(["x1", "y2"]);
  });

  it("and ends an unclosed tag with the block around it", () => {
    const scopes = tokenize("$$a()*\n$$b(x (y\n*end$$\n|").map(({ scope }) => scope);
    expect(scopes.slice(-2)).toEqual([
      "keyword.control.flow.end",
      "punctuation.definition.tag.end",
    ]);
  });
});

describe("tag lists", () => {
  const lists = { allTags: ["bold", "any"], rawTags: ["code", "any"], blockTags: ["info", "any"] };
  const read = onBothEngines(lists);

  it("mark what a parser with those handlers accepts", () => {
    const handlers = { bold: {}, any: everyForm, code: { raw: handler }, info: { block: handler } };
    const check = (text) => {
      const expected = parsedNames(text, { handlers }, (name) => name in handlers);
      expect(markedNames(read(text))).toEqual(expected);
    };
    fc.assert(fc.property(wellFormed(), check), runs(100));
  });

  it.each([
    ["$$code(x $$bold(y)$$)$$ $$bold(z)$$", ["bold"]],
    ["$$bold(f(x) $$any(y)$$)%\n$$any()$$\n%end$$", []],
    ["$$code()*\n$$any()$$\n*end$$\n$$info()* x *end$$", ["info"]],
    ["$$bolder($$bold(x)$$)$$", ["bold"]],
    ["$$code(a\nb)$$", ["code"]],
  ])("check the form in %j", (text, expected) => {
    expect(names(read(text))).toEqual(expected);
  });

  it("may be given in part", () => {
    const text = "$$a()$$ $$b()$$ $$a()% x %end$$\n$$b()% x %end$$";
    expect(names(onBothEngines({ allTags: ["a"] })(text))).toEqual(["a", "a"]);
    expect(names(onBothEngines({ rawTags: ["b"] })(text))).toEqual(["a", "b", "b"]);
    expect(onBothEngines({ allTags: [] })(text)).toEqual([]);
  });
});

describe("shorthand", () => {
  const implicitInlineShorthand = ["italic", "bold"];
  const read = onBothEngines({ implicitInlineShorthand });
  const handlers = Object.fromEntries(
    ["bold", "italic", "any", "pass", "link", "nope", "code", "info"].map((n) => [n, everyForm]),
  );
  const check = (text) => {
    const expected = parsedNames(text, { handlers, implicitInlineShorthand });
    expect(markedNames(read(text))).toEqual(expected);
  };

  it("agrees with the parser on generated documents", () => {
    fc.assert(fc.property(wellFormed(undefined, { shorthand: true }), check), runs(60));
  });

  it.each([
    "italic(x) $$any(semibold(a italic(b)) link(c))$$",
    "$$any(bold(a italic(b) c)$$",
    "$$any(bold(a italic(b)$$",
    "$$any(bold(a ( b) italic(c)%\n)$$",
  ])("agrees with the parser on %j", check);

  it("takes its names from allTags", () => {
    const config = { allTags: ["a", "b"], implicitInlineShorthand: true };
    expect(names(onBothEngines(config)("$$a(b(x) c(y))$$"))).toEqual(["a", "b"]);
  });
});

it.each(["$$a(", "(", "\\)"])("reads a 20,000-character line of %j to its end", (unit) => {
  const line = `$$first(${unit.repeat(20_000 / unit.length)} $$last(`;
  expect(names(tokenize(line)).at(-1)).toBe("last");
});

it.each([
  [{ allTags: ["a b"] }, 'Invalid tag name for grammar: "a b" in allTags'],
  [{ rawTags: "code" }, "rawTags must be an array"],
  [{ implicitInlineShorthand: true }, "implicitInlineShorthand needs names"],
  [{ embeddedLanguages: [{ name: "x" }] }, "scopeName"],
  [{ syntax: { tagOpen: "" } }, "Invalid structural syntax"],
])("refuses %j", (config, message) => {
  expect(() => createRichTextGrammar(config)).toThrow(message);
});
