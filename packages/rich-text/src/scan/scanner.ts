// The only code that knows the language. It reads left to right with one stack of open tags and
// writes delimiters to a flat tape; tokens, nodes and colours are each a loop over that tape.
//
// Outside arguments few tokens matter, so it jumps between them with `indexOf`. Inside, it walks
// with a table of first characters. A tag that turns out to be text is cut off the end of the tape,
// so its handler never runs. Tags that never close are settled in `recovery.ts`.
//
// Each `read…` method gets the offset of a delimiter, and returns the offset to go on from, or
// `NO_MATCH` if the delimiter is plain text there.

import type { SyntaxConfig } from "@yume-dsl/syntax";
import { find, hasAt, isLineEnd, isLineStart, tokenAt } from "../strings";
import type { ParseOptions } from "../types/options";
import { Closers } from "./closers";
import { type Delimiter, type Lexicon, lexiconFor, LOW_BYTE, Role } from "./lexicon";
import { type NameRules, nameRulesFor } from "./names";
import { IN_ARGUMENTS, NO_BLOCK, type OpenTag, OpenTags } from "./open-tags";
import { Recovery } from "./recovery";
import { Form, TagTable } from "./tags";
import { Mark, Tape } from "./tape";

export const DEFAULT_DEPTH_LIMIT = 50;
export const NO_MATCH = -1;
const NOT_SEARCHED = -1;

/**
 * Keeps the time linear whatever the input. Only a contrived chain of mistakes, each hidden by the
 * one before, needs more passes; the tag that is then still open stays text to its end.
 */
export const MAX_PASSES = 16;

/** Scans documents under one set of options. The next scan overwrites the tape. */
export class Scanner {
  readonly syntax: SyntaxConfig;
  readonly names: NameRules;
  readonly allowsSpaces: boolean;
  protected readonly lexicon: Lexicon;
  protected readonly tags: TagTable;
  protected readonly open: OpenTags;
  protected readonly recovery: Recovery;

  protected source = "";
  /** No delimiter that starts here or later is read. */
  protected limit = 0;
  protected findsStrayEnds = false;
  private rawClosers: Closers | undefined = undefined;
  private blockClosers: Closers | undefined = undefined;
  // The next place of each token that matters outside arguments.
  private nextPrefix = NOT_SEARCHED;
  private nextEscape = NOT_SEARCHED;
  private nextEndTag = NOT_SEARCHED;
  private nextBlockClose = NOT_SEARCHED;
  /** Where the last run of name characters ended. A prefix made of them starts many in one run. */
  private nameEnd = NOT_SEARCHED;

  constructor(
    options: ParseOptions,
    readonly tape = new Tape(),
  ) {
    this.lexicon = lexiconFor(options.syntax);
    this.syntax = this.lexicon.syntax;
    this.names = nameRulesFor(options.tagName);
    this.allowsSpaces = options.allowTrailingSpaces === true;
    this.tags = new TagTable(options, this.names);
    this.open = new OpenTags(this.tape, options.depthLimit ?? DEFAULT_DEPTH_LIMIT);
    this.recovery = new Recovery(this.tape, this.open);
  }

  /**
   * @param structural Whether to accept every tag when there are no handlers.
   * @param findsStrayEnds Whether to look for end tags outside arguments, only to report them.
   */
  scan(source: string, structural: boolean, findsStrayEnds: boolean): Tape {
    this.source = source;
    this.limit = source.length;
    this.findsStrayEnds = findsStrayEnds;
    this.tags.renew(structural);
    this.recovery.reset(source.length);
    if (this.tape.endless.length > 0) this.tape.endless = [];
    let passes = 0;
    do this.pass();
    while (this.recovery.needsAnotherPass && ++passes < MAX_PASSES);
    this.replaceSource("");
    return this.tape;
  }

  protected replaceSource(source: string): void {
    this.source = source;
    this.rawClosers = this.blockClosers = undefined;
  }

  protected forgetSearches(): void {
    this.nextPrefix = this.nextEscape = this.nextBlockClose = this.nameEnd = NOT_SEARCHED;
    this.nextEndTag = this.findsStrayEnds ? NOT_SEARCHED : this.source.length;
  }

  protected find(token: string, from: number): number {
    return find(this.source, token, from);
  }

  protected startPass(): void {
    const { tape } = this;
    tape.length = 0;
    if (tape.problems.length > 0) tape.problems = [];
    this.recovery.needsAnotherPass = false;
    this.forgetSearches();
  }

