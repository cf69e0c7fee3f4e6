import { captured, runAt, type Match } from "../parsimmon";
import { Container, type OpenList } from "./containers";
import { CODE_INDENT, trimmedEnd, type Line } from "./line";
import { paragraphAbove } from "./paragraph";
import type { BlockReader, BlockStart } from "./reader";
import { isRule } from "./rule";
import { Kind, Spacing } from "./tape";

interface Marker {
  number: number | undefined;
  /** The bullet, or the character after the number. Items of one list have the same. */
  kind: string;
}

export const LIST_MARKER_STARTS = "-+*0123456789";

const NESTING_INDENT = 2;

const marker = captured<Marker>(/(?:[-+*]|(\d{1,9})[.)])(?=[ \t\n])/, ({ 0: all, 1: digits }) => ({
  number: digits ? Number(digits) : undefined,
  kind: all[all.length - 1],
}));

const canInterrupt = ({ value, index }: Match<Marker>, { text, end }: Line): boolean =>
  (value.number ?? 1) === 1 && trimmedEnd(text, index, end) > index;

/** The list that an item with this marker belongs to: the one before it, or a new one. */
function listFor(reader: BlockReader, { number, kind }: Marker, start: number): OpenList {
  reader.closeBlocks();
  const { container, followsBlankLine } = reader;
  const { lastList } = container;
  if (lastList?.kind === kind && !(followsBlankLine && reader.settings.dialect.blankLineEndsList)) {
    return followsBlankLine
      ? { record: lastList.record, kind, spacing: Spacing.Spread | Spacing.Loose }
      : lastList;
  }
  reader.beginBlock();
  return { record: reader.openRecord(Kind.List, start, number ?? -1), kind, spacing: 0 };
}

export const startListItem: BlockStart = (reader) => {
  const { line } = reader;
  const match = runAt(marker, line.text, line.content);
  if (!match || (paragraphAbove(reader) && !canInterrupt(match, line))) return undefined;
  if (!reader.mayNest()) return undefined;

  const { indent: markerIndent, origin: start } = line;
  const width = match.index - line.content;
  line.skipMarker(width);
  // Past the first space, a wide gap is the indentation of code.
  const gap = line.isBlank || line.indent > CODE_INDENT ? 1 : line.indent;
  line.skipIndent(gap);

  const list = listFor(reader, match.value, start);
  const record = reader.openRecord(Kind.Item, start);
  const item = new Container("item", record, start + width, markerIndent + width + gap);
  item.list = list;
  item.markerIndent = markerIndent;
  reader.openContainer(item);
  return "container";
};

/**
 * Whether the line starts a list two spaces inside the item that it has failed to enter. That is
 * then the item's indentation, so that the lists further in can count from it.
 */
export function nestsByTwoSpaces({ settings, stack, entered, line }: BlockReader): boolean {
  const item = stack[entered];
  if (item.type !== "item" || !settings.dialect.twoSpaceNesting) return false;
  if (line.indent < item.markerIndent + NESTING_INDENT) return false;
  const match = runAt(marker, line.text, line.content);
  if (!match || !canInterrupt(match, line) || isRule(line)) return false;
  item.indent = line.indent;
  return true;
}
