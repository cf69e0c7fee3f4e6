// `｜base《reading》`. The pipe waits as a bracket does, so that the base can hold other markup.

import type * as Mdast from "mdast";
import { unescape } from "../commonmark/escapes";
import { characterBefore } from "../core/characters";
import { defineVariants, type Feature } from "../core/extension";
import type { LeafText } from "../core/inline/leaf-text";
import type { InlineOpener, InlineParser, InlineRule } from "../core/inline/parser";
import { always, holding, isCutShort, unsettle } from "../core/inline/tail";
import type { Extension, Flags } from "../core/options";
import { writeElement, writeInlines } from "../core/output/inlines";
import type { NodeType } from "../core/output/output";
import { runAt, sticky } from "../core/parsimmon";
import { Precedence } from "../core/rule-table";
import { CJK } from "./cjk";
import { reportTagsIn } from "./tags/heads";

/**
 * The mdast node of a ruby annotation. `children` is the base text, and `reading` is the
 * pronunciation that is shown above the base text.
 */
export interface Ruby extends Mdast.Node {
  type: "ruby";
  reading: string;
  children: Mdast.PhrasingContent[];
}

declare module "mdast" {
  interface RootContentMap {
    ruby: Ruby;
  }
  interface PhrasingContentMap {
    ruby: Ruby;
  }
}

const PIPES = ["｜", "|"];

const KANJI = /[\p{sc=Han}仝々〆〇ヶ\u{10000}-\u{10FFFF}]/u;

/** The scripts of which a run is a base without a pipe. */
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

const bracketedReading = sticky(/《[^《》\n]+》/).map((source) => source.slice(1, -1));

// What ruby looks like in Chinese and Korean. A base may have emphasis around its letters.
const HAN_BASE = /^[*_~]*\p{sc=Han}[\p{sc=Han}\p{VS}*_~]*$/u;
const PHONETIC_READING =
  /^(?:[\p{sc=Bopomofo}\p{sc=Hangul}\p{M}ˉˊˇˋ˙ \u3000]|(?=\p{Ll})\p{sc=Latin})+$/u;

const NOTE_OPENER = "※［＃";

/** Where Aozora Bunko's note for a missing character begins that ends at `end`, if one does. */
function startOfNote({ source, textStart }: InlineParser, end: number): number | undefined {
  if (source[end - 1] !== "］") return undefined;
  let at = end - 2;
  while (at > textStart && !"［］《\n".includes(source[at])) at--;
  return at > textStart && source.startsWith(NOTE_OPENER, at - 1) ? at - 1 : undefined;
}

/** Where the run of one script begins that ends at `end`. */
function startOfImplicitBase(parser: InlineParser, end: number): number {
  const { source, textStart } = parser;
  let script: RegExp | undefined;
  let start = end;
  for (let at = end; at > textStart;) {
    const note = startOfNote(parser, at);
    const character = characterBefore(source, at);
    at = note ?? at - character.length;
    if (MODIFIER.test(character)) continue;
    const own = note === undefined ? SCRIPTS.find((letters) => letters.test(character)) : KANJI;
    if (!own || own !== (script ??= own)) break;
    start = at;
  }
  return start;
}

function openerOfBase(parser: InlineParser, end: number): InlineOpener | undefined {
  const { lineOpener: pipe, source } = parser;
  parser.lineOpener = undefined;
  // No rule need have seen a line ending.
  if (pipe && !source.slice(pipe.end, end).includes("\n")) return pipe.end < end ? pipe : undefined;
  if (parser.settings.flags.ruby !== "implicit") return undefined;
  const start = startOfImplicitBase(parser, end);
  return start < end ? parser.open(start, start) : undefined;
}

function holdsDivider({ offsets }: InlineParser, start: number, end: number): boolean {
  for (let at = start; offsets && at < end; at++) if (offsets.dividers?.has(at)) return true;
  return false;
}

const hasKana = ({ excerpt }: LeafText): boolean =>
  /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(excerpt.text);

/** Chinese puts the titles of books in `《》`, and uses the pipe in headlines. */
const mayBeBookTitle = ({ settings, leaf }: InlineParser, base: string, reading: string): boolean =>
  settings.flags.ruby === "auto" &&
  !leaf.memo("kana", hasKana) &&
  !(HAN_BASE.test(base) && PHONETIC_READING.test(reading));

const rubyPipe: InlineRule = (parser, at) => (parser.lineOpener = parser.open(at, at + 1)).end;

const rubyReading: InlineRule = (parser, at) => {
  const match = runAt(bracketedReading, parser.source, at);
  if (!match || holdsDivider(parser, at, match.index)) return undefined;
  const reading = unescape(match.value, parser.settings);
  const opener = openerOfBase(parser, at);
  if (!opener) return undefined;
  // Kana that come later would make ruby of it.
  if (mayBeBookTitle(parser, parser.source.slice(opener.end, at), reading))
    return void unsettle(parser);
  reportTagsIn(parser.leaf, parser.toLeaf(at), parser.toLeaf(match.index - 1));
  return parser.close(opener, at, match.index, (children) => ({
    type: "ruby",
    start: opener.start,
    end: match.index,
    contentStart: opener.end,
    contentEnd: at,
    children,
    reading,
  }));
};

const halfRuby = holding(
  new RegExp(`(?:｜|\\|(?=${CJK.source}))[^\n《》|｜]{0,20}(?:《[^\n《》]*)?`, "u"),
  always,
);

const halfReading = holding(
  /《[^\n《》]*/,
  (parser) => parser.settings.flags.ruby === "implicit" && isCutShort(parser),
);

const node: NodeType = {
  fields: ["reading", "children"],
  writeInline({ children, reading }: Ruby, output) {
    output.writer.open("ruby");
    writeInlines(children, output);
    writeElement("rt", undefined, [reading], output);
    output.writer.close("ruby");
  },
};

const syntax: Feature = {
  inlineRules: [
    [Precedence.AfterCommonMark, PIPES, rubyPipe],
    [Precedence.AfterCommonMark, ["《"], rubyReading],
  ],
  tailRules: [
    [Precedence.AfterCommonMark, PIPES, halfRuby],
    [Precedence.AfterCommonMark, ["《"], halfReading],
  ],
};

const variant = defineVariants("ruby", (mode) => ({ ...(mode && syntax), nodes: { ruby: node } }));

/**
 * Adds ruby annotations, which are written `｜base《reading》`.
 * @param mode A value of the option `ruby`. Default: `"auto"`.
 */
export const ruby = (mode: Flags["ruby"] = "auto"): Extension => variant(mode);