  protected endPass(): void {
    if (this.open.depth > 0) this.recovery.abandonAll();
    this.open.reportDeferred(0);
  }

  private pass(): void {
    const { open } = this;
    const { length } = this.source;
    this.startPass();
    for (let at = 0; at < length;) {
      const { top } = open;
      at = top?.bodyStart === IN_ARGUMENTS ? this.stepInArguments(at, top) : this.stepInText(at);
    }
    this.endPass();
  }

  /** Reads through the next delimiter at the top level or in a block body. */
  protected stepInText(from: number): number {
    const { syntax, lexicon } = this;
    const inBlock = this.open.depth > 0;
    if (this.nextPrefix < from) this.nextPrefix = this.find(syntax.tagPrefix, from);
    if (this.nextEscape < from) this.nextEscape = this.find(syntax.escapeChar, from);
    if (this.nextEndTag < from) this.nextEndTag = this.find(syntax.endTag, from);
    let at = Math.min(this.nextPrefix, this.nextEscape, this.nextEndTag);
    if (inBlock) {
      if (this.nextBlockClose < from) this.nextBlockClose = this.find(syntax.blockClose, from);
      at = Math.min(at, this.nextBlockClose);
    }
    if (at >= this.limit) return this.limit;

    let next = NO_MATCH;
    if (at === this.nextEscape) {
      next = this.readEscape(at, inBlock ? lexicon.escapableInBlock : lexicon.escapableAtRoot);
    }
    if (next === NO_MATCH && at === this.nextBlockClose) next = this.readBlockClose(at);
    if (next === NO_MATCH && at === this.nextPrefix) next = this.readHead(at);
    if (next === NO_MATCH && at === this.nextEndTag) this.reportStrayEnd(at);
    return next === NO_MATCH ? at + 1 : next;
  }

  /** Reads through the next delimiter in the arguments of `top`. */
  protected stepInArguments(from: number, top: OpenTag): number {
    const { source, limit } = this;
    const { stops, delimiters } = this.lexicon;
    for (let at = from; at < limit; at++) {
      const slot = source.charCodeAt(at) & LOW_BYTE;
      if (stops[slot] === 0) continue;
      for (const delimiter of delimiters[slot]) {
        if (!hasAt(source, at, delimiter.text)) continue;
        const next = this.readInArguments(delimiter, from, at, top);
        if (next !== NO_MATCH) return next;
      }
    }
    return limit;
  }

