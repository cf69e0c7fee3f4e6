import { runAt, sticky } from "../parsimmon";
import type { Block } from "../tree";
import type { Container } from "./containers";
import { readDefinitions } from "./definition";
import { Excerpt, type Source } from "./excerpt";
import { trimmedEnd } from "./line";
import type { OpenLeaf, Reader } from "./reader";

/** Gives whether the box is ticked. */
const taskBox = sticky(/\[[ xX]\][ \t\n]+/).map((box) => box[1] !== " ");

/** Lines of text. They may yet turn out to be definitions, a heading or the head of a table. */
export class Paragraph implements OpenLeaf {
  /** The last line is kept apart, since a table may take it. */
  lastStart: number;
  lastEnd: number;
  private readonly lines: Excerpt;
  private readonly container: Container;
  private readonly depth: number;
  private readonly isFirstBlock: boolean;

  constructor(private readonly reader: Reader) {
    this.container = reader.container;
    this.depth = reader.depth;
    this.isFirstBlock = !this.container.hasContent;
    reader.beginBlock();
    this.lastStart = reader.line.content;
    this.lastEnd = reader.line.end;
    this.lines = new Excerpt(reader.source, this.lastStart);
  }

  addLine(): void {
    this.lines.add(this.lastStart, this.lastEnd + 1);
    this.lastStart = this.reader.line.content;
    this.lastEnd = this.reader.line.end;
  }

  dropLastLine(): void {
    this.lastEnd = this.lastStart;
  }

  /** Ends the paragraph and records its definitions. Gives the text after them, if there is any. */
  takeText(): Source | undefined {
    const { lines, reader } = this;
    lines.add(this.lastStart, this.lastEnd);
    const { text } = lines;
    const start = readDefinitions(text, reader.document.context);
    const end = trimmedEnd(text, start, text.length);
    if (start === end) return undefined;
    return end - start === text.length ? lines : new Excerpt(lines, start, end);
  }

  close(): void {
    const content = this.takeText();
    if (!content) return;
    const paragraph: Block = { type: "paragraph", children: [] };
    this.container.children.push(paragraph);
    this.reader.readInlinesLater(this.withoutTaskBox(content), this.depth, (inlines) => {
      paragraph.children = inlines;
    });
  }

  private withoutTaskBox(content: Source): Source {
    const { item } = this.container;
    if (!item || !this.isFirstBlock || !this.reader.settings.dialect.taskLists) return content;
    const box = runAt(taskBox, content.text, 0);
    if (!box) return content;
    item.node.checked = box.value;
    return new Excerpt(content, box.index, content.text.length);
  }
}

/** The open paragraph, if the line is in all of its containers. */
export const paragraphAbove = (reader: Reader): Paragraph | undefined =>
  reader.leaf instanceof Paragraph && reader.isInAllContainers ? reader.leaf : undefined;
