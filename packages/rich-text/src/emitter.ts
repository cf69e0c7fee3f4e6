// Parses for someone who writes output at once and keeps no tree. The builder is the ordinary one:
// this only keeps some records from it, and hands on what it has made as soon as that is final.

import type { TokenBuilder } from "./build/tokens";
import { Engine, hasText } from "./engine";
import { unescapeInline } from "./handlers/escapes";
import { unescapeTokens } from "./handlers/materialize";
import { Form, type Tag } from "./scan/tags";
import { Mark } from "./scan/tape";
import type { ParseOptions } from "./types/options";
import type { TextToken, TokenDraft } from "./types/token";

/** Receives a document's tokens in order. Their text is already unescaped. */
export interface TokenListener<Wrapper> {
  /**
   * The names of the inline tags that only wrap their content, each mapped to a value of your
   * choice. For such a tag, the emitter calls `open`, emits the content and calls `close`. It calls
   * the tag's handler only if the tag is inside another token.
   */
  readonly wrappers: ReadonlyMap<string, Wrapper>;
  /** Is called at the start of a tag in `wrappers`, with the value for that tag. */
  open(wrapper: Wrapper): void;
  /** Is called at the end of a tag in `wrappers`, with the value for that tag. */
  close(wrapper: Wrapper): void;
  /**
   * Receives text for which no token was created. `value` is the source from `start` to `end`,
   * without its escape characters.
   */
  text(value: string, start: number, end: number): void;
  /** Receives the tokens of everything else. */
  tokens(tokens: TextToken[]): void;
}

/** Only counted, so that the tokens which are made have the ids that `parse` gives them. */
const SKIPPED: TokenDraft = { type: "text", value: "" };

function handOn<Wrapper>(
  builder: TokenBuilder,
  end: number,
  listener: TokenListener<Wrapper>,
): void {
  const { tokens, ctx } = builder;
  const { inArguments } = builder.level;
  if (tokens.size > 0) {
    builder.endText(end);
    const made = tokens.takeFrom(0);
    listener.tokens(inArguments ? unescapeTokens(made, ctx.syntax) : made);
  } else if (end > builder.textStart) {
    ctx.createId(SKIPPED);
    const text = builder.textUpTo(end);
    listener.text(inArguments ? unescapeInline(text, ctx) : text, builder.textStart, end);
  }
}

/** A tag that takes the line break after it is left to the builder. */
const take = <Wrapper>(tag: Tag, { wrappers }: TokenListener<Wrapper>): Wrapper | undefined =>
  tag.handler && !(tag.trimmed & Form.Inline) ? wrappers.get(tag.name) : undefined;

function emit<Wrapper>(builder: TokenBuilder, listener: TokenListener<Wrapper>): void {
  const { tape, level: top } = builder;
  const open: Wrapper[] = [];
  for (let record = 0; record < tape.length;) {
    const kind = builder.level === top ? tape.kind(record) : undefined;
    const taken = kind === Mark.InlineHead ? take(tape.tag(record), listener) : undefined;
    if (taken === undefined && kind !== Mark.Close) {
      record = builder.step(record);
      continue;
    }
    handOn(builder, tape.start(record), listener);
    if (taken === undefined) {
      builder.ctx.createId(SKIPPED);
      listener.close(open.pop()!);
    } else {
      open.push(taken);
      listener.open(taken);
    }
    top.inArguments = open.length > 0;
    builder.startText(tape.end(record++));
  }
  handOn(builder, builder.source.length, listener);
}

/**
 * Returns a function that parses a text and reports the result to a listener. The options are bound
 * once, as in `createParser`. The function is faster than `parse` when most tags only wrap their
 * content, because those tags need no token.
 */
export function createEmitter(
  options: Omit<ParseOptions, "createId"> = {},
): <Wrapper>(text: string, listener: TokenListener<Wrapper>) => void {
  const bound = { ...options, createId: undefined };
  const engine = new Engine(bound);
  return (text, listener) => {
    if (hasText(text)) engine.withBuilder(text, bound, (builder) => emit(builder, listener));
  };
}