  private readInArguments(delimiter: Delimiter, from: number, at: number, top: OpenTag): number {
    const end = at + delimiter.text.length;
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
        return this.readEscape(at, this.lexicon.escapableInArguments);
      case Role.BlockClose:
        return this.readBlockClose(at);
      case Role.RawOpen:
        return this.startsBody(top, end) ? this.readRawBody(top, at, end) : NO_MATCH;
      case Role.BlockOpen:
        return this.startsBody(top, end) ? this.readBlockOpen(top, at, end) : NO_MATCH;
      case Role.TagOpen:
        return this.readOpenBracket(top, from, at, end);
      case Role.TagClose:
        return this.readCloseBracket(top, at, end);
    }
  }

  private readEscape(at: number, escapable: string[]): number {
    const tokenStart = at + this.syntax.escapeChar.length;
    const token = tokenAt(this.source, tokenStart, escapable);
    if (token === undefined) return NO_MATCH;
    this.tape.push(Mark.Escape, at, tokenStart + token.length);
    return tokenStart + token.length;
  }

  /** Where the name after the prefix at `at` ends, if the two begin a head. */
  private endOfHeadName(at: number): number {
    const { source, names } = this;
    const start = at + this.syntax.tagPrefix.length;
    if (start >= source.length || !names.starts(source.charCodeAt(start))) return NO_MATCH;
    if (start >= this.nameEnd) this.nameEnd = names.endOfName(source, start + 1);
    return hasAt(source, this.nameEnd, this.syntax.tagOpen) ? this.nameEnd : NO_MATCH;
  }

  protected readHead(at: number): number {
    const nameEnd = this.endOfHeadName(at);
    if (nameEnd === NO_MATCH) return NO_MATCH;
    const tag = this.tags.at(this.source, at + this.syntax.tagPrefix.length, nameEnd);
    const end = nameEnd + this.syntax.tagOpen.length;
    if (this.recovery.hasEndlessArguments(at)) {
      this.recovery.passOver(tag, at, end);
    } else {
      this.open.push();
      this.tape.push(Mark.InlineHead, at, end, tag);
    }
    return end;
  }

  protected reportStrayEnd(at: number): void {
    const bracketEnd = at + this.syntax.tagClose.length;
    const beginsHead =
      hasAt(this.source, bracketEnd, this.syntax.tagPrefix) &&
      this.endOfHeadName(bracketEnd) !== NO_MATCH;
    if (!beginsHead) this.open.report("UNEXPECTED_CLOSE", at, bracketEnd);
  }

  private readOpenBracket(top: OpenTag, textStart: number, at: number, end: number): number {
    const tag = this.tags.shorthandBefore(this.source, textStart, at);
    if (tag && !this.recovery.hasEndlessArguments(at - tag.name.length)) {
      this.open.push();
      this.tape.push(Mark.ShorthandHead, at - tag.name.length, end, tag);
    } else {
      if (tag) this.recovery.passOverShorthand(tag, at - tag.name.length, end);
      top.brackets++;
    }
    return end;
  }

  private readCloseBracket(top: OpenTag, at: number, end: number): number {
    // With `>>` for a bracket, the first `>` of `a>>>@@` is text and the rest is an end tag.
    for (let inner = at + 1; inner < end; inner++) {
      const { endTag, rawOpen, blockOpen } = this.syntax;
      if (tokenAt(this.source, inner, [endTag, rawOpen, blockOpen])) return NO_MATCH;
    }
    if (this.isShorthand(top)) this.open.close(Form.Inline, at, end);
    else if (top.brackets > 0) top.brackets--;
    return end;
  }

  protected isShorthand(open: OpenTag): boolean {
    return this.tape.kind(open.head) === Mark.ShorthandHead;
  }

  private startsBody(top: OpenTag, bodyStart: number): boolean {
    return !this.isShorthand(top) && (top.brackets === 0 || this.endsLine(bodyStart));
  }

  private endsLine(at: number): boolean {
    return isLineEnd(this.source, at, this.allowsSpaces);
  }

  protected readRawBody(top: OpenTag, at: number, bodyStart: number): number {
    const { rawClose } = this.syntax;
    const closers = this.indexRawClosers();
    const closer = closers.next(bodyStart, bodyStart);
    if (closer < 0) return this.rejectOpener("RAW", closers, bodyStart);
    this.tape.setKind(top.head, Mark.RawHead);
    this.tape.push(Mark.Body, at, bodyStart);
    this.open.close(Form.Raw, closer, closer + rawClose.length);
    return closer + rawClose.length;
  }

  protected readBlockOpen(top: OpenTag, at: number, bodyStart: number): number {
    if (this.recovery.hasEndlessBlock(this.tape.start(top.head))) {
      return this.rejectOpener("BLOCK", this.indexBlockClosers(), bodyStart);
    }
    this.tape.setKind(top.head, Mark.BlockHead);
    this.tape.push(Mark.Body, at, bodyStart);
    this.open.startBlockBody(bodyStart);
    return bodyStart;
  }

  private readBlockClose(at: number): number {
    const { source, open } = this;
    const end = at + this.syntax.blockClose.length;
    if (open.bodyStart === NO_BLOCK || !this.endsLine(end)) return NO_MATCH;
    if (!isLineStart(source, at) && this.indexBlockClosers().next(this.bodyStart(), at) !== at) {
      return NO_MATCH;
    }
    this.recovery.abandonArguments();
    open.close(Form.Block, at, end);
    return end;
  }

  /** Where in `source` the innermost open body begins. */
  protected bodyStart(): number {
    return this.open.bodyStart;
  }

  protected indexRawClosers(): Closers {
    return (this.rawClosers ??= this.indexOf(this.syntax.rawClose));
  }

  private indexBlockClosers(): Closers {
    return (this.blockClosers ??= this.indexOf(this.syntax.blockClose));
  }

  private indexOf(closer: string): Closers {
    return new Closers(this.source, closer, this.syntax.escapeChar, this.allowsSpaces);
  }

  /** Makes text of the innermost tag, from its head to `bodyStart`, since its body has no closer. */
  private rejectOpener(form: "RAW" | "BLOCK", closers: Closers, bodyStart: number): number {
    const { open } = this;
    const malformed = closers.nextMalformed(bodyStart);
    const broken = open.reject(form === "RAW" ? Form.Raw : Form.Block, bodyStart);
    if (form === "RAW") this.tape.endless.push(broken.start);
    if (malformed) open.report(`${form}_CLOSE_MALFORMED`, malformed.start, malformed.end, broken);
    else open.report(`${form}_NOT_CLOSED`, broken.start, bodyStart, broken);
    return bodyStart;
  }
}
