import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { runs, sampleOf } from "../../rich-text/test/support/runs";
import { anyDocument, anyOptions, nodesOf } from "./support/documents";

const lineEnd = fc.constantFrom("\n", "\r\n", "\r");
const mark = fc.constantFrom("", "\uFEFF");

test("the generated documents hold what the properties are about", () => {
  const trees = sampleOf(anyDocument).map((text) => parseTree(text, { tags: standardTags }));
  const share = (type) =>
    trees.filter((tree) => nodesOf(tree).some((node) => node.type === type)).length / trees.length;
  for (const type of ["yumeTag", "yumeBody", "math", "listItem", "blockquote", "table", "ruby"]) {
    expect(share(type), type).toBeGreaterThan(0.05);
  }
});

test("every node lies inside its parent and after its sibling, at a true line and column", () => {
  const property = fc.property(
    anyDocument,
    anyOptions,
    lineEnd,
    mark,
    (text, options, end, bom) => {
      const source = bom + text.replaceAll("\n", end);
      const root = parseTree(source, options);
      const errors = [];
      for (const { type, position, children = [] } of [...nodesOf(root), ...root.data.problems]) {
        for (const point of [position.start, position.end]) {
          const lines = source.slice(bom.length, point.offset).split(end);
          const isTrue = point.line === lines.length && point.column === lines.at(-1).length + 1;
          if (!isTrue || point.offset > source.length) errors.push(`${type} is misplaced`);
        }
        const offsets = children.flatMap((child) => [child.position.start, child.position.end]);
        [position.start, ...offsets, position.end].forEach(({ offset }, index, all) => {
          if (offset < all[index - 1]?.offset) errors.push(`${type} is out of order at ${offset}`);
        });
      }
      expect(errors).toEqual([]);
    },
  );
  fc.assert(property, runs(2000));
});

test("LF, CRLF, CR and a byte-order mark give the same tree but for offsets", () => {
  const withoutOffsets = (source, options) =>
    JSON.stringify(parseTree(source, options), (key, value) => (key === "offset" ? 0 : value));
  const property = fc.property(
    anyDocument,
    anyOptions,
    lineEnd,
    mark,
    (text, options, end, bom) => {
      const saved = bom + text.replaceAll("\n", end);
      expect(withoutOffsets(saved, options)).toBe(withoutOffsets(text, options));
    },
  );
  fc.assert(property, runs(1000));
});

test("a tag's position is the tag as it was written", () => {
  const property = fc.property(anyDocument, (source) => {
    const tags = nodesOf(parseTree(source, { tags: standardTags })).filter(({ form }) => form);
    for (const { name, form, position } of tags) {
      const written = source.slice(position.start.offset, position.end.offset);
      const closer = { inline: ")$$", raw: "%end$$", block: "*end$$" }[form];
      expect([written.startsWith(`$$${name}(`), written.endsWith(closer)]).toEqual([true, true]);
    }
  });
  fc.assert(property, runs(1000));
});
