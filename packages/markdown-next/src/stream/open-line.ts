// What a line is shows only as it goes on: `-` may be an item, a rule, an underline or a minus. These
// patterns decide nothing about it. They only say when it is too early to ask the parser.

import type { BlockParser } from "../core/block/parser";
import { LONGEST_HELD } from "../core/context";
import type { Settings } from "../core/extension";

const MARKERS = /^(?:[-+*_=#|:~`> \t]|\d{1,9}[.)](?!\S))*/;
const HALF_A_NUMBER = /^\d{0,9}$/;

/** Half a character, or half an escape. */
const HALF_A_PAIR = /[\ud800-\udbff\\]$/;

/** Makes the function that tells how much may be read of the line that has not arrived whole. */
export function openLineMeasure(parser: BlockParser, settings: Settings): () => number {
  const holders = settings.features.flatMap((each) => each.holdsLine ?? []);
  const cutters = settings.features.flatMap((each) => each.cutLine ?? []);

  function isUndecided(line: string): boolean {
    if (line.length > LONGEST_HELD) return false;
    const rest = line.replace(MARKERS, "");
    return HALF_A_NUMBER.test(rest) || holders.some((holds) => holds(rest, line, settings));
  }

  function lengthWithoutHalves(line: string, isHeld: boolean): number {
    for (const cut of cutters) {
      const length = cut(line, isHeld, parser);
      if (length !== undefined) return length;
    }
    if (isHeld) return 0;
    return HALF_A_PAIR.test(line.slice(-1)) ? line.length - 1 : line.length;
  }

  return () => {
    const line = parser.source.openLine;
    const isHeld = isUndecided(line);
    const length = lengthWithoutHalves(line, isHeld);
    // What is left may look like a whole closer or marker.
    return !isHeld && length < line.length && isUndecided(line.slice(0, length)) ? 0 : length;
  };
}
