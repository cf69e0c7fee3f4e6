import { wordSet } from "./word-set";
import { type Attributes, dropsFirstLineFeed, type Writer } from "./writer";

/**
 * The serializer options for HTML. HTML can express the same document in several ways, and
 * specifications and earlier releases each require a particular one.
 */
export interface HtmlSpelling {
  /** Escapes text content. */
  text(text: string): string;
  /** Serializes one attribute, including the space before it. */
  attribute(name: string, value: string | true): string;
  /** Returns the string that ends the tag of a void element. */
  endOfVoid(name: string): string;
}

/** Until a string is joined, the engine keeps a node for each piece, larger than most pieces. */
const PIECES_IN_CHUNK = 4096;

const MOST_CONSTANTS = 16;

const LINE_FEED = 0x0a;

interface SpeltTags {
  name: string;
  /** The start tag as far as its attributes. */
  head: string;
  start: string;
  end: string;
  dropsLineFeed: boolean;
}

const spellTags = (name: string): SpeltTags => ({
  name,
  head: `<${name}`,
  start: `<${name}>`,
  end: `</${name}>`,
  dropsLineFeed: dropsFirstLineFeed(name),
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

/**
 * A `Writer` that produces an HTML string. All the HTML that the libraries generate comes from this
 * class.
 */
export class HtmlWriter implements Writer {
  private joined = "";
  private pieces = "";
  private count = 0;
  // To ask the output for its last character would join it each time.
  private atLineStart = true;
  /** Whether a browser would drop a line feed that was written next. */
  private dropsLineFeed = false;
  /** Most elements hold only text, and so are the next to be closed. */
  private lastOpened = tagsOf("p");
  /** Start tags whose attributes are frozen. A text may have thousands of the same. */
  private constants: Map<Attributes, { name: string; start: string }> | undefined = undefined;

  /**
   * @param takeChunk Receives a long output chunk by chunk. `finish` then returns only the
   * remainder.
   */
  constructor(
    private readonly spelling: HtmlSpelling,
    private readonly takeChunk?: (html: string) => void,
  ) {}

  open(name: string, attributes?: Attributes): void {
    const tags = this.lastOpened.name === name ? this.lastOpened : tagsOf(name);
    this.add(attributes ? this.startTag(tags, attributes) : tags.start);
    this.dropsLineFeed = tags.dropsLineFeed;
    this.lastOpened = tags;
  }

  close(name: string): void {
    this.add((this.lastOpened.name === name ? this.lastOpened : tagsOf(name)).end);
  }

  leaf(name: string, attributes?: Attributes): void {
    const spelt = attributes ? this.spell(attributes) : "";
    this.add(tagsOf(name).head + spelt + this.spelling.endOfVoid(name));
  }

  text(text: string): void {
    if (text === "") return;
    const isAtRisk = this.dropsLineFeed && text.charCodeAt(0) === LINE_FEED;
    this.add(isAtRisk ? `\n${this.spelling.text(text)}` : this.spelling.text(text));
  }

  html(html: string): void {
    this.add(this.dropsLineFeed && html[0] === "\n" ? `\n${html}` : html);
  }

  endLine(): void {
    if (!this.atLineStart) this.add("\n");
    this.atLineStart = true;
  }

  finish(): string {
    return this.joined + this.pieces;
  }

  /** Returns the HTML that was written since the last call of this method. */
  take(): string {
    const html = this.finish();
    this.joined = this.pieces = "";
    return html;
  }

  private startTag(tags: SpeltTags, attributes: Attributes): string {
    const known = this.constants?.get(attributes);
    if (known?.name === tags.name) return known.start;
    const start = `${tags.head}${this.spell(attributes)}>`;
    if (Object.isFrozen(attributes) && (this.constants ??= new Map()).size < MOST_CONSTANTS) {
      this.constants.set(attributes, { name: tags.name, start });
    }
    return start;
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
    this.dropsLineFeed = false;
    if (++this.count < PIECES_IN_CHUNK) return void (this.pieces += html);
    const chunk = [this.pieces, html].join("");
    if (this.takeChunk) this.takeChunk(chunk);
    else this.joined += chunk;
    this.pieces = "";
    this.count = 0;
  }
}
