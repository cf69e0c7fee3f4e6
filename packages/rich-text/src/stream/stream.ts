import { runInScope } from "../scope";
import type { ParseOptions } from "../types/options";
import type { TextToken } from "../types/token";
import { Assembler } from "./assembler";
import { checkChunk } from "./chunk";
import { PendingTags } from "./pending";
import { followedBy } from "./runs";
import { TopLevel } from "./top-level";

/** Parses one text that arrives in chunks. A call never changes the result of an earlier call. */
export interface TokenStream {
  /**
   * Adds a chunk, and returns the tokens of all the text so far, ready to display. A tag that is
   * still open appears as if it were closed, with `pending: true`. An incomplete delimiter is held
   * back.
   */
  push: (chunk: string) => TextToken[];
  /**
   * Ends the text, and returns the same tokens as `parseRichText` does for the whole text, except
   * for their ids.
   */
  end: () => TextToken[];
}

const ENDS_IN_HIGH_SURROGATE = /[\ud800-\udbff]$/;

/**
 * Starts parsing a text that arrives in chunks, such as the answer of a language model. A finished
 * token stays the same object from one `push` to the next, and its handler does not run again.
 */
export function createStream(options: ParseOptions = {}): TokenStream {
  const assembler = new Assembler({ ...options });
  const { language, scanner, text, ctx } = assembler;
  const scope = language.scopeOf(ctx);
  const topLevel = new TopLevel(assembler);
  const pending = new PendingTags(assembler);
  let halfCharacter = "";
  let hasEnded = false;
  let isFinished = false;
  let isBusy = false;

  function exclusively(work: () => TextToken[]): TextToken[] {
    if (isBusy) throw new Error("A handler or onError cannot call the stream that is running it.");
    isBusy = true;
    try {
      return runInScope(scope, work);
    } finally {
      isBusy = false;
    }
  }

  function push(chunk: string): TextToken[] {
    if (hasEnded) throw new Error("Cannot push after end(). Create a stream for each text.");
    checkChunk(chunk);
    const arrived = halfCharacter + chunk;
    halfCharacter = ENDS_IN_HIGH_SURROGATE.test(arrived.slice(-1)) ? arrived.slice(-1) : "";
    const whole = arrived.slice(0, arrived.length - halfCharacter.length);
    if (whole !== "") text.append(whole);
    scanner.advance(whole);
    topLevel.advance();
    return followedBy(topLevel.tokens, pending.tokens());
  }

  function end(): TextToken[] {
    if (!hasEnded) text.append(halfCharacter);
    hasEnded = true;
    if (!isFinished) topLevel.finish();
    isFinished = true;
    return topLevel.tokens.slice();
  }

  return { push: (chunk) => exclusively(() => push(chunk)), end: () => exclusively(end) };
}
