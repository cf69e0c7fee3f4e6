import { Author, upTo } from "./documents";

/**
 * Markdown as in a manual: headings, paragraphs, lists, blockquotes, fences and tables. With `tags`,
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

/** Markdown as in a textbook: short lines with formulae, some on lines of their own, and footnotes. */
export function textbook(size: number): string {
  const author = new Author();
  let notes = 0;
  const line = (): string =>
    `${author.words(2, 6)} $\\mathbf{x}_${author.below(9)}$ ${author.words(1, 4)}`;
  const section = (): string =>
    `${line()}\n${line()}[^${++notes}]\n\n$$\n\\frac{a}{b} = c\n$$\n\n` +
    `${line()}\n*${author.words(1, 3)}* ${line()}\n\n[^${notes}]: ${line()}\n\n`;
  return `---\ntitle: A chapter\n---\n\n${upTo(size, section)}`;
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
  "unclosed blocks in a blockquote": repeated("> $$info(t)*\n> a\n"),
  "unclosed blocks in and between blockquotes": repeated("> $$info(t)*\n\n$$info(t)*\n\n"),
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

/** Each construct of the dialect `"yume"`, left open or repeated. */
export const openConstructs: Record<string, Family> = {
  "`$`": repeated("$a "),
  "`$` with a closer that fails": repeated("$a$1 "),
  "`$` and code spans": repeated("$a `b "),
  "`$$` in a paragraph": repeated("a $$ b $$$ "),
  "`$$` on each line": repeated("$$a $$$\n"),
  "`$$` in each paragraph": repeated("$$a\n\n"),
  "`$$` alone, in each blockquote": repeated("> $$\n> a\n\n"),
  "`$$` alone, once": repeated("a\n\n", "$$\n"),
  "`$$` that ends no line": repeated("$$\na $$ b\n"),
  "`$$` before a tag": repeated("$$\n$$bold(a)$$\n"),
  "`$$` that ends a paragraph's formula": repeated("a $$b\n$$ c\n"),
  "`$$` after prose, on each line": repeated("a $$\n"),
  "`$$` after prose, with no closer": repeated("a $$\nb $$$\n\n"),
  "`\\[` after prose, on each line": repeated("a \\[\n"),
  "formulae that end their lines": repeated("a $$b$$\n"),
  "`$` with a space": repeated("$ a "),
  "`$` before a backtick": repeated("$`a "),
  "citations in escaped brackets": repeated("\\[1, 2\\] \\[3 "),
  "rows with bars in spans": repeated("`a|b`|$c|d$\n", "a|b\n-|-\n"),
  "one row with bars in spans": repeated("`a|b` $c|", "a|b\n-|-\n"),
  "hosts with CJK characters": repeated("http://a中b中c:1@"),
  "references with no definition": repeated("[a][b] ![[^c]][d] "),
  "elements that may not nest": repeated("<table><p><li><td><h1>a"),
  "`\\(`": repeated("\\(a "),
  "`\\[` on each line": repeated("\\[a\n"),
  "`\\[` alone": repeated("\\[\n\n"),
  "`[^`": repeated("[^a", "[^a]: b\n\n"),
  "references to one footnote": repeated("[^a]", "[^a]: b\n\n"),
  "footnotes in one another": repeated("[^a]: "),
  "a chain of footnotes": (size) => {
    let index = 0;
    return `[^0]\n\n${upTo(size, () => `[^${index}]: [^${++index}]\n`)}`;
  },
  alerts: repeated("> [!NOTE] a\n\n"),
  "`[!`": repeated("> [!NOTE\n"),
  "YAML front matter": repeated("a: b\n", "---\n"),
  "TOML front matter": repeated("a = 1\n", "+++\n"),
  "one long line of front matter": repeated("a:b ", "---\n"),
  "`<!--` on each line": repeated("<!-- a\n\n"),
  "`<!--` in each item": repeated("- <!-- a\n"),
  "`<!--` in a paragraph": repeated("a <!--"),
  "`<br`": repeated("<br "),
  "raw elements": repeated("<div><b>a"),
  "end tags of raw elements": repeated("</i>", "<b>".repeat(60)),
  "`｜` in Chinese": repeated("｜漢字《書名》"),
  "`※［＃`": repeated("※［＃漢］《"),
  "bare URLs before CJK": repeated("見www.a.b。"),
  "bare URLs in brackets": repeated("[http://a.b/"),
  "escapes in a mailbox": repeated("a\\_"),
  "`mailto:`": repeated("mailto:a@"),
  "unknown tags": repeated("$$blod(a "),
  "unknown tags, closed": repeated("$$blod(a)$$ "),
  "unknown blocks": repeated("$$nope(t)*\n"),
  "unknown blocks with one closer": repeated("$$nope(t)*\n\n", "", "*end$$"),
  "full-width brackets": repeated("$$bold（a "),
  "heads over many lines": repeated("$$info(a\n"),
  "closers in code spans": repeated("`a\n*end$$\n", "$$info(t)*\n"),
  "closers after backticks": repeated("$$info(t)*\n`a\n*end$$\n"),
  "stray closers": repeated("*end$$\n)$$ "),
  "tags in one row": repeated("$$link(a | ", "a|b\n-|-\n"),
  "dividers in one tag": repeated("a | ", "$$link(", ")$$"),
  "tags in a param": repeated("$$bold(a)$$", "$$link(", " | b)$$"),
  "headings with one title": repeated("# a\n"),
};

/** For a parser with the delimiters `==` and `~`, the patterns `@name` and `[[page]]`, and heading ids. */
export const openAddedSyntax: Record<string, Family> = {
  "`==`": repeated("==a "),
  "`==` closed by `~`": repeated("==a~ "),
  "one run of `=`": repeated("=", "a "),
  "`==` in one another": (size) => `${"==a ".repeat(size / 8)}${"a== ".repeat(size / 8)}`,
  "`==` and tags in one another": nested("==a $$bold(", ")$$ a== "),
  "`==` after a URL": repeated("==", "==a http://a.b/"),
  "`~` in a mailbox": repeated("a~b-"),
  "`@`": repeated("@"),
  "`[[`": repeated("[[a "),
  "`[[` in arguments": repeated("[[a | ", "$$bold(", ")$$"),
  "`{#` in a heading": repeated("{#a", "# "),
  "backslashes in a heading": repeated("\\", "# ", "a}"),
};

/** For a parser with directives and XML tags, the block tags `think` and `tabs`, and the inline `badge`. */
export const openSpellings: Record<string, Family> = {
  "unclosed directives": repeated(":::think\n"),
  "unclosed directives with one closer": repeated(":::think\na\n\n", "", ":::"),
  "directives in one another": nested(":::think\n", ":::\n"),
  "unknown directives in a known one": repeated(":::nope\n", ":::think\n"),
  "directives with titles": repeated("::: tab a b\n"),
  "lines of colons": repeated(":::\n"),
  "`:badge[`": repeated(":badge[a "),
  "`:badge{`": repeated(':badge{a="'),
  "inline directives in one another": nested(":badge[", "]"),
  "unclosed XML blocks": repeated("<think>\n"),
  "unclosed XML blocks in one line": repeated("<think>"),
  "XML blocks in one another": nested("<think>\n", "</think>\n"),
  "XML blocks in one another, in one line": nested("<think>", "</think>"),
  "XML blocks side by side": repeated("<tab>a</tab>", "> <tabs>", "</tabs>"),
  "empty XML blocks side by side": repeated("<think/>", "<tabs>", "</tabs>"),
  "XML blocks after backticks": repeated("<think>`a</think>"),
  "XML blocks that a closer cuts off": repeated("<think><tabs></think>\n"),
  "XML closers after open code": repeated("<think>\n`a\nb</think>\n"),
  "XML heads over many lines": repeated('<think a="\n'),
  "unclosed inline XML": repeated("<badge>a "),
  "inline XML in one another": nested("<badge>", "</badge>"),
  "XML heads in values": repeated('<badge a="<badge" '),
  "stray XML closers": repeated("</think>"),
  "the three spellings in one another": nested(
    "$$think()*\n:::think\n<think>\n",
    "</think>\n:::\n*end$$\n",
  ),
  "attributes of one tag": repeated("tone=bad | a | ", "$$badge(", ")$$"),
  "tags with attributes in one another": nested("$$badge(tone=bad | ", ")$$"),
  "tags that lack an attribute": repeated("$$card(a)*\n<card>\n:::card\n"),
};

/** Each line made from its number, until they have this size. */
const numbered =
  (line: (index: number) => string): Family =>
  (size) => {
    let index = 0;
    return upTo(size, () => line(index++));
  };

const half = (piece: string, size: number): string => repeated(piece)(size / 2);

/** Markdown without tags that could make a parser read the same text again and again. */
export const pathologicalMarkdown: Record<string, Family> = {
  "unmatched `*`": repeated("*a "),
  "unmatched `_`": repeated("_a "),
  "`*` closed by `_`": repeated("*a_ "),
  "unmatched `[`": repeated("[a "),
  "unmatched `[a](`": repeated("[a]("),
  "unmatched backticks": numbered((index) => `a${"`".repeat(index + 1)}`),
  "unmatched `<div>`": repeated("<div>"),
  "unmatched `<div>` in a paragraph": repeated("a <div>"),
  "unmatched `<div>`, one a block": repeated("<div>\n\n"),
  "unmatched `<!--`": repeated("<!--\n"),
  "unmatched `<!--` in a paragraph": repeated("a <!--"),
  "unmatched `｜漢字`": repeated("｜漢字"),
  "unmatched `《`": repeated("漢《"),
  "unmatched `@[a`": repeated("@[a"),
  "unmatched `@[a:`": repeated("@[a:"),
  "a deep blockquote": repeated("> ", "", "a"),
  "a deep list on one line": repeated("- ", "", "a"),
  "ever deeper blockquotes": numbered((index) => `${">".repeat(index + 1)} a\n`),
  "ever deeper lists": numbered((index) => `${"  ".repeat(index)}- a\n`),
  "blank lines in a deep list": repeated("\n", `${"- ".repeat(60)}a\n`),
  "lazy lines in a deep list": repeated("a\n", "- ".repeat(60)),
  "a long paragraph": repeated("some words\n"),
  "a long list": repeated("- some words\n"),
  "a long table": repeated("| some | words |\n", "| a | b |\n| - | - |\n"),
  "a wide table of short rows": (size) =>
    `${half("a|", size / 2)}\n${half("-|", size / 2)}\n${half("a\n", size)}`,
  "delimiter rows that fit no head": repeated("-|-\n-|-|-\n"),
  "unclosed fences": repeated("```a\n"),
  "unclosed fences, ever shorter": (size) =>
    numbered((index) => `${"~".repeat(Math.max(3, Math.sqrt(size) - index))}a\n`)(size),
  "unclosed fences in an item": repeated("  ```a\n\n", "- a\n"),
  "plugins without lines": repeated("@[a]\n"),
  "many definitions": numbered((index) => `[${index}]: /u\n`),
  "references to one long definition": (size) =>
    `[a]: /${half("u", size)}\n\n${half("[a] ", size)}`,
};
