// `｜base《reading》`. The bar waits as a bracket does, so that the base can hold other markup.

import { runAt, sticky } from "../parsimmon";
import { unescape } from "../common/unescape";
import { characterBefore } from "./characters";
import type { Opener, Reader, Rule } from "./reader";

export const BARS = ["｜", "|"];

/** The scripts of which a run is a base without a bar. */
const SCRIPTS = [
  /[\p{sc=Han}仝々〆〇ヶ\u{10000}-\u{10FFFF}]/u,
  /\p{sc=Hiragana}/u,
  /\p{sc=Katakana}/u,
  /\p{sc=Latin}/u,
];

/** Accents, variation selectors, and marks of voicing and length go with the letter before them. */
const MODIFIER = /[\p{M}ーｰﾞﾟ]/u;

const reading = sticky(/《[^《》\n]+》/).map((written) => unescape(written.slice(1, -1)));

/** Where the run of one script begins that ends at `end`. */
function startOfImplicitBase({ source, textStart }: Reader, end: number): number {
  let script: RegExp | undefined;
  let start = end;
  for (let at = end; at > textStart;) {
    const character = characterBefore(source, at);
    at -= character.length;
    if (MODIFIER.test(character)) continue;
    const own = SCRIPTS.find((letters) => letters.test(character));
    if (!own || own !== (script ??= own)) break;
    start = at;
  }
  return start;
}

function openerOfBase(reader: Reader, end: number): Opener | undefined {
  const { bar, source } = reader;
  reader.bar = undefined;
  // A code span, tag or link may hold a line ending that no rule has seen.
  if (bar && !source.slice(bar.end, end).includes("\n")) return bar.end < end ? bar : undefined;
  if (reader.context.settings.ruby !== "implicit") return undefined;
  const start = startOfImplicitBase(reader, end);
  return start < end ? reader.open(start, start) : undefined;
}

function holdsDivider({ landmarks }: Reader, start: number, end: number): boolean {
  for (let at = start; landmarks && at < end; at++) if (landmarks.dividers.has(at)) return true;
  return false;
}

export const rubyBar: Rule = (reader, at) => (reader.bar = reader.open(at, at + 1)).end;

export const rubyReading: Rule = (reader, at) => {
  const match = runAt(reading, reader.source, at);
  if (!match || holdsDivider(reader, at, match.index)) return undefined;
  const opener = openerOfBase(reader, at);
  return (
    opener &&
    reader.close(opener, at, match.index, (children) => ({
      type: "ruby",
      children,
      reading: match.value,
    }))
  );
};
