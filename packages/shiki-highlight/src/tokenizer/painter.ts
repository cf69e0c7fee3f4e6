import {
  escapableIn,
  type StructureListener,
  type SyntaxConfig,
  type TagSpelling,
} from "@yume-dsl/rich-text";
import type { HighlightColors } from "../colors";
import { type DelimiterPart, delimiterParts } from "../delimiter-parts";
import { pushWithEscapes } from "./escapes";
import { BATCH_LENGTH, type Batches, type HighlightToken, pushToken } from "./token";

const BOLD = "bold";

/** What depends only on the colours and the syntax. */
export interface Style {
  colors: HighlightColors;
  syntax: SyntaxConfig;
  rawSyntax: SyntaxConfig;
  rawOpen: HighlightToken[];
  blockOpen: HighlightToken[];
  closers: Record<TagSpelling, HighlightToken[]>;
}

export function createStyle(colors: HighlightColors, syntax: SyntaxConfig): Style {
  const paint = (parts: DelimiterPart[]): HighlightToken[] =>
    parts.map(({ role, text }) => ({
      content: text,
      color: colors[role],
      fontStyle: role === "bracket" ? undefined : BOLD,
    }));
  const parts = delimiterParts(syntax);
  return {
    colors,
    syntax,
    rawSyntax: { ...syntax, escapableTokens: escapableIn("raw", syntax) },
    rawOpen: paint(parts.rawOpen),
    blockOpen: paint(parts.blockOpen),
    closers: {
      inline: paint(parts.endTag),
      shorthand: paint([{ role: "bracket", text: syntax.tagClose }]),
      raw: paint(parts.rawClose),
      block: paint(parts.blockClose),
    },
  };
}

/** Turns the structure of one document into tokens. */
export class Painter implements StructureListener {
  private tokens: HighlightToken[] = [];
  readonly batches: Batches = [this.tokens];
  private readonly outerColors: (string | undefined)[] = [];
  private inRawBody = false;

  constructor(
    private readonly style: Style,
    private textColor?: string,
  ) {}

  text(value: string): void {
    const { tokens, textColor, style } = this;
    if (!this.inRawBody) pushToken(tokens, value, textColor);
    else pushWithEscapes(tokens, value, textColor, style.colors.escape, style.rawSyntax);
  }

  escape(raw: string): void {
    pushToken(this.tokens, raw, this.style.colors.escape);
  }

  separator(): void {
    pushToken(this.tokens, this.style.syntax.tagDivider, this.style.colors.separator, BOLD);
  }

  open(tag: string, spelling: TagSpelling): void {
    if (this.tokens.length >= BATCH_LENGTH) this.batches.push((this.tokens = []));
    const { colors, syntax } = this.style;
    if (spelling !== "shorthand") pushToken(this.tokens, syntax.tagPrefix, colors.punct, BOLD);
    pushToken(this.tokens, tag, colors.tagName, BOLD);
    pushToken(this.tokens, syntax.tagOpen, colors.bracket);
    this.outerColors.push(this.textColor);
    this.textColor = colors.argText;
  }

  body(spelling: TagSpelling): void {
    this.inRawBody = spelling === "raw";
    this.pushCopies(this.inRawBody ? this.style.rawOpen : this.style.blockOpen);
    this.textColor = this.style.colors.contentText;
  }

  close(spelling: TagSpelling): void {
    const { closers } = this.style;
    this.pushCopies(spelling === "inline" ? closers.inline : closers[spelling]);
    this.inRawBody = false;
    this.textColor = this.outerColors.pop();
  }

  /** Copies, because a caller may change one token of the result. */
  private pushCopies(originals: HighlightToken[]): void {
    for (const { content, color, fontStyle } of originals) {
      pushToken(this.tokens, content, color, fontStyle);
    }
  }
}
