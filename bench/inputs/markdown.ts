import { Author, upTo } from "./documents";

/**
 * Markdown as in a manual: headings, paragraphs, lists, quotations, fences and tables. With `tags`,
 * one inline construct in four is a tag, and one block in six is a raw or block tag.
 */
export function mixedMarkdown(size: number, { tags = false } = {}): string {
  const author = new Author();
  const pick = (choices: (() => string)[]): string => choices[author.below(choices.length)]();
  const several = (most: number, piece: (index: number) => string, between: string): string =>
    Array.from({ length: 2 + author.below(most - 1) }, (_, index) => piece(index)).join(between);

  const marks = [
    () => `**${author.words(1, 3)}**`,
    () => `*${author.words(1, 3)}*`,
    () => `\`${author.words(1, 2)}\``,
    () => `[${author.words(1, 3)}](https://example.org/page)`,
  ];
  const inline = (): string => (tags && author.below(4) === 0 ? author.inline() : pick(marks));
  const sentence = (): string => `${author.words(3, 10)} ${inline()} ${author.words(1, 6)}.`;
  const paragraph = (): string => several(4, sentence, "\n");
  const row = (): string => `| ${author.words(1, 3)} | ${pick(marks)} | ${author.below(1000)} |`;

  const blocks = [
    paragraph,
    paragraph,
    paragraph,
    paragraph,
    () => `${"#".repeat(1 + author.below(3))} ${author.words(2, 5)}`,
    () => several(5, () => `${author.below(4) === 0 ? "-" : "- more\n  -"} ${sentence()}`, "\n"),
    () => several(4, (index) => `${index + 1}. ${sentence()}`, "\n"),
    () => several(3, () => `> ${sentence()}`, "\n"),
    () => "```ts\nconst sum = add(1, 2);\nlog(sum);\n```",
    () => `| Name | Kind | Count |\n| --- | --- | ---: |\n${several(4, row, "\n")}`,
  ];
  if (tags) {
    blocks.push(
      () => `$$info(${author.words(1, 2)})*\n${paragraph()}\n*end$$`,
      () => "$$code(ts)%\nconst sum = add(1, 2);\nlog(sum);\n%end$$",
    );
  }
  return upTo(size, () => `${pick(blocks)}\n\n`);
}

type Family = (size: number) => string;

const repeated =
  (piece: string, before = "", after = ""): Family =>
  (size) =>
    before + piece.repeat(Math.ceil(size / piece.length)) + after;

const nested =
  (open: string, close: string): Family =>
  (size) => {
    const depth = Math.ceil(size / (open.length + close.length));
    return `${open.repeat(depth)}x\n${close.repeat(depth)}`;
  };

/** Markdown with tags that could make a parser read the same text again and again. */
export const awkwardMarkdown: Record<string, Family> = {
  "unclosed inline tags": repeated("$$bold(a "),
  "unclosed inline tags, one a line": repeated("$$bold(a\n"),
  "unclosed inline tags, one a paragraph": repeated("$$bold(a\n\n"),
  "unclosed raw tags": repeated("$$code(ts)%\na\n"),
  "unclosed blocks": repeated("$$info(t)*\na\n"),
  "unclosed blocks with one closer": repeated("$$info(t)*\n\n", "", "*end$$"),
  "unclosed blocks, unevenly indented": repeated("$$info(t)*\n $$info(t)*\n   $$info(t)*\n"),
  "unclosed blocks around fences": repeated("$$info(t)*\n```\n*end$$\n```\n"),
  "unclosed blocks in a quotation": repeated("> $$info(t)*\n> a\n"),
  "unclosed blocks in and between quotations": repeated("> $$info(t)*\n\n$$info(t)*\n\n"),
  "unclosed blocks after references": repeated("> [a]:\n> $$info(t)*\n\n"),
  "unclosed blocks in a list item": repeated("  $$info(t)*\n\n", "- a\n\n"),
  "unclosed blocks in many items": repeated("- $$info(t)*\n$$info(t)*\n"),
  "unclosed tags in a block": repeated("$$bold(a\n", "$$info(t)*\n", "*end$$"),
  "unclosed tags in link labels": repeated("[a $$bold(b](/u) "),
  "tags in one paragraph": repeated("a $$bold(b)$$ "),
  "tags in one heading": repeated("a $$bold(b)$$ ", "# "),
  "tags in one tag": repeated("*a* $$italic(b)$$ ", "$$bold(", ")$$"),
  "tags in one block": repeated("a $$bold(b)$$\n\n", "$$info(t)*\n", "*end$$"),
  "blocks in a quoted list": repeated("> - $$info(t)*\n>   a\n>   *end$$\n"),
  "deep inline tags": nested("$$bold(", ")$$"),
  "deep inline tags, one a line": nested("$$bold(\n", ")$$\n"),
  "deep blocks": nested("$$info(t)*\n", "*end$$\n"),
};
