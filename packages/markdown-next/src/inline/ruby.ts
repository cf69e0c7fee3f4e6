// `｜base《reading》`. The bar waits as a bracket does, so that the base can hold other markup.

import { runAt, sticky } from "../parsimmon";
import { unescape } from "../common/unescape";
import { characterBefore } from "../common/characters";
import type { Opener, InlineReader, Rule } from "./reader";

export const BARS = ["｜", "|"];

const KANJI = /[\p{sc=Han}仝々〆〇ヶ\u{10000}-\u{10FFFF}]/u;

/** The scripts of which a run is a base without a bar. */
const SCRIPTS = [
  KANJI,
  /[０-９Ａ-Ｚａ-ｚ]/,
  /\p{sc=Hiragana}/u,
  /\p{sc=Katakana}/u,
  /\p{sc=Latin}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Cyrillic}/u,
];

/** Accents, variation selectors, and marks of voicing and length go with the letter before them. */
const MODIFIER = /[\p{M}ーｰﾞﾟ]/u;

const reading = sticky(/《[^《》\n]+》/).map((written) => unescape(written.slice(1, -1)));

// What ruby looks like in Chinese and Korean. A base may have emphasis around its letters.
const HAN_BASE = /^[*_~]*\p{sc=Han}[\p{sc=Han}\p{VS}*_~]*$/u;
const PHONETIC_READING =
  /^(?:[\p{sc=Bopomofo}\p{sc=Hangul}\p{M}ˉˊˇˋ˙ \u3000]|(?=\p{Ll})\p{sc=Latin})+$/u;

const NOTE_OPENER = "※［＃";

/** Where Aozora Bunko's note for a missing character begins that ends at `end`, if one does. */
function startOfNote({ source, textStart }: InlineReader, end: number): number | undefined {
  if (source[end - 1] !== "］") return undefined;
  let at = end - 2;
  while (at > textStart && !"［］《\n".includes(source[at])) at--;
  return at > textStart && source.startsWith(NOTE_OPENER, at - 1) ? at - 1 : undefined;
}

/** Where the run of one script begins that ends at `end`. */
function startOfImplicitBase(reader: InlineReader, end: number): number {
  const { source, textStart } = reader;
  let script: RegExp | undefined;
  let start = end;
  for (let at = end; at > textStart;) {
    const note = startOfNote(reader, at);
    const character = characterBefore(source, at);
    at = note ?? at - character.length;
    if (MODIFIER.test(character)) continue;
    const own = note === undefined ? SCRIPTS.find((letters) => letters.test(character)) : KANJI;
    if (!own || own !== (script ??= own)) break;
    start = at;
  }
  return start;
}

function openerOfBase(reader: InlineReader, end: number): Opener | undefined {
  const { bar, source } = reader;
  reader.bar = undefined;
  // No rule need have seen a line ending.
  if (bar && !source.slice(bar.end, end).includes("\n")) return bar.end < end ? bar : undefined;
  if (reader.settings.ruby !== "implicit") return undefined;
  const start = startOfImplicitBase(reader, end);
  return start < end ? reader.open(start, start) : undefined;
}

function holdsDivider({ landmarks }: InlineReader, start: number, end: number): boolean {
  for (let at = start; landmarks && at < end; at++) if (landmarks.dividers?.has(at)) return true;
  return false;
}

/** Chinese puts the titles of books in `《》`, and uses the bar in headlines. */
const mayBeBookTitle = ({ settings, leaf }: InlineReader, base: string, reading: string): boolean =>
  settings.ruby === "auto" &&
  !leaf.hasKana &&
  !(HAN_BASE.test(base) && PHONETIC_READING.test(reading));

export const rubyBar: Rule = (reader, at) => (reader.bar = reader.open(at, at + 1)).end;

export const rubyReading: Rule = (reader, at) => {
  const match = runAt(reading, reader.source, at);
  if (!match || holdsDivider(reader, at, match.index)) return undefined;
  const opener = openerOfBase(reader, at);
  if (!opener || mayBeBookTitle(reader, reader.source.slice(opener.end, at), match.value)) {
    return undefined;
  }
  reader.leaf.reportTagsIn(reader.toLeaf(at), reader.toLeaf(match.index - 1));
  return reader.close(opener, at, match.index, (children) => ({
    type: "ruby",
    start: opener.start,
    end: match.index,
    contentStart: opener.end,
    contentEnd: at,
    children,
    reading: match.value,
  }));
};
