import { Opener } from "../../core/block/backtracking";
import { type Line, skipSpaces, trimmedEnd } from "../../core/block/line";
import { spansOf } from "../../core/block/open-spans";
import { addText, openParagraph, type Paragraph } from "../../core/block/paragraph";
import { type BlockParser, type BlockRule, GrowingVerbatim } from "../../core/block/parser";
import { startOfHalfToken } from "../../core/characters";
import { Excerpt } from "../../core/excerpt";
import { runAt, sticky } from "../../core/parsimmon";
import { literalDetail } from "../../core/records";
import { isHalfHead, TagText } from "../tags/tag-text";
import { findFormulaEnd, type Obstacles } from "./closer";
import { endsTag } from "./inline";

const DOLLARS = "$$";

/** Gives its closer. */
const opener = sticky(/\$\$(?!\$)|\\\[/).map((source) => (source === DOLLARS ? DOLLARS : "\\]"));

class Formula extends GrowingVerbatim {
  private readonly indent: number;
  /** Only then may it hold blank lines. */
  private readonly standsAlone: boolean;
  readonly sort: string;

  constructor(
    line: Line,
    private readonly closer: string,
    afterOpener: number,
    /** Its opener ends a line of prose. It then has no blank line, and its closer stands alone. */
    private readonly followsText = false,
  ) {
    super(line.origin);
    this.indent = line.indent;
    this.standsAlone = line.trimmedEnd === line.base + afterOpener && !followsText;
    this.sort = `${closer} ${this.standsAlone} ${followsText}`;
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    if (line.isBlank && !this.standsAlone) return parser.giveUp(this.sort);
    line.skipIndent(this.indent);
    return this.takeFrom(parser, line.offset, line.padding);
  }

  takeFirstLine(parser: BlockParser, from: number): void {
    if (!this.standsAlone) this.takeFrom(parser, skipSpaces(parser.line.text, from), 0);
  }

  override cutOff(parser: BlockParser): void {
    parser.giveUp(this.sort);
  }

  /** An opener with no TeX is half a delimiter, or half the head of a tag. */
  override closeAtEnd(parser: BlockParser): void {
    const { source, settings } = parser;
    const written = source.slice(this.start, this.end);
    const isHalfName = settings.tags && isHalfHead(written, settings.tags);
    if (isHalfName || written.slice(this.closer.length).trim() === "") return this.cutOff(parser);
    const { end } = this;
    this.end = this.start + trimmedEnd(written, 0, startOfHalfToken(written, [this.closer]));
    this.closeEarly(parser, end);
  }

  private takeFrom(parser: BlockParser, from: number, padding: number): boolean {
    const { text, base, end, trimmedEnd: lineEnd } = parser.line;
    const { at, isCloser } = findFormulaEnd(text, from, end, this.closer, obstaclesOnLine(parser));
    if (at === end) {
      this.lines.add(base + from, base + end + 1, padding);
      this.end = base + end;
      return true;
    }
    if (!isCloser || base + at + this.closer.length < lineEnd) return parser.giveUp(this.sort);
    // A closer with no TeX before it opens a block of its own.
    if (this.followsText && (at > parser.line.content || this.end === this.start))
      return parser.giveUp();
    const texEnd = trimmedEnd(text, from, at);
    if (texEnd > from) this.lines.add(base + from, (this.end = base + texEnd), padding);
    this.closeEarly(parser, lineEnd);
    return true;
  }

  closeEarly(parser: BlockParser, end = Math.max(this.end, this.start + this.closer.length)): void {
    parser.endVerbatim();
    const tex = parser.tape.addText(this.lines, this.start, this.end);
    parser.addDetailed(literalDetail("math", tex), this.start, end);
  }
}

const obstaclesOnLine = ({ settings: { tags }, line }: BlockParser): Obstacles => ({
  tags,
  isHeadAt: (at) => tags!.finder.hasHeadAt(line.text, at),
});

/** Whether the line's `$$` ends a formula of the paragraph. Each search starts where the last one ended. */
function endsFormula(parser: BlockParser, paragraph: Paragraph): boolean {
  const { origin, base, end } = parser.line;
  if (paragraph.settledUpTo >= origin) return false;
  const excerpt = paragraph.excerpt(parser, paragraph.settledUpTo, origin);
  paragraph.settledUpTo = origin;
  if (!excerpt.text.includes(DOLLARS)) return false;
  excerpt.add(origin, base + end);
  const closerEnd = origin + DOLLARS.length;
  const { nodes } = spansOf(excerpt, parser);
  if (!nodes.some(({ node, end }) => node.type === "inlineMath" && end === closerEnd)) return false;
  paragraph.settledUpTo = closerEnd;
  return true;
}

/** Whether the line's `$$` is part of a tag, known or not, or ends a formula. */
function isTaken(parser: BlockParser): boolean {
  const { line, container, settings } = parser;
  const openers = container.textOpeners && Object.values(container.textOpeners);
  if (openers?.some((opener) => opener?.start === line.origin)) return true;
  const { tags } = settings;
  if (tags && new TagText(line.text.slice(line.content, line.end), tags).headAt(0)) return true;
  const paragraph = openParagraph(parser);
  return paragraph !== undefined && endsFormula(parser, paragraph);
}

/** A formula that begins a line and ends one. */
export const startFormula: BlockRule = (parser) => {
  const { line, backtracking } = parser;
  const match = runAt(opener, line.text, line.content);
  if (!match || !backtracking.mayTry(Opener.Other, line.origin)) return undefined;
  if (match.value === DOLLARS && isTaken(parser)) return undefined;
  const formula = new Formula(line, match.value, match.index);
  if (backtracking.isEndless(parser.scope, formula.sort, line.origin)) return undefined;
  parser.tryVerbatim(formula);
  formula.takeFirstLine(parser, match.index);
  return "leaf";
};

/** Whether the opener at the end of the line is part of a span, such as a formula that it closes. */
function endsSpan(parser: BlockParser, start: number, end: number): boolean {
  const { line, source } = parser;
  const paragraph = openParagraph(parser);
  const from = paragraph?.settledUpTo ?? line.origin;
  const excerpt =
    paragraph && from < line.origin
      ? paragraph.excerpt(parser, from, line.origin)
      : new Excerpt(source, line.origin);
  excerpt.add(line.origin, end);
  const isTaken =
    excerpt.text.indexOf(source.slice(start, end)) < excerpt.text.length - (end - start) &&
    spansOf(excerpt, parser).nodes.some((span) => span.end === end);
  if (paragraph) paragraph.settledUpTo = isTaken ? end : start;
  return isTaken;
}

/** A formula whose opener ends a line of prose. */
export const startFormulaAfterText: BlockRule = (parser) => {
  const { line, settings, backtracking, leaf } = parser;
  const { text, base, content } = line;
  const end = trimmedEnd(text, content, line.end);
  const last = text[end - 1];
  if (last !== "$" && (last !== "[" || settings.flags.math !== "latex")) return undefined;
  const at = end - DOLLARS.length;
  const match = at > content && !"$\\".includes(text[at - 1]) && runAt(opener, text, at);
  // More of a stream's line may make the head of a tag of it.
  if (!match || parser.isOnOpenLine || (leaf && !leaf.isLazy)) return undefined;
  if (!backtracking.mayTry(Opener.AfterText, line.origin)) return undefined;
  if (last === "$" && endsTag({ source: text, textStart: content, settings }, end))
    return undefined;
  if (last === "$" && endsSpan(parser, base + at, base + end)) return undefined;

  const opening = line.copy();
  opening.skipMarker(at - content);
  const formula = new Formula(opening, match.value, end, true);
  if (backtracking.isEndless(parser.scope, formula.sort, line.origin)) return undefined;
  // The prose has ended any gap, so none stands before the formula.
  const checkpoint = parser.checkpoint();
  parser.line = line.copy();
  parser.line.cutAt(at);
  addText(parser);
  parser.line = line;
  parser.attempt = { opener: Opener.AfterText, checkpoint: { ...checkpoint, blankLevel: -1 } };
  parser.verbatim = formula;
  return "leaf";
};
