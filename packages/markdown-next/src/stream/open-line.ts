// What a line is shows only as it goes on: `-` may be an item, a rule, an underline or a minus. These
// patterns decide nothing about it. They only say when it is too early to ask the parser.

import type { BlockParser } from "../core/block/parser";
import { matchesAt } from "../core/characters";
import { LONGEST_HELD } from "../core/context";
import type { Feature, Settings } from "../core/extension";

const MARKERS = /(?:[-+*_=#|:~`> \t]|\d{1,9}[.)](?!\S))*/y;
const HALF_A_NUMBER = /^\d{0,9}$/;

/** Half a character, or half an escape. */
const HALF_A_PAIR = /[\ud800-\udbff\\]$/;

/** The line that has not arrived whole. */
export class OpenLine {
  private readonly holders: NonNullable<Feature["holdsLine"]>[];
  private readonly cutters: NonNullable<Feature["cutLine"]>[];

  constructor(
    private readonly parser: BlockParser,
    private readonly settings: Settings,
  ) {
    this.holders = settings.features.flatMap((each) => each.holdsLine ?? []);
    this.cutters = settings.features.flatMap((each) => each.cutLine ?? []);
  }

  /** How much of it may be read. */
  measure(): number {
    const line = this.parser.source.openLine;
    const isHeld = this.isHeld(line);
    const length = this.lengthWithoutHalves(line, isHeld);
    // What is left may look like a whole closer or marker.
    return !isHeld && length < line.length && this.isHeld(line.slice(0, length)) ? 0 : length;
  }

  /** Whether more text could make another kind of block of a line that is short enough to wait. */
  isHeld(line: string): boolean {
    if (line.length > LONGEST_HELD) return false;
    matchesAt(MARKERS, line, 0);
    const rest = line.slice(MARKERS.lastIndex);
    return (
      HALF_A_NUMBER.test(rest) || this.holders.some((holds) => holds(rest, line, this.settings))
    );
  }

  private lengthWithoutHalves(line: string, isHeld: boolean): number {
    for (const cut of this.cutters) {
      const length = cut(line, isHeld, this.parser);
      if (length !== undefined) return length;
    }
    if (isHeld) return 0;
    return HALF_A_PAIR.test(line.slice(-1)) ? line.length - 1 : line.length;
  }
}
