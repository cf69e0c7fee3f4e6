import { replyAt, sticky } from "../parsimmon";
import type { Inline } from "../tree";
import type { Reader, Rule } from "./reader";

const SOFT_BREAK: Inline = { type: "softBreak" };
const HARD_BREAK: Inline = { type: "hardBreak" };

const toNextLine = sticky(/\\?\n[ \t]*/);

function addBreak(reader: Reader, node: Inline, start: number, at: number): number | undefined {
  const reply = replyAt(toNextLine, reader.source, at);
  if (!reply.status) return undefined;
  reader.bar = undefined;
  return reader.add(node, start, reply.index);
}

/** The spaces around a line ending are dropped. Two before it make the break hard. */
export const lineEnding: Rule = (reader, at) => {
  let start = at;
  while (start > reader.textStart && reader.source[start - 1] === " ") start--;
  return addBreak(reader, at - start >= 2 ? HARD_BREAK : SOFT_BREAK, start, at);
};

export const backslashBreak: Rule = (reader, at) => addBreak(reader, HARD_BREAK, at, at);
