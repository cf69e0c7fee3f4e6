import { createEasySyntax, parseRichText, parseStructural } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import * as walker from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  allSyntaxes,
  fragment,
  soup,
  wellFormed,
  withTypo,
} from "../../rich-text/test/support/documents";
import { handlers } from "../../rich-text/test/support/handlers";
import { runs } from "../../rich-text/test/support/runs";
import { joinText } from "../../rich-text/test/support/trees";

const { applyLintFixes, lintStructural, recommendedRules } = walker;

const lint = (source, options = {}, rules = recommendedRules) =>
  lintStructural(source, { rules, parseOptions: { handlers, ...options }, failFast: true });
const fix = (source, options?, rules?) => applyLintFixes(source, lint(source, options, rules));
const marked = (source, { span }) => source.slice(span.start.offset, span.end.offset);
const nest = (depth, content = "x") => "$$bold(".repeat(depth) + content + ")$$".repeat(depth);

describe("one mistake gives one diagnostic that says what to type", () => {
  test.each([
    ["a $$bold(b", "syntax", "$$bold(", "Add `)$$` after them"],
    ["$$bold($$italic(b)$$", "syntax", "$$bold(", "Add `)$$`"],
    ["a b)$$", "syntax", ")", "write `\\)$$`"],
    ["$$code(ts", "syntax", "$$code(", "Add `)%` after them, and `%end$$`"],
    ["$$info(t)\nbody\n*end$$", "syntax", "$$info(", "End them with `)*`"],
    ["$$code(ts)\n$$nope(x)$$ )\n%end$$", "syntax", "$$code(", "End them with `)%`"],
    ["$$info(t)*\nbody", "syntax", "$$info(t)*", "Add `*end$$` on a line"],
    ["$$info(t)*\nbody\n  *end$$ \n", "syntax", "*end$$ ", "Remove the spaces"],
    ["$$info(t)*\nbody\n*end$$ more", "syntax", "*end$$ more", "on a line of its own"],
    ["$$info(t)*\nbody *end$$", "syntax", "$$info(t)*", "on a line of its own"],
    ["$$info(t)*\nbody\n%end$$", "syntax", "$$info(t)*", "in place of `%end$$` on line 3"],
    ["$$code(ts)%\n$$nope($$bold()$$ a)$$ b)$$\n %end$$", "syntax", "%end$$", "Remove the spaces"],
    ["$$code(ts)%\n$$bold(\n*end$$", "syntax", "$$code(ts)%", "closed by `%end$$`"],
    ["$$code(a)%\n1\n%end$$ \n$$code(b)%\n2\n%end$$", "syntax", "%end$$", "continues"],
    ["$$bold(a)*b)$$", "syntax", "$$bold(a)*", "write `\\)*`"],
    ["a\n*end$$\n", "syntax", "*end$$", "closes nothing"],
    ["a %end$$ b", "syntax", "%end$$", "closes nothing"],
    [nest(60), "syntax", "$$bold(", "deeper than the parser's limit"],
    ["$$blod(a)$$", "no-unknown-tag", "$$blod(", "Did you mean `bold`?"],
    ["$$BOLD()$$", "no-unknown-tag", "$$BOLD(", "Did you mean `bold`?"],
    ["$$inof(t)*\nbody\n*end$$", "no-unknown-tag", "$$inof(", "Did you mean `info`?"],
    ["$$constructor(a)$$", "no-unknown-tag", "$$constructor(", "Register it"],
    ["$$code(a)$$", "no-unsupported-form", "$$code(", "Write `$$code(…)% … %end$$`"],
    ["$$bold(t)*\nbody\n*end$$", "no-unsupported-form", "$$bold(", "Write `$$bold(…)$$`"],
    ["a $$bold()$$", "no-empty-tag", "$$bold()$$", "remove it"],
    ["$$bold($$italic()$$)$$", "no-empty-tag", "$$bold($$italic()$$)$$", "remove it"],
    [nest(11), "max-nesting-depth", nest(1), "more than 10 levels"],
    [nest(10, nest(3) + nest(1)), "max-nesting-depth", nest(3), "more than 10 levels"],
  ])("%j", (source, ruleId, text, advice) => {
    expect(lint(source).map((each) => [each.ruleId, marked(source, each), each.message])).toEqual([
      [ruleId, text, expect.stringContaining(advice)],
    ]);
  });

  test("a shorthand that the parser drops without a word", () => {
    const source = "$$bold(a italic(b)$$";
    const found = lint(source, { implicitInlineShorthand: true });
    expect(found.map((each) => marked(source, each))).toEqual(["italic("]);
  });
});

