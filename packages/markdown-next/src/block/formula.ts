import { findFormulaEnd, type Obstacles, opensFormula } from "../common/formulae";
import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import { Opener } from "./doubts";
import { isSpace, type Line, trimmedEnd } from "./line";
import { copyWithLines, Lines } from "./lines";
import { Paragraph } from "./paragraph";
import type { BlockReader, BlockStart, GrowingVerbatim } from "./reader";

const SIGNS = "$$";

/** Gives its closer. */
const opener = byFirstCharacter([
  ["$", sticky(/\$\$(?!\$)/).result(SIGNS)],
  ["\\", sticky(/\\\[/).result("\\]")],
]);

class Formula implements GrowingVerbatim {
  private readonly start: number;
  private readonly indent: number;
  readonly lines: Lines;
  /** Where the TeX ends so far. */
  private end: number;
  /** Only then may it hold blank lines. */
  private readonly standsAlone: boolean;
  readonly sort: string;

  constructor(
    line: Line,
    private readonly closer: string,
    afterOpener: number,
  ) {
    this.start = this.end = line.origin;
    this.indent = line.indent;
    this.lines = new Lines(this.start);
    this.standsAlone = line.trimmedEnd === line.base + afterOpener;
    this.sort = `${closer} ${this.standsAlone}`;
  }

  take(reader: BlockReader): boolean {
    const { line } = reader;
    if (line.isBlank && !this.standsAlone) return reader.giveUp(this.sort);
    line.skipIndent(this.indent);
    return this.takeFrom(reader, line.offset, line.padding);
  }

  takeFirstLine(reader: BlockReader, from: number): void {
    while (isSpace(reader.line.text[from])) from++;
    if (!this.standsAlone) this.takeFrom(reader, from, 0);
  }

  cutOff(reader: BlockReader): void {
    reader.giveUp(this.sort);
  }

  closeEarly(reader: BlockReader): void {
    this.add(reader, Math.max(this.end, this.start + this.closer.length));
  }

  copy(): Formula {
    return copyWithLines<Formula>(this);
  }

  private takeFrom(reader: BlockReader, from: number, padding: number): boolean {
    const { text, base, end, trimmedEnd: lineEnd } = reader.line;
    const { at, isCloser } = findFormulaEnd(text, from, end, this.closer, obstaclesOf(reader));
    if (at === end) {
      this.lines.add(base + from, base + end + 1, padding);
      this.end = base + end;
      return true;
    }
    if (!isCloser || base + at + this.closer.length < lineEnd) return reader.giveUp(this.sort);
    const texEnd = trimmedEnd(text, from, at);
    if (texEnd > from) this.lines.add(base + from, (this.end = base + texEnd), padding);
    this.add(reader, lineEnd);
    return true;
  }

  private add(reader: BlockReader, end: number): void {
    reader.endVerbatim();
    const tex = reader.tape.addText(this.lines, this.start, this.end);
    reader.addDetailed({ type: "math", text: tex }, this.start, end);
  }
}

const obstaclesOf = ({ settings: { tags }, line }: BlockReader): Obstacles => ({
  tags,
  isHeadAt: (at) => tags!.finder.hasHeadAt(line.text, at),
});

/** A formula that begins a line and ends one. */
export const startFormula: BlockStart = (reader) => {
  const { line, settings, doubts, leaf } = reader;
  const match = settings.math && runAt(opener, line.text, line.content);
  if (!match || (match.value !== SIGNS && settings.math !== "latex")) return undefined;
  if (!doubts.mayTry(Opener.Other, line.origin)) return undefined;
  if (match.value === SIGNS) {
    const { rawOpeners, blockOpeners } = reader.container;
    if (rawOpeners?.start === line.origin || blockOpeners?.start === line.origin) return undefined;
    if (!opensFormula(line.text.slice(line.content, line.end), settings.tags)) return undefined;
    if (leaf instanceof Paragraph && leaf.openSpans.endsFormula(reader, leaf, SIGNS))
      return undefined;
  }
  const formula = new Formula(line, match.value, match.index);
  if (doubts.isEndless(reader.scope, formula.sort, line.origin)) return undefined;
  reader.tryVerbatim(formula);
  formula.takeFirstLine(reader, match.index);
  return "leaf";
};
