import P from "parsimmon";
import { byFirstCharacter, runAt, sticky, type Match } from "../parsimmon";
import type { ListItem } from "../tree";
import { Container, type List } from "./containers";
import { CODE_INDENT, trimmedEnd, type Line } from "./line";
import { paragraphAbove } from "./paragraph";
import type { BlockStart, Reader } from "./reader";
import { isRule } from "./rule";

interface Marker {
  number: number | undefined;
  /** The bullet, or the character after the number. Items of one list have the same. */
  kind: string;
}

const BULLETS = "-+*";
const DIGITS = "0123456789";
export const LIST_MARKER_STARTS = BULLETS + DIGITS;

const NESTING_INDENT = 2;

const bullet = sticky(/[-+*](?=[ \t\n])/).map((kind) => ({ number: undefined, kind }));
const numeral = P.seq(sticky(/\d{1,9}/), sticky(/[.)](?=[ \t\n])/)).map(([digits, kind]) => ({
  number: Number(digits),
  kind,
}));
const marker = byFirstCharacter<Marker>([
  [BULLETS, bullet],
  [DIGITS, numeral],
]);

const canInterrupt = ({ value, index }: Match<Marker>, { text, end }: Line): boolean =>
  (value.number ?? 1) === 1 && trimmedEnd(text, index, end) > index;

/** The list that an item with this marker belongs to: the one before it, or a new one. */
function listFor(reader: Reader, { number, kind }: Marker): List {
  reader.closeBlocks();
  const { container, followsBlankLine } = reader;
  const { lastList } = container;
  if (lastList?.kind === kind && !(followsBlankLine && reader.settings.dialect.blankLineEndsList)) {
    if (followsBlankLine) lastList.list.tight = false;
    return lastList.list;
  }
  const list: List = { type: "list", start: number, tight: true, items: [] };
  reader.addBlock(list);
  container.lastList = { list, kind };
  return list;
}

export const startListItem: BlockStart = (reader) => {
  const { line } = reader;
  const match = reader.canNest && runAt(marker, line.text, line.content);
  if (!match || (paragraphAbove(reader) && !canInterrupt(match, line))) return undefined;

  const markerIndent = line.indent;
  const width = match.index - line.content;
  line.skipMarker(width);
  // Past the first space, a wide gap is the indentation of code.
  const gap = line.isBlank || line.indent > CODE_INDENT ? 1 : line.indent;
  line.skipIndent(gap);

  const node: ListItem = { checked: undefined, children: [] };
  const list = listFor(reader, match.value);
  list.items.push(node);
  const contentIndent = markerIndent + width + gap;
  reader.openContainer(new Container(node.children, { node, list, markerIndent, contentIndent }));
  return "container";
};

/**
 * Whether the line starts a list two spaces inside the item that it has failed to enter. That is
 * then the item's indentation, so that the lists further in can count from it.
 */
export function nestsByTwoSpaces({ settings, stack, entered, line }: Reader): boolean {
  const { item } = stack[entered];
  if (!item || !settings.dialect.twoSpaceNesting) return false;
  if (line.indent < item.markerIndent + NESTING_INDENT) return false;
  const match = runAt(marker, line.text, line.content);
  if (!match || !canInterrupt(match, line) || isRule(line)) return false;
  item.contentIndent = line.indent;
  return true;
}
