import { escapeRegex, parseStructural, printStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSyntaxes, soup } from "./support/documents";
import { runs } from "./support/runs";

const text = (value) => ({ type: "text", value });

/** What a tree says, with its escapes as their text. */
function meaningOf(nodes, syntax, inArguments = false) {
  const meaning = [];
  const addText = (value) => {
    if (typeof meaning.at(-1) === "string") meaning[meaning.length - 1] += value;
    else meaning.push(value);
  };
  for (const node of nodes) {
    if (node.type === "text") addText(node.value);
    else if (node.type === "escape") addText(node.raw.slice(syntax.escapeChar.length));
    else if (node.type === "separator" && !inArguments) addText(syntax.tagDivider);
    else {
      const { type, tag, args, children, content } = node;
      meaning.push({
        type,
        tag,
        args: args && meaningOf(args, syntax, true),
        children: children && meaningOf(children, syntax, type === "inline"),
        content: content?.replaceAll(syntax.escapeChar + syntax.rawClose, () => syntax.rawClose),
      });
    }
  }
  // In a block, a closer that ends a line of arguments keeps its escape until a handler undoes it.
  const { escapeChar, blockClose } = syntax;
  const kept = new RegExp(
    `(?:${escapeRegex(escapeChar)})+(?=${escapeRegex(blockClose)}\\s*\\n)`,
    "g",
  );
  return meaning
    .filter((part) => part !== "")
    .map((part) => (inArguments && typeof part === "string" ? part.replace(kept, "") : part));
}

/** Trees whose text is full of delimiters, and whose bodies have the line breaks that they need. */
function trees(syntax) {
  const words = soup(syntax, 5);
  const tag = fc.constantFrom("bold", "a");
  const list = (depth) => {
    const parts = [words.map((value) => [text(value)]), fc.constant([{ type: "separator" }])];
    if (depth > 0) {
      const inner = list(depth - 1);
      const onLines = (node) => [text(" "), node, text("\n")];
      parts.push(
        fc
          .record({ tag, children: inner, implicitInlineShorthand: fc.boolean() })
          .map((node) => [text(" "), { type: "inline", ...node }]),
        fc
          .record({ tag, args: inner, content: words.map((value) => `\n${value}\n`) })
          .map((node) => onLines({ type: "raw", ...node })),
        fc
          .record({
            tag,
            args: inner,
            children: inner.map((nodes) => [text("\n"), ...nodes, text("\n")]),
          })
          .map((node) => onLines({ type: "block", ...node })),
      );
    }
    return fc
      .array(fc.oneof(...parts), { minLength: depth === 2 ? 1 : 0, maxLength: 4 })
      .map((lists) => lists.flat());
  };
  return list(2);
}

test.each(Object.entries(allSyntaxes))("an escaped tree reads back as itself: %s", (_, syntax) => {
  const property = fc.property(trees(syntax), (tree) => {
    const source = printStructural(tree, { syntax, escape: true });
    expect(meaningOf(parseStructural(source, { syntax }), syntax)).toEqual(meaningOf(tree, syntax));
  });
  fc.assert(property, runs(400));
});

test.each([
  [[text("$$bold(x)$$")], "$$bold(x)$$", "$$bold\\(x\\)$$"],
  [
    [{ type: "raw", tag: "code", args: [], content: "\n%end$$\n" }],
    "$$code()%\n%end$$\n%end$$",
    "$$code()%\n\\%end$$\n%end$$",
  ],
  [
    [{ type: "block", tag: "info", args: [], children: [text("a")] }, text("b")],
    "$$info()*a*end$$b",
    "$$info()*a\n*end$$\nb",
  ],
])("only the option escapes %j", (tree, plain, escaped) => {
  expect(printStructural(tree)).toBe(plain);
  expect(printStructural(tree, { escape: true })).toBe(escaped);
});

test("a body does not join its opener to make an end tag", () => {
  const syntax = allSyntaxes.percent;
  const tree = [{ type: "raw", tag: "a", args: [], content: "%d\n" }];
  expect(printStructural(tree, { syntax, escape: true })).toBe("%%a()%\n%d\n%end%%");
});

test("a bracket before a tag is printed, and what the language cannot spell is an error", () => {
  const tag = { type: "inline", tag: "b", children: [] };
  const print = (...tree) => printStructural(tree, { escape: true });
  expect(parseStructural(print(text("(a)"), tag)).at(-1)).toEqual(tag);
  expect(() => print({ ...tag, children: [text("(a)"), tag] })).toThrow(RangeError);
});
