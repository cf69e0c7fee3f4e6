// The one reader of the tag language. It reads left to right with one stack of open tags and
// writes delimiters to a flat tape; tokens, nodes and colours are each a loop over that tape.
//
// Outside arguments few tokens matter, so it jumps between them with `indexOf`. Inside, it walks
// with a table of first characters. A tag that turns out to be text is cut off the end of the tape,
// so its handler never runs. Tags that never close are settled in `recovery.ts`.
//
// Each `read…` method gets the offset of a delimiter, and returns the offset to go on from, or
// `NO_MATCH` if the delimiter is plain text there.
//
// `scan` reads a whole text. `search.ts` and `unfinished.ts` call `step` themselves, in a `Mode`.

import type { SyntaxConfig } from "@yume-dsl/syntax";
import { find, hasAt, hasCodesAt, isLineEnd, isLineStart, tokenAt } from "../strings";
import { Closers } from "./closers";
import type { Language } from "./language";
import { type Delimiter, type Lexicon, LOW_BYTE, Role } from "./lexicon";
import { IN_ARGUMENTS, NO_BLOCK, type OpenTag, OpenTags } from "./open-tags";
import { Recovery } from "./recovery";
import { Form } from "./tags";
import { Mark, Tape } from "./tape";

const NO_MATCH = -1;
const NOT_SEARCHED = -1;

/**
 * Keeps the time linear whatever the input. Only a contrived chain of errors, each hidden by the
 * one before, needs more passes; the tag that is then still open stays text to its end.
 */
export const MAX_PASSES = 16;

/** After these, every tag around an unclosed block is taken to find no closer either. */
const CAREFUL_PASSES = 8;

/** How a reading differs from that of one whole text. */
export interface Mode {
  /** Finds the next place of a token, or gives the length of the text. */
  find?(token: string, from: number): number;
  /** Whether a head inside another tag is none. */
  isText?(at: number): boolean;
  /** Whether a body at this depth is opened at once, with no search for its closer. */
  trustsOpener?(depth: number): boolean;
  /** Where in the source a body begins, given its offset on the tape. */
  bodyStartOf?(offset: number): number;
}

/** Scans documents in one language. The next scan overwrites the tape. */
export class Scanner {
  readonly open: OpenTags;
  readonly recovery: Recovery;
  readonly #syntax: SyntaxConfig;
  readonly #lexicon: Lexicon;
  readonly #mode: Mode | undefined;

  #source = "";
  /** No delimiter that starts here or later is read. */
  #limit = 0;
  #findsStrayEnds = false;
  #rawClosers: Closers | undefined;
  #blockClosers: Closers | undefined;
  // The next place of each token that matters outside arguments.
  #nextPrefix = NOT_SEARCHED;
  #nextEscape = NOT_SEARCHED;
  #nextEndTag = NOT_SEARCHED;
  #nextBlockClose = NOT_SEARCHED;
  /** Where the last run of name characters ended. A prefix made of them starts many in one run. */
  #nameEnd = NOT_SEARCHED;

  constructor(
    readonly language: Language,
    readonly tape = new Tape(),
    mode?: Mode,
  ) {
    this.#syntax = language.syntax;
    this.#lexicon = language.lexicon;
    this.#mode = mode;
    this.open = new OpenTags(tape, language.depthLimit);
    this.recovery = new Recovery(tape, this.open);
  }

  /** @param structural Whether to accept every tag when there are no handlers. */
  scan(source: string, structural: boolean, findsStrayEnds: boolean): Tape {
    const { length } = source;
    this.setSource(source, findsStrayEnds);
    this.language.tags.renew(structural);
    this.recovery.reset(length);
    if (this.tape.endless.length > 0) this.tape.endless = [];
    let passes = 0;
    do {
      this.startPass();
      for (let at = 0; at < length;) at = this.step(at, length);
      this.endPass(passes);
    } while (this.recovery.needsAnotherPass && ++passes < MAX_PASSES);
    this.setSource("", false);
    return this.tape;
  }

