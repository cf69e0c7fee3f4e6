import { unescapeRawBody } from "@yume-dsl/syntax";
import { protectFromUnescaping, unescapeTokens } from "../handlers/materialize";
import { spanOf } from "../positions";
import { Form } from "../scan/tags";
import { Mark, type Tape } from "../scan/tape";
import { backOverLineBreak, skipLineBreak, skipTrailingSpaces } from "../strings";
import { isText } from "../tokens/create";
import type { PositionTracker, SourcePosition, SourceSpan } from "../types/position";
import type { DslContext, TextToken, TokenDraft } from "../types/token";
import { newSpan, newTextToken, newToken } from "./allocate";
import { ChildStack } from "./stack";

interface OpenToken {
  outer: OpenToken | undefined;
  head: number;
  /** The `Body` record of a raw or block tag. */
  body: number;
  /** Resolved on opening, so that the tracker is always asked in order. */
  start: SourcePosition | undefined;
  /** The state of the builder around this tag. */
  outerBase: number;
  outerInArguments: boolean;
}

/** Turns a scanned document into tokens. Handlers run in order, children before their parent. */
export class TokenBuilder {
  private readonly tokens = new ChildStack<TextToken>();
  protected open: OpenToken | undefined = undefined;
  /** Where the children of the innermost tag begin on the stack. */
  private base = 0;
  /** In inline arguments escapes stay as written, for the handler to undo. */
  protected inArguments = false;
  /** The text being gathered began at `textStart`. It is `unescaped`, then the source from `cursor`. */
  protected textStart = 0;
  private unescaped = "";
  private cursor = 0;

  constructor(
    private readonly source: string,
    protected readonly tape: Tape,
    private readonly ctx: Required<DslContext>,
    private readonly tracker: PositionTracker | undefined,
    private readonly dropsSpaces: boolean,
  ) {}

  build(end = this.source.length): TextToken[] {
    const { tape } = this;
    for (let record = 0; record < tape.length; record++) {
      const kind = tape.kind(record);
      if (kind >= Mark.InlineHead) record = this.openTag(record, kind);
      else if (kind === Mark.Close) this.closeTag(record);
      else if (kind === Mark.Escape && !this.inArguments) this.dropEscapeChar(tape.start(record));
    }
    this.endText(end);
    return this.tokens.takeFrom(0);
  }

  protected textId(draft: TokenDraft): string {
    return this.ctx.createId(draft);
  }

  protected tagId(draft: TokenDraft): string {
    return this.ctx.createId(draft);
  }

  private dropEscapeChar(at: number): void {
    this.unescaped += this.source.slice(this.cursor, at);
    this.cursor = at + this.ctx.syntax.escapeChar.length;
  }

  protected startText(at: number): void {
    this.textStart = this.cursor = at;
    this.unescaped = "";
  }

  private endText(end: number): void {
    if (end <= this.textStart) return;
    const value = this.unescaped + this.source.slice(this.cursor, end);
    const position = this.tracker && spanOf(this.tracker, this.textStart, end);
    if (this.joinToLastText(value, position)) return;
    const id = this.textId({ type: "text", value });
    this.tokens.push(newTextToken(value, id, position));
  }

  private joinToLastText(value: string, position: SourceSpan | undefined): boolean {
    if (this.tokens.size === this.base) return false;
    const last = this.tokens.at(this.tokens.size - 1);
    if (!isText(last)) return false;
    last.value += value;
    if (last.position && position) last.position.end = position.end;
    return true;
  }

  private append(token: TextToken): void {
    if (!isText(token) || !this.joinToLastText(token.value, token.position))
      this.tokens.push(token);
  }

