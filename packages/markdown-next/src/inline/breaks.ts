import { replyAt, sticky } from "../parsimmon";
import type { Rule } from "./reader";

const SPACE = 0x20;

const toNextLine = sticky(/\\?\n[ \t]*/);

/** The spaces around a line ending are dropped. Two before it make the break hard. */
export const lineEnding: Rule = (reader, at) => {
  const { source, textStart } = reader;
  let start = at;
  while (start > textStart && source.charCodeAt(start - 1) === SPACE) start--;
  let isSoft = at - start < 2;
  if (reader.settings.dialect.followsRemark && start > textStart && source[start - 1] === "\t") {
    while (start > textStart && " \t".includes(source[start - 1])) start--;
    isSoft = true;
  }
  const isIndented = source[at + 1] === " " || source[at + 1] === "\t";
  const end = isIndented ? replyAt(toNextLine, source, at).index : at + 1;
  reader.bar = undefined;
  if (!isSoft || reader.leaf.breaks) return reader.addNode({ type: "break", start, end, isSoft });
  return end - start === 1 ? end : reader.add("\n", start, end);
};

export const backslashBreak: Rule = (reader, start) => {
  if (reader.source[start + 1] !== "\n") return undefined;
  const reply = replyAt(toNextLine, reader.source, start);
  reader.bar = undefined;
  return reader.addNode({ type: "break", start, end: reply.index, isSoft: false });
};
