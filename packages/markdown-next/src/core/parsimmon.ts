// What the grammar adds to Parsimmon, so that it can be driven from an offset and stay fast.
// Nothing here works out lines and columns: Parsimmon keeps those in a cache that never empties.

import P from "parsimmon";

/** Every parser has this method, which Parsimmon's own combinators call but its types leave out. */
interface Runnable<T> {
  _(text: string, offset: number): P.Reply<T>;
}

/** A successful parse: its value, and the offset after it. */
export interface Match<T> {
  value: T;
  index: number;
}

/** Gives the reply of a parser at an offset, also if it fails. */
export const replyAt = <T>(parser: P.Parser<T>, text: string, offset: number): P.Reply<T> =>
  (parser as unknown as Runnable<T>)._(text, offset);

/** Runs a parser at an offset. It need not reach the end of the text. */
export function runAt<T>(parser: P.Parser<T>, text: string, offset: number): Match<T> | undefined {
  const reply = replyAt(parser, text, offset);
  return reply.status ? reply : undefined;
}

const NO_EXPECTATIONS: string[] = [];

/** A failure that names nothing: any text is Markdown, so nobody reads what was expected. */
export const failure = (): P.FailureReply => ({
  status: false,
  index: -1,
  value: null,
  furthest: -1,
  expected: NO_EXPECTATIONS,
});

/** Parsimmon sorts and merges the expectations of two replies that got equally far, at some cost. */
export const success = <T>(index: number, value: T): P.SuccessReply<T> => ({
  status: true,
  index,
  value,
  furthest: index as -1,
  expected: NO_EXPECTATIONS as [],
});

const anchor = ({ source, flags }: RegExp): RegExp =>
  new RegExp(source, `${flags.replace("y", "")}y`);

/** Like `P.regexp`, but it neither slices the text nor hides what stands before the offset. */
export function sticky(pattern: RegExp): P.Parser<string> {
  const anchored = anchor(pattern);
  return P((text, offset) => {
    anchored.lastIndex = offset;
    if (!anchored.test(text)) return failure();
    return success(anchored.lastIndex, text.slice(offset, anchored.lastIndex));
  });
}

/** The same, with a value made of the groups. It costs a third of a sequence of parsers. */
export function captured<T>(pattern: RegExp, valueOf: (groups: string[]) => T): P.Parser<T> {
  const anchored = anchor(pattern);
  return P((text, offset) => {
    anchored.lastIndex = offset;
    const groups = anchored.exec(text);
    return groups ? success(anchored.lastIndex, valueOf(groups)) : failure();
  });
}

/** Like `P.alt` for two, without its merging of replies. */
export const either = <T>(usual: P.Parser<T>, other: P.Parser<T>): P.Parser<T> =>
  P((text, offset) => {
    const reply = replyAt(usual, text, offset);
    return reply.status ? reply : replyAt(other, text, offset);
  });