test("severities", () => {
  expect(recommendedRules.map(({ id, severity }) => `${id} ${severity}`)).toEqual([
    "syntax error",
    "no-unknown-tag error",
    "no-unsupported-form error",
    "no-empty-tag warning",
    "max-nesting-depth warning",
  ]);
});

test.each([
  nest(10),
  "$$bold(a *end$$ b)$$",
  "$$info(t)*\n\\*end$$\n*end$$",
  "$$code(md)%\n  $$code(ts)%\n  x\n  %end$$\n  $$code(js)%\n  %end$$\n%end$$",
])("%j is clean", (source) => expect(lint(source)).toEqual([]));

test("the order of the rules changes nothing", () => {
  expect(lint(nest(60), {}, recommendedRules.toReversed())).toEqual(lint(nest(60)));
});

test("CR ends a line as LF does", () => {
  const source = "a\n$$info(t)*\n$$bold()$$b\n*end$$\n$$code(ts)%\nx\n %end$$\n$$nope(c)$$";
  const withCr = (text) => text.replaceAll("\n", "\r");
  expect(lint(withCr(source))).toEqual(lint(source));
  expect(fix(withCr(source))).toBe(withCr(fix(source)));
  expect(fix("a\r$$bold()$$\nb")).toBe("a\r$$bold()$$\nb");
});

test("without handlers, names and forms are not judged", () => {
  expect(lint("$$nope(a)$$ $$bold(t)*\nb\n*end$$", { handlers: undefined })).toEqual([]);
});

test("messages use the syntax in force", () => {
  const [{ message }] = lint("@@bold(a", { syntax: createEasySyntax({ tagPrefix: "@@" }) });
  expect(message).toBe("The arguments of `@@bold(` never end. Add `)@@` after them.");
});

test("spans of a part refer to the whole document", () => {
  const found = lint("*end$$ $$nope(a)$$ $$bold(", { baseOffset: 100 });
  expect(found.map(({ span }) => span.start.offset)).toEqual([100, 107, 119]);
});

test("the settings", () => {
  expect(lint(nest(3), {}, [walker.createMaxNestingDepthRule(2)])).toHaveLength(1);
  expect(lint(nest(60), {}, [walker.maxNestingDepthRule])).toHaveLength(1);
  expect(() => walker.createMaxNestingDepthRule(0)).toThrow("1 or more");
  const rules = [walker.createNoEmptyTagRule(["pass"])];
  expect(fix("a$$bold($$pass()$$)$$$$bold()$$", {}, rules)).toBe("a$$bold($$pass()$$)$$");
});

