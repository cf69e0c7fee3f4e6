import { unescapeRawBody } from "@yume-dsl/syntax";
import { protectFromUnescaping, unescapeTokens } from "../handlers/materialize";
import { spanOf } from "../positions";
import { Form } from "../scan/tags";
import { Mark, type Tape } from "../scan/tape";
import { backOverLineBreak, skipLineBreak, skipTrailingSpaces } from "../strings";
import { isText } from "../tokens/create";
import type { PositionTracker, SourceSpan } from "../types/position";
import type { DslContext, TextToken, TokenDraft } from "../types/token";
import { newDraft, newSpan, newToken } from "./allocate";
import { Level } from "./level";
import { ChildStack } from "./stack";

/** Gives ids by where tokens start, to a caller that builds the same ones more than once. */
export interface IdsByOffset {
  /** Announces the tag whose handler runs next. */
  enterTag(start: number): void;
  ofTag(draft: TokenDraft): string;
  ofText(start: number, draft: TokenDraft): string;
}

/** Turns a scanned document into tokens. Handlers run in order, children before their parent. */
export class TokenBuilder {
  level = new Level();
  /** The text being gathered began at `textStart`. It is `unescaped`, then the source from `cursor`. */
  textStart = 0;
  #unescaped = "";
  #cursor = 0;
  readonly tokens = new ChildStack<TextToken>();

  constructor(
    readonly source: string,
    readonly tape: Tape,
    readonly ctx: Required<DslContext>,
    private readonly tracker: PositionTracker | undefined,
    private readonly dropsSpaces: boolean,
    private readonly ids?: IdsByOffset,
  ) {}

  build(end = this.source.length): TextToken[] {
    for (let record = 0; record < this.tape.length;) record = this.step(record);
    this.endText(end);
    return this.tokens.takeFrom(0);
  }

  /** Deals with a record, and gives the next one to deal with. */
  step(record: number): number {
    const kind = this.tape.kind(record);
    if (kind >= Mark.InlineHead) return this.#openTag(record, kind) + 1;
    if (kind === Mark.Close) this.#closeTag(record);
    else if (kind === Mark.Escape && !this.level.inArguments) {
      this.#dropEscapeChar(this.tape.start(record));
    }
    return record + 1;
  }

  #dropEscapeChar(at: number): void {
    this.#unescaped += this.source.slice(this.#cursor, at);
    this.#cursor = at + this.ctx.syntax.escapeChar.length;
  }

  startText(at: number): void {
    this.textStart = this.#cursor = at;
    this.#unescaped = "";
  }

  /** The text that has been gathered, as far as `end`. */
  textUpTo(end: number): string {
    return this.#unescaped + this.source.slice(this.#cursor, end);
  }

  endText(end: number): void {
    if (end <= this.textStart) return;
    const value = this.textUpTo(end);
    const position = this.tracker && spanOf(this.tracker, this.textStart, end);
    if (this.#joinToLastText(value, position)) return;
    const draft = newDraft("text", value);
    const id = this.ids?.ofText(this.textStart, draft) ?? this.ctx.createId(draft);
    this.tokens.push(newToken(draft, id, position));
  }

  #joinToLastText(value: string, position: SourceSpan | undefined): boolean {
    if (this.tokens.size === this.level.base) return false;
    const last = this.tokens.at(this.tokens.size - 1);
    if (!isText(last)) return false;
    last.value += value;
    if (last.position && position) last.position.end = position.end;
    return true;
  }

  #append(token: TextToken): void {
    if (!isText(token) || !this.#joinToLastText(token.value, token.position))
      this.tokens.push(token);
  }

  /** Returns the last record that it has dealt with. */
  #openTag(head: number, kind: Mark): number {
    const { tape } = this;
    const tag = tape.tag(head);
    const inline = kind < Mark.RawHead;
    // The arguments of a body go to its handler as source, so no tokens are made of them.
    const last = inline ? head : tape.endOfArguments(head);
    this.endText(tape.start(head));
    const outer = this.level;
    // An unknown tag in arguments leaves its content where it is, however deep such tags nest.
    const base = tag.handler || !outer.inArguments ? this.tokens.size : outer.base;
    const level = (this.level = outer.enter(head, base, this.tracker?.resolve(tape.start(head))));
    level.body = last;
    level.inArguments = inline;
    const trims = !inline && tag.trimmed & formOf(kind);
    const start = inline ? tape.end(last) : this.#endOfDelimiter(last);
    this.startText(trims ? skipLineBreak(this.source, start) : start);
    return last;
  }

  /** Where the opener or closer of a body ends, with any spaces that may follow it. */
  #endOfDelimiter(record: number): number {
    const end = this.tape.end(record);
    return this.dropsSpaces ? skipTrailingSpaces(this.source, end) : end;
  }

  #closeTag(closer: number): void {
    const { source, tape, ctx } = this;
    const open = this.level;
    const form = formOf(tape.kind(open.head));
    const { name, handler, trimmed } = tape.tag(open.head);
    const trims = (trimmed & form) !== 0;
    const contentEnd =
      trims && form !== Form.Inline
        ? backOverLineBreak(source, tape.start(closer))
        : tape.start(closer);
    const after = form === Form.Inline ? tape.end(closer) : this.#endOfDelimiter(closer);
    const end = trims ? skipLineBreak(source, after) : after;
    if (form !== Form.Raw) this.endText(contentEnd);
    if (form === Form.Block && trims)
      this.#stretchEdges(this.#endOfDelimiter(open.body), tape.start(closer));

    const { base } = open;
    const { inArguments } = (this.level = open.outer!);
    this.ids?.enterTag(tape.start(open.head));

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
        draft = newDraft(name, unescapeTokens(this.tokens.takeFrom(base), ctx.syntax));
      }
      if (!draft) throw new TypeError(`The handler of "${name}" returned ${draft}, not a token.`);
      // The ESM and CJS builds each have their own `AS_SOURCE`.
      if (form !== Form.Inline && draft.isRefusedTag) return this.startText(tape.start(open.head));
      // A body's text is final, even if an inline tag around it undoes the escapes of its content.
      if (form !== Form.Inline && inArguments) protectFromUnescaping(draft.value);
      const position = this.tracker && newSpan(open.start!, this.tracker.resolve(end));
      this.#append(newToken(draft, this.ids?.ofTag(draft) ?? ctx.createId(draft), position));
    } else if (!inArguments) {
      for (const token of unescapeTokens(this.tokens.takeFrom(base), ctx.syntax))
        this.#append(token);
    }
    this.startText(end);
  }

  /** Text next to a trimmed line break reaches that break, even if it came out of an unknown tag. */
  #stretchEdges(bodyStart: number, bodyEnd: number): void {
    const { tracker, tokens, source } = this;
    if (!tracker || tokens.size === this.level.base) return;
    const first = tokens.at(this.level.base);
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
