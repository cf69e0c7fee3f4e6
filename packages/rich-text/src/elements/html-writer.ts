import { type Attributes, dropsFirstLineFeed, type Writer } from "./writer";

/** The choices that HTML leaves open, which specifications and earlier releases have fixed. */
export interface HtmlSpelling {
  text(text: string): string;
  /** With the space before it. */
  attribute(name: string, value: string | true): string;
  /** What ends the tag of a void element. */
  endOfVoid(name: string): string;
}

/** Until a string is joined, the engine keeps a node for each piece, larger than most pieces. */
const PIECES_IN_CHUNK = 16_384;

const LINE_FEED = 0x0a;

/** Writes HTML. Every string of it that we make comes from here. */
export class HtmlWriter implements Writer {
  private joined = "";
  private pieces = "";
  private count = 0;
  // To ask the output for its last character would join it each time.
  private atLineStart = true;
  /** The element whose start tag was the last thing written. */
  private justOpened = "";

  /** @param takeChunk Takes a long output part by part. `finish` then gives only the rest. */
  constructor(
    private readonly spelling: HtmlSpelling,
    private readonly takeChunk?: (html: string) => void,
  ) {}

  open(name: string, attributes?: Attributes): void {
    this.add(attributes ? `<${name}${this.spell(attributes)}>` : `<${name}>`);
    this.justOpened = name;
  }

  close(name: string): void {
    this.add(`</${name}>`);
  }

  leaf(name: string, attributes?: Attributes): void {
    this.add(`<${name}${attributes ? this.spell(attributes) : ""}${this.spelling.endOfVoid(name)}`);
  }

  text(text: string): void {
    if (text === "") return;
    const isAtRisk = text.charCodeAt(0) === LINE_FEED && dropsFirstLineFeed(this.justOpened);
    this.add(isAtRisk ? `\n${this.spelling.text(text)}` : this.spelling.text(text));
  }

  html(html: string): void {
    const isAtRisk = this.justOpened && dropsFirstLineFeed(this.justOpened) && html[0] === "\n";
    this.add(isAtRisk ? `\n${html}` : html);
  }

  endLine(): void {
    if (!this.atLineStart) this.add("\n");
    this.atLineStart = true;
  }

  finish(): string {
    return this.joined + this.pieces;
  }

  private spell(attributes: Attributes): string {
    let html = "";
    for (const name of Object.keys(attributes)) {
      html += this.spelling.attribute(name, attributes[name]);
    }
    return html;
  }

  private add(html: string): void {
    this.atLineStart = false;
    this.justOpened = "";
    if (++this.count < PIECES_IN_CHUNK) return void (this.pieces += html);
    const chunk = [this.pieces, html].join("");
    if (this.takeChunk) this.takeChunk(chunk);
    else this.joined += chunk;
    this.pieces = "";
    this.count = 0;
  }
}