  /** Returns the last record that it has dealt with. */
  private openTag(head: number, kind: Mark): number {
    const { tape } = this;
    const tag = tape.tag(head);
    const inline = kind < Mark.RawHead;
    // The arguments of a body go to its handler as source, so no tokens are made of them.
    const last = inline ? head : tape.endOfArguments(head);
    this.endText(tape.start(head));
    this.open = {
      outer: this.open,
      head,
      body: last,
      start: this.tracker?.resolve(tape.start(head)),
      outerBase: this.base,
      outerInArguments: this.inArguments,
    };
    // An unknown tag in arguments leaves its content where it is, however deep such tags nest.
    if (tag.handler || !this.inArguments) this.base = this.tokens.size;
    this.inArguments = inline;
    const trims = !inline && tag.trimmed & formOf(kind);
    const start = inline ? tape.end(last) : this.endOfDelimiter(last);
    this.startText(trims ? skipLineBreak(this.source, start) : start);
    return last;
  }

  /** Where the opener or closer of a body ends, with any spaces that may follow it. */
  private endOfDelimiter(record: number): number {
    const end = this.tape.end(record);
    return this.dropsSpaces ? skipTrailingSpaces(this.source, end) : end;
  }

  protected closeTag(closer: number): void {
    const { source, tape, ctx } = this;
    const open = this.open!;
    const form = formOf(tape.kind(open.head));
    const { name, handler, trimmed } = tape.tag(open.head);
    const trims = (trimmed & form) !== 0;
    const contentEnd =
      trims && form !== Form.Inline
        ? backOverLineBreak(source, tape.start(closer))
        : tape.start(closer);
    const after = form === Form.Inline ? tape.end(closer) : this.endOfDelimiter(closer);
    const end = trims ? skipLineBreak(source, after) : after;
    if (form !== Form.Raw) this.endText(contentEnd);
    if (form === Form.Block && trims)
      this.stretchEdges(this.endOfDelimiter(open.body), tape.start(closer));

    const { base } = this;
    this.open = open.outer;
    this.base = open.outerBase;
    this.inArguments = open.outerInArguments;

    if (handler) {
      let draft: TokenDraft;
      if (form !== Form.Inline) {
        const arg = source.slice(tape.end(open.head), tape.start(open.body)).trim();
        draft =
          form === Form.Raw
            ? handler.raw!(
                arg,
                unescapeRawBody(source.slice(this.textStart, contentEnd), ctx.syntax),
                ctx,
              )
            : handler.block!(arg, this.tokens.takeFrom(base), ctx);
      } else if (handler.inline) {
        draft = handler.inline(this.tokens.takeFrom(base), ctx);
      } else {
        draft = { type: name, value: unescapeTokens(this.tokens.takeFrom(base), ctx.syntax) };
      }
      if (!draft) throw new TypeError(`The handler of "${name}" returned ${draft}, not a token.`);
      // A body's text is final, even if an inline tag around it undoes the escapes of its content.
      if (form !== Form.Inline && this.inArguments) protectFromUnescaping(draft.value);
      const position = this.tracker && newSpan(open.start!, this.tracker.resolve(end));
      this.append(newToken(draft, this.tagId(draft), position));
    } else if (!this.inArguments) {
      for (const token of unescapeTokens(this.tokens.takeFrom(base), ctx.syntax))
        this.append(token);
    }
    this.startText(end);
  }

  /** Text next to a trimmed line break reaches that break, even if it came out of an unknown tag. */
  private stretchEdges(bodyStart: number, bodyEnd: number): void {
    const { tracker, tokens, source } = this;
    if (!tracker || tokens.size === this.base) return;
    const first = tokens.at(this.base);
    const last = tokens.at(tokens.size - 1);
    const start = skipLineBreak(source, bodyStart);
    const end = backOverLineBreak(source, bodyEnd);
    if (start > bodyStart && isText(first))
      first.position &&= { ...first.position, start: tracker.resolve(start) };
    if (end < bodyEnd && isText(last))
      last.position &&= { ...last.position, end: tracker.resolve(end) };
  }
}

export const formOf = (head: Mark): Form =>
  head === Mark.RawHead ? Form.Raw : head === Mark.BlockHead ? Form.Block : Form.Inline;
