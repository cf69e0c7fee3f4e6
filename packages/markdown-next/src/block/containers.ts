import type { Block, ListItem } from "../tree";
import { CODE_INDENT, type Line } from "./line";

export type List = Extract<Block, { type: "list" }>;

/** An open quotation or list item, or the whole text. */
export class Container {
  /** The place on the stack of the innermost quotation that is or holds this one, or else 0. */
  quotationLevel = 0;
  /** Whether any block has begun in it. A definition counts, though it leaves no child. */
  hasContent = false;
  /** Its last block, if that is a list. `kind` is the bullet, or the character after the number. */
  lastList: { list: List; kind: string } | undefined = undefined;

  constructor(
    readonly children: Block[],
    readonly item?: OpenItem,
  ) {}
}

export interface OpenItem {
  node: ListItem;
  list: List;
  markerIndent: number;
  /** How far a line must be indented to belong to it. */
  contentIndent: number;
}

/** Takes off `>` and one space after it. */
export function skipQuotationMarker(line: Line): void {
  line.skipMarker(1);
  line.skipIndent(1);
}

/**
 * Takes the markers of `stack[from]` up to `stack[to - 1]` off a line. Gives the place of the first
 * container that the line is not in, or `to`.
 */
export function enterContainers(line: Line, stack: Container[], from: number, to: number): number {
  for (let level = from; level < to; level++) {
    const { item } = stack[level];
    if (item) {
      // An empty line is in every list item, and must not cost a step for each.
      if (line.offset === line.end && line.padding === 0 && stack[to - 1].quotationLevel < level)
        break;
      if (line.indent < item.contentIndent && !line.isBlank) return level;
      line.skipIndent(item.contentIndent);
    } else {
      if (line.indent >= CODE_INDENT || line.text[line.content] !== ">") return level;
      skipQuotationMarker(line);
    }
  }
  return to;
}
