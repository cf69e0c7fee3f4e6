import { escapableIn, escapeRegex, type SyntaxInput, type TextPlace } from "@yume-dsl/rich-text";
import type { Names } from "./names";
import { anyOf, either, NEVER, unlessLonger } from "./regex";
import type { BodyForm } from "./types";

/**
 * How many levels of tags and brackets a look-ahead follows. Each level doubles its size, and
 * without a limit every unclosed head would read the rest of its line.
 */
const LOOK_AHEAD_DEPTH = 3;

/** The tokens of a syntax as patterns without groups, and look-aheads made from them. */
export interface Patterns {
  prefix: string;
  open: string;
  close: string;
  divider: string;
  shorthandHead: string;
  /** What ends the arguments in each form. */
  enders: Record<"inline" | BodyForm, string>;
  endOfArguments: string;
  /** What ends the arguments even while a bracket is open. */
  endDespiteBrackets: string;
  closers: Record<BodyForm, string>;
  /** What must follow a closer. It matches no character. */
  lineEnd: string;
  escapeIn: (where: TextPlace) => string;
  /** After a name: its arguments, as far as they can be followed on this line. */
  argumentsAhead: string;
  /** The same, but only as far as the partner of the first bracket. */
  bracketedAhead: string;
  /** After a shorthand head: it meets an end tag before a bracket of its own, and so is text. */
  abandonedAhead: string;
}

export function patternsFor(syntax: SyntaxInput, names: Names, allowsSpaces = false): Patterns {
  const { tagClose, endTag, rawOpen, blockOpen } = syntax;
  const enders = [endTag, rawOpen, blockOpen];
  const [inline, raw, block] = enders.map((token) =>
    token.startsWith(tagClose) ? unlessLonger(token, enders) : NEVER,
  );
  const prefix = escapeRegex(syntax.tagPrefix);
  const open = escapeRegex(syntax.tagOpen);
  // With `>>` for a bracket, the first `>` of `a>>>@@` is text and the rest is an end tag.
  const overlap = [...tagClose].length - 1;
  const close = (overlap > 0 ? `(?!.{1,${overlap}}${anyOf(enders)})` : "") + escapeRegex(tagClose);
  const head = prefix + names.any + open;
  const shorthandHead = names.shorthand ? names.shorthand + open : NEVER;
  const endOfArguments = either(inline, raw, block);
  const lineEnd = allowsSpaces ? "(?=[ \\t]*$)" : "$";
  const endDespiteBrackets = either(inline, raw + lineEnd, block + lineEnd);

  function escapeIn(where: TextPlace): string {
    const tokens = escapableIn(where, syntax);
    return escapeRegex(syntax.escapeChar) + either(...tokens.map((t) => unlessLonger(t, tokens)));
  }

  // The alternatives exclude one another, so a look-ahead that fails has nothing else to try.
  function runUntil(end: string, opener: string, inner: typeof group, depth: number): string {
    const escape = escapeIn("args");
    const items = [`(?!${escape}|${head}|${opener}|${end}).`, escape];
    if (depth > 0) items.push(head + argumentsRun(depth - 1) + inline, opener + inner(depth - 1));
    return `${either(...items)}*`;
  }
  const closeUnless = (end: string): string => either(`(?=${end})`, `(?!${end})${close}`);
  const argumentsRun = (depth: number): string => runUntil(endOfArguments, open, group, depth);
  const groupRun = (depth: number): string => runUntil(`${close}|${inline}`, open, group, depth);
  const group = (depth: number): string => groupRun(depth) + closeUnless(endDespiteBrackets);
  const shorthandRun = (depth: number): string =>
    runUntil(`${close}|${inline}`, shorthandHead, shorthand, depth);
  const shorthand = (depth: number): string => shorthandRun(depth) + closeUnless(inline);

  return {
    prefix,
    open,
    close,
    divider: escapeRegex(syntax.tagDivider),
    shorthandHead,
    enders: { inline, raw, block },
    endOfArguments,
    endDespiteBrackets,
    closers: { raw: escapeRegex(syntax.rawClose), block: escapeRegex(syntax.blockClose) },
    lineEnd,
    escapeIn,
    argumentsAhead: open + argumentsRun(LOOK_AHEAD_DEPTH),
    bracketedAhead: open + groupRun(LOOK_AHEAD_DEPTH),
    abandonedAhead: shorthandRun(LOOK_AHEAD_DEPTH) + inline,
  };
}
