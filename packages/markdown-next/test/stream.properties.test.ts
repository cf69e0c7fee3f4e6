import fc from "fast-check";
import { expect, test } from "vitest";
import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
import { pattern } from "@yume-dsl/markdown-next/extensions";
import { standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { runs, sampleOf } from "../../rich-text/test/support/runs";
import { P, parsing } from "./support/added-syntax";
import { spelledParsing } from "./support/components";
import { anyDocument, anyOptions, joined, nodesOf, oneOf } from "./support/documents";

/** Openers and closers inside one another, and inside containers that they outlast or not. */
const nestedLines = joined(
  fc
    .tuple(
      oneOf("¦¦> ¦> ¦>\t¦- ¦  ¦ ¦    ¦> - ¦>   ¦[^n]: "),
      oneOf(
        '$$info(t)*¦$$info(t)*¦$$info(t)* a¦*end$$¦$$code(a)%¦%end$$¦$$info(¦)*¦```¦$$¦<!--¦-->¦<div>¦<b c="¦a `b¦[r]¦[r]: /r¦a|b¦-|-¦---¦',
      ),
    )
    .map((parts) => parts.join("")),
  12,
  "\n",
  2,
);

const anySource = fc
  .tuple(
    fc.constantFrom("", "", "\uFEFF"),
    fc.oneof(joined(anyDocument, 2, "\n", 1), nestedLines),
    fc.constantFrom("\n", "\n", "\r\n", "\r"),
  )
  .map(([mark, text, lineEnd]) => mark + text.replaceAll("\n", lineEnd));

/** The lengths of the chunks, which repeat. Chunks of one unit cut every CRLF and surrogate pair. */
const anyCuts = fc.oneof(
  fc.constant([1]),
  fc.array(fc.nat(12), { minLength: 1, maxLength: 6 }).map((lengths) => [...lengths, 1]),
);

function framesOf(source, cuts, options) {
  const stream = createTreeStream(options);
  const frames = [];
  for (let at = 0; at < source.length;) {
    const end = at + cuts[frames.length % cuts.length];
    const root = stream.push(source.slice(at, end));
    frames.push({ root, json: JSON.stringify(root), text: source.slice(0, (at = end)) });
  }
  return { frames, whole: stream.end() };
}

const forAnyStream = (count, check) =>
  fc.assert(
    fc.property(anySource, anyCuts, anyOptions, (source, cuts, options) =>
      check(framesOf(source, cuts, options), options, source),
    ),
    runs(count),
  );

test("the generated streams have each kind of pending node", () => {
  const kinds = new Set();
  for (const stream of sampleOf(fc.tuple(anySource, anyCuts, anyOptions))) {
    const nodes = framesOf(...stream).frames.flatMap(({ root }) => nodesOf(root));
    for (const { type, form, data } of nodes) if (data?.pending) kinds.add(form ?? type);
  }
  expect([...kinds].sort().join(" ")).toBe(
    "block code delete emphasis footnoteReference html inline inlineCode inlineMath math raw root strong",
  );
});

test("end() is parseTree wherever the chunks were cut, and no earlier tree has changed", () => {
  forAnyStream(400, ({ frames, whole }, options, source) => {
    expect(JSON.stringify(whole)).toBe(JSON.stringify(parseTree(source, options)));
    expect(frames.filter(({ root, json }) => JSON.stringify(root) !== json)).toEqual([]);
  });
});

test("a frame depends on the text so far, and not on how that was cut", () => {
  forAnyStream(100, ({ frames }, options) => {
    for (const { json, text } of frames) {
      expect(json, JSON.stringify(text)).toBe(JSON.stringify(createTreeStream(options).push(text)));
    }
  });
});

/** Mostly words, which need no preview, after the beginning of every construct. */
const prose = joined(
  fc.oneof(
    {
      weight: 5,
      arbitrary: oneOf(`a¦bc¦www¦word¦ ¦ ¦ ¦  ¦1¦.¦,¦:¦"¦'¦(¦/¦=¦-¦é¦𠮷¦海¦うみ¦。¦end`),
    },
    oneOf(
      "\n¦\n¦\n\n¦\t¦\0¦\n# ¦\n- ¦\n> ¦\n  ¦\n    ¦\n```\nx¦\n```¦\n  ```\n  x¦\n- ```\n  x¦\n> ~~~\n> x¦\n[^n]: ¦\n> [!NOTE]¦" +
        '\n$$info(t)*\n¦\n$$info(t)* ¦\n*end$$¦\n:::think\n¦\n:::¦\n<think>¦</think>¦\n\n[r]: /r¦\n\n[r]: /r\n"¦\na|b\n-|-\n',
    ),
    oneOf(
      "*¦**¦_¦~~¦`¦[¦]¦[r]¦](¦)¦!¦<¦<b c¦>¦&¦$¦$5¦$$¦^¦|¦｜a《b》¦@¦http://¦\\¦{¦#¦}¦==¦[[¦$$bold(¦)$$¦:badge[¦😀",
    ),
  ),
  40,
  "",
  10,
);

/** One regular expression does not tell how far it got, so nothing is held back for this. */
const untilEnd = pattern({
  tag: "bold",
  starts: "{",
  parser: P.regexp(/\{[a-z ]+end/).map((content) => ({ content })),
});

test("a frame that only lengthens the last one is what a preview gives", () => {
  const options = fc.oneof(
    anyOptions,
    fc.constantFrom(parsing, spelledParsing, { tags: standardTags, extensions: [untilEnd] }),
  );
  const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r");
  fc.assert(
    fc.property(prose, lineEnd, anyCuts, options, (source, lineEnd, cuts, options) => {
      for (const { json, text } of framesOf(source.replaceAll("\n", lineEnd), cuts, options)
        .frames) {
        // The first frame of a stream is always a preview.
        expect(json, JSON.stringify(text)).toBe(
          JSON.stringify(createTreeStream(options).push(text)),
        );
      }
    }),
    runs(400),
  );
});

test.each([
  "[^n]: ---",
  "[^n]: 1. a",
  "<think>::: think",
  '[r]: /r(a "b',
  '[r]: /r\n"a b"',
  "｜a《b》 is うみ",
  "see http://a.b/c d",
  "$5 and x^2",
  "$$blod()* a",
  "```\na\n```\\",
  "$$info(\n---\n    a\n$$info(",
])("words that change what came before them are not just appended: %j", (source) => {
  for (const { json, text } of framesOf(source, [1], spelledParsing).frames) {
    expect(json, text).toBe(JSON.stringify(createTreeStream(spelledParsing).push(text)));
  }
});

test("every frame renders, has whole characters, and has its nodes in order within its text", () => {
  forAnyStream(100, ({ frames }, options) => {
    for (const { root, text } of frames) {
      const errors = [];
      for (const { type, position, children = [] } of nodesOf(root)) {
        const points = children.flatMap((child) => [child.position.start, child.position.end]);
        [position.start, ...points, position.end].forEach(({ offset }, index, all) => {
          if (offset < all[index - 1]?.offset || offset > text.length) errors.push(type);
        });
      }
      expect(errors, JSON.stringify(text)).toEqual([]);
      expect(renderMarkdown(root, options)).not.toMatch(/\p{Cs}/u);
    }
  });
});

const wholeBlocks = joined(
  oneOf(
    "a *b* `c`\nd¦# $x$ e¦- f\n- g\n  - h\n  - i\n- j¦> k\n>\n> l\n>\n> m¦```js\nn\n```¦$$\no\n$$¦" +
      "| p |\n|---|\n| q |\n| r |¦$$info(s)*\nt\n\n1. u\n2. v\n\nw\n*end$$¦$$code(x)%\ny\n%end$$¦***",
  ),
  6,
  "\n\n",
  2,
);

test("a block is the same object from the time that the next one is shown, at any depth", () => {
  const finishedIn = ({ type, children = [] }) =>
    /paragraph|heading|tableRow|yumeArgument/.test(type)
      ? []
      : [...(type === "yumeTag" ? [] : children.slice(0, -1)), ...children.flatMap(finishedIn)];
  fc.assert(
    fc.property(wholeBlocks, anyCuts, (source, cuts) => {
      const { frames, whole } = framesOf(source, cuts, { tags: standardTags });
      const kept = new Set(nodesOf(whole));
      const finished = frames.flatMap(({ root }) => finishedIn(root));
      expect(finished.filter((node) => !kept.has(node))).toEqual([]);
    }),
    runs(150),
  );
});
