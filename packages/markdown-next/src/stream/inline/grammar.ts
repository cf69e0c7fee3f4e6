// The rules for the text at the end of a stream. Each deals with one construct that has begun and not
// ended: it shows that as if it were closed, or holds it back. Whatever has ended, or can no longer
// be markup, it leaves to the ordinary rules.

import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";
import { CJK } from "../../common/characters";
import type { Settings } from "../../context";
import { foldEmphasis } from "../../inline/emphasis";
import { grammarFor, type Row } from "../../inline/inlines";
import type { Grammar, InlineReader } from "../../inline/reader";
import { BARS } from "../../inline/ruby";
import type { Inline } from "../../tree/nodes";
import { HALF_COMMENT, HALF_REFERENCE, HALF_TAG } from "../half-html";
import { closeEmphasis } from "./emphasis";
import { frontierOf, holding } from "./holding";
import { halfDefinition, halfTarget, settleBrackets, unlinkLastAddress } from "./links";
import { openCodeSpan, openFormula, openLatexFormula } from "./spans";
import { halfHead, openTag } from "./tags";

const always = (): boolean => true;

const mayBeInHead = (reader: InlineReader): boolean =>
  frontierOf(reader).mayBeHead && !reader.landmarks;

const headOfTable = holding(/(?<=^|\n)\|.*/, mayBeInHead);
/** Prose has bars too, so a row that does not begin with one must be short. */
const bareHeadOfTable = holding(/(?<=(?:^|\n).{1,40} )\|(?: .{0,60})?/, mayBeInHead);

const halfRuby = holding(
  new RegExp(`(?:｜|\\|(?=${CJK.source}))[^\n《》|｜]{0,20}(?:《[^\n《》]*)?`, "u"),
  always,
);

function rowsFor({ dialect, html, ruby, math, tags }: Settings): Row[] {
  const { tagPrefix } = tags?.finder.syntax ?? DEFAULT_SYNTAX;
  return [
    [math === "latex", ["\\"], openLatexFormula],
    [true, ["\\"], holding(/\\/, always)],
    [tags !== undefined, [tagPrefix[0]], halfHead],
    [tags !== undefined, [tagPrefix], openTag],
    [math !== false, ["$"], openFormula],
    [true, ["&"], holding(HALF_REFERENCE)],
    [true, ["`"], openCodeSpan],
    [true, ["<"], holding(/<(?:[A-Za-z!/][^\s<>]*)?/)],
    [html !== false, ["<"], holding(HALF_COMMENT, always)],
    [html === "minimal", ["<"], holding(/<br\s+\/?/i, always)],
    [
      html === "safe" || html === true,
      ["<"],
      holding(new RegExp(`(?=..)${HALF_TAG.source}`), always),
    ],
    // After a word it is an exclamation.
    [true, ["!"], holding(/(?<![A-Za-z\d])!/)],
    [true, ["["], halfDefinition],
    [true, ["]"], halfTarget],
    [true, ["|"], headOfTable],
    [true, ["|"], bareHeadOfTable],
    [ruby !== false, BARS, halfRuby],
    [ruby === "implicit", ["《"], holding(/《[^\n《》]*/)],
    [true, ["*", "_"], holding(/[*_]+/)],
    [dialect.strikethrough, ["~"], holding(/~+/)],
  ];
}

function finish(reader: InlineReader): Inline[] {
  reader.addTextUpTo(reader.source.length);
  settleBrackets(reader);
  unlinkLastAddress(reader);
  return foldEmphasis(reader.items, 0, reader.room, reader, (folded, openers) =>
    closeEmphasis(reader, folded, openers),
  );
}

export const unfinishedGrammarFor = (settings: Settings): Grammar => ({
  ...grammarFor(settings, rowsFor),
  finish,
});
