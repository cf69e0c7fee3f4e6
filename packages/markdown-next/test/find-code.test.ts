import { expect, test } from "vitest";
import { readProse } from "@yume-dsl/markdown-next";

const options = { plugins: { box: () => "" }, syntax: {} };

test.each([
  ["spans", "a `b` \\`c\n\n# ``d`` #", "a ___ \\`c\n\n# _____ #"],
  ["after a byte-order mark", "\uFEFF`a`", "\uFEFF___"],
  ["fences", "~~~js\na\n~~~\n\n~~~\nb", "_____\n_\n___\n\n~~~\nb"],
  ["indented code", "a\n\n    b\n\n    c\n\nd", "a\n\n_\n\n_____\n\nd"],
  ["a span over quoted lines", "> a `b\n> c` d", "a __\n__ d"],
  ["a fence in an item", "1. ~~~\n   a\n   ~~~", "___\n_\n___"],
  ["after a definition and a task box", "- [a]: /`\n  [x] `b`", "[a]: /`\n[x] ___"],
  ["cells", "`a`|`\n-|-\n\\| `b\\|` | `", "___|`\n-|-\n\\| _____ | `"],
  ["indented plugins", "@[box]\n  a\n  `b`", "@[box]\n  a\n  ___"],
  ["raw bodies", "$$box()%\n`a`\n\n    b\n%end$$", "$$box()%\n`a`\n\n    b\n%end$$"],
  ["block bodies", "> $$box()*\n> - `a`\n> *end$$", "$$box()*\n___\n*end$$"],
  ["indented tags", " $$box()*\n `a`\n *end$$", "$$box()*\n___\n*end$$"],
  ["indented raw tags", " $$box()%\n  a\n %end$$", "$$box()%\n a\n%end$$"],
  ["a link's URL", "[a](`b) `c`", "[a](`b) ___"],
])("%s", (_, source, prose) => {
  expect(readProse(source, options).text.replaceAll("\uFFFC", "_")).toBe(prose);
});

test("formulae and front matter hold no tags either", () => {
  const { text } = readProse("---\na: b\n---\n$c$ $$f(x)$$", { ...options, dialect: "yume" });
  expect(text.replaceAll("\uFFFC", "_")).toBe("___\n____\n___\n___ ________");
});
