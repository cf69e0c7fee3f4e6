// What a line is shows only as it goes on: `-` may be an item, a rule, an underline or a minus. These
// patterns decide nothing about it. They only say when it is too early to ask the reader.

import { Paragraph } from "../block/paragraph";
import type { BlockReader } from "../block/reader";
import { isHalfHead } from "../common/tag-text";
import { LONGEST_HELD, type Settings } from "../context";

const INDENT = /^[ \t>]*/;
const MARKERS = /^(?:[-+*_=#|:~`> \t]|\d{1,9}[.)](?!\S))*/;
/** A number, the box of a task or the marker of an alert. */
const MAY_BE_MARKER = /^(?:\d{0,9}|\[(?:[ x]|![a-z]*)?(?:\][ \t]*)?)$/i;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)([-|:> \t]*[-|])[: \t]*$/;

/** Half a character, or half an escape or `\]`. */
const HALF_A_PAIR = /[\ud800-\udbff\\]$/;
const HALF_A_FORMULA_END = /(?<!\$)\$$/;

function mayBeCloser(content: string, { tags }: Settings): boolean {
  if (!tags) return false;
  const { rawClose, blockClose, escapeChar } = tags.finder.syntax;
  const written = content.trimEnd();
  return [rawClose, blockClose, escapeChar + rawClose].some((token) => token.startsWith(written));
}

function isUndecided(line: string, settings: Settings): boolean {
  const rest = line.replace(MARKERS, "");
  if (MAY_BE_MARKER.test(rest) || mayBeCloser(line.replace(INDENT, ""), settings)) return true;
  return settings.tags !== undefined && isHalfHead(rest, settings.tags);
}

/** How much may be read of the line that has not arrived whole. */
export function shownLengthOf({ source, settings, leaf, verbatim }: BlockReader): number {
  const line = source.openLine;
  if (line.length <= LONGEST_HELD && isUndecided(line, settings)) {
    // Once a row of dashes has a bar, the table is shown.
    const mayBeTable = settings.dialect.tables && leaf instanceof Paragraph && !verbatim;
    return (mayBeTable && DELIMITER_ROW.exec(line)?.[1].length) || 0;
  }
  const mayBeInFormula = settings.math && (verbatim || line.includes("$$"));
  const tail = line.slice(-"$$".length);
  const endsInHalf = HALF_A_PAIR.test(tail) || (mayBeInFormula && HALF_A_FORMULA_END.test(tail));
  return endsInHalf ? line.length - 1 : line.length;
}
