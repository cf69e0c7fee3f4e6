import { wordSet } from "./word-set";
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
const PIECES_IN_CHUNK = 4096;

const LINE_FEED = 0x0a;

interface SpeltTags {
  /** The start tag as far as its attributes. */
  head: string;
  start: string;
  end: string;
}

const spellTags = (name: string): SpeltTags => ({
  head: `<${name}`,
  start: `<${name}>`,
  end: `</${name}>`,
});

/** To join the parts of a short tag takes longer than to look it up. */
const COMMON_TAGS = new Map(
  [
    ...wordSet(
      "a blockquote br code del div em h1 h2 h3 h4 h5 h6 hr img li ol p pre rt ruby s span strong",
      "sup table tbody td th thead tr u ul",
    ),
  ].map((name) => [name, spellTags(name)]),
);

const tagsOf = (name: string): SpeltTags => COMMON_TAGS.get(name) ?? spellTags(name);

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
    const spelt = attributes ? this.spell(attributes) : "";
    this.add(spelt === "" ? tagsOf(name).start : `${tagsOf(name).head}${spelt}>`);
    this.justOpened = name;
  }

  close(name: string): void {
    this.add(tagsOf(name).end);
  }

  leaf(name: string, attributes?: Attributes): void {
    const spelt = attributes ? this.spell(attributes) : "";
    this.add(tagsOf(name).head + spelt + this.spelling.endOfVoid(name));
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
    for (const name in attributes) {
      if (Object.hasOwn(attributes, name)) html += this.spelling.attribute(name, attributes[name]);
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