describe("fixes", () => {
  test.each([
    ["a$$bold()$$b", "ab"],
    ["a\n$$bold()$$$$italic($$bold()$$)$$\nb", "a\n\nb"],
    ["$$bold(a)$$$$bold()$$word $$italic(b$$bold()$$)$$", "$$bold(a)$$word $$italic(b)$$"],
    ["$$info(t)*\r\na\r\n\t*end$$\u3000\r\nb", "$$info(t)*\r\na\r\n*end$$\r\nb"],
    ["$$code(ts)% a %end$$  \n", "$$code(ts)% a %end$$\n"],
    ["$$code(ts)%\n$$bold()$$\n %end$$", "$$code(ts)%\n$$bold()$$\n%end$$"],
    ["$$info(a)*\n$$info(b)*\nx\n *end$$\n *end$$", "$$info(a)*\n$$info(b)*\nx\n*end$$\n*end$$"],
  ])("%j", (source, fixed) => {
    expect(fix(source)).toBe(fixed);
    expect(lint(fixed)).toEqual([]);
  });

  test.each([
    "$$$bold()$$$italic(x)$$",
    "$$it$$bold()$$alic(x)",
    "$$info(t)*\n$$bold()$$*end$$\n*end$$",
    "$$info(t)*$$bold()$$\nx\n*end$$",
    "$$bold(a\\$$bold()$$|b)$$",
    "a\n *end$$",
    "$$bold()$$*end$$bold()$$",
    "$$info($$bold()$$)*\nx\n*end$$",
  ])("%j has none, because it would change what is around it", (source) => {
    expect(lint(source)).not.toEqual([]);
    expect(fix(source)).toBe(source);
  });
});

describe.each(Object.entries(allSyntaxes))("in the %s syntax", (_, syntax) => {
  const { tagPrefix, tagOpen, endTag, blockClose, rawClose } = syntax;
  const empty = fc.constant(`${tagPrefix}bold${tagOpen}${endTag}`);
  const padded = fc.constantFrom(`\n ${blockClose}\n`, `\n${rawClose} \n`);
  const mixOf = (...parts) =>
    fc
      .array(fc.oneof(fragment(syntax), fragment(syntax), ...parts), { maxLength: 14 })
      .map((all) => all.join(""));

  const isEmpty = (node) => node.type === "inline" && node.children.every(isEmpty);
  const withoutEmpty = (nodes) =>
    nodes
      .filter((node) => !isEmpty(node))
      .map((node) => ({
        ...node,
        ...(node.args && { args: withoutEmpty(node.args) }),
        ...(node.children && { children: withoutEmpty(node.children) }),
      }));

  test("removing empty tags leaves the rest of the tree as it was", () => {
    fc.assert(
      fc.property(mixOf(empty), fc.boolean(), (source, implicitInlineShorthand) => {
        const options = { handlers, syntax, implicitInlineShorthand };
        const rest = (text) => joinText(withoutEmpty(parseStructural(text, options)));
        const fixed = fix(source, options, [walker.noEmptyTagRule]);
        expect(rest(fixed)).toEqual(rest(source));
      }),
      runs(800),
    );
  });

  test("fixing twice changes nothing more", () => {
    const withPaddedCloser = wellFormed(syntax).map((text) =>
      text.replace(`\n${blockClose}`, `\n ${blockClose}`),
    );
    fc.assert(
      fc.property(fc.oneof(mixOf(empty), withTypo(syntax), withPaddedCloser), (source) => {
        const fixed = fix(source, { syntax });
        expect(fix(fixed, { syntax })).toBe(fixed);
      }),
      runs(300),
    );
  });

  test("where a mended closer uncovers further mistakes, a few rounds settle them", () => {
    fc.assert(
      fc.property(mixOf(empty, padded), (source) => {
        const fixed = [1, 2, 3].reduce((text) => fix(text, { syntax }), source);
        expect(fix(fixed, { syntax })).toBe(fixed);
      }),
      runs(400),
    );
  });

  test("a document with a parse error has a syntax diagnostic, and a sound one has none", () => {
    const rules = [walker.syntaxRule];
    fc.assert(
      fc.property(soup(syntax), wellFormed(syntax), (broken, sound) => {
        let errors = 0;
        // To lint a lone CR ends a line, as it does in the files that the command renders.
        parseRichText(withoutLoneCr(broken), {
          handlers,
          syntax,
          onError: () => errors++,
        });
        expect(lint(broken, { syntax }, rules).length).toBeGreaterThanOrEqual(Math.sign(errors));
        expect(lint(sound, { syntax }, rules)).toEqual([]);
      }),
      runs(150),
    );
  });
});
