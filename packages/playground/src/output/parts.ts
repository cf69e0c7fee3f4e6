// Ways to cut a long preview into parts that look the same one above the other.
import { extractText, type TextToken } from "@yume-dsl/rich-text";

const CHARACTERS_IN_PART = 1500;
const BLOCKS_IN_PART = 15;

/** Cuts after a line break, which adds no line at the end of a part. */
export function cutTokens(tokens: readonly TextToken[]): TextToken[][] {
  const parts: TextToken[][] = [[]];
  let room = CHARACTERS_IN_PART;
  function add(token: TextToken): void {
    parts.at(-1)!.push(token);
    room -= 1 + extractText([token]).length;
  }
  function cut(): void {
    parts.push([]);
    room = CHARACTERS_IN_PART;
  }

  for (const token of tokens) {
    if (token.type !== "text" || typeof token.value !== "string") {
      add(token);
      if (room <= 0 && (token.form === "block" || token.form === "raw")) cut();
      continue;
    }
    let rest = token.value;
    for (let end; (end = rest.indexOf("\n", room) + 1) > 0; rest = rest.slice(end)) {
      add({ ...token, value: rest.slice(0, end) });
      cut();
    }
    if (rest !== "") add(rest === token.value ? token : { ...token, value: rest });
  }
  return parts;
}

/** Cuts between top-level blocks. `nestingOf` is 1 for an item that opens a block, and -1 closes. */
export function cutBlocks<T>(items: readonly T[], nestingOf: (item: T) => number): T[][] {
  const parts: T[][] = [[]];
  let depth = 0;
  let blocks = 0;
  for (const item of items) {
    parts.at(-1)!.push(item);
    depth += nestingOf(item);
    if (depth === 0 && ++blocks % BLOCKS_IN_PART === 0) parts.push([]);
  }
  return parts;
}
