// What a line is shows only as it goes on: `-` may be an item, a rule, an underline or a minus. These
// patterns decide nothing about it. They only say when it is too early to ask the parser.

import type { BlockParser } from "../core/block/parser";
import { LONGEST_HELD } from "../core/context";
import type { Settings } from "../core/extension";

const MARKERS = /^(?:[-+*_=#|:~`> \t]|\d{1,9}[.)](?!\S))*/;
const HALF_A_NUMBER = /^\d{0,9}$/;

/** Half a character, or half an escape. */
const HALF_A_PAIR = /[\ud800-\udbff\\]$/;

function isUndecided(text: string, settings: Settings): boolean {
  const line = { text, rest: text.replace(MARKERS, "") };
  return (
    HALF_A_NUMBER.test(line.rest) ||
    settings.features.some((each) => each.holdsLine?.(line, settings))
  );
}

/** How much may be read of the line that has not arrived whole. */
export function shownLengthOf(parser: BlockParser, settings: Settings): number {
  const line = parser.source.openLine;
  const isHeld = line.length <= LONGEST_HELD && isUndecided(line, settings);
  for (const feature of settings.features) {
    const length = feature.cutLine?.(line, isHeld, parser);
    if (length !== undefined) return length;
  }
  if (isHeld) return 0;
  return HALF_A_PAIR.test(line.slice(-1)) ? line.length - 1 : line.length;
}
