import { Container, type OpenList } from "../core/block/containers";
import { type Line, trimmedEnd } from "../core/block/line";
import { paragraphAbove } from "../core/block/paragraph";
import type { BlockParser, BlockRule } from "../core/block/parser";
import { Kind, Spacing } from "../core/block/tape";
import { captured, type Match, runAt } from "../core/parsimmon";
import { isThematicBreak } from "./thematic-break";

interface ListMarker {
  number: number | undefined;
  /** The bullet, or the character after the number. Items of one list have the same. */
  kind: string;
}

const NESTING_INDENT = 2;

const marker = captured<ListMarker>(
  /(?:[-+*]|(\d{1,9})[.)])(?=[ \t\n])/,
  ({ 0: all, 1: digits }) => ({
    number: digits ? Number(digits) : undefined,
    kind: all[all.length - 1],
  }),
);

const canInterrupt = ({ value, index }: Match<ListMarker>, { text, end }: Line): boolean =>
  (value.number ?? 1) === 1 && trimmedEnd(text, index, end) > index;

/** The list that an item with this marker belongs to: the one before it, or a new one. */
function listFor(parser: BlockParser, { number, kind }: ListMarker, start: number): OpenList {
  parser.closeBlocks();
  const { container, followsBlankLine } = parser;
  const { lastList } = container;
  if (lastList?.kind === kind && !(followsBlankLine && parser.settings.dialect.blankLineEndsList)) {
    return followsBlankLine
      ? { record: lastList.record, kind, spacing: Spacing.Spread | Spacing.Loose }
      : lastList;
  }
  parser.beginBlock();
  return { record: parser.openRecord(Kind.List, start, number ?? -1), kind, spacing: 0 };
}

export const startListItem: BlockRule = (parser) => {
  const { line } = parser;
  const match = runAt(marker, line.text, line.content);
  if (!match || (paragraphAbove(parser) && !canInterrupt(match, line))) return undefined;
  if (!parser.mayNest()) return undefined;

  const { indent: markerIndent, origin: start } = line;
  const width = match.index - line.content;
  line.skipMarker(width);
  // Past the first space, a wide gap is the indentation of code.
  const gap = line.isBlank || line.indent > line.codeIndent ? 1 : line.indent;
  line.skipIndent(gap);

  const list = listFor(parser, match.value, start);
  const record = parser.openRecord(Kind.Item, start);
  const item = new Container("item", record, start + width, markerIndent + width + gap);
  item.list = list;
  item.markerIndent = markerIndent;
  parser.openContainer(item);
  return "container";
};

/**
 * Whether the line starts a list two spaces inside the item that it has failed to enter. That is
 * then the item's indentation, so that the lists further in can count from it.
 */
export function nestsByTwoSpaces({ stack, entered, line }: BlockParser): boolean {
  const item = stack[entered];
  if (item.type !== "item" || line.indent < item.markerIndent + NESTING_INDENT) return false;
  const match = runAt(marker, line.text, line.content);
  if (!match || !canInterrupt(match, line) || isThematicBreak(line)) return false;
  item.indent = line.indent;
  return true;
}
