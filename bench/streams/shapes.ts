// Documents that stay open in one way for all their length.

export const repeated =
  (head: string, piece: string) =>
  (size: number): string =>
    head + piece.repeat(size / piece.length);

const WORDS = "The tide turns *twice* a day, and the `moon` pulls it. ";

/** Nothing in these should grow faster than the text. */
export const LONG_BLOCKS = {
  "one fence": repeated("```js\n", "const tide = moon.pull(sea);\n"),
  "one fence in an item": repeated("- ```js\n", "  const tide = moon.pull(sea);\n"),
  "one fence of one line": repeated("```js\n", "tide=moon.pull(sea);"),
  "one paragraph": repeated("", `${WORDS}\n`),
  "one paragraph of one line": repeated("", WORDS),
  "one raw body": repeated("$$code(js)%\n", "const tide = moon.pull(sea);\n"),
  "one formula": repeated("$$\n", "a^2 + b^2 = c^2 \\\\\n"),
  "indented code, then blank lines": (size: number): string =>
    repeated("", "    tide\n")(size / 2) + repeated("", "  \n")(size / 2),
  "an open comment": repeated("<!--\n", `${WORDS}\n\n`),
  "an open head": repeated("$$info(\n", `${WORDS}\n\n`),
  "an open inline tag": repeated("$$bold(", WORDS),
  "open inline tags": repeated("", "$$link("),
  "open brackets and emphasis": repeated("", "[a *b "),
  "a long title": (size: number): string =>
    `$$info(${"tide ".repeat(size / 10)})*\n${repeated("", `${WORDS}\n\n`)(size / 2)}`,
  "references, then definitions": (size: number): string => {
    const labels = Array.from({ length: size / 25 }, (_, index) => `[${index}]`);
    return `${labels.join(" ")}\n\n${labels.map((label) => `${label}: /a\n\n`).join("")}`;
  },
};

/** In these, each frame also copies a list of children that grows. */
export const LONG_LISTS = {
  "one list": repeated("", `- ${WORDS}\n`),
  "one table": repeated("| a | b |\n|---|---|\n", `| tide | ${WORDS}|\n`),
  "one block body": repeated("$$info(Tides)*\n", `${WORDS}\n\n`),
  "short paragraphs": repeated("", `${WORDS}\n\n`),
};
