import type { Line } from "../core/block/line";
import type { BlockRule } from "../core/block/parser";
import { Kind } from "../core/block/tape";
import { runAt, sticky } from "../core/parsimmon";

const rule = sticky(/(?:(?:\*[ \t]*){2}\*[* \t]*|(?:-[ \t]*){2}-[- \t]*|(?:_[ \t]*){2}_[_ \t]*)\n/);

export const isThematicBreak = (line: Line): boolean =>
  runAt(rule, line.text, line.content) !== undefined;

export const startThematicBreak: BlockRule = (parser) => {
  if (!isThematicBreak(parser.line)) return undefined;
  parser.beginBlock();
  parser.addRecord(Kind.ThematicBreak, parser.line.origin, parser.line.trimmedEnd);
  return "leaf";
};
