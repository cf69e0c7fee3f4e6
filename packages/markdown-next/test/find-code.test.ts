import { expect, test } from "vitest";
import { asHTML } from "@yume-dsl/markdown-next";
import { findCode } from "../src/block/find-code";
import { resolveOptions } from "../src/options";

const { settings } = resolveOptions({ export: asHTML, plugins: { box: () => "" }, syntax: {} });

test.each([
  ["spans", "a `b` \\`c\n\n# ``d`` #", ["`b`", "``d``"], []],
  ["after a byte-order mark", "\uFEFF`a`", ["`a`"], []],
  ["fences", "~~~js\na\n~~~\n\n~~~\nb", ["~~~js\na\n~~~"], []],
  ["indented code", "a\n\n    b\n\n    c\n\nd", ["b\n\n    c"], ["    "]],
  ["a span over quoted lines", "> a `b\n> c` d", ["`b\n> c`"], ["> ", "> "]],
  ["a fence in an item", "1. ~~~\n   a\n   ~~~", ["~~~\n   a\n   ~~~"], ["1. ", "   ", "   "]],
  ["after a definition and a task box", "- [a]: /`\n  [x] `b`", ["`b`"], ["- ", "  "]],
  ["cells", "`a`|`\n-|-\n\\| `b\\|` | `", ["`a`", "`b\\|`"], []],
  ["indented plugins", "@[box]\n  a\n  `b`", ["`b`"], []],
  ["raw bodies", "$$box()%\n`a`\n\n    b\n%end$$", [], []],
  ["block bodies", "> $$box()*\n> - `a`\n> *end$$", ["`a`"], ["> ", "> - ", "> "]],
  ["indented tags", " $$box()*\n `a`\n *end$$", ["`a`"], [" ", " ", " "]],
])("%s", (_, source, code, markers) => {
  const texts = (ranges) => ranges.map(({ start, end }) => source.slice(start, end));
  const found = findCode(source, settings);
  expect({ code: texts(found.code), markers: texts(found.markers) }).toEqual({ code, markers });
});
