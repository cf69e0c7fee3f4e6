// Prices, units and shell variables have single dollar signs too. These rules tell them from formulae.

import { matchesAt } from "../../core/characters";
import { CJK_PUNCTUATION } from "../cjk";

/** One space may follow it, for a padded formula. */
const OPENER = new RegExp(`\\$(?: (?!\\s)|(?![\\s),]|/\\p{L}|${CJK_PUNCTUATION.source}))`, "uy");

const CLOSER_BEFORE_NO_WORD = /\$(?!\d)(?=(?:s|st|nd|rd|th)?(?![A-Za-z]))/y;

/** A command, a superscript, or a subscript on a lone letter. Prose and code have few of them. */
const HINT_OF_TEX = /\\[A-Za-z{}]|\^|(?<![A-Za-z])[A-Za-z]_/;

const TWO_WORDS = /\p{L}{2},?\s+\p{L}{2}/u;

export const mayOpenSingle = (source: string, at: number): boolean =>
  source[at + 1] === "\\" || matchesAt(OPENER, source, at);

/** Whether the text between two single dollar signs is a formula. */
export function isSingleFormula(source: string, start: number, closer: number): boolean {
  let tex = source.slice(start + 1, closer);
  if (tex[0] === " ") {
    if (!tex.endsWith(" ") || tex.includes("\n") || !HINT_OF_TEX.test(tex)) return false;
    tex = tex.slice(1, -1);
  }
  const [first, last, next] = [tex[0], tex[tex.length - 1], source[closer + 1]];
  if (!(last > " " && last <= "~") && /\s/.test(last)) return false;
  const beginsAsTex = first === "\\" || first === "_" || first === "^";
  if (!beginsAsTex && !matchesAt(CLOSER_BEFORE_NO_WORD, source, closer)) return false;
  // As in `$(a)/$(b)` and `$DIR/$(date)`.
  if ((next === "(" || next === "{") && (next === first || "/=:".includes(last))) return false;
  return !(first >= "0" && first <= "9" && !/[\\^_=]/.test(tex) && TWO_WORDS.test(tex));
}

/** As in `$5`, `$HOME` and `${name}`. */
const PRICE_OR_VARIABLE = /^(?: ?\d|[A-Z_]{3}|\{\w{3})/;
const PROSE = /\p{L}{2}\S?\s+\p{L}|\s\p{L}{3}|^ \p{L}{2}|\p{Lo}|\n/u;
const LONGEST_UNDECIDED = 40;

/** What a stream takes the text after a single dollar sign for, while no closer has come. */
export function guessAtSingle(text: string): "formula" | "text" | "undecided" {
  const hint = text.search(HINT_OF_TEX);
  if (hint >= 0) return TWO_WORDS.test(text.slice(0, hint)) ? "text" : "formula";
  const isText =
    text.length > LONGEST_UNDECIDED || PRICE_OR_VARIABLE.test(text) || PROSE.test(text);
  return isText ? "text" : "undecided";
}
