import { createParser, createTagFinder, parseStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSyntaxes, soup, withTypo } from "./support/documents";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";

const first = (text, options?) => createTagFinder({ handlers, ...options }).lookupIn(text)(0);

test("a found tag has the offsets of its parts", () => {
  const parts = (text) => {
    const tag = first(text);
    return [
      tag.name,
      tag.form,
      text.slice(tag.argumentsStart, tag.argumentsEnd),
      text.slice(tag.contentStart, tag.contentEnd),
      text.slice(tag.end),
    ];
  };
  expect(parts("$$bold(a $$any(b)$$)$$ c")).toEqual([
    "bold",
    "inline",
    "a $$any(b)$$",
    "a $$any(b)$$",
    " c",
  ]);
  expect(parts("$$code(ts)% x %end$$\nc")).toEqual(["code", "raw", "ts", " x ", "\nc"]);
  expect(parts("$$info(t)*\nb\n*end$$")).toEqual(["info", "block", "t", "\nb\n", ""]);
});

test.each(["", "$$", "$$bold(a", "$$nope(a)$$", "$$constructor(a)$$", "$$code(a)$$"])(
  "%j starts with no tag",
  (text) => expect(first(text)).toBeUndefined(),
);

test.each(Object.entries(allSyntaxes))(
  "it agrees with the parser in the %s syntax",
  (_, syntax) => {
    const finder = createTagFinder({ handlers, syntax, implicitInlineShorthand: true });
    const options = { handlers, syntax, implicitInlineShorthand: true, trackPositions: true };
    fc.assert(
      fc.property(fc.oneof(soup(syntax), withTypo(syntax)), (text) => {
        const tagAt = finder.lookupIn(text);
        for (let at = 0; at < text.length;) {
          const [node] = text.startsWith(syntax.tagPrefix, at)
            ? parseStructural(text.slice(at), options)
            : [];
          const expected =
            node?.tag in handlers ? [node.type, at + node.position.end.offset] : undefined;
          let tag = tagAt(at);
          // The exception that the manual gives: an earlier lookup has seen this head in a body.
          const isCutOff =
            tag?.end !== expected?.[1] &&
            text.slice(0, at).includes(syntax.blockOpen) &&
            text.slice(at, expected?.[1]).includes(syntax.blockClose);
          if (isCutOff) tag = finder.lookupIn(text)(at);
          expect(tag && [tag.form, tag.end]).toEqual(expected);
          at = node?.tag ? at + node.position.end.offset : at + 1;
        }
      }),
      runs(200),
    );
  },
);

test.each([
  "```\n*end$$\n```",
  "~~~~\n~~~\n*end$$\n~~~~~",
  "- ```md\n  $$info(u)*\n  ```",
  "a `$$info(u)*` and `` ` $$code(u)% ``",
  "a `b\n*end$$\nc`",
  "\\`a $$bold(b)$$\n\n`c",
  "```\nnever closed",
  "$$code(md)%\n```\n%end$$",
  "a `b\n$$code(md)%\n`\n*end$$\n%end$$",
  "- $$info(u)*\n  a\n  *end$$\n> $$code(u)%\n> %end$$",
  "  $$info(u)*\na\n*end$$",
])("a Markdown body can hold %j", (body) => {
  const text = `$$info(t)*\n${body}\n*end$$`;
  expect(first(`${text}\n\n$$code(a)%\n%end$$`, { markdown: true })?.end).toBe(text.length);
});

test("a head that the closer of a refused block has cut off stays text", () => {
  const tagAt = createTagFinder({ handlers }).lookupIn("$$bold()*\n$$bold(\n*end$$\n)$$");
  expect([tagAt(0), tagAt(10)]).toEqual([undefined, undefined]);
});

test("a tag after 20,000 unclosed ones is still found", () => {
  const text = "$$bold( $$info(t)*\n".repeat(10_000) + "$$bold(a)$$";
  const tagAt = createTagFinder({ handlers }).lookupIn(text);
  const found = [...text.matchAll(/\$\$/g)].map(({ index }) => tagAt(index)).filter(Boolean);
  expect(found.map((tag) => tag.end)).toEqual([text.length]);
});

test("a parser tells its options, and a copy of it does not", () => {
  const parser = createParser({ handlers });
  expect(parser.options.handlers).toBe(handlers);
  expect({ ...parser }.options).toBeUndefined();
});
