import { runAt, sticky } from "../parsimmon";
import type { Excerpt } from "../source/excerpt";
import { readDefinitions } from "./definition";
import { Lines } from "./lines";
import type { BlockReader, OpenLeaf } from "./reader";
import { OpenSpans } from "./open-spans";
import { excerptOfRuns, Kind, Task } from "./tape";

/** Gives whether the box is ticked. */
const taskBox = sticky(/\[[ xX]\](?=[ \t\n])/).map((box) => box[1] !== " ");

/** Lines of text. They may yet turn out to be definitions, a heading or the head of a table. */
export class Paragraph implements OpenLeaf {
  readonly isLazy = true;
  lines: Lines;
  /** Where its last line starts. */
  lastStart: number;
  /** Where its last line ends, and the one before that, without their spaces. */
  end: number;
  private previousEnd: number;
  private spans: OpenSpans | undefined = undefined;

  private constructor(
    readonly start: number,
    private readonly startsWithBracket: boolean,
    private readonly isFirstBlock: boolean,
  ) {
    this.lines = new Lines(start);
    this.lastStart = this.end = this.previousEnd = start;
  }

  /** Starts one at the rest of a line. */
  static start(reader: BlockReader, line = reader.line): Paragraph {
    const isFirstBlock = !reader.container.hasContent;
    const paragraph = new Paragraph(line.origin, line.text[line.content] === "[", isFirstBlock);
    reader.beginBlock();
    paragraph.addLine({ line });
    return paragraph;
  }

  /** What is open in its inlines, which a line that looks like a block may be the end of. */
  get openSpans(): OpenSpans {
    return (this.spans ??= new OpenSpans(this.start));
  }

  addLine({ line }: Pick<BlockReader, "line">): void {
    this.lastStart = line.origin;
    this.previousEnd = this.end;
    this.end = line.trimmedEnd;
    this.lines.add(this.lastStart, line.base + line.end + 1);
  }

  dropLastLine(): void {
    this.end = this.previousEnd;
  }

  copy(): Paragraph {
    const copy = Object.assign(new Paragraph(0, false, false), this);
    copy.lines = this.lines.copy();
    copy.spans = this.spans?.copy();
    return copy;
  }

  /** Adds its definitions to the tape. Gives where the text after them starts, if there is any. */
  takeDefinitions(reader: BlockReader): number | undefined {
    this.spans?.settle(reader, this);
    if (this.start === this.end) return undefined;
    if (!this.startsWithBracket) return this.start;
    const excerpt = this.excerpt(reader, this.start);
    const offset = readDefinitions(excerpt, reader);
    return offset < excerpt.text.length ? excerpt.originOf(offset) : undefined;
  }

  close(reader: BlockReader): void {
    const start = this.takeDefinitions(reader);
    if (start === undefined) return;
    const isTask = start === this.start && this.readTaskBox(reader);
    reader.addLines(Kind.Paragraph, this.lines, start, this.end, Number(isTask));
  }

  excerpt({ source }: BlockReader, start: number, end = this.end): Excerpt {
    return excerptOfRuns(source, this.lines.runsWithin(start, end));
  }

  private readTaskBox({ stack, settings, source }: BlockReader): boolean {
    const item = stack[stack.length - 1];
    const mayBeTask = this.startsWithBracket && this.isFirstBlock && item.type === "item";
    if (!mayBeTask || !settings.dialect.taskLists) return false;
    const head = source.slice(this.start, Math.min(this.end, this.start + "[ ] ".length));
    const box = runAt(taskBox, head, 0);
    if (box) item.flags |= box.value ? Task.Done : Task.Open;
    return box !== undefined;
  }
}

/** The open paragraph, if the line is in all of its containers. */
export const paragraphAbove = (reader: BlockReader): Paragraph | undefined =>
  reader.leaf instanceof Paragraph && reader.isInAllContainers ? reader.leaf : undefined;
