import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import type { Line } from "./line";
import type { BlockStart } from "./reader";
import { Kind } from "./tape";

const rule = byFirstCharacter([
  ["*", sticky(/(?:\*[ \t]*){2}\*[* \t]*\n/)],
  ["-", sticky(/(?:-[ \t]*){2}-[- \t]*\n/)],
  ["_", sticky(/(?:_[ \t]*){2}_[_ \t]*\n/)],
]);

export const isRule = (line: Line): boolean => runAt(rule, line.text, line.content) !== undefined;

export const startRule: BlockStart = (reader) => {
  if (!isRule(reader.line)) return undefined;
  reader.beginBlock();
  reader.addRecord(Kind.Rule, reader.line.origin, reader.line.trimmedEnd);
  return "leaf";
};
