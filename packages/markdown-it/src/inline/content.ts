// With `markdown: true`, an inline tag is pieces of HTML with content between them. The content is
// tokenised on its own, so that no emphasis or code span crosses the tag's edge, and then joins the
// paragraph's tokens. So the core rules run once for the document, and see a tag's content as they
// see that of emphasis. When they are done, each tag is folded back into one token.

import type { Env, MarkdownIt, StateInline, Token } from "markdown-it";
import type { StockRules } from "../host/stock-rules";
import { MAX_MARKDOWN_DEPTH } from "../markdown-children";
import { perState } from "../per-state";
import { isUnfolded, TagTokens } from "./tag-tokens";
import type { InlineRule } from "./rule";
import { isPlainRun, TextStops } from "./text-stops";

/** A part of some content that the tag language has already read: text, or a tag with that source. */
export interface Mark {
  start: number;
  end: number;
  value: string | (() => Pieces);
}

/**
 * Inline Markdown. Tags in it keep their source and are known by their offsets, so there is no
 * placeholder for a document to imitate, and in a code span they are simply code.
 */
export interface Content {
  text: string;
  /** In order, and none inside another. */
  marks: Mark[];
  /** Gives the text of a code span in it, if that is not as written. */
  codeOf?: (written: string) => string;
}

/** HTML and content in turn, with HTML at both ends. */
export type Pieces = (string | Content)[];

/** Whether markdown-it's rule for plain text would take all that the marks leave. Most content is so. */
function isPlain({ text, marks }: Content): boolean {
  let at = 0;
  for (const { start, end } of marks) {
    if (!isPlainRun(text, at, start)) return false;
    at = end;
  }
  return isPlainRun(text, at, text.length);
}

/** Reads the content of inline tags for one `md`, however often the plugin is used on it. */
export class ContentReader {
  /** How many tags have been added as several tokens, ever. */
  unfolded = 0;
  /** Innermost last. */
  private readonly reading: Content[] = [];

  constructor(
    private readonly md: MarkdownIt,
    private readonly stock: StockRules,
  ) {}

  get hasRoom(): boolean {
    return this.reading.length < MAX_MARKDOWN_DEPTH;
  }

  /** Lets the marks of the content that markdown-it is reading go before `rule`. */
  withMarks(rule: InlineRule): InlineRule {
    const { reading } = this;
    // The label of an image in the content is read as a source of its own.
    const marksOf = perState(({ src }: StateInline) => {
      const { text, marks } = reading.at(-1)!;
      if (text !== src || marks.length === 0) return false;
      const byStart = new Map(marks.map((mark) => [mark.start, mark]));
      return { byStart, stops: new TextStops([...byStart.keys()]) };
    });
    return (state, silent) => {
      const marks = reading.length > 0 && marksOf(state);
      if (!marks) return rule(state, silent);
      const mark = marks.byStart.get(state.pos);
      if (!mark) return rule(state, silent) || marks.stops.takeText(state, silent);
      const { start, end, value } = mark;
      if (end > state.posMax) return false;
      if (!silent) {
        if (typeof value === "string") state.pending += value;
        else this.push(state, state.src.slice(start, end), value());
      }
      state.pos = end;
      return true;
    };
  }

  /** Runs something that reads a text of its own, which may equal the content that is being read. */
  withoutMarks(read: () => void): void {
    this.reading.push({ text: "", marks: [] });
    try {
      read();
    } finally {
      this.reading.pop();
    }
  }

  /** Adds a tag, and gives its first token. If a tag in it throws, some tokens may have been added. */
  push(state: StateInline, source: string, pieces: Pieces): Token {
    const tokens = new TagTokens(state, source, this.stock);
    this.addPieces(pieces, tokens, state.env);
    const first = tokens.end();
    if (isUnfolded(first)) this.unfolded++;
    return first;
  }

  /** The HTML of some content at once, for which all the core rules run on it alone. */
  renderApart(content: Content, env: Env): string {
    const { md, reading } = this;
    reading.push(content);
    try {
      // Only the first token: a plugin may append what belongs to the document, such as footnotes.
      const [inline] = md.parseInline(content.text, env);
      return md.renderer.renderInline(inline.children ?? [], md.options, env);
    } finally {
      reading.pop();
    }
  }

  private addPieces(pieces: Pieces, tokens: TagTokens, env: Env): void {
    for (const piece of pieces) {
      if (typeof piece === "string") {
        tokens.addHtml(piece);
        continue;
      }
      this.reading.push(piece);
      try {
        if (isPlain(piece) && this.stock.readsPlainText()) this.addPlain(piece, tokens, env);
        else tokens.addTokens(this.tokenise(piece, env));
      } finally {
        this.reading.pop();
      }
    }
  }

  private addPlain({ text, marks }: Content, tokens: TagTokens, env: Env): void {
    let at = 0;
    for (const { start, end, value } of marks) {
      tokens.addText(text.slice(at, start));
      if (typeof value === "string") tokens.addText(value);
      else this.addPieces(value(), tokens, env);
      at = end;
    }
    tokens.addText(text.slice(at));
  }

  private tokenise({ text, codeOf }: Content, env: Env): Token[] {
    const tokens: Token[] = [];
    this.md.inline.parse(text, this.md, env, tokens);
    if (!codeOf) return tokens;
    for (const token of tokens) {
      if (token.type === "code_inline") token.content = codeOf(token.content);
    }
    return tokens;
  }
}
