import type { Excerpt } from "../excerpt";
import { Lines } from "./lines";
import { failBareCloser, type HiddenCloser } from "./open-spans";
import type { BlockParser, OpenLeaf } from "./parser";
import { excerptOfRuns, Kind } from "./tape";

/** Lines of text. They may yet turn out to be definitions, or the start of another block. */
export class Paragraph implements OpenLeaf {
  readonly isLazy = true;
  readonly isParagraph = true;
  lines: Lines;
  /** Where its last line starts. */
  lastStart: number;
  /** Where its last line ends, and the one before that, without their spaces. */
  end: number;
  private previousEnd: number;
  /** No span that a later line could end begins before this offset. */
  settledUpTo: number;
  /** The last closer among its lines that is taken to lie in a code span. */
  hiddenCloser: HiddenCloser | undefined = undefined;

  private constructor(
    readonly start: number,
    private readonly startsWithBracket: boolean,
    private readonly isFirstBlock: boolean,
  ) {
    this.lines = new Lines(start);
    this.lastStart = this.end = this.previousEnd = this.settledUpTo = start;
  }

  /** Starts one at the rest of a line. */
  static start(parser: BlockParser, line = parser.line): Paragraph {
    const isFirstBlock = !parser.container.hasContent;
    const paragraph = new Paragraph(line.origin, line.text[line.content] === "[", isFirstBlock);
    parser.beginBlock();
    paragraph.addLine({ line });
    return paragraph;
  }

  addLine({ line }: Pick<BlockParser, "line">): void {
    this.lastStart = line.origin;
    this.previousEnd = this.end;
    this.end = line.trimmedEnd;
    this.lines.add(this.lastStart, line.base + line.end + 1);
  }

  dropLastLine(): void {
    this.end = this.previousEnd;
  }

  copy(): Paragraph {
    const copy = new Paragraph(this.start, this.startsWithBracket, this.isFirstBlock);
    copy.lastStart = this.lastStart;
    copy.end = this.end;
    copy.previousEnd = this.previousEnd;
    copy.settledUpTo = this.settledUpTo;
    copy.hiddenCloser = this.hiddenCloser;
    copy.lines = this.lines.copy();
    return copy;
  }

  /** Adds its definitions to the tape. Gives where the text after them starts, if there is any. */
  takeDefinitions(parser: BlockParser): number | undefined {
    if (this.hiddenCloser)
      failBareCloser(parser, this.excerpt(parser, this.start), this.hiddenCloser);
    if (this.start === this.end) return undefined;
    if (!this.startsWithBracket) return this.start;
    const excerpt = this.excerpt(parser, this.start);
    const offset = parser.settings.takeDefinitions(excerpt, parser);
    return offset < excerpt.text.length ? excerpt.originOf(offset) : undefined;
  }

  close(parser: BlockParser): void {
    const start = this.takeDefinitions(parser);
    if (start === undefined) return;
    const hasCheckbox = start === this.start && this.readCheckbox(parser);
    parser.addLines(Kind.Paragraph, this.lines, start, this.end, Number(hasCheckbox));
  }

  excerpt({ source }: BlockParser, start: number, end = this.end): Excerpt {
    return excerptOfRuns(source, this.lines.runsWithin(start, end));
  }

  private readCheckbox({ stack, settings, source }: BlockParser): boolean {
    const item = stack[stack.length - 1];
    if (!this.startsWithBracket || !this.isFirstBlock || item.type !== "item") return false;
    const head = source.slice(this.start, Math.min(this.end, this.start + "[ ] ".length));
    const state = settings.checkbox?.stateOf(head) ?? 0;
    item.flags |= state;
    return state !== 0;
  }
}

export const openParagraph = ({ leaf }: BlockParser): Paragraph | undefined =>
  leaf?.isParagraph ? (leaf as Paragraph) : undefined;

/** The open paragraph, if the line is in all of its containers. */
export const paragraphAbove = (parser: BlockParser): Paragraph | undefined =>
  parser.isInAllContainers ? openParagraph(parser) : undefined;

/** Gives the rest of the parser's line to the open leaf, or else starts a paragraph with it. */
export function addText(parser: BlockParser): "leaf" {
  if (parser.leaf) parser.leaf.addLine(parser);
  else parser.leaf = Paragraph.start(parser);
  return "leaf";
}
