import { Opener } from "../../core/block/backtracking";
import { isSpace, type Line, trimmedEnd } from "../../core/block/line";
import { spansOf } from "../../core/block/open-spans";
import { openParagraph, type Paragraph } from "../../core/block/paragraph";
import { type BlockParser, type BlockRule, GrowingVerbatim } from "../../core/block/parser";
import { runAt, sticky } from "../../core/parsimmon";
import { literalDetail } from "../../core/records";
import { TagText } from "../tags/tag-text";
import { findFormulaEnd, type Obstacles } from "./closer";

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
  ) {
    super(line.origin);
    this.indent = line.indent;
    this.standsAlone = line.trimmedEnd === line.base + afterOpener;
    this.sort = `${closer} ${this.standsAlone}`;
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    if (line.isBlank && !this.standsAlone) return parser.giveUp(this.sort);
    line.skipIndent(this.indent);
    return this.takeFrom(parser, line.offset, line.padding);
  }

  takeFirstLine(parser: BlockParser, from: number): void {
    while (isSpace(parser.line.text[from])) from++;
    if (!this.standsAlone) this.takeFrom(parser, from, 0);
  }

  override cutOff(parser: BlockParser): void {
    parser.giveUp(this.sort);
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
  const openers = Object.values(container.textOpeners ?? {});
  if (openers.some((opener) => opener?.start === line.origin)) return true;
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
