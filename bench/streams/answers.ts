import { readFileSync } from "node:fs";
import { parseTree } from "@yume-dsl/markdown-next";
import { corpora } from "./corpora";

const read = (path: string): string =>
  readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

const EXAMPLES = "packages/chat/example/answers";

/** Lines of this repository's own source. */
export const linesOfTypeScript = (count: number): string[] =>
  read("packages/markdown-next/src/core/block/parser.ts").split("\n").slice(0, count);

export const fenceOf = (lines: string[]): string => `\`\`\`ts\n${lines.join("\n")}\n\`\`\`\n`;

/** Whole texts, until they have a size. */
function joinedUpTo(size: number, texts: string[]): string {
  let joined = "";
  for (let index = 0; joined.length < size; index++) joined += `${texts[index % texts.length]}\n\n`;
  return joined;
}

/** The paragraphs, lists and headings of the first corpus. */
export function proseOfSize(size: number): string {
  const blocks = Object.values(corpora())[0].flatMap((text) =>
    parseTree(text)
      .children.filter(({ type }) => ["paragraph", "list", "heading"].includes(type))
      .map(({ position }) => text.slice(position!.start.offset, position!.end.offset)),
  );
  return joinedUpTo(
    size,
    blocks.filter((block) => !block.includes("```")),
  );
}

/** Those of the first corpus that have code. */
export const answersWithCode = (size: number): string =>
  joinedUpTo(
    size,
    Object.values(corpora())[0].filter((text) => text.includes("```")),
  );

/** The example's answers with code, a table and math, in the syntax that both renderers read. */
export const mixedAnswers = (): string =>
  ["cache.md", "fit.md"]
    .map((name) => read(`${EXAMPLES}/${name}`))
    .join("\n")
    .replace(/<think>[^]*?<\/think>/, "")
    .replace(/\\[[\]()]|(?<!\$)\$(?![${])/g, () => "$$");
