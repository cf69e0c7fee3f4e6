// What a line is shows only as it goes on: `-` may be an item, a rule, an underline or a minus. These
// patterns decide nothing about it. They only say when it is too early to ask the parser.

import type { BlockParser } from "../core/block/parser";
import { LONGEST_HELD } from "../core/context";
import type { Feature, Settings } from "../core/extension";

const MARKERS = /^(?:[-+*_=#|:~`> \t]|\d{1,9}[.)](?!\S))*/;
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

  /** Whether more text could make another kind of block of a line. */
  isUndecided(line: string): boolean {
    const rest = line.replace(MARKERS, "");
    return (
      HALF_A_NUMBER.test(rest) || this.holders.some((holds) => holds(rest, line, this.settings))
    );
  }

  private isHeld(line: string): boolean {
    return line.length <= LONGEST_HELD && this.isUndecided(line);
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
