import type { Env, MarkdownIt, StateInline, Token } from "markdown-it";
import { deferTokens } from "../host/rendering";
import type { StockRules } from "../host/stock-rules";
import { fill, INLINE, partsOf, PIECE } from "../tokens";
import { isInLink, withoutInnerLinks } from "./links";

/** What the first token of a tag has in its `meta` until it is folded. */
type Unfolded = { html: string; last?: Token; standsInLink?: boolean };

export const isUnfolded = ({ type, meta }: Token): boolean =>
  type === INLINE && Boolean(meta?.last);

/** Adds as few tokens for one tag as will let the core rules see all that they may change. */
export class TagTokens {
  private html = "";
  private pieces = 0;
  private first: Token | undefined = undefined;

  constructor(
    private readonly state: StateInline,
    private readonly source: string,
    private readonly stock: StockRules,
  ) {}

  addHtml(html: string): void {
    this.html += html;
    this.pieces++;
  }

  addText(text: string): void {
    if (text === "") return;
    const { state } = this;
    const followsText = this.first !== undefined && this.html === "";
    if (!followsText && this.stock.leavesAlone(text)) this.html += state.md.utils.escapeHtml(text);
    else {
      if (!followsText) this.pushPiece();
      state.pending += text;
    }
  }

  addTokens(tokens: Token[]): void {
    this.pushPiece();
    for (const token of tokens) this.state.tokens.push(token);
  }

  /** Gives the first token. */
  end(): Token {
    const { first, state } = this;
    const standsInLink = isInLink(state);
    // Two pieces are those of one tag around plain text.
    if (!first && (standsInLink || this.pieces !== 2)) {
      this.html = withoutInnerLinks(this.html, standsInLink);
    }
    let last = this.pushPiece();
    if (!first) return last;
    first.nesting = 1;
    last.nesting = -1;
    // After a closing token, `markdown-it-attrs` would take braces for attributes that no tag can have.
    if (state.src[state.pos + this.source.length] === "{") last = this.pushPiece();
    Object.assign(first.meta as Unfolded, { last, standsInLink });
    return first;
  }

  private pushPiece(): Token {
    const { state, first } = this;
    const token = fill(
      state.push(first ? PIECE : INLINE, "", 0),
      first ? "" : this.source,
      this.html,
    );
    this.first ??= token;
    this.html = "";
    return token;
  }
}

/**
 * Makes one token again of each tag among some, and tells whether there was one. A tag whose last
 * piece another plugin has taken away stays as it is, and renders all the same.
 */
export function foldTags(tokens: Token[], md: MarkdownIt, env: Env): boolean {
  let kept = 0;
  let isIntact = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = (tokens[kept++] = tokens[index]);
    if (!isIntact || !isUnfolded(token)) continue;
    const meta = token.meta as Required<Unfolded>;
    const end = tokens.indexOf(meta.last, index);
    isIntact = end >= 0;
    if (!isIntact) continue;
    const parts = [...partsOf(token), tokens.slice(index + 1, end + 1)];
    deferTokens(token, parts, meta.standsInLink, md, env);
    token.nesting = 0;
    index = end;
  }
  const hasFolded = kept < tokens.length;
  if (hasFolded) tokens.length = kept;
  return hasFolded;
}
