import type { InlineRule } from "../core/inline/parser";
import { replyAt, sticky } from "../core/parsimmon";

const SPACE = 0x20;

const toNextLine = sticky(/\\?\n[ \t]*/);

/** The spaces around a line ending are dropped. Two before it make the break hard. */
export const lineEnding: InlineRule = (parser, at) => {
  const { source, textStart } = parser;
  let start = at;
  while (start > textStart && source.charCodeAt(start - 1) === SPACE) start--;
  let isSoft = at - start < 2;
  if (parser.settings.dialect.followsRemark && start > textStart && source[start - 1] === "\t") {
    while (start > textStart && " \t".includes(source[start - 1])) start--;
    isSoft = true;
  }
  const isIndented = source[at + 1] === " " || source[at + 1] === "\t";
  const end = isIndented ? replyAt(toNextLine, source, at).index : at + 1;
  parser.lineOpener = undefined;
  if (!isSoft || parser.leaf.breaks) return parser.addNode({ type: "break", start, end, isSoft });
  return end - start === 1 ? end : parser.add("\n", start, end);
};

export const backslashBreak: InlineRule = (parser, start) => {
  if (parser.source[start + 1] !== "\n") return undefined;
  const reply = replyAt(toNextLine, parser.source, start);
  parser.lineOpener = undefined;
  return parser.addNode({ type: "break", start, end: reply.index, isSoft: false });
};