  /** @param findsStrayEnds Whether to look for end tags outside arguments, only to report them. */
  setSource(source: string, findsStrayEnds: boolean): void {
    this.#source = source;
    this.#findsStrayEnds = findsStrayEnds;
    this.#rawClosers = this.#blockClosers = undefined;
    this.#forgetSearches();
  }

  startPass(): void {
    const { tape } = this;
    tape.length = 0;
    if (tape.problems.length > 0) tape.problems = [];
    this.recovery.needsAnotherPass = false;
    this.#forgetSearches();
  }

  /** @param pass How many went before this one. */
  endPass(pass: number): void {
    if (this.open.depth > 0) {
      const findCloser = (from: number): number => this.#find(this.#syntax.blockClose, from);
      this.recovery.abandonAll(findCloser, pass >= CAREFUL_PASSES);
    }
    this.open.reportDeferred(0);
  }

  /** Reads through the next delimiter that starts before `limit`, and gives the offset after it. */
  step(from: number, limit: number): number {
    const { top } = this.open;
    this.#limit = limit;
    return top?.bodyStart === IN_ARGUMENTS
      ? this.#stepInArguments(from, top)
      : this.#stepInText(from);
  }

  #forgetSearches(): void {
    this.#nextPrefix = this.#nextEscape = this.#nextBlockClose = this.#nameEnd = NOT_SEARCHED;
    this.#nextEndTag = this.#findsStrayEnds ? NOT_SEARCHED : this.#source.length;
  }

  #find(token: string, from: number): number {
    return this.#mode?.find?.(token, from) ?? find(this.#source, token, from);
  }

  /** Reads through the next delimiter at the top level or in a block body. */
  #stepInText(from: number): number {
    const syntax = this.#syntax;
    const lexicon = this.#lexicon;
    const inBlock = this.open.depth > 0;
    if (this.#nextPrefix < from) this.#nextPrefix = this.#find(syntax.tagPrefix, from);
    if (this.#nextEscape < from) this.#nextEscape = this.#find(syntax.escapeChar, from);
    if (this.#nextEndTag < from) this.#nextEndTag = this.#find(syntax.endTag, from);
    let at = Math.min(this.#nextPrefix, this.#nextEscape, this.#nextEndTag);
    if (inBlock) {
      if (this.#nextBlockClose < from) this.#nextBlockClose = this.#find(syntax.blockClose, from);
      at = Math.min(at, this.#nextBlockClose);
    }
    if (at >= this.#limit) return this.#limit;

    let next = NO_MATCH;
    if (at === this.#nextEscape) {
      next = this.#readEscape(at, inBlock ? lexicon.escapableInBlock : lexicon.escapableAtRoot);
    }
    if (next === NO_MATCH && at === this.#nextBlockClose) next = this.#readBlockClose(at);
    if (next === NO_MATCH && at === this.#nextPrefix) next = this.readHead(at);
    if (next === NO_MATCH && at === this.#nextEndTag) this.#reportStrayEnd(at);
    return next === NO_MATCH ? at + 1 : next;
  }

  /** Reads through the next delimiter in the arguments of `top`. */
  #stepInArguments(from: number, top: OpenTag): number {
    const source = this.#source;
    const limit = this.#limit;
    const { stops, delimiters } = this.#lexicon;
    for (let at = from; at < limit; at++) {
      // A loop with no call in it is compiled to less.
      while (stops[source.charCodeAt(at) & LOW_BYTE] === 0) if (++at === limit) return limit;
      const candidates = delimiters[source.charCodeAt(at) & LOW_BYTE];
      for (let index = 0; index < candidates.length; index++) {
        const delimiter = candidates[index];
        if (!hasCodesAt(source, at, delimiter.codes)) continue;
        const next = this.#readInArguments(delimiter, from, at, top);
        if (next !== NO_MATCH) return next;
      }
    }
    return limit;
  }

  #readInArguments(delimiter: Delimiter, from: number, at: number, top: OpenTag): number {
    const end = at + delimiter.codes.length;
    switch (delimiter.role) {
      case Role.EndTag:
        this.recovery.abandonShorthands();
        this.open.close(Form.Inline, at, end);
        return end;
      case Role.Prefix:
        return this.readHead(at);
      case Role.Divider:
        this.tape.push(Mark.Separator, at, end);
        return end;
      case Role.Escape:
        return this.#readEscape(at, this.#lexicon.escapableInArguments);
      case Role.BlockClose:
        return this.#readBlockClose(at);
      case Role.RawOpen:
        return this.#startsBody(top, end) ? this.#readRawBody(top, at, end) : NO_MATCH;
      case Role.BlockOpen:
        return this.#startsBody(top, end) ? this.#readBlockOpen(top, at, end) : NO_MATCH;
      case Role.TagOpen:
        return this.#readOpenBracket(top, from, at, end);
      case Role.TagClose:
        return this.#readCloseBracket(top, at, end);
    }
  }

  #readEscape(at: number, escapable: string[]): number {
    const tokenStart = at + this.#syntax.escapeChar.length;
    const token = tokenAt(this.#source, tokenStart, escapable);
    if (token === undefined) return NO_MATCH;
    this.tape.push(Mark.Escape, at, tokenStart + token.length);
    return tokenStart + token.length;
  }

  /** Where the name after the prefix at `at` ends, if the two begin a head. */
  #endOfHeadName(at: number): number {
    const source = this.#source;
    const { names } = this.language;
    const start = at + this.#syntax.tagPrefix.length;
    if (start >= source.length || !names.starts(source.charCodeAt(start))) return NO_MATCH;
    if (start >= this.#nameEnd) this.#nameEnd = names.endOfName(source, start + 1);
    return hasAt(source, this.#nameEnd, this.#syntax.tagOpen) ? this.#nameEnd : NO_MATCH;
  }

  readHead(at: number): number {
    const { tags } = this.language;
    const start = at + this.#syntax.tagPrefix.length;
    let tag = tags.recentAt(this.#source, start);
    if (!tag) {
      const nameEnd = this.#endOfHeadName(at);
      if (nameEnd === NO_MATCH) return NO_MATCH;
      tag = tags.at(this.#source, start, nameEnd, this.#syntax.tagOpen);
    }
    if (this.open.depth > 0 && this.#mode?.isText?.(at)) return NO_MATCH;
    const end = start + tag.name.length + this.#syntax.tagOpen.length;
    if (this.recovery.hasEndlessArguments(at)) {
      this.recovery.passOver(tag, at, end);
    } else {
      this.open.push();
      this.tape.push(Mark.InlineHead, at, end, tag);
    }
    return end;
  }

  #reportStrayEnd(at: number): void {
    const bracketEnd = at + this.#syntax.tagClose.length;
    const beginsHead =
      hasAt(this.#source, bracketEnd, this.#syntax.tagPrefix) &&
      this.#endOfHeadName(bracketEnd) !== NO_MATCH;
    const { base } = this.tape;
    if (!beginsHead) this.open.report("UNEXPECTED_CLOSE", base + at, base + bracketEnd);
  }

  #readOpenBracket(top: OpenTag, textStart: number, at: number, end: number): number {
    const tag = this.language.tags.shorthandBefore(this.#source, textStart, at);
    if (tag && !this.recovery.hasEndlessArguments(at - tag.name.length)) {
      this.open.push();
      this.tape.push(Mark.ShorthandHead, at - tag.name.length, end, tag);
    } else {
      if (tag) this.recovery.passOverShorthand(tag, at - tag.name.length, end);
      top.brackets++;
    }
    return end;
  }

  #readCloseBracket(top: OpenTag, at: number, end: number): number {
    // With `>>` for a bracket, the first `>` of `a>>>@@` is text and the rest is an end tag.
    for (let inner = at + 1; inner < end; inner++) {
      const { endTag, rawOpen, blockOpen } = this.#syntax;
      if (tokenAt(this.#source, inner, [endTag, rawOpen, blockOpen])) return NO_MATCH;
    }
    if (this.isShorthand(top)) this.open.close(Form.Inline, at, end);
    else if (top.brackets > 0) top.brackets--;
    else top.hasLoneBracket = true;
    return end;
  }

  isShorthand(open: OpenTag): boolean {
    return this.tape.kind(open.head) === Mark.ShorthandHead;
  }

  #startsBody(top: OpenTag, bodyStart: number): boolean {
    return !this.isShorthand(top) && (top.brackets === 0 || this.#endsLine(bodyStart));
  }

  #endsLine(at: number): boolean {
    return isLineEnd(this.#source, at, this.language.allowsSpaces);
  }

  #readRawBody(top: OpenTag, at: number, bodyStart: number): number {
    if (this.#mode?.trustsOpener?.(this.open.depth))
      return this.#openBody(Mark.RawHead, top, at, bodyStart);
    const { rawClose } = this.#syntax;
    const closers = this.indexRawClosers();
    const closer = closers.next(bodyStart, bodyStart);
    if (closer < 0) return this.#rejectOpener("RAW", closers, bodyStart);
    this.#openBody(Mark.RawHead, top, at, bodyStart);
    this.open.close(Form.Raw, closer, closer + rawClose.length);
    return closer + rawClose.length;
  }

  #readBlockOpen(top: OpenTag, at: number, bodyStart: number): number {
    const isEndless = this.recovery.hasEndlessBlock(this.tape.start(top.head));
    return isEndless && !this.#mode?.trustsOpener?.(this.open.depth)
      ? this.#rejectOpener("BLOCK", this.#indexBlockClosers(), bodyStart)
      : this.#openBody(Mark.BlockHead, top, at, bodyStart);
  }

  #openBody(kind: Mark, top: OpenTag, at: number, bodyStart: number): number {
    const { tape } = this;
    tape.setKind(top.head, kind);
    tape.push(Mark.Body, at, bodyStart);
    this.open.startBody(tape.base + bodyStart);
    return bodyStart;
  }

  #readBlockClose(at: number): number {
    const source = this.#source;
    const { open } = this;
    const end = at + this.#syntax.blockClose.length;
    if (open.bodyStart === NO_BLOCK || !this.#endsLine(end)) return NO_MATCH;
    if (!isLineStart(source, at) && this.#indexBlockClosers().next(this.bodyStart(), at) !== at) {
      return NO_MATCH;
    }
    this.recovery.abandonArguments();
    open.close(Form.Block, at, end);
    return end;
  }

  /** Where in `source` the innermost open body begins. */
  bodyStart(): number {
    const { bodyStart } = this.open;
    return this.#mode?.bodyStartOf?.(bodyStart) ?? bodyStart;
  }

  indexRawClosers(): Closers {
    return (this.#rawClosers ??= this.#indexOf(this.#syntax.rawClose));
  }

  #indexBlockClosers(): Closers {
    return (this.#blockClosers ??= this.#indexOf(this.#syntax.blockClose));
  }

  #indexOf(closer: string): Closers {
    return new Closers(this.#source, closer, this.#syntax.escapeChar, this.language.allowsSpaces);
  }

  /** Makes text of the innermost tag, from its head to `bodyStart`, since its body has no closer. */
  #rejectOpener(form: "RAW" | "BLOCK", closers: Closers, bodyStart: number): number {
    const { open } = this;
    const malformed = closers.nextMalformed(bodyStart);
    const broken = open.reject(form === "RAW" ? Form.Raw : Form.Block, bodyStart);
    if (form === "RAW") this.tape.endless.push(broken.start);
    if (malformed) open.report(`${form}_CLOSE_MALFORMED`, malformed.start, malformed.end, broken);
    else open.report(`${form}_NOT_CLOSED`, broken.start, bodyStart, broken);
    return bodyStart;
  }
}
