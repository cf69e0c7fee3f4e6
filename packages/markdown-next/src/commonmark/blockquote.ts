import { Container, skipBlockquoteMarker } from "../core/block/containers";
import type { BlockRule } from "../core/block/parser";
import { Kind } from "../core/block/tape";

export const startBlockquote: BlockRule = (parser) => {
  if (!parser.mayNest()) return undefined;
  const start = parser.line.origin;
  parser.beginBlock();
  skipBlockquoteMarker(parser.line);
  const record = parser.openRecord(Kind.Blockquote, start);
  parser.openContainer(new Container("blockquote", record, start + 1));
  return "container";
};
